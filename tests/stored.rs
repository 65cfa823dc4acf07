//! Links and files of every released format version.

mod common;

#[test]
fn links_open_whole() {
    common::stored::check_links();
}

#[test]
fn a_file_with_every_field_opens_whole() {
    common::stored::check_file();
}

#[test]
fn named_boards_stay_as_they_were() {
    common::stored::check_named_boards();
}
