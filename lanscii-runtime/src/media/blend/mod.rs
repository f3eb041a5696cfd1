//! Tinting pixels and blending them onto the screen.

use super::screen::WIDTH;

/// A rectangle of `0xAARRGGBB` pixels, and where it goes. Both slices start at its corner.
pub struct Patch<'a> {
    pub source: &'a [u32],
    pub source_width: usize,
    pub screen: &'a mut [u32],
    pub width: usize,
    pub height: usize,
}

impl Patch<'_> {
    #[inline(always)]
    pub fn for_each_row(self, mut blend: impl FnMut(&[u32], &mut [u32])) {
        for row in 0..self.height {
            blend(
                &self.source[row * self.source_width..][..self.width],
                &mut self.screen[row * WIDTH..][..self.width],
            );
        }
    }
}

pub fn blend(patch: Patch<'_>, tint: u32) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = crate::avx2::Avx2::detect() {
        return avx2.blend(patch, tint);
    }
    patch.for_each_row(|source, screen| blend_row(source, screen, tint));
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

#[cfg(test)]
mod tests {
    use super::*;

    /// `blend` reaches the vector kernel wherever the processor has it.
    #[test]
    fn the_kernel_matches_its_scalar_twin_at_every_width() {
        let mut rng = fastrand::Rng::with_seed(3);
        for width in (1..40).cycle().take(400) {
            let source: Box<[u32]> =
                (0..2 * width).map(|_| rng.u32(..) | [0, 0xff00_0000][rng.usize(..2)]).collect();
            let mut screen: Box<[u32]> = (0..WIDTH + width).map(|_| rng.u32(..1 << 24)).collect();
            let (mut wanted, tint) = (screen.clone(), rng.u32(..1 << 24));
            blend(
                Patch {
                    source: &source,
                    source_width: width,
                    screen: &mut screen,
                    width,
                    height: 2,
                },
                tint,
            );
            blend_row(&source[..width], &mut wanted[..width], tint);
            blend_row(&source[width..], &mut wanted[WIDTH..], tint);
            assert_eq!(screen, wanted, "{width} wide");
        }
    }
}
