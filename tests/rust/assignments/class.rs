//! Finding results in what a teacher pastes, and the table of a class.

use pursuit_lab::ErrorCode;
use pursuit_lab::assignment::{Amount, Assignment, Collection, FlagKind, MarkStatus, MarkTable, Submission};
use serde_json::json;

use super::{assignment_of, fixture, perfect_result, teachers_copy};

fn table_of(assignment: &Assignment, texts: &[impl AsRef<[u8]>]) -> MarkTable {
    let mut collection = Collection::new(assignment.clone());
    for text in texts {
        collection.add("pasted", text.as_ref()).unwrap();
    }
    collection.mark(&|_, _| {})
}

fn link(result: &Submission) -> String {
    format!("https://example.org/lab/{}", result.link().unwrap())
}

fn totals(table: &MarkTable) -> Vec<(&str, f64)> {
    table.rows.iter().map(|row| (row.name.as_str(), row.points)).collect()
}

/// Two questions, whose answers are 3 and 2.
fn quiz() -> Assignment {
    let task = |board| json!({ "kind": "number", "ask": "cop_number", "scenario": { "board": board, "game": { "kind": "cops" } } });
    assignment_of(&json!([task("petersen"), task("cycle-5")])).unwrap()
}

fn answering(name: &str, numbers: [f64; 2]) -> Submission {
    let mut result = perfect_result(&quiz(), name);
    for (response, number) in result.responses.iter_mut().zip(numbers) {
        response.number = Some(Amount::Finite(number));
    }
    result
}

#[test]
fn results_of_format_version_1_get_the_same_marks() {
    let table = table_of(&teachers_copy(), &[fixture("chat.txt"), fixture("result.json")]);
    assert_eq!(totals(&table), [("Student A", 9.0), ("Student C", 7.0), ("Élève B", 6.0)]);
    assert_eq!((table.most_points, table.problems.len(), table.rows[2].hints), (9, 0, 2));
    let flags: Vec<_> = table.rows.iter().map(|row| json!(row.flags)).collect();
    let altered = json!([{ "kind": "altered", "text": "Task 2: The opponent did not play as the computer does, in round 1." }]);
    assert_eq!(flags, [json!([]), altered, json!([])]);
    assert_eq!(json!(table.tasks[2].common_mistake), json!({ "text": "Answered 2", "count": 2 }));
}

#[test]
fn links_are_found_however_they_were_pasted() {
    let [one, other] = ["A", "B"].map(|name| link(&answering(name, [3.0, 2.0])));
    let wrapped = |link: &str, joint: &str| {
        link.as_bytes().chunks(30).map(|line| str::from_utf8(line).unwrap()).collect::<Vec<_>>().join(joint)
    };
    let utf16 = format!("\u{feff}{one}\r\n{other}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("Name,Link\r\nA,\"{one}\"\r\nB,{other}\r\n"),
        format!("{one}{other}"),
        format!("{one}\nthanks\n({other})."),
        format!("<a href=\"{one}\">{one}</a> [mine]({other})"),
        format!("{}\n\n> {}", wrapped(&one, "\r\n"), wrapped(&other, "\n> ")),
        format!("{} {}", one.replace('_', "\\_"), wrapped(&other, "=\r\n")),
        format!("https://example.com/?url={}&data=1 {other}", one.replace("#r=", "%23r%3D")),
        json!({ "messages": [{ "text": one }, { "text": other }] }).to_string(),
        format!("{}\n{}\n", answering("A", [3.0, 2.0]).to_json(), answering("B", [3.0, 2.0]).to_json()),
    ];
    for text in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        let table = table_of(&quiz(), &[&text]);
        let shown = String::from_utf8_lossy(&text);
        assert_eq!((totals(&table), table.problems.len()), (vec![("A", 2.0), ("B", 2.0)], 0), "{shown}");
        assert!(table.rows.iter().all(|row| row.flags.is_empty()), "{shown}");
    }
}

#[test]
fn what_cannot_be_marked_is_reported_and_the_rest_goes_on() {
    let good = link(&answering("A", [3.0, 2.0]));
    let mut stray = answering("B", [3.0, 2.0]);
    (stray.assignment, stray.title) = ("other".to_owned(), "Week 9".to_owned());
    let texts = [
        format!("{good}\n{}\n\n{}", &good[..good.len() - 9], link(&stray)),
        "see you tomorrow".to_owned(),
        quiz().link().unwrap(),
        quiz().to_json(),
    ];
    let table = table_of(&quiz(), &texts);
    assert_eq!(totals(&table), [("A", 2.0)]);
    let causes = [
        "Line 2: The link is damaged",
        "Line 4: The result of B is for another assignment, “Week 9”",
        "No result",
        "assignment's link",
        "is an assignment",
    ];
    assert_eq!(table.problems.len(), causes.len());
    for (problem, cause) in table.problems.iter().zip(causes) {
        assert!(problem.message.contains(cause), "{problem:?}");
    }
}

#[test]
fn repeats_and_copies_are_flagged() {
    let renamed = |result: &Submission, name: &str, attempt: &str| {
        let mut copy = result.clone();
        (copy.name, copy.attempt) = (name.to_owned(), attempt.to_owned());
        copy
    };
    let (early, mut late) = (answering("A", [1.0, 2.0]), answering("A", [3.0, 2.0]));
    late.time = 60.0;
    let (right, wrong) = (answering("B", [3.0, 2.0]), answering("E", [7.0, 8.0]));
    let results = [
        late,
        early,
        renamed(&right, "C", "B"),
        renamed(&right, "D", "1"),
        renamed(&right, "d", "2"),
        renamed(&wrong, "F", "3"),
        renamed(&right, "G", "4"),
        right,
        wrong,
    ];
    let table = table_of(&quiz(), &results.each_ref().map(link));
    let flags: Vec<Vec<_>> =
        table.rows.iter().map(|row| row.flags.iter().map(|flag| flag.kind).collect()).collect();
    let expected: [&[FlagKind]; 8] = [
        &[FlagKind::Resubmitted],
        &[FlagKind::Copied],
        &[FlagKind::Copied],
        &[FlagKind::SameName],
        &[FlagKind::SameName],
        &[FlagKind::SameMistakes],
        &[FlagKind::SameMistakes],
        &[],
    ];
    assert_eq!(flags, expected);
    assert_eq!(totals(&table)[0], ("A", 2.0));
}

#[test]
fn a_swapped_board_is_altered_but_new_wording_order_and_feedback_are_not() {
    let mut swapped = quiz();
    swapped.tasks[0].scenario.as_mut().unwrap().board = Some("path-3".to_owned());
    let table = table_of(&quiz(), &[link(&perfect_result(&swapped, "A"))]);
    let statuses: Vec<_> = table.rows[0].cells.iter().map(|cell| cell.mark.status).collect();
    assert_eq!(statuses, [MarkStatus::Altered, MarkStatus::Correct]);

    let mut edited = quiz();
    edited.tasks.reverse();
    edited.feedback = true;
    "How many cops?".clone_into(&mut edited.tasks[0].text);
    let table = table_of(&edited, &[link(&perfect_result(&quiz(), "A"))]);
    assert_eq!((totals(&table), table.rows[0].flags.len()), (vec![("A", 2.0)], 0));
}

#[test]
fn a_renamed_result_does_not_fit_its_new_owners_puzzle() {
    let mut result = Submission::read(&fixture("result.json")).unwrap();
    "Student D".clone_into(&mut result.name);
    assert_eq!(
        table_of(&teachers_copy(), &[result.to_json()]).rows[0].cells[6].mark.status,
        MarkStatus::Altered
    );
}

#[test]
fn the_students_copy_cannot_mark_the_teachers_own_questions() {
    let table = table_of(&Assignment::read(&fixture("link.txt")).unwrap(), &[fixture("result.json")]);
    assert_eq!((table.rows[0].cells[4].mark.status, table.rows[0].points), (MarkStatus::Unmarked, 6.0));
    assert!(table.problems[0].source == "Task 5" && table.problems[0].message.contains("teacher's own file"));
}

#[test]
fn names_stay_text_in_csv_and_in_a_terminal() {
    let table = table_of(&quiz(), &[link(&answering("=SUM(1,\"2\")\u{1b}[2J", [3.0, 1.0]))]);
    assert_eq!(
        table.to_csv(),
        "Name,Points,Out of,Hints,Flags,Task 1,Task 2,Answer 1,Answer 2\n\"'=SUM(1,\"\"2\"\")\u{1b}[2J\",1,2,0,,1,0,3,1\n"
    );
    assert!(!table.to_string().contains('\u{1b}'));
}

#[test]
fn too_many_results_are_refused() {
    let refusal = Collection::new(quiz()).add("pasted", "#r=x ".repeat(2001).as_bytes()).unwrap_err();
    assert_eq!(refusal.code, ErrorCode::TooLarge);
}
