//! Reads messages, and finds the next one after a broken one. The reader of `lsp_server` gives up there.

use std::io::{BufRead, Read};

use lsp_server::{ErrorCode, Message};
use serde_json::Value;

const LENGTH_HEADER: &str = "content-length:";

pub enum Arrival {
    Message(Message),
    Malformed { id: Value, code: ErrorCode, reason: String },
}

/// `None` at the end of the input.
pub fn read(input: &mut impl BufRead) -> Option<Arrival> {
    let length = read_headers(input)?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&count| count as u64 == length)?;
    let malformed = |id, code, error: serde_json::Error| Arrival::Malformed { id, code, reason: error.to_string() };
    let body = String::from_utf8_lossy(&body);
    Some(
        match serde_json::from_str::<Value>(&body).or_else(|_| serde_json::from_str(&without_lone_surrogates(&body))) {
            Ok(value) => {
                let id = value.get("id").cloned().unwrap_or_default();
                match serde_json::from_value(value) {
                    // A request whose id cannot be kept must not pass for a notification and go unanswered.
                    Ok(Message::Notification(_)) if !id.is_null() => {
                        Arrival::Malformed { id, code: ErrorCode::InvalidRequest, reason: "unusable id".to_owned() }
                    }
                    Ok(message) => Arrival::Message(message),
                    Err(error) => malformed(id, ErrorCode::InvalidRequest, error),
                }
            }
            Err(error) => malformed(Value::Null, ErrorCode::ParseError, error),
        },
    )
}

/// The length of the next body. Whatever stands before its header is skipped.
fn read_headers(input: &mut impl BufRead) -> Option<u64> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, number)) = line.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok();
        } else if line.trim().is_empty() && length.is_some() {
            return length;
        }
    }
}

/// An editor's text may hold half an emoji, which no Rust string can. Its replacement is one UTF-16 unit too.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::new(), json);
    while let Some(backslash) = rest.find('\\') {
        let (before, escape) = rest.split_at(backslash);
        let (length, replacement) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => (12, None),
            (Some(0xD800..0xE000), _) => (6, Some("\u{FFFD}")),
            _ => (if escape.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        mended.extend([before, replacement.unwrap_or(&escape[..length])]);
        rest = &escape[length..];
    }
    mended + rest
}
