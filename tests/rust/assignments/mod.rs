//! Assignments: their answers, the marking of single responses and of a class, and their links.

mod class;
mod documents;
mod tasks;

use pursuit_lab::assignment::{Assignment, Submission, TaskMarker, TaskResponse, Variant};
use serde_json::{Value, json};

const FIXTURES: &str = "tests/fixtures/v1/assignment";

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("{FIXTURES}/{name}")).unwrap()
}

/// Ten tasks, of every kind and game.
fn teachers_copy() -> Assignment {
    Assignment::read(&fixture("teacher.json")).unwrap()
}

fn assignment_of(tasks: &Value) -> pursuit_lab::Result<Assignment> {
    Assignment::read(&json!({ "id": "test", "title": "Test", "tasks": tasks }).to_string())
}

fn marker_of(task: &Value) -> pursuit_lab::Result<TaskMarker> {
    TaskMarker::new(&assignment_of(&json!([task]))?, 0, &Variant::Sheet(0))
}

fn response_to(marker: &TaskMarker, fields: &Value) -> TaskResponse {
    let mut response = fields.clone();
    response["task"] = json!(marker.prepared().digest);
    serde_json::from_value(response).unwrap()
}

/// A result in which every answer is right.
fn perfect_result(assignment: &Assignment, name: &str) -> Submission {
    let response = |index| {
        let mut marker = TaskMarker::new(assignment, index, &Variant::Student(name.to_owned())).unwrap();
        marker.key().unwrap().map_or_else(|| TaskResponse::to(&marker.prepared().digest), |key| key.response)
    };
    let responses: Vec<_> = (0..assignment.tasks.len()).map(response).collect();
    let result =
        json!({ "assignment": assignment.id, "name": name, "attempt": name, "responses": responses });
    Submission::read(&result.to_string()).unwrap()
}
