//! The window, and the sound player.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use x11rb::connection::Connection;
use x11rb::properties::WmClass;
use x11rb::protocol::xproto::{ConnectionExt, MapState};

use super::wait_until;
use crate::support::machine::has;
use crate::support::{Folder, Running, finish};

/// Finds the window by its class, as a window manager's rule would.
fn close_window(display: &str) -> Option<()> {
    let (server, screen) = x11rb::connect(Some(display)).ok()?;
    let windows = server.query_tree(server.setup().roots[screen].root).ok()?.reply().ok()?.children;
    let class = WmClass::get(&server, *windows.first()?).ok()?.reply().ok()??;
    assert_eq!(class.instance(), b"lanscii");
    let shown = server.get_window_attributes(windows[0]).ok()?.reply().ok()?.map_state;
    (shown == MapState::VIEWABLE).then(|| server.destroy_window(windows[0]).ok()?.check().ok())?
}

/// Returns the server with its display.
fn start_server(depth: u32, folder: &Folder) -> Option<(Running, String)> {
    let flags = format!("-displayfd 1 -noreset -nocursor -nolisten tcp -screen 0 800x480x{depth}");
    let mut server = Command::new("Xvfb");
    server.args(flags.split(' ')).arg("-fbdir").arg(folder.path(""));
    let mut server = Running(server.stdout(Stdio::piped()).spawn().ok()?);
    let number = BufReader::new(server.0.stdout.take()?).lines().next()?.ok()?;
    Some((server, format!(":{number}")))
}

#[test]
fn the_window_shows_its_frames_whatever_the_input_method() {
    let program =
        "ras p\np = leerras(\"dot.png\")\nfin\ndibujar:\ndibujarras(p, 1, 1, amarillo)\nfin\n";
    for (depth, bytes, yellow) in [(24, 4, &[0, 0xff, 0xff][..]), (16, 2, &[0xe0, 0xff])] {
        let folder = Folder::with(&[("a.dib", program)]);
        let started = start_server(depth, &folder);
        has("Xvfb", started.is_some());
        let Some((server, display)) = started else { return };
        let on_display = |call| {
            let mut command = folder.command(call);
            command.env("DISPLAY", &display).env("XMODIFIERS", "@im=ibus").stderr(Stdio::null());
            command
        };
        finish(on_display("run a.dib --frames 2").env("DISPLAY", format!("unix{display}")), "")
            .succeeded();

        folder.write("slow.dib", "fin\ndibujar:\nesperar(9999999)\nfin\n");
        let mut slow = Running(on_display("run slow.dib").spawn().unwrap());
        wait_until(|| close_window(&display).is_some());
        assert!(slow.0.wait().unwrap().success());

        let mut endless = Running(on_display("run a.dib").spawn().unwrap());
        wait_until(|| {
            let screen = fs::read(folder.path("Xvfb_screen0")).unwrap();
            screen[screen.len() - (479 * 800 - 1) * bytes..].starts_with(yellow)
        });
        drop(server);
        assert_eq!(endless.0.wait().unwrap().code(), Some(3), "losing the display is an error");
    }
}

#[test]
fn a_restart_under_watch_stops_the_player_and_removes_its_file() {
    let folder = Folder::with(&[("a.dib", "sonido(440, 60000)\nfin\n")]);
    // The first call only asks whether the player works.
    folder.script(
        "bin/pw-play",
        "[ -e asked ] || exec touch asked\necho \"$$ $1\" > playing; exec sleep 60",
    );
    let mut command = folder.command("run --watch a.dib");
    let _watcher = Running(
        command
            .env("PATH", folder.path("bin"))
            .stdin(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    wait_until(|| {
        fs::read_to_string(folder.path("playing")).is_ok_and(|line| line.ends_with('\n'))
    });
    let playing = folder.read("playing");
    let (process, file) = playing.trim().split_once(' ').unwrap();
    assert!(Path::new(file).exists());
    folder.write("a.dib", "fin\n");
    wait_until(|| !Path::new(file).exists() && !Path::new("/proc").join(process).exists());
}
