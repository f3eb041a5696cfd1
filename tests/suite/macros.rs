//! The macros, used in this very file.

use lanscii_macro::{include_lanscii, include_lanscii_str, lanscii, lanscii_str};
use lanscii_runtime::{Canvas, ErrorKind};

#[test]
fn tokens_mean_what_text_means() {
    let tokens = lanscii! {
        %T r#fn @c | {- a comment -}
        T = 1_0 / 0x5; r#fn = -2147483648;
        c = <r"/\"> & (<_>~< >) & <"
|-
-|">;
        [i : 1..T | (i<2 && r#fn<-1 || false^^ ? write c.T : write $c~# & (<|>~<>))]
    };
    let text = lanscii!(
        r"{ @c | c = (</> ~ <\>) & (<_> ~ < >) & (<|> ~ <->) & (<-> ~ <|>); write c'; write $c & (<|> ~ < >) }"
    );
    assert_eq!(tokens.render().unwrap(), text.render().unwrap());
    assert_eq!(lanscii_str! { write <"/_">.T }, "/\n_\n");
}

#[test]
fn extensions_work_alike_in_tokens_strings_and_files() {
    macro_rules! in_rules {
        () => {
            lanscii! { write (</> ~ <->).R }
        };
    }
    assert_eq!(in_rules!().render().unwrap(), "\\|\n");
    let grid = lanscii! { {-# rotation grid #-} use @c = (</> ~ <"-a">); write $c };
    assert_eq!(grid.render().unwrap(), "\\\n|\na\n");
    assert_eq!(lanscii_str! { use %n = 2; [1 .. n | write <"ab">] }, "ab\nab\n");
    assert_eq!(lanscii_str!(use %n = 1; r#"use %n = 2; { [1 .. n | write <"ab">] }"#), "ab\n");

    assert_eq!(lanscii_str! { use @a = "v1\n-"; use %n = 1; [1 .. n | write a] }, "v1\n- \n");

    const DEFAULT: &str = include_lanscii_str!("examples/startup.lsc");
    assert_eq!(DEFAULT, include_str!("../../examples/startup.out"));
    let width: u8 = 6;
    let given = include_lanscii!(use @version = "v2"; use %width.into(); "examples/startup.lsc");
    let last: Vec<_> = given.clone().canvas().unwrap().rows().rev().take(2).collect();
    assert_eq!(last, ["╰────╯", "│  v2│"]);
    assert!(given.render().unwrap().ends_with("│  v2│\n╰────╯\n"));
    assert_eq!(lanscii_str! { use @c = tile(<"é">, 2, 1); write frame(c) }, "+--+\n|éé|\n+--+\n");
    let rule = lanscii! { use @c = tile(<_>, 2, 1); write mirror(c ~ </>) };
    assert_eq!(rule.render().unwrap(), "\\__\n");
}

#[test]
fn a_wrong_literal_from_rust_never_panics() {
    for rows in [&["é"][..], &["ab", "c", "def"]] {
        let program = lanscii! { use @c = Canvas::literal(rows); write c.T ~ $c.T };
        assert_eq!(program.render().unwrap().lines().count(), 2);
    }
}

#[test]
fn canvases_pass_both_ways() {
    let (tile, twice): (Canvas, _) = ("/-".parse().unwrap(), true);
    let program = lanscii! {
        use @lent = &tile; use @given = tile.clone().transposed(); use !twice;
        @copy | copy = lent; copy = copy & lent; (twice && lent /= given ? write copy ~ given); write #
    };
    let wanted = ["/-/\n/--".parse().unwrap(), Canvas::new()];
    assert_eq!(program.canvases().unwrap(), wanted);
    assert_eq!(program.canvases().unwrap(), wanted, "a program can run again");
}

#[test]
fn run_time_errors_are_values_that_point_into_this_file() {
    let programs = [
        lanscii! { use %zero = 0; write </>; (1 / zero = 1 ? write #) },
        lanscii!(use %zero = 0; "{ write <\x2f>;\u{20}\n (1 / zero = 1 ? write #) }"),
    ];
    for program in programs {
        let mut output = Vec::new();
        let error = program.run_with(std::io::empty(), &mut output).unwrap_err();
        assert_eq!(
            (error.kind(), error.file(), &output[..]),
            (ErrorKind::DivisionByZero, Some(file!()), &b"/\n"[..])
        );
        let position = error.position().unwrap();
        let line = include_str!("macros.rs").lines().nth(position.line as usize - 1).unwrap();
        assert!(line[position.column as usize - 1..].starts_with("/ zero"), "{error}");
    }
}

#[test]
#[forbid(clippy::eq_op)]
fn a_macro_allows_no_lint_that_its_user_may_forbid() {
    assert_eq!(lanscii! { use %a = 1; (a = a ? write </>) }.render().unwrap(), "/\n");
}

#[test]
fn a_failing_writer_is_an_error() {
    let error = lanscii! { write </> }.run_with(std::io::empty(), &mut [0u8; 1][..]).unwrap_err();
    assert_eq!(format!("{:>3}", error.kind()), " io");
    assert_eq!(std::io::Error::from(error).kind(), std::io::ErrorKind::WriteZero);
}

/// The reader and writer here cannot be sent to another thread.
#[test]
fn endless_recursion_is_an_error_on_a_small_thread() {
    let run = || {
        let mut output = Vec::new();
        let (input, writer): (&mut dyn std::io::Read, &mut dyn std::io::Write) =
            (&mut &b"!\n"[..], &mut output);
        let program = include_lanscii!("tests/cases/luma/recursion-goes-deep.luma");
        (program.run_with(input, writer).unwrap_err().kind(), output)
    };
    let outcome =
        std::thread::Builder::new().stack_size(64 << 10).spawn(run).unwrap().join().unwrap();
    assert_eq!(outcome, (ErrorKind::RecursionLimit, b"5000!10000!15000!20000!".to_vec()));
}

#[test]
fn endless_output_is_too_large_to_collect() {
    let endless = lanscii! { @c | c = </>; [1 .. 24 | c = c ~ c]; [true | write c] };
    assert_eq!(endless.canvases().unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(endless.render().unwrap_err().kind(), ErrorKind::TooLarge);
}
