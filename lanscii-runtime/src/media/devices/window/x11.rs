//! A window on an X server. Without Xlib, no input method or error handler can end the process.

use x11rb::connection::Connection;
use x11rb::image::{BitsPerPixel, ColorComponent, Image, ImageOrder, PixelLayout, ScanlinePad};
use x11rb::properties::WmSizeHints;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    AtomEnum, ConnectionExt, CreateWindowAux, EventMask, PropMode, WindowClass,
};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;

use super::Cause;
use crate::media::screen::{HEIGHT, Screen, WIDTH};

const SIZE: (u16, u16) = (WIDTH as u16, HEIGHT as u16);

pub struct Surface {
    server: RustConnection,
    window: u32,
    pen: u32,
    layout: PixelLayout,
    /// What the window manager sends when the user closes the window.
    close: u32,
}

impl Surface {
    pub fn open(title: &str) -> Result<Self, Cause> {
        // The library takes what follows `unix:` only for a socket's path.
        let display = std::env::var("DISPLAY").unwrap_or_default();
        let local = display
            .strip_prefix("unix")
            .filter(|rest| rest.starts_with(':') && !rest.contains('/'));
        let (server, screen) = RustConnection::connect(local)?;
        let screen = server.setup().roots.get(screen).ok_or("there is no such screen")?;
        let mut visuals = screen.allowed_depths.iter().flat_map(|depth| &depth.visuals);
        let visual = visuals.find(|visual| visual.visual_id == screen.root_visual);
        let layout = visual
            .and_then(|visual| PixelLayout::from_visual_type(*visual).ok())
            .ok_or("this one lacks true colour")?;

        let (window, pen) = (server.generate_id()?, server.generate_id()?);
        let settings = CreateWindowAux::new()
            .background_pixel(screen.black_pixel)
            .event_mask(EventMask::STRUCTURE_NOTIFY);
        let class = WindowClass::INPUT_OUTPUT;
        server
            .create_window(
                screen.root_depth,
                window,
                screen.root,
                0,
                0,
                SIZE.0,
                SIZE.1,
                0,
                class,
                screen.root_visual,
                &settings,
            )?
            .check()?;
        server.create_gc(pen, window, &Default::default())?;

        let atom = |name: &str| -> Result<u32, Cause> {
            Ok(server.intern_atom(false, name.as_bytes())?.reply()?.atom)
        };
        let (close, text) = (atom("WM_DELETE_WINDOW")?, atom("UTF8_STRING")?);
        server.change_property32(
            PropMode::REPLACE,
            window,
            atom("WM_PROTOCOLS")?,
            AtomEnum::ATOM,
            &[close],
        )?;
        for name in [atom("WM_NAME")?, atom("_NET_WM_NAME")?] {
            server.change_property8(PropMode::REPLACE, window, name, text, title.as_bytes())?;
        }
        let class = b"lanscii\0Lanscii\0";
        server.change_property8(
            PropMode::REPLACE,
            window,
            AtomEnum::WM_CLASS,
            AtomEnum::STRING,
            class,
        )?;
        let size = Some((SIZE.0.into(), SIZE.1.into()));
        WmSizeHints { min_size: size, max_size: size, ..WmSizeHints::new() }
            .set_normal_hints(&server, window)?;
        server.map_window(window)?.check()?;
        Ok(Self { server, window, pen, layout, close })
    }

    pub fn draw(&mut self, screen: &Screen) -> Result<(), Cause> {
        let [red, green, blue] = [16, 8, 0].map(|shift| ColorComponent::new(8, shift));
        let bytes: Vec<_> = screen.0.iter().map(|pixel| pixel.to_le_bytes()).collect();
        let (pad, order) = (ScanlinePad::Pad32, ImageOrder::LsbFirst);
        let frame = Image::new(
            SIZE.0,
            SIZE.1,
            pad,
            24,
            BitsPerPixel::B32,
            order,
            bytes.as_flattened().into(),
        )?;
        let frame = frame.reencode(
            PixelLayout::new(red?, green?, blue?),
            self.layout,
            self.server.setup(),
        )?;
        frame.put(&self.server, self.window, self.pen, 0, 0)?;
        Ok(self.server.flush()?)
    }

    pub fn stays_open(&mut self) -> Result<bool, Cause> {
        while let Some(event) = self.server.poll_for_event()? {
            match event {
                Event::ClientMessage(message) if message.data.as_data32()[0] == self.close => {
                    return Ok(false);
                }
                Event::DestroyNotify(_) => return Ok(false),
                _ => {}
            }
        }
        Ok(true)
    }
}
