//! Tinting pixels and blending them onto the screen.

mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

pub use self::portable::Patch;
use self::portable::blend_row;

pub fn blend(patch: Patch<'_>, tint: u32) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = crate::avx2::Avx2::detect() {
        return avx2.blend(patch, tint);
    }
    patch.for_each_row(|source, screen| blend_row(source, screen, tint));
}

#[cfg(test)]
mod tests {
    use super::*;

    const WIDTH: usize = 50;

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
                    screen_width: WIDTH,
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
