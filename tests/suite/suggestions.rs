//! The edits that errors suggest.

use serde_json::Value;

use crate::snapshots::mistakes;
use crate::support::{finish, lanscii};

#[test]
fn each_suggested_edit_removes_its_error() {
    let mut applied = 0;
    for (language, entries) in mistakes() {
        let check = |program: &str| {
            let printed = finish(
                lanscii().args(["check", "--lang", &language, "--message-format=json", "-"]),
                program,
            )
            .stdout;
            Vec::from_iter(
                printed
                    .lines()
                    .map(|line| serde_json::from_str::<Value>(line).unwrap()["message"].take()),
            )
        };
        for (title, program) in entries {
            let before = check(&program);
            for message in &before {
                let help = message["children"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .flat_map(|child| child["spans"].as_array().unwrap());
                let (mut edits, mut fixed) = (Vec::from_iter(help), program.clone());
                edits.sort_by_key(|edit| edit["byte_start"].as_u64());
                for edit in edits.iter().rev() {
                    let [start, end] =
                        ["byte_start", "byte_end"].map(|key| edit[key].as_u64().unwrap() as usize);
                    fixed
                        .replace_range(start..end, edit["suggested_replacement"].as_str().unwrap());
                }
                let alike = |all: &[Value]| {
                    all.iter().filter(|other| other["message"] == message["message"]).count()
                };
                assert!(
                    edits.is_empty() || alike(&check(&fixed)) < alike(&before),
                    "{title}:\n{fixed}"
                );
                applied += edits.len();
            }
        }
    }
    assert!(applied > 50, "{applied}");
}
