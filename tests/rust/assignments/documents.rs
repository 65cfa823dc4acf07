//! Assignments and results as links and files.

use pursuit_lab::ErrorCode;
use pursuit_lab::assignment::{Assignment, Submission};
use serde_json::json;

use super::{assignment_of, fixture, teachers_copy};

/// What a QR code of version 20 (97 modules across) holds at the lowest error correction.
const QR_BYTES: usize = 858;

#[test]
fn the_link_of_format_version_1_opens_whole() {
    assert_eq!(Assignment::read(&fixture("link.txt")).unwrap(), teachers_copy().student_copy());
}

#[test]
fn links_that_use_the_lessons_dictionaries_open_whole() {
    for line in fixture("hours.jsonl").lines() {
        let stored: serde_json::Value = serde_json::from_str(line).unwrap();
        let read = Assignment::read(stored["link"].as_str().unwrap()).unwrap();
        assert_eq!(json!([read.title, read.tasks.len()]), json!([stored["title"], stored["tasks"]]));
    }
}

#[test]
fn ten_typical_tasks_fit_a_code_that_scans() {
    let link = format!("https://example.org/pursuit-lab/{}", teachers_copy().link().unwrap());
    assert!(link.len() <= QR_BYTES, "{}", link.len());
    assert_eq!(Assignment::read(&link).unwrap(), teachers_copy().student_copy());
}

#[test]
fn the_students_copy_keeps_answers_only_for_feedback_and_notes_never() {
    let mut assignment = teachers_copy();
    let secrets = ["\"answer\":", "\"explanation\":", "\"note\":", "\"notes\":"];
    let kept = |assignment: &Assignment| {
        let text = Assignment::read(&assignment.link().unwrap()).unwrap().to_json();
        secrets.map(|field| text.contains(field))
    };
    assert!(secrets.iter().all(|field| assignment.to_json().contains(field)));
    assert_eq!(kept(&assignment), [false; 4]);
    assignment.feedback = true;
    assert_eq!(kept(&assignment), [true, true, false, false]);
}

#[test]
fn a_damaged_link_never_opens_as_something_else() {
    let result = Submission::read(&fixture("result.json")).unwrap();
    let link = result.link().unwrap();
    assert_eq!(Submission::read(&link).unwrap(), result);
    for place in 3..link.len() {
        let changed = format!(
            "{}{}{}",
            &link[..place],
            if &link[place..=place] == "B" { 'C' } else { 'B' },
            &link[place + 1..]
        );
        for damaged in [&link[..place], &changed] {
            match Submission::read(damaged) {
                Ok(read) => assert_eq!(read, result),
                Err(refusal) => assert!(refusal.message.contains("damaged"), "{refusal}"),
            }
        }
    }
}

#[test]
fn other_documents_are_refused_by_name() {
    for (text, cause) in [
        (fixture("result.json"), "a student's result"),
        (fixture("chat.txt"), "a student's result"),
        (r#"{"board": "petersen", "game": {"kind": "cops"}}"#.to_owned(), "one scenario"),
        (r#"{"version": 2, "parts": []}"#.to_owned(), "Please update"),
        (r#"{"id": "a", "tasks": []}"#.to_owned(), "`title` is missing from the assignment"),
        (r#"{"id": "a b", "title": "", "tasks": []}"#.to_owned(), "letters, digits"),
        ("#graph=petersen".to_owned(), "`#a=`"),
    ] {
        let message = Assignment::read(&text).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn limits_are_kept() {
    let page = json!({ "kind": "read" });
    assert!(assignment_of(&json!(vec![&page; 50])).is_ok());
    let long_name = json!({ "assignment": "a", "name": "n".repeat(101), "attempt": "", "responses": [] });
    for refusal in [
        assignment_of(&json!(vec![&page; 51])).unwrap_err(),
        assignment_of(&json!([{ "kind": "read", "text": "x".repeat(4001) }])).unwrap_err(),
        Assignment::read(&" ".repeat((8 << 20) + 1)).unwrap_err(),
        Submission::read(&long_name.to_string()).unwrap_err(),
    ] {
        assert_eq!(refusal.code, ErrorCode::TooLarge, "{refusal}");
    }
}
