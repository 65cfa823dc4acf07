use pursuit_lab::games::cops::cost_of_visibility;

use crate::{Outcome, solve};

pub fn run(args: &solve::Args) -> Outcome {
    solve::print_each(args, |scenario| {
        let cost = cost_of_visibility(scenario)?;
        Ok(if args.json { cost.to_json() } else { cost.to_string() })
    })
}
