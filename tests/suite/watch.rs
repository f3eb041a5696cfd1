//! `lanscii run --watch`.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::support::{Folder, Running};

#[test]
fn watch_follows_saves_through_errors_and_endless_loops() {
    let folder = Folder::with(&[("a.lsc", "{ %n | write </>; read n; [n > 0 | n = n] }")]);
    let (reader, writer) = std::io::pipe().unwrap();
    let mut command = folder.command("run --watch a.lsc");
    let mut watcher = Running(
        command
            .stdin(Stdio::piped())
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .spawn()
            .unwrap(),
    );
    watcher.0.stdin.take().unwrap().write_all(b"2\n").unwrap();
    let (sender, lines) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(reader).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let wait_for = |wanted: &str| {
        while !lines.recv_timeout(std::time::Duration::from_secs(60)).unwrap().starts_with(wanted) {
        }
    };

    wait_for("/");
    folder.write("a.lsc", "{ write }");
    wait_for("error[syntax]");
    folder.write("new", "{ %n | read n; (n = 2 ? write <_>) }");
    fs::rename(folder.path("new"), folder.path("a.lsc")).unwrap();
    wait_for("_");
}
