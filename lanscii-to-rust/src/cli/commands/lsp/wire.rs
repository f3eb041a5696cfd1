//! JSON-RPC messages, each after a header that gives its length.

use std::io::{self, BufRead, Read, Write};

use serde_json::{Value, json};

use crate::diagnostic::{Locale, Message, ToMessage};

pub const PARSE_ERROR: i32 = -32700;
pub const INVALID_REQUEST: i32 = -32600;
pub const METHOD_NOT_FOUND: i32 = -32601;
pub const INVALID_PARAMS: i32 = -32602;
pub const NOT_INITIALIZED: i32 = -32002;
pub const REQUEST_FAILED: i32 = -32803;

/// An error's code and message.
pub struct Refusal(pub i32, pub Message);

impl From<serde_json::Error> for Refusal {
    fn from(cause: serde_json::Error) -> Self {
        Self(INVALID_PARAMS, cause.to_message())
    }
}

/// The next body, or nothing at the end of the input. Lines that are no header are passed over.
pub fn receive(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut line, mut length) = (Vec::new(), None);
    while input.read_until(b'\n', &mut line)? > 0 {
        let header = String::from_utf8_lossy(&line).trim().to_ascii_lowercase();
        line.clear();
        if let Some((_, value)) = header.split_once("content-length:") {
            length = value.trim().parse().ok();
        } else if let Some(length) = length.filter(|_| header.is_empty()) {
            return Ok(
                (input.take(length).read_to_end(&mut line)? as u64 == length).then_some(line)
            );
        }
    }
    Ok(None)
}

pub fn send(mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let (body, mut output) = (message.to_string(), io::stdout().lock());
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

pub fn response(id: Value, outcome: Result<Value, Refusal>, locale: Locale) -> Value {
    match outcome {
        Ok(result) => json!({ "id": id, "result": result }),
        Err(Refusal(code, message)) => {
            json!({ "id": id, "error": { "code": code, "message": message.in_locale(locale) } })
        }
    }
}
