//! Every image and sound format that is promised, against ImageMagick and SoX.

use std::fs;
use std::process::Command;

use crate::support::machine::{can, has};
use crate::support::{Folder, finish};

fn script_in(folder: &Folder, lines: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-ec", lines]).current_dir(folder.path(""));
    shell
}

/// ImageMagick's options for each, its prefix and extension, and how far a sample may be off.
const IMAGES: &[(&str, &str, &str, u8)] = &[
    ("", "PNG32:", "png", 1),
    ("-alpha off -interlace PNG", "PNG24:", "png", 0),
    ("", "PNG64:", "png", 2),
    ("-colors 20", "PNG8:", "png", 1),
    ("-colorspace Gray -depth 8", "", "png", 1),
    ("-alpha off -monochrome", "", "png", 0),
    ("-alpha off -colorspace Gray -depth 2", "", "png", 0),
    ("-alpha off -monochrome", "BMP3:", "bmp", 0),
    ("-alpha off -colors 16 -compress none", "BMP3:", "bmp", 0),
    ("-alpha off -colors 200 -compress none", "BMP3:", "bmp", 0),
    ("-alpha off -colors 200 -compress RLE", "BMP3:", "bmp", 0),
    ("-alpha off -define bmp:subtype=RGB565", "", "bmp", 8),
    ("-alpha off -define bmp:subtype=RGB555", "", "bmp", 8),
    ("-define bmp:subtype=ARGB4444", "", "bmp", 31),
    ("-alpha off -type TrueColor", "BMP2:", "bmp", 0),
    ("-alpha off -colors 16", "BMP2:", "bmp", 0),
    ("-alpha off -type TrueColor", "BMP3:", "bmp", 0),
    ("-type TrueColorAlpha", "", "bmp", 1),
    ("", "", "gif", 0),
    ("-alpha off -interlace GIF", "", "gif", 0),
    ("-alpha off -sampling-factor 1x1", "", "jpg", 4),
    ("-alpha off -sampling-factor 1x1 -interlace JPEG", "", "jpg", 4),
    ("-alpha off -blur 0x9 -sampling-factor 2x2", "", "jpg", 12),
    ("-alpha off -blur 0x9 -sampling-factor 2x1", "", "jpg", 12),
    ("-alpha off -colorspace Gray", "", "jpg", 2),
    ("-alpha off -colorspace CMYK -sampling-factor 1x1", "", "jpg", 6),
];

/// A JPEG file's start, with an Exif segment that has only an orientation.
fn turned(jpeg: &[u8], orientation: u8) -> Vec<u8> {
    let exif = b"\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
    [exif, &[orientation, 0, 0, 0, 0, 0, 0][..], &jpeg[2..]].concat()
}

#[test]
fn images_have_the_pixels_that_imagemagick_shows() {
    let (folder, mut files, mut script) = (Folder::with(&[]), Vec::new(), String::new());
    for (row, size) in ["1x1", "3x2", "7x5", "13x9", "17x19"].into_iter().enumerate() {
        script += &format!(
            "convert -seed 1 -size {size} xc:gray -alpha set -channel RGBA -fx 'rand()' +channel -depth 8"
        );
        for (column, (options, prefix, extension, slack)) in IMAGES.iter().enumerate() {
            let name = format!("{size}-{column}.{extension}");
            script += &format!(
                " -respect-parentheses '(' +clone {options} -write {prefix}{name} +delete ')'"
            );
            files.push((name, 20 * column, 20 * row, *slack));
        }
        script += " null:\n";
    }
    let made = can("ImageMagick", &mut script_in(&folder, &script));
    // Without a format's library, it writes the file in another.
    let is_jpeg = |bytes: Vec<u8>| bytes.starts_with(b"\xff\xd8");
    if !made || !has("ImageMagick's JPEG", fs::read(folder.path("1x1-20.jpg")).is_ok_and(is_jpeg)) {
        return;
    }
    for orientation in 1..=8 {
        let name = format!("turned-{orientation}.jpg");
        folder.write(&name, turned(&fs::read(folder.path("13x9-20.jpg")).unwrap(), orientation));
        files.push((name, 20 * usize::from(orientation), 100, 4));
    }
    let each = |line: &dyn Fn(&str, usize, usize) -> String| {
        String::from_iter(files.iter().map(|(name, x, y, _)| line(name, *x, *y)))
    };
    let drawn = each(&|name, x, y| format!("dibujarras(leerras(\"{name}\"), {x}, {y}, blanco)\n"));
    folder.write("a.dib", format!("fin\ndibujar:\n{drawn}fin\n"));
    folder.lanscii("run a.dib --frames 1 --record take.1/").succeeded();
    let layers = each(&|name, x, y| {
        format!("'(' {name} -auto-orient -colorspace sRGB ')' -geometry +{x}+{y} -composite ")
    });
    let script = format!(
        "convert -size 800x480 xc:black -type TrueColor {layers} -depth 8 rgb:theirs; convert take.1/frame-00001.png rgb:ours"
    );
    finish(&mut script_in(&folder, &script), "").succeeded();
    let [ours, theirs] = ["ours", "theirs"].map(|name| fs::read(folder.path(name)).unwrap());
    assert!(ours.iter().filter(|&&sample| sample > 0).count() > 20_000);
    let wrong = files.iter().filter_map(|(name, x, y, slack)| {
        let samples = (0..20).flat_map(|row| ((y + row) * 2400 + x * 3..).take(60));
        samples
            .map(|at| ours[at].abs_diff(theirs[at]))
            .max()
            .filter(|off| off > slack)
            .map(|off| (name, off))
    });
    assert_eq!(Vec::from_iter(wrong), []);
}

/// Ours is resampled by straight lines, and a codec's delay may differ, so they are
/// compared by their cycles and their energy.
#[test]
fn sounds_are_those_that_sox_hears() {
    let folder = Folder::with(&[("a.dib", "reproducir(\"sound\")\nfin\n")]);
    let wavs = "-b 8,-b 16 -c 2,-b 24 -r 48000,-b 32 -c 3,-e float -b 32,-e float -b 64 -r 11025,-e u-law -r 8000,\
        -e a-law -c 2,-e ima-adpcm -c 2,-e ms-adpcm -r 22050";
    let mut sounds: Vec<_> =
        wavs.split(',').map(|options| vec![format!("{options} -t wav")]).collect();
    for format in ["ogg", "mp3"] {
        let [plain, low, stereo] = ["", "-r 22050", "-c 2 -C -4.2"].map(|options| {
            format!(
                "{} -t {format}",
                if format == "ogg" { options.replace("-4.2", "4") } else { options.into() }
            )
        });
        sounds.extend([vec![plain.clone()], vec![low.clone()], vec![stereo.clone()]]);
        sounds.extend([
            vec![plain.clone(), plain],
            vec![stereo.clone(), stereo.clone()],
            vec![stereo, low],
        ]);
    }
    for parts in sounds {
        let mut script = "rm -f sound theirs\n".to_owned();
        for options in &parts {
            let format = options.rsplit(' ').next().unwrap();
            script += &format!(
                "sox -R -r 44100 -n {options} part synth 0.4017 sine 440 vol 0.5; cat part >> sound\n\
                 sox -t {format} part -c 1 -r 44100 -t s16 - >> theirs\n"
            );
        }
        let format = parts[0].rsplit(' ').next().unwrap();
        if !can(&format!("SoX with its {format} format"), &mut script_in(&folder, &script)) {
            continue;
        }
        folder.lanscii("run a.dib --record-sound ours.wav").succeeded();
        let ours: Vec<i16> = hound::WavReader::open(folder.path("ours.wav"))
            .unwrap()
            .samples()
            .map(Result::unwrap)
            .collect();
        let theirs: Vec<_> = fs::read(folder.path("theirs"))
            .unwrap()
            .as_chunks()
            .0
            .iter()
            .map(|&bytes| i16::from_ne_bytes(bytes))
            .collect();
        let measures = |samples: &[i16]| {
            let cycles =
                samples.windows(2).filter(|pair| pair[0] > 8000 && pair[1] <= 8000).count();
            [cycles as f64, samples.iter().map(|&sample| f64::from(sample).abs()).sum()]
        };
        let (ours, theirs) = (measures(&ours), measures(&theirs));
        assert!(
            (0..2).all(|each| (ours[each] / theirs[each] - 1.0).abs() < 0.05),
            "{parts:?}: {ours:?}, {theirs:?}"
        );
    }
}
