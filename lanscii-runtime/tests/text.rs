//! `Text` against `String`.

use fastrand::Rng;
use lanscii_runtime::support::Text;
use lanscii_runtime::{ErrorKind, Program};

#[test]
fn random_joins_match_strings_and_leave_copies_as_they_were() {
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let mut texts = vec![(Text::from("añ"), String::from("añ")); 3];
        for _ in 0..150 {
            let ([a, b], number) = ([(); 2].map(|()| texts[rng.usize(..3)].clone()), rng.i32(..));
            let (text, model) = &mut texts[rng.usize(..3)];
            match rng.u8(..6) {
                0 if a.1.len() + b.1.len() < 5000 => {
                    (*text, *model) = (a.0.followed_by(&b.0).unwrap(), a.1 + &b.1)
                }
                1 => (*text, *model) = a,
                2 => {
                    (*text, *model) = (
                        Text::of(number).followed_by(std::mem::take(text)).unwrap(),
                        format!("{number}{model}"),
                    )
                }
                3 => text.append('€').map(|()| model.push('€')).unwrap(),
                _ => text.append(number).map(|()| *model += &number.to_string()).unwrap(),
            }
            assert_eq!(
                (text.to_string(), text.length() as usize),
                (model.clone(), model.chars().count())
            );
            assert_eq!(
                (*text == b.0, (*text).partial_cmp(&b.0)),
                (*model == b.1, Some((*model).cmp(&b.1)))
            );
            assert!(rng.bool() || **text == **model);
        }
    }
}

#[test]
fn a_long_history_is_read_and_dropped_without_recursion() {
    let (mut text, piece) = (Text::new(), "x".repeat(200));
    for _ in 0..200_000 {
        text = text.clone().followed_by(&*piece).unwrap();
    }
    assert_eq!(text.len(), 200 * 200_000);
}

#[test]
fn a_formatted_write_past_the_limit_prints_nothing() {
    struct Repeated<'a>(&'a str, usize);
    impl std::fmt::Display for Repeated<'_> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            (0..self.1).try_for_each(|_| f.write_str(self.0))
        }
    }
    let (mebibyte, mut output) = ("x".repeat(1 << 20), Vec::new());
    let program = Program::new("", |console| {
        writeln!(console, "{}", Repeated(&mebibyte, 1))?;
        write!(console, "a{}", Repeated(&mebibyte, 1024))
    });
    let error = program.run_with(std::io::empty(), &mut output).unwrap_err();
    assert_eq!((error.kind(), output.len()), (ErrorKind::TooLarge, (1 << 20) + 1));
}

#[test]
fn a_writer_that_refuses_is_not_called_a_read_only_file() {
    struct Refusing;
    impl std::io::Write for Refusing {
        fn write(&mut self, _: &[u8]) -> std::io::Result<usize> {
            Err(std::io::ErrorKind::PermissionDenied.into())
        }

        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }
    let program = Program::new("", |console| write!(console, "a"));
    let error = program.run_with(std::io::empty(), Refusing).unwrap_err();
    assert_eq!(error.message(), "cannot write the output: Permission denied");
}
