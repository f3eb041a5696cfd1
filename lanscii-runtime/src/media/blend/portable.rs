//! Blending in safe Rust, for any processor.

/// A rectangle of `0xAARRGGBB` pixels, and where it goes. Both slices start at its corner.
pub struct Patch<'a> {
    pub source: &'a [u32],
    pub source_width: usize,
    pub screen: &'a mut [u32],
    pub screen_width: usize,
    pub width: usize,
    pub height: usize,
}

impl Patch<'_> {
    #[inline(always)]
    pub fn for_each_row(self, mut blend: impl FnMut(&[u32], &mut [u32])) {
        for row in 0..self.height {
            blend(
                &self.source[row * self.source_width..][..self.width],
                &mut self.screen[row * self.screen_width..][..self.width],
            );
        }
    }
}

/// The scalar twin of the vector kernel.
#[inline]
pub fn blend_row(source: &[u32], screen: &mut [u32], tint: u32) {
    for (&source, screen) in source.iter().zip(screen) {
        let channel = |shift: u32| {
            let [source, screen, tint, alpha] =
                [source >> shift, *screen >> shift, tint >> shift, source >> 24].map(|c| c & 255);
            let tinted = (source * tint + 127) / 255;
            ((tinted * alpha + screen * (255 - alpha) + 127) / 255) << shift
        };
        *screen = channel(16) | channel(8) | channel(0);
    }
}
