//! Dibujar's frames by their pixels, its sound by its samples, and its files.

use std::fs::{self, File};
use std::io::{BufReader, Cursor};
use std::process::Command;

use crate::support::machine::is_thorough;
use crate::support::toolchain::{built, rustc_with_macros, with_rustflags};
use crate::support::{Finished, Folder, ROOT, SCRATCH, finish};

#[derive(Clone, Copy, Debug)]
enum Route {
    Interpreted,
    /// Compiled against the runtime that these tests have.
    Linked,
    /// By the command, which builds the libraries for images and sound again.
    Built,
}

fn routes() -> impl Iterator<Item = Route> {
    [Route::Interpreted, Route::Linked].into_iter().chain(is_thorough().then_some(Route::Built))
}

impl Route {
    /// Runs the folder's `a.dib`.
    fn run(self, folder: &Folder, flags: &str) -> Finished {
        match self {
            Self::Interpreted => folder.lanscii(&format!("run a.dib {flags}")),
            Self::Built => unoptimised(folder, &format!("run --compiled a.dib {flags}")),
            Self::Linked => {
                folder.lanscii("a.dib -o src/main.rs").succeeded();
                let mut rustc = rustc_with_macros(&folder.path(""), &built("lanscii_runtime"));
                finish(rustc.args(["--edition=2024", "-o", "a"]), "").succeeded();
                run_built(folder, flags)
            }
        }
    }
}

fn unoptimised(folder: &Folder, arguments: &str) -> Finished {
    let mut command = folder.command(arguments);
    command.env("LANSCII_CACHE_DIR", format!("{SCRATCH}/unoptimised"));
    finish(with_rustflags(&mut command, "-Copt-level=0"), "")
}

fn run_built(folder: &Folder, flags: &str) -> Finished {
    finish(Command::new(folder.path("a")).args(flags.split(' ')).current_dir(folder.path("")), "")
}

fn png(width: u32, height: u32, rgba: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header().unwrap().write_image_data(rgba).unwrap();
    bytes
}

/// The pixels of a recorded frame that are not black, as `(x, y, 0xRRGGBB)`.
fn lit(folder: &Folder, name: &str) -> Vec<(usize, usize, u32)> {
    let mut reader = png::Decoder::new(BufReader::new(File::open(folder.path(name)).unwrap()))
        .read_info()
        .unwrap();
    let mut bytes = vec![0; 800 * 480 * 3];
    assert_eq!(reader.info().size(), (800, 480));
    reader.next_frame(&mut bytes).unwrap();
    let pixels =
        bytes.chunks(3).map(|rgb| u32::from_be_bytes([0, rgb[0], rgb[1], rgb[2]])).enumerate();
    pixels
        .filter(|&(_, rgb)| rgb != 0)
        .map(|(index, rgb)| (index % 800, index / 800, rgb))
        .collect()
}

fn samples(folder: &Folder, name: &str) -> Vec<i16> {
    let mut reader = hound::WavReader::open(folder.path(name)).unwrap();
    assert_eq!((reader.spec().sample_rate, reader.spec().channels), (44_100, 1));
    reader.samples().map(Result::unwrap).collect()
}

const SPRITES: &str = r#"ras dot, square
ent x
dot = leerras("dot.png")
square = leerras("square.png")
escribir("unseen" + leer())
fin
dibujar:
    ent fresh
    fresh++
    x = x + fresh
    dibujarras(dot, x, 9.9, amarillo)
    dibujarras(dot, 21, 20, azul)
    dibujarras(square, 20, 20, blanco)
    dibujarras(square, -0.5, -1, rojo)
    dibujarras(square, 799, 479, blanco)
    dibujarras(square, -2147483648, 99999999999.0, blanco)
fin
"#;

fn sprites() -> Folder {
    let folder = Folder::with(&[("a.dib", SPRITES)]);
    let rgba = [[10, 20, 30, 255], [200, 100, 0, 128], [9, 9, 9, 0], [100, 150, 200, 255]];
    folder.write("square.png", png(2, 2, rgba.as_flattened()));
    folder
}

#[test]
fn frames_are_cleared_tinted_blended_and_clipped() {
    for route in routes() {
        let folder = sprites();
        folder.write("out/frame-00003.png", "from a longer recording");
        assert_eq!(route.run(&folder, "--frames 2 --record out").succeeded(), "");
        assert_eq!(fs::read_dir(folder.path("out")).unwrap().count(), 2);
        for x in [1, 2] {
            let wanted = [
                (0, 0, 0x640000),
                (x, 9, 0xffff00),
                (20, 20, 0x0a141e),
                (21, 20, 0x64327f),
                (21, 21, 0x6496c8),
                (799, 479, 0x0a141e),
            ];
            assert_eq!(lit(&folder, &format!("out/frame-0000{x}.png")), wanted, "{route:?}");
        }
    }
}

#[test]
fn a_built_program_records_a_gif_at_ten_frames_a_second() {
    let folder = sprites();
    if is_thorough() {
        unoptimised(&folder, "build a.dib").succeeded();
    } else {
        Route::Linked.run(&folder, "--help").succeeded();
    }
    let built = |flags| run_built(&folder, flags);
    built("--record a.gif").failed(2, "needs `--frames N`");
    built("--frames=1 --record a.mp4").failed(2, "takes a `.gif`");
    built("--frames 3 --record a.gif").succeeded();

    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let frames: Vec<_> = options
        .read_info(File::open(folder.path("a.gif")).unwrap())
        .unwrap()
        .into_iter()
        .map(Result::unwrap)
        .collect();
    assert_eq!(frames.len(), 3);
    for (frame, x) in frames.iter().zip(1..) {
        assert_eq!(
            (frame.delay, &frame.buffer[(9 * 800 + x) * 4..][..4]),
            (10, &[255, 255, 0, 255][..])
        );
    }
}

#[test]
fn an_old_recording_does_not_pass_for_a_new_one() {
    let recursive =
        "función nada f(ent n):\nsi (n > 0):\nf(n - 1)\nfin\nfin\nf(3)\nfin\ndibujar:\nfin\n";
    let folder = Folder::with(&[("a.dib", recursive), ("old.gif", ""), ("old.wav", "")]);
    for route in routes() {
        let flags = "--frames 1 --record old.gif --record-sound old.wav";
        let said = route.run(&folder, flags).stderr;
        assert!(said.contains("record in `old.wav`") && !said.contains("old.gif"), "{said}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn without_a_display_the_error_says_what_to_do() {
    finish(sprites().command("run a.dib").env_remove("DISPLAY"), "")
        .failed(3, "--frames N --record");
}

#[test]
fn sound_is_captured_in_order() {
    let program = "sonido(441, 100)\nesperar(50)\nreproducir(\"level.wav\")\nfin\n";
    let folder = Folder::with(&[("a.dib", program)]);
    let spec = hound::WavSpec {
        channels: 2,
        sample_rate: 22_050,
        bits_per_sample: 8,
        sample_format: hound::SampleFormat::Int,
    };
    let mut level = hound::WavWriter::create(folder.path("level.wav"), spec).unwrap();
    [10i8, 30].repeat(100).into_iter().for_each(|sample| level.write_sample(sample).unwrap());
    level.finalize().unwrap();

    for route in routes() {
        route.run(&folder, "--record-sound out.wav").succeeded();
        let samples = samples(&folder, "out.wav");
        let (tone, rest) = samples.split_at(4410);
        assert_eq!(
            tone.windows(2).filter(|pair| pair[0] > 0 && pair[1] <= 0).count(),
            44,
            "cycles at 441 Hz"
        );
        assert!(tone.iter().max() > Some(&10_000));
        assert_eq!(rest, [vec![0; 2205], vec![20 << 8; 200]].concat());
        fs::remove_file(folder.path("out.wav")).unwrap();
    }
}

#[test]
fn sound_keeps_time_with_the_frames() {
    let folder = Folder::with(&[("a.dib", "fin\ndibujar:\nsonido(1000, 10)\nfin\n")]);
    folder.lanscii("run a.dib --frames 3 --record a.gif --record-sound a.wav").succeeded();
    let samples = samples(&folder, "a.wav");
    let sounding: Vec<_> =
        samples.chunks(441).map(|ten_ms| ten_ms.iter().any(|&sample| sample != 0)).collect();
    assert_eq!(sounding, (0..21).map(|step| step % 10 == 0).collect::<Vec<_>>());
}

#[cfg(unix)]
#[test]
fn sound_goes_to_a_player_or_warns_once() {
    let folder = Folder::with(&[("a.dib", "sonido(440, 10)\nsonido(440, 20)\nescribir(1)\nfin\n")]);
    let run = || finish(folder.command("run a.dib").env("PATH", folder.path("bin")), "");
    let silent = run();
    assert_eq!(
        (silent.stderr.matches("warning").count(), silent.succeeded()),
        (1, "1\n".to_owned())
    );

    folder.script("bin/paplay", "exit 1");
    folder.script("bin/aplay", "cp \"$2\" heard.wav");
    assert_eq!((run().stderr.as_str(), samples(&folder, "heard.wav").len()), ("", 882));
}

#[test]
fn bad_files_are_named_and_can_be_caught() {
    let whole = png(2, 2, &[7; 16]);
    let mut huge = Vec::new();
    drop(png::Encoder::new(Cursor::new(&mut huge), 50_000, 50_000).write_header());
    let files = [
        ("cut.png", &whole[..whole.len() - 20]),
        ("huge.png", &huge),
        ("words.png", b"words"),
        ("zeros.txt", &[0; 9]),
    ];
    for (call, kind, name) in [
        ("leerras", "io", "absent.png"),
        ("leerras", "io", "cut.png"),
        ("leerras", "io", "words.png"),
        ("leerras", "too-large", "huge.png"),
        ("reproducir", "io", "words.png"),
        ("leertexto", "io", "zeros.txt"),
    ] {
        let attempt = format!("{call}(\"{name}\")\n");
        let program = format!(
            "probar:\n{attempt}fin\nerror:\nescribirtexto(\"caught\", \"log\")\nfin\n{attempt}fin\ndibujar:\nfin\n"
        );
        let folder = Folder::with(&[("a.dib", &program)]);
        files.iter().for_each(|(name, bytes)| folder.write(name, bytes));
        let finished = folder.lanscii("run a.dib");
        assert_eq!(
            (finished.errors(), folder.read("log")),
            (vec![(kind.to_owned(), 7, 1)], "caught".to_owned()),
            "{name}"
        );
        finished.failed(3, &format!("`{name}`"));
    }
}

/// A folder with one of `tests/media`, under a name that says nothing.
fn with_sample(program: &str, name: &str) -> Folder {
    let folder = Folder::with(&[("a.dib", program)]);
    fs::copy(format!("{ROOT}/tests/media/{name}"), folder.path("sample")).unwrap();
    folder
}

#[test]
fn images_are_told_by_their_content() {
    let program =
        "ras r\nr = leerras(\"sample\")\nfin\ndibujar:\ndibujarras(r, 0, 0, blanco)\nfin\n";
    for name in ["square.jpg", "square.bmp", "square.gif"] {
        let folder = with_sample(program, name);
        folder.lanscii("run a.dib --frames 1 --record out").succeeded();
        let is_orange = |(.., rgb): &(_, _, u32)| {
            rgb.to_be_bytes().iter().zip([0, 200, 100, 50]).all(|(a, b)| a.abs_diff(b) < 3)
        };
        assert_eq!(
            lit(&folder, "out/frame-00001.png").into_iter().filter(is_orange).count(),
            64,
            "{name}"
        );
    }
    with_sample(program, "square.tif").lanscii("run a.dib").failed(3, "its format is TIF");

    let folder = with_sample(program, "square.gif");
    let mut huge = fs::read(folder.path("sample")).unwrap();
    huge[6..10].fill(0xff);
    folder.write("sample", huge);
    folder.lanscii("run a.dib").failed(3, "too-large");
}

/// Each sample is a tenth of a second at 440 Hz. The compressed ones fill whole blocks.
#[test]
fn sounds_are_told_by_their_content() {
    let exact = ["odd_chunk.wav", "piped.wav", "ulaw.wav", "alaw.wav", "double.wav"]
        .map(|name| (name, 4410));
    let padded = [("ima.wav", 6000), ("ms.wav", 6000), ("tone.ogg", 6000), ("tone.mp3", 20_000)];
    for (name, most) in exact.into_iter().chain(padded) {
        let folder = with_sample("reproducir(\"sample\")\nfin\n", name);
        folder.lanscii("run a.dib --record-sound out.wav").succeeded();
        let samples = samples(&folder, "out.wav");
        let peaks = samples.windows(2).filter(|pair| pair[0] > 5000 && pair[1] <= 5000).count();
        assert!(
            (4410..=most).contains(&samples.len()) && (42..=46).contains(&peaks),
            "{name}: {}, {peaks}",
            samples.len()
        );
    }
}

#[test]
fn text_files_are_read_in_any_form_and_written_whole() {
    let folder = Folder::with(&[
        (
            "a.dib",
            "escribirtexto(leertexto(\"in\") + \"!\", \"out\")\nescribirtexto(\"\", \"no/out\")\nfin\n",
        ),
        ("out", "old"),
    ]);
    folder.write("in", b"a\xf1o\r\n");
    folder.lanscii("run a.dib").failed(3, "cannot write `no/out`");
    assert_eq!(
        (folder.read("out").as_str(), fs::read_dir(folder.path("")).unwrap().count()),
        ("año\n!", 3)
    );
}

#[test]
fn a_seed_fixes_chance_on_every_route() {
    let folder = Folder::with(&[("a.dib", "repetir:\nescribir(azar(-5, 1000))\nfin (3)\nfin\n")]);
    let run = |route: Route, seed| route.run(&folder, &format!("--seed {seed}")).succeeded();
    // SplitMix64's first outputs for seed 0 are 0.8833, 0.4315 and 0.0264 of its range.
    routes().for_each(|route| assert_eq!(run(route, 0), "882\n428\n21\n", "{route:?}"));
    assert_ne!(run(Route::Interpreted, 1), run(Route::Interpreted, 0));
}

#[test]
fn the_animated_examples_draw() {
    for example in crate::support::programs_below("examples/animated") {
        let folder = Folder::with(&[]);
        let mut command = folder.command("run --frames 2 --seed 1 --record");
        command
            .arg(folder.path("out"))
            .arg(&example)
            .current_dir(format!("{ROOT}/examples/animated"));
        assert_eq!(finish(&mut command, "").stderr, "");
        assert_ne!(
            lit(&folder, "out/frame-00001.png"),
            lit(&folder, "out/frame-00002.png"),
            "{}",
            example.display()
        );
    }
}
