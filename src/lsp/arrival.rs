//! Makes out what an editor has sent. A broken message is kept too, so that it can be answered with an error.

use lsp_server::{ErrorCode, Message};
use serde_json::Value;

pub enum Arrival {
    Message(Message),
    Malformed { id: Value, code: ErrorCode, reason: String },
}

/// Takes the JSON of one message.
pub fn parse(body: &[u8]) -> Arrival {
    let malformed = |id, code, error: serde_json::Error| Arrival::Malformed { id, code, reason: error.to_string() };
    let body = String::from_utf8_lossy(body);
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
