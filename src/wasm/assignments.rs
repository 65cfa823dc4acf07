//! Assignments, results and marking.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{scenario_to_js, to_js_through_json};
use crate::assignment::{
    self, AnswerKey, Assignment, Collection, MarkTable, PreparedTask, Submission, TaskMark, Variant,
};
use crate::base::{Result, json};
use crate::model::Scenario;

/// A task that makes no sense is refused only when it is used, so that the others can still be done or edited.
#[wasm_bindgen(js_name = readAssignment)]
pub fn read_assignment(text: &str) -> Result<Ts<Assignment>> {
    Ok(to_js_through_json(&Assignment::read_draft(text)?))
}

#[wasm_bindgen(js_name = assignmentLink)]
pub fn assignment_link(assignment: &str) -> Result<String> {
    Assignment::read(assignment)?.link()
}

#[wasm_bindgen(js_name = studentCopy)]
pub fn student_copy(assignment: &str) -> Result<Ts<Assignment>> {
    Ok(to_js_through_json(&Assignment::read(assignment)?.student_copy()))
}

#[wasm_bindgen(js_name = readSubmission)]
pub fn read_submission(text: &str) -> Result<Ts<Submission>> {
    Ok(to_js_through_json(&Submission::read(text)?))
}

#[wasm_bindgen(js_name = submissionLink)]
pub fn submission_link(submission: &str) -> Result<String> {
    Submission::read(submission)?.link()
}

#[wasm_bindgen(js_name = checkPuzzle)]
pub fn check_puzzle(scenario: &str) -> Result<Option<String>> {
    assignment::check_puzzle(&Scenario::from_json(scenario)?)
}

#[wasm_bindgen]
pub struct TaskMarker(assignment::TaskMarker);

#[wasm_bindgen]
impl TaskMarker {
    /// `variant` is JSON text too.
    #[wasm_bindgen(constructor)]
    pub fn new(assignment: &str, index: usize, variant: &str) -> Result<Self> {
        let variant: Variant = json::read_document(variant, "the variant")?;
        assignment::TaskMarker::new(&Assignment::read_draft(assignment)?, index, &variant).map(Self)
    }

    pub fn prepared(&self) -> Ts<PreparedTask> {
        to_js_through_json(self.0.prepared())
    }

    pub fn key(&mut self) -> Result<Option<Ts<AnswerKey>>> {
        Ok(self.0.key()?.as_ref().map(to_js_through_json))
    }

    pub fn mark(&mut self, response: &str) -> Result<Ts<TaskMark>> {
        Ok(to_js_through_json(&self.0.mark(&json::read_document(response, "the response")?)?))
    }

    pub fn replay(&self, response: &str) -> Result<Option<Ts<Scenario>>> {
        self.0
            .replay(&json::read_document(response, "the response")?)?
            .as_ref()
            .map(scenario_to_js)
            .transpose()
    }
}

#[derive(Serialize, Tsify)]
pub struct Marking {
    table: MarkTable,
    csv: String,
}

#[wasm_bindgen]
pub struct ResultCollection(Collection);

#[wasm_bindgen]
impl ResultCollection {
    #[wasm_bindgen(constructor)]
    pub fn new(assignment: &str) -> Result<Self> {
        Ok(Self(Collection::new(Assignment::read_draft(assignment)?)))
    }

    pub fn add(&mut self, source: &str, content: &[u8]) -> Result<()> {
        self.0.add(source, content)
    }

    pub fn mark(
        &self,
        #[wasm_bindgen(unchecked_param_type = "(done: number, total: number) => void")] progress: Function,
    ) -> Ts<Marking> {
        // A listener that throws must not stop the marking.
        let table =
            self.0.mark(&|done, total| drop(progress.call2(&JsValue::NULL, &done.into(), &total.into())));
        to_js_through_json(&Marking { csv: table.to_csv(), table })
    }
}
