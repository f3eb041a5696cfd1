//! This crate's own text. The command takes it from here, because a packaged crate cannot reach
//! into another's folder.

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!($path))),*] };
}

/// The crate's manifest.
pub const MANIFEST: &str = include_str!("../Cargo.toml");

/// Each file under `src`, with its text.
pub const FILES: &[(&str, &str)] = files! {
    "avx2.rs"
    "canvas/bands.rs"
    "canvas/block.rs"
    "canvas/cell.rs"
    "canvas/geometry.rs"
    "canvas/grow.rs"
    "canvas/input.rs"
    "canvas/kernel/mod.rs"
    "canvas/kernel/portable.rs"
    "canvas/kernel/tests.rs"
    "canvas/kernel/x86.rs"
    "canvas/mismatch.rs"
    "canvas/mod.rs"
    "canvas/output.rs"
    "canvas/parse.rs"
    "canvas/picture.rs"
    "canvas/piece.rs"
    "canvas/size.rs"
    "canvas/sketch.rs"
    "canvas/store.rs"
    "canvas/tile.rs"
    "console.rs"
    "error.rs"
    "lib.rs"
    "media/blend/mod.rs"
    "media/blend/portable.rs"
    "media/blend/x86.rs"
    "media/film.rs"
    "media/mod.rs"
    "media/screen.rs"
    "media/sound.rs"
    "media/speaker.rs"
    "media/texture.rs"
    "media/window.rs"
    "options.rs"
    "program.rs"
    "source.rs"
    "standard_input.rs"
    "support/array.rs"
    "support/color.rs"
    "support/decimal.rs"
    "support/decode.rs"
    "support/depth.rs"
    "support/files.rs"
    "support/int.rs"
    "support/mod.rs"
    "support/print.rs"
    "support/real.rs"
    "support/set/algebra.rs"
    "support/set/each.rs"
    "support/set/mod.rs"
    "support/set/tree.rs"
    "support/stack.rs"
    "support/system.rs"
    "support/text/mod.rs"
    "support/text/shared.rs"
};
