#![no_main]

use pursuit_lab::edit::{self, Edit};
use pursuit_lab::formats::link;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for board in ["#graph=path-4&game=search&start=[2]", "#graph=courtyard"] {
        let Ok(typed) = edit::apply(&link::decode(board).unwrap(), &Edit::Text(text.to_owned())) else {
            continue;
        };
        let shown = edit::text(&typed).unwrap();
        assert_eq!(edit::text(&edit::apply(&typed, &Edit::Text(shown.clone())).unwrap()).unwrap(), shown);
    }
});
