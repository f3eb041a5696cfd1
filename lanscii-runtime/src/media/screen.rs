//! The pixels of one frame.

use std::time::Duration;

use super::blend::{Patch, blend};
use super::texture::Texture;

/// How long each frame is shown.
pub const FRAME: Duration = Duration::from_millis(100);
pub const WIDTH: usize = crate::sandbox::FRAME_WIDTH;
pub const HEIGHT: usize = 480;

/// Row after row of `0x__RRGGBB`. It is empty until the first frame.
#[derive(Default)]
pub struct Screen(pub Vec<u32>);

impl Screen {
    pub fn clear(&mut self) {
        self.0.clear();
        self.0.resize(WIDTH * HEIGHT, 0);
    }

    pub fn draw(&mut self, texture: &Texture, x: i32, y: i32, tint: u32) {
        let image = texture.image();
        let (Some((left, skip_x, width)), Some((top, skip_y, height))) =
            (clip(x, image.width, WIDTH), clip(y, image.height, HEIGHT))
        else {
            return;
        };
        let Some(screen) = self.0.get_mut(top * WIDTH + left..) else { return };
        let source = &image.pixels[skip_y * image.width + skip_x..];
        blend(
            Patch { source, source_width: image.width, screen, screen_width: WIDTH, width, height },
            tint,
        );
    }
}

/// Along one axis: where the visible part starts on the screen and in the image, and its length.
fn clip(start: i32, length: usize, limit: usize) -> Option<(usize, usize, usize)> {
    let (visible, hidden) = (start.max(0) as usize, start.min(0).unsigned_abs() as usize);
    let length = length.checked_sub(hidden)?.min(limit.checked_sub(visible)?);
    (length > 0).then_some((visible, hidden, length))
}
