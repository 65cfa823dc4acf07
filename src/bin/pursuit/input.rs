//! Finds the scenarios in what the user named: a link, one JSON document, or one a line.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use pursuit_lab::formats::link;
use pursuit_lab::limits::INPUT_BYTES;
use pursuit_lab::{Error, Result, Scenario};
use serde::de::IgnoredAny;

use crate::Outcome;

/// Hands each scenario to `handle` as soon as it is read, with its line where there is one a line.
pub fn for_each(source: &str, mut handle: impl FnMut(Result<Scenario>, Option<usize>) -> Outcome) -> Outcome {
    if link::is_link(source) && !Path::new(source).exists() {
        return handle(link::decode(source), None);
    }
    let in_context =
        |error: io::Error| io::Error::new(error.kind(), format!("cannot read {source}: {error}"));
    let bytes: Box<dyn Read> =
        if source == "-" { Box::new(io::stdin()) } else { Box::new(File::open(source).map_err(in_context)?) };
    // Windows tools often write UTF-16, which its byte-order mark gives away.
    let mut reader =
        BufReader::new(DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes));

    let mut head = Vec::new();
    while head.trim_ascii().is_empty() && read_line(&mut reader, &mut head).map_err(in_context)? {}
    if head.trim_ascii().is_empty() {
        return handle(Err(Error::invalid("The input is empty. Give a scenario as JSON, or a link.")), None);
    }
    if serde_json::from_slice::<IgnoredAny>(&head).is_err_and(|error| error.is_eof()) {
        reader.by_ref().take(INPUT_BYTES as u64).read_to_end(&mut head).map_err(in_context)?;
        if let Some(documents) = documents(&head) {
            return documents
                .into_iter()
                .try_fold(true, |fine, document| Ok(handle(parse(document), None)? && fine));
        }
    }

    let mut reader = head.as_slice().chain(reader);
    let (mut fine, mut number, mut line) = (true, 0, Vec::new());
    while read_line(&mut reader, &mut line).map_err(in_context)? {
        number += 1;
        if !line.trim_ascii().is_empty() {
            fine &= handle(parse(line.trim_ascii_end()), Some(number))?;
        }
        line.clear();
    }
    Ok(fine)
}

pub fn on_line(mut error: Error, line: Option<usize>) -> Error {
    if let Some(line) = line {
        error.message =
            format!("Line {line}: {}", error.message.replace(" at line 1 column ", " at column "));
    }
    error
}

/// Appends a line, but of an endless one only enough to show that it is too long.
fn read_line(reader: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<bool> {
    let read = reader.take(INPUT_BYTES as u64 + 2).read_until(b'\n', line)?;
    if read > INPUT_BYTES && line.last() != Some(&b'\n') {
        reader.skip_until(b'\n')?;
        line.push(b'\n');
    }
    Ok(read > 0)
}

/// The documents of a text whose first runs over several lines. `None` if it is really one a line,
/// with the first cut short.
fn documents(text: &[u8]) -> Option<Vec<&[u8]>> {
    if text.len() > INPUT_BYTES {
        return (!has_one_line_document(text)).then(|| vec![text]);
    }
    let mut stream = serde_json::Deserializer::from_slice(text).into_iter::<IgnoredAny>();
    let (mut documents, mut start) = (Vec::new(), 0);
    while let Some(document) = stream.next() {
        if document.is_err() {
            documents.push(&text[start..]);
            return (start > 0 || !has_one_line_document(text)).then_some(documents);
        }
        documents.push(&text[start..stream.byte_offset()]);
        start = stream.byte_offset();
    }
    Some(documents)
}

fn has_one_line_document(text: &[u8]) -> bool {
    text.split(|&byte| byte == b'\n')
        .any(|line| line.starts_with(b"{") && serde_json::from_slice::<IgnoredAny>(line).is_ok())
}

fn parse(bytes: &[u8]) -> Result<Scenario> {
    if bytes.len() > INPUT_BYTES {
        return Err(Error::too_large(format!("The scenario is over the limit of {} MB.", INPUT_BYTES >> 20)));
    }
    let text = std::str::from_utf8(bytes).map_err(|fault| {
        Error::invalid(format!("Byte {} is not UTF-8. Save the file as UTF-8.", fault.valid_up_to() + 1))
    })?;
    if link::is_link(text) { link::decode(text) } else { Scenario::from_json(text) }
}
