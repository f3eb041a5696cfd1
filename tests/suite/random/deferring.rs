//! The interpreter only describes what is then cut. That must equal drawing each step whole.

use fastrand::Rng;
use lanscii_to_rust::{Options, Sandbox, interpret};

use super::slow_seeds;

/// `C` is a canvas and `N` an integer. The first ones take a part.
const FORMS: &str = "crop(C,N,N,N,N) left(C,N) center(C,N) right(C,N) top(C,N) middle(C,N) bottom(C,N) \
    left(C,N,N) center(C,N,N) right(C,N,N) top(C,N,N) middle(C,N,N) bottom(C,N,N) digits(width(C)) digits(height(C)) \
    (C~C) (C&C) (C') ($C) frame(C) frame(C,crop(C,1,0,3,N)) paste(C,C,N,N) overlay(C,C,N,N) mirror(C) flip(C) \
    color(C,N) background(C,N) tint(C,C) bold(C) dim(C) italic(C) underline(C) inverse(C) strike(C) plain(C) tile(C,N,N)";
const PARTS: usize = 15;

/// Returns an expression, and the variable that `steps` leaves its value in.
fn expression(rng: &mut Rng, depth: u32, steps: &mut Vec<String>) -> [String; 2] {
    if depth == 0 {
        return [["a", "b"][rng.usize(..2)]; 2].map(String::from);
    }
    let forms = Vec::from_iter(FORMS.split(' '));
    let mut both = [String::new(), String::new()];
    for sign in forms[rng.usize(..if depth == 3 { PARTS } else { forms.len() })].chars() {
        let parts = match sign {
            'C' => expression(rng, depth - 1, steps),
            'N' => [[-1, 1, 2, 3, 3, 3, 5, 9, 120][rng.usize(..9)]; 2].map(|n| n.to_string()),
            _ => [sign; 2].map(String::from),
        };
        both.iter_mut().zip(parts).for_each(|(text, part)| *text += &part);
    }
    let [whole, step] = both;
    steps.push(format!("t{} = {step}; ", steps.len()));
    [whole, format!("t{}", steps.len() - 1)]
}

#[test]
fn a_part_of_a_picture_is_that_of_the_whole() {
    for seed in slow_seeds("0..1000") {
        let (rng, mut steps) = (&mut Rng::with_seed(seed), Vec::new());
        let [whole, last] = expression(rng, 3, &mut steps);
        let names = String::from_iter((0..steps.len()).map(|index| format!(" t{index}")));
        let input = ["0\n0\n", "4\n3\n", "7\n7\n", "100\n90\n"][seed as usize % 4];
        let run = |body: String| {
            let program = format!(
                r#"{{-# rotation grid #-}} {{ %w h @a b{names} | read w; read h;
                a = tile(<"/r 日\n_\x1b[44me\u{{301}}╔ g">, w, h); b = tile(<"(-b \n G|">, w, h); {body} }}"#
            );
            let program =
                program.replace("rotation grid", ["rotation grid", ""][seed as usize / 4 % 2]);
            let outcome =
                interpret("a.lsc", program, &Options::new(), &Sandbox::new().input(input));
            let errors = outcome.errors.iter().filter(|error| error.is_error());
            (Vec::from_iter(errors.map(|error| error.message().to_owned())), outcome.output)
        };
        let plain = run(format!("{} write {last}", steps.concat()));
        assert!(!plain.1.is_empty() || plain.0[0].contains("high"), "{plain:?}");
        assert_eq!(run(format!("write {whole}")), plain, "seed {seed}: {whole}");
    }
}

#[test]
fn a_part_costs_its_own_cells() {
    for part in [
        "crop(color(c, red), 0, i, 9, 5)",
        "top(mirror(c) ~ overlay(c, c, 1, 1), 2)",
        "digits(width(flip(c)))",
    ] {
        let program = format!(
            "{{ %n @c | read n; c = tile(<\"/a\">, 200, n); [i : 1 .. n | write {part}] }}"
        );
        let sandbox = Sandbox::new().input("1000").max_steps(100_000);
        let errors = interpret("a.lsc", program, &Options::new(), &sandbox).errors;
        assert!(!errors.has_errors(), "{errors}");
    }
}

#[test]
fn a_part_of_one_cell_throughout_takes_no_memory() {
    for part in [
        "left(bold(c), n - 1)",
        "center(top(c, n - 2), n + 2)",
        "top(left(plain(c), n - 1), n - 1)",
    ] {
        let program = format!(
            "{{ %n @c | read n; c = tile(<->, n, n); c = {part}; write plain(crop(c, 5, 5, 3, 1)) }}"
        );
        lanscii_runtime::support::take_bytes_moved();
        let sandbox = Sandbox::new().input("5000");
        assert_eq!(interpret("a.lsc", program, &Options::new(), &sandbox).output, "---\n");
        assert!(lanscii_runtime::support::take_bytes_moved() < 1 << 20, "{part}");
    }
}
