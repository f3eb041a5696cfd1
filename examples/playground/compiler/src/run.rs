//! Checking, translating and running a program.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use lanscii_to_rust::{Diagnostics, Event, Options, Sandbox, interpret, line_art, translate};
use serde_json::{Value, json};

use crate::answer::{document, shown};
use crate::{editor_offsets, frame, leave, send, text, wait};

const MAX_STEPS: u64 = 1_000_000_000;

/// A page lays out no more than this without stalling.
const MAX_OUTPUT_BYTES: usize = 200_000;

pub fn run(request: &Value, files: &[Vec<u8>]) {
    let [name, source, input, locale] =
        ["name", "source", "input", "locale"].map(|key| text(&request[key]));
    let (options, inputs) = (Options::new().locale(locale), document(request).inputs);
    let (rust, found) = translate(name, source, &options)
        .map_or_else(|errors| (String::new(), errors), |done| (done.rust, done.warnings));
    let fields = inputs
        .iter()
        .map(|input| json!({ "name": input.name, "sigil": input.sigil, "initial": input.default }));
    send(
        &json!({ "kind": "checked", "rust": rust, "fields": Vec::from_iter(fields), "found": findings(&found, source) }),
    );
    if found.has_errors() {
        return;
    }

    // A run cannot be suspended. So it ends where it asks, and is played again with the answer.
    let (answers, given) =
        (request["answers"].as_array().map_or(&[][..], Vec::as_slice), AtomicUsize::new(0));
    let is_live = || given.load(Relaxed) == answers.len();
    let draws = name.ends_with(".lsc") || name.ends_with(".asg");
    let mut sandbox = Sandbox::new()
        .input(input)
        .max_steps(MAX_STEPS)
        .max_output(MAX_OUTPUT_BYTES)
        .seed(request["seed"].as_u64().unwrap_or_default())
        .file("pelota.png", include_bytes!("../../../animated/pelota.png"))
        .asking(|| {
            let Some(answer) = answers.get(given.fetch_add(1, Relaxed)) else {
                send(&json!({ "kind": "asks" }));
                leave()
            };
            send(&json!({ "kind": "answered", "text": answer }));
            format!("{}\n", text(answer))
        })
        .on_frame(|drawn| {
            frame(drawn.rgba.as_ptr(), drawn.rgba.len(), drawn.width);
            true
        })
        .on_event(|event| match event {
            Event::Output(text) if draws => {
                send(&json!({ "kind": "drawn", "stretches": shown(text) }))
            }
            Event::Output(text) => send(&json!({ "kind": "output", "text": text })),
            Event::Notice(text) if is_live() => send(&json!({ "kind": "notice", "text": text })),
            Event::Wait(duration) if is_live() => wait(duration.as_secs_f64() * 1000.0),
            _ => {}
        });
    for (index, bytes) in files.iter().enumerate() {
        sandbox = sandbox.file(text(&request["files"][index]), bytes);
    }
    let outcome = interpret(name, source, &options, &sandbox);
    let art = draws.then(|| line_art(&outcome.output));
    send(&json!({ "kind": "ran", "art": art, "found": findings(&outcome.errors, source) }));
}

fn findings(found: &Diagnostics, source: &str) -> Value {
    const MAX_MARKS: usize = 100;
    let offsets = editor_offsets(source);
    let offset = |byte: usize| offsets[byte.min(source.len())];
    let marks = found.iter().take(MAX_MARKS).map(|each| {
        let fix = each.fix().take(MAX_MARKS).map(|(range, text)| json!({ "from": offset(range.start), "to": offset(range.end), "insert": text }));
        json!({
            "from": offset(each.range().start),
            "to": offset(each.range().end),
            "kind": each.kind(),
            "severity": if each.is_error() { "error" } else { "warning" },
            "message": each.message(),
            "help": each.help(),
            "fix": Vec::from_iter(fix),
        })
    });
    json!({ "report": found.to_string(), "failed": found.has_errors(), "marks": Vec::from_iter(marks) })
}
