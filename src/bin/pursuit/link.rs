use std::io::{self, Write};

use pursuit_lab::formats::link;

use crate::input::Source;
use crate::{LOCAL_SITE, Outcome};

#[derive(clap::Args)]
pub struct Args {
    /// The address of the site
    #[arg(long, value_name = "URL", default_value = LOCAL_SITE)]
    base: String,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args) -> Outcome {
    let mut out = io::stdout().lock();
    let base = args.base.split('#').next().unwrap_or_default();
    args.source.for_each(|entry| {
        let fragment = entry.then(|scenario| {
            scenario.check()?;
            if let Err(refusal) = pursuit_lab::play::check(scenario) {
                eprintln!("pursuit: the site will not open this link. {refusal}");
            }
            link::encode(scenario)
        });
        match &fragment {
            Ok(fragment) => writeln!(out, "{base}{fragment}"),
            Err(error) => writeln!(out, "Error: {error}"),
        }?;
        Ok(fragment.is_ok())
    })
}
