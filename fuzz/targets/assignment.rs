#![no_main]

use pursuit_lab::assignment::{Assignment, Collection, Submission, TaskMarker, Variant};

const TEACHERS_COPY: &str = include_str!("../../tests/fixtures/v1/assignment/teacher.json");
const RESULT: &str = include_str!("../../tests/fixtures/v1/assignment/result.json");
/// Solving anything larger only slows the search down.
const MAX_NODES: u32 = 12;

/// Random bytes rarely make a document, so the input also replaces a part of a valid one, which its first bytes choose.
fn spliced(valid: &str, data: &[u8]) -> String {
    let Some((&[low, high, length], rest)) = data.split_first_chunk() else { return String::new() };
    let start = usize::from(u16::from_le_bytes([low, high])) % valid.len();
    let end = valid.len().min(start + usize::from(length));
    String::from_utf8_lossy(&[&valid.as_bytes()[..start], rest, &valid.as_bytes()[end..]].concat())
        .into_owned()
}

fn check_assignment(text: &str, original: &Assignment) {
    let Ok(assignment) = Assignment::read(text) else { return };
    assert_eq!(Assignment::read(&assignment.link().unwrap()).unwrap(), assignment.student_copy());
    for (index, task) in
        assignment.tasks.iter().enumerate().filter(|(_, task)| !original.tasks.contains(task))
    {
        let is_small =
            task.scenario.iter().all(|it| it.graph.as_ref().is_some_and(|graph| graph.nodes <= MAX_NODES))
                && task.property.iter().all(|it| it.nodes.is_some_and(|nodes| nodes <= MAX_NODES));
        let Some(mut marker) =
            is_small.then(|| TaskMarker::new(&assignment, index, &Variant::Sheet(0)).ok()).flatten()
        else {
            continue;
        };
        if let Ok(Some(key)) = marker.key() {
            assert!(!task.is_marked() || marker.mark(&key.response).unwrap().points > 0.9);
        }
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut original = Assignment::read(TEACHERS_COPY).unwrap();
    check_assignment(&String::from_utf8_lossy(data), &original);
    check_assignment(&spliced(TEACHERS_COPY, data), &original);

    let result = spliced(RESULT, data);
    if let Ok(submission) = Submission::read(&result) {
        assert_eq!(Submission::read(&submission.link().unwrap()).unwrap(), submission);
    }
    // Generating the same puzzle again for each input would take most of the time.
    original.tasks.retain(|task| task.puzzle.is_none());
    let mut collection = Collection::new(original);
    for text in [data, result.as_bytes(), &[b"#r=AQ", data].concat()] {
        drop(collection.add("input", text));
    }
    let table = collection.mark(&|_, _| {});
    assert!(table.rows.iter().all(|row| row.points <= table.most_points.into()));
    drop((table.to_csv(), table.to_string()));
});
