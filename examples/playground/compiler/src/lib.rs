//! The compiler as the page's worker calls it: a request in JSON, then replies as they come.

use std::ops::Range;
use std::sync::Mutex;

use lanscii_to_rust::{Diagnostics, Event, Options, Sandbox, interpret, line_art, translate};
use serde_json::{Value, json};

const MAX_STEPS: u64 = 1_000_000_000;

/// A page lays out no more than this without stalling.
const MAX_SHOWN_BYTES: usize = 200_000;

static REQUEST: Mutex<Vec<u8>> = Mutex::new(Vec::new());

// The worker only reads the bytes that it is pointed to.
#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    safe fn reply(json: *const u8, length: usize);
    safe fn output(text: *const u8, length: usize);
    safe fn wait(milliseconds: f64);
    safe fn frame(rgba: *const u8, length: usize, width: usize);
}

/// Where the worker is to put a request of this length.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    let mut request = REQUEST.lock().unwrap();
    request.resize(length, 0);
    request.as_mut_ptr()
}

#[unsafe(no_mangle)]
pub extern "C" fn serve() {
    let request: Value = serde_json::from_slice(&REQUEST.lock().unwrap()).unwrap_or_default();
    let [name, source, input, locale] =
        ["name", "source", "input", "locale"].map(|key| request[key].as_str().unwrap_or_default());
    let options = Options::new().locale(locale);
    let (mut rust, found) = translate(name, source, &options)
        .map_or_else(|errors| (String::new(), errors), |done| (done.rust, done.warnings));
    rust.truncate(rust.floor_char_boundary(MAX_SHOWN_BYTES));
    send(
        &json!({ "kind": "checked", "rust": rust, "report": found.to_string(), "failed": found.has_errors(), "marks": marks(&found, source) }),
    );
    if found.has_errors() {
        return;
    }
    let sandbox = Sandbox::new()
        .input(input)
        .max_steps(MAX_STEPS)
        .max_output(MAX_SHOWN_BYTES)
        .seed(request["seed"].as_u64().unwrap_or_default())
        .file("pelota.png", include_bytes!("../../../animated/pelota.png"))
        .on_frame(|drawn| {
            frame(drawn.rgba.as_ptr(), drawn.rgba.len(), drawn.width);
            true
        })
        .on_event(|event| match event {
            Event::Output(text) => output(text.as_ptr(), text.len()),
            Event::Notice(text) => send(&json!({ "kind": "notice", "text": text })),
            Event::Wait(duration) => wait(duration.as_secs_f64() * 1000.0),
            _ => {}
        });
    let outcome = interpret(name, source, &options, &sandbox);
    let draws = name.ends_with(".lsc") || name.ends_with(".asg");
    send(&json!({
        "kind": "ran",
        "art": draws.then(|| line_art(&outcome.output)),
        "report": outcome.errors.to_string(),
        "failed": outcome.errors.has_errors(),
        "marks": marks(&outcome.errors, source),
    }));
}

fn send(message: &Value) {
    let json = message.to_string();
    reply(json.as_ptr(), json.len());
}

/// For the editor, which counts in UTF-16.
fn marks(found: &Diagnostics, source: &str) -> Value {
    const MAX_MARKS: usize = 100;
    let units = |offset| source[..source.floor_char_boundary(offset)].encode_utf16().count();
    let span = |range: Range<usize>, text: &str| json!({ "from": units(range.start), "to": units(range.end), "insert": text });
    let marks = found.iter().take(MAX_MARKS).map(|each| {
        json!({
            "from": units(each.range().start),
            "to": units(each.range().end),
            "severity": if each.is_error() { "error" } else { "warning" },
            "message": each.message(),
            "help": each.help(),
            "fix": Vec::from_iter(each.fix().take(MAX_MARKS).map(|(range, text)| span(range, text))),
        })
    });
    marks.collect()
}
