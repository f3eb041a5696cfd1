//! What is left when the command is killed.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};

use super::wait_until;
use crate::support::machine::has;
use crate::support::{Folder, Running};

fn has_ended(process: &str) -> bool {
    fs::read_to_string(format!("/proc/{process}/stat")).map_or(true, |state| state.contains(") Z "))
}

fn send(signal: &str, target: String) {
    assert!(
        Command::new("sh")
            .args(["-c", "kill -s $0 -- $1", signal, &target])
            .status()
            .unwrap()
            .success()
    );
}

/// `nohup` and a shell's `&` each ignore one, for all that they start.
fn is_heeded(signal: &str) -> bool {
    let probe = Command::new("sh").args(["-c", "kill -s $0 $$", signal]).status().unwrap();
    has(&format!("SIG{signal} not to be ignored"), !probe.success())
}

#[test]
fn no_signal_leaves_a_half_replaced_file() {
    let saving = "mientras (verdad):\nescribirtexto(\"whole\", \"saved/a.txt\")\nfin\nfin\n";
    for (signal, group) in [("INT", "-"), ("HUP", ""), ("TERM", ""), ("KILL", "-")].repeat(4) {
        if !is_heeded(signal) {
            continue;
        }
        let folder = Folder::with(&[("a.dib", saving), ("saved/a.txt", "")]);
        let run =
            folder.command("run a.dib").stderr(Stdio::piped()).process_group(0).spawn().unwrap();
        wait_until(|| folder.read("saved/a.txt") == "whole");
        send(signal, format!("{group}{}", run.id()));
        assert!(run.wait_with_output().unwrap().stderr.is_empty());
        assert_eq!(fs::read_dir(folder.path("saved")).unwrap().count(), 1, "after {signal}");
        assert_eq!(folder.read("saved/a.txt"), "whole");
    }
}

#[test]
fn a_limit_holds_though_nobody_reads() {
    let folder = Folder::with(&[("a.lsc", "{ [true | write <\"again\">] }")]);
    let (_unread, pipe) = std::io::pipe().unwrap();
    let mut command = folder.command("run --sandbox --timeout 0.3 a.lsc");
    let mut run = Running(command.stdout(pipe.try_clone().unwrap()).stderr(pipe).spawn().unwrap());
    wait_until(|| run.0.try_wait().unwrap().is_some());
    assert_eq!(run.0.wait().unwrap().code(), Some(3));
}

/// The program comes through a FIFO, so that the test decides how long it waits.
#[test]
fn a_case_pays_for_waiting_but_not_for_being_suspended() {
    let folder = Folder::with(&[("a.out", "/\n")]);
    assert!(Command::new("mkfifo").arg(folder.path("a.lsc")).status().unwrap().success());
    let start = |seconds| {
        folder
            .command(&format!("test a.lsc --timeout {seconds}"))
            .stdout(Stdio::piped())
            .process_group(0)
            .spawn()
            .unwrap()
    };
    let (run, mut program) = (start(2.0), File::create(folder.path("a.lsc")).unwrap());
    send("STOP", format!("-{}", run.id()));
    std::thread::sleep(std::time::Duration::from_millis(3200));
    send("CONT", format!("-{}", run.id()));
    std::thread::sleep(std::time::Duration::from_millis(50));
    std::io::Write::write_all(&mut program, b"{ write </> }").unwrap();
    drop(program);
    assert!(run.wait_with_output().unwrap().status.success());

    let waiting = start(0.2).wait_with_output().unwrap();
    assert!(String::from_utf8(waiting.stdout).unwrap().contains("error[time-limit]"));
}

#[test]
fn a_compiled_program_ends_with_the_command() {
    if !has("a kernel that lists children", Path::new("/proc/thread-self/children").exists()) {
        return;
    }
    let folder = Folder::with(&[("a.lsc", "{ %_n | write </>; read _n }")]);
    let mut command = folder.command("run --compiled a.lsc");
    let mut run = Running(
        command
            .stdin(Stdio::piped())
            .stdout(File::create(folder.path("out")).unwrap())
            .spawn()
            .unwrap(),
    );
    let _still_open = run.0.stdin.take();
    let children =
        || fs::read_to_string(format!("/proc/{0}/task/{0}/children", run.0.id())).unwrap();
    wait_until(|| folder.read("out") == "/\n" && children().split_whitespace().count() == 2);
    let children = children();
    send("TERM", run.0.id().to_string());
    wait_until(|| children.split_whitespace().all(has_ended));
}

#[test]
fn no_signal_leaves_a_player_or_its_file() {
    for (signal, group) in [("INT", "-"), ("HUP", ""), ("TERM", ""), ("KILL", "-")] {
        if !is_heeded(signal) {
            continue;
        }
        let folder = Folder::with(&[("a.dib", "sonido(440, 9000)\nfin\n")]);
        // The first call only asks whether the player works.
        let player =
            "[ -e asked ] || exec touch asked\nsleep 0.2; echo \"$$ $1\" > playing; exec sleep 99";
        folder.script("bin/pw-play", player);
        let run = Running(
            folder
                .command("run a.dib")
                .env("PATH", folder.path("bin"))
                .process_group(0)
                .spawn()
                .unwrap(),
        );
        wait_until(|| {
            fs::read_to_string(folder.path("playing")).is_ok_and(|line| line.ends_with('\n'))
        });
        let playing = folder.read("playing");
        let (process, file) = playing.trim().split_once(' ').unwrap();
        send(signal, format!("{group}{}", run.0.id()));
        wait_until(|| !Path::new(file).exists() && has_ended(process));
    }
}

#[test]
fn the_interpreter_does_not_hold_output_while_it_hangs() {
    let folder = Folder::with(&[
        ("a.luma", "escribe 1\nmientras verdadero:\nfin\n"),
        ("b.luma", "f(n):\nsi n mayor 0:\nf(n - 1)\nf(n - 1)\nfin\nfin\nescribe 1\nf(99)\n"),
    ]);
    for call in ["run a.luma", "run b.luma", "run --sandbox --timeout 999 a.luma"] {
        let _run = Running(
            folder.command(call).stdout(File::create(folder.path("out")).unwrap()).spawn().unwrap(),
        );
        wait_until(|| folder.read("out") == "1");
    }
}
