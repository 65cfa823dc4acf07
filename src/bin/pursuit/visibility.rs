use pursuit_lab::games::cops::{CostOfVisibility, cost_of_visibility};

use crate::{Outcome, solve};

pub fn run(args: &solve::Args) -> Outcome {
    solve::print_each(args, cost_of_visibility, CostOfVisibility::to_json)
}
