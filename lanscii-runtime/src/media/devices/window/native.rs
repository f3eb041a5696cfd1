//! A window on Windows and macOS.

use minifb::{Window, WindowOptions};

use super::Cause;
use crate::media::screen::{HEIGHT, Screen, WIDTH};

pub struct Surface(Window);

impl Surface {
    pub fn open(title: &str) -> Result<Self, Cause> {
        // AppKit ends the process if another thread makes a window.
        if cfg!(target_os = "macos") && std::thread::current().name() != Some("main") {
            return Err("macOS gives one only to the main thread".into());
        }
        let mut window = Window::new(title, WIDTH, HEIGHT, WindowOptions::default())?;
        window.set_target_fps(0);
        Ok(Self(window))
    }

    pub fn draw(&mut self, screen: &Screen) -> Result<(), Cause> {
        Ok(self.0.update_with_buffer(&screen.0, WIDTH, HEIGHT)?)
    }

    pub fn stays_open(&mut self) -> Result<bool, Cause> {
        self.0.update();
        Ok(self.0.is_open())
    }
}
