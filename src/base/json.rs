//! JSON in and out, with serde's error messages reworded for users.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::error::Category;

use crate::base::error::{nearest, quoted, shortened};
use crate::base::{Error, Result};

/// Separates a field's path from its error message, when one deserialiser runs inside another.
const PATH_END: char = '\u{1f}';

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Whether the text starts an object, and has a key that scenarios have.
pub fn has_scenario_key(text: &str) -> bool {
    let keys = ["\"game\"", "\"graph\"", "\"map\"", "\"board\"", "\"version\""];
    text.starts_with('{') && keys.iter().any(|key| text.contains(key))
}

pub fn write(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("our types have only text keys")
}

pub fn read<T: DeserializeOwned>(text: &str) -> Result<T> {
    read_document(text, "the scenario")
}

/// `document` is what an error calls the whole text.
pub fn read_document<T: DeserializeOwned>(text: &str, document: &str) -> Result<T> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut reader)
        .map_err(|error| explain(document, &error.path().to_string(), error.inner()))?;
    reader.end().map_err(|error| explain(document, ".", &error))?;
    Ok(value)
}

/// Reads a part that had to be buffered first, without losing the path to a bad field.
pub fn read_part<T: DeserializeOwned, E: serde::de::Error>(part: serde_json::Value) -> Result<T, E> {
    serde_path_to_error::deserialize(part)
        .map_err(|error| field_error(&error.path().to_string(), error.inner()))
}

pub fn field_error<E: serde::de::Error>(field: &str, message: impl std::fmt::Display) -> E {
    E::custom(format!("{PATH_END}{field}{PATH_END}{message}"))
}

fn explain(document: &str, path: &str, error: &serde_json::Error) -> Error {
    let full = error.to_string();
    let place = format!(" at line {} column {}", error.line(), error.column());
    let message = full.strip_suffix(&place).unwrap_or(&full);
    let (inner, message) =
        message.strip_prefix(PATH_END).and_then(|rest| rest.split_once(PATH_END)).unwrap_or((".", message));
    let steps: Vec<&str> = [path, inner].into_iter().filter(|step| !matches!(*step, "." | "?")).collect();
    let field = if steps.is_empty() { document.to_owned() } else { quoted(&steps.join(".")) };

    Error::invalid(match error.classify() {
        Category::Data => explain_field(&field, message),
        Category::Eof => format!("The JSON ends too soon{place}. Is a bracket or a quote missing?"),
        // Given three items where a pair is expected, serde reports only the missing bracket.
        _ if message.starts_with("trailing characters") && !steps.is_empty() => {
            format!("Too many items in {field}{place}.")
        }
        _ => format!("This is not JSON: {message}{place}."),
    })
}

fn explain_field(field: &str, message: &str) -> String {
    let (found, expected) = message.rsplit_once(", expected ").unwrap_or((message, ""));
    let known = || expected.split('`').skip(1).step_by(2);
    let guess = |typed: &str| nearest(typed.trim_matches('`'), known()).unwrap_or_default();

    if let Some(typed) = found.strip_prefix("unknown field ") {
        format!("Unknown field {field}. Did you mean `{}`?", guess(typed))
    } else if let Some(typed) = found.strip_prefix("unknown variant ") {
        let choices: Vec<String> = known().map(|choice| format!("`{choice}`")).collect();
        format!("{field} cannot be {}. Use {}.", quoted(typed.trim_matches('`')), choices.join(" or "))
    } else if let Some(name) = found.strip_prefix("missing field ") {
        format!("The field {name} is missing from {field}.")
    } else if let Some(name) = found.strip_prefix("duplicate field ") {
        format!("The field {name} appears twice in {field}.")
    } else if let Some(length) = found.strip_prefix("invalid length ") {
        format!("Expected {} for {field}, but found a list of {length}.", plain_type(expected))
    } else if let Some((_, found)) = found.split_once(": ").filter(|_| !expected.is_empty()) {
        format!("Expected {} for {field}, but found {}.", plain_type(expected), plain_value(found))
    } else {
        format!("Cannot read {field}: {}.", shortened(message, 200))
    }
}

fn plain_type(expected: &str) -> &str {
    match expected {
        "u32" => "a whole number from 0 to 4294967295",
        "u64" => "a whole number from 0",
        "f64" => "a number",
        "a boolean" => "true or false",
        "a sequence" => "a list",
        "a map" => "an object",
        "a string" | "string or map" => "text",
        "an array of length 2" => "a pair",
        "an array of length 4" => "a list of four",
        other => other,
    }
}

fn plain_value(found: &str) -> String {
    match found.split_once(' ') {
        Some(("integer" | "boolean", value)) => value.to_owned(),
        Some(("floating", value)) => value.trim_start_matches("point ").to_owned(),
        Some(("string", value)) => format!("the text {}", shortened(value, 40)),
        _ if found == "sequence" => "a list".to_owned(),
        _ if found == "map" => "an object".to_owned(),
        _ => shortened(found, 40),
    }
}
