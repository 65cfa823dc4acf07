use std::io::{self, Write};

use pursuit_lab::formats::link;

use crate::{Outcome, input};

#[derive(clap::Args)]
pub struct Args {
    /// One scenario, or one a line; "-" is standard input
    file: String,
    /// The address of the site
    #[arg(long, value_name = "URL", default_value = "http://localhost:4173/")]
    base: String,
}

pub fn run(args: &Args) -> Outcome {
    let mut out = io::stdout().lock();
    let base = args.base.split('#').next().unwrap_or_default();
    input::for_each(&args.file, |scenario, line| {
        let fragment = scenario.and_then(|scenario| {
            scenario.check()?;
            if let Err(refusal) = pursuit_lab::play::check(&scenario) {
                eprintln!("pursuit: the site will not open this link. {}", input::on_line(refusal, line));
            }
            link::encode(&scenario)
        });
        match &fragment {
            Ok(fragment) => writeln!(out, "{base}{fragment}"),
            Err(error) => writeln!(out, "Error: {}", input::on_line(error.clone(), line)),
        }?;
        Ok(fragment.is_ok())
    })
}
