//! The compiler as the page's workers call it: a request in JSON, then replies as they come.

mod answer;
mod run;

use std::sync::Mutex;

use serde_json::Value;

/// The files of a request, and then the request itself.
static PARTS: Mutex<Vec<Vec<u8>>> = Mutex::new(Vec::new());

// The worker only reads the bytes that it is pointed to.
#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    safe fn reply(json: *const u8, length: usize);
    safe fn wait(milliseconds: f64);
    safe fn frame(rgba: *const u8, length: usize, width: usize);
    /// Ends the run from within.
    safe fn leave() -> !;
}

/// Where the worker is to put the next part.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    PARTS.lock().unwrap().push_mut(vec![0; length]).as_mut_ptr()
}

#[unsafe(no_mangle)]
pub extern "C" fn serve() {
    let mut files = std::mem::take(&mut *PARTS.lock().unwrap());
    let request: Value =
        serde_json::from_slice(&files.pop().unwrap_or_default()).unwrap_or_default();
    match request["question"].as_str() {
        Some(question) => send(&answer::answer(question, &request, &files)),
        None => run::run(&request, &files),
    }
}

fn send(message: &Value) {
    let json = message.to_string();
    reply(json.as_ptr(), json.len());
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// For each byte of a text and its end, the offset that the editor has, which counts in UTF-16.
fn editor_offsets(text: &str) -> Vec<usize> {
    let mut offsets = vec![0];
    for character in text.chars() {
        let next = offsets[offsets.len() - 1] + character.len_utf16();
        offsets.extend(std::iter::repeat_n(next, character.len_utf8()));
    }
    offsets
}
