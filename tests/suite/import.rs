//! `lanscii import`.

use fastrand::Rng;

use crate::support::{Folder, finish, lanscii};

#[test]
fn an_imported_picture_prints_back_padded() {
    let mut rng = Rng::with_seed(5);
    let mut pictures =
        vec![" \"#\\ \n\n a".to_owned(), "\n".to_owned(), "\n\n/\n\n".to_owned(), "|\n".repeat(9)];
    for longest in [1, 3, 25].repeat(5) {
        let mut row = || {
            (0..rng.usize(..6))
                .map(|_| {
                    ["/", "\\", "|", "-", "_", " "][rng.usize(..6)].repeat(rng.usize(1..=longest))
                })
                .collect()
        };
        pictures.push(
            [row(), row(), row()].map(|row: String| (row + "\n").repeat(longest % 4)).concat(),
        );
    }
    for (picture, flag) in
        pictures.iter().flat_map(|picture| [(picture, ""), (picture, "--literal")])
    {
        let folder = Folder::with(&[("a.txt", &picture.replace('\n', "\r\n"))]);
        folder.lanscii(&format!("import a.txt -o a.lsc {flag}")).succeeded();
        assert_eq!(folder.read("a.lsc").matches("write").count(), 1);
        folder.lanscii("fmt --check a.lsc").succeeded();
        // The empty canvas prints only one line.
        let width =
            picture.lines().map(str::len).max().unwrap().max(usize::from(picture.len() > 1));
        let finished = folder.lanscii("run a.lsc");
        assert_eq!(
            finished.stdout,
            picture.lines().map(|row| format!("{row:width$}\n")).collect::<String>()
        );
        assert_eq!(finished.stderr, "");
    }
}

#[test]
fn imported_programs_are_readable() {
    let import = |picture| finish(lanscii().args(["import", "-"]), picture).succeeded();
    let bridge = format!(" {0}\n|{1}|\n|{1}|\n/\\\n", "_".repeat(12), " ".repeat(12));
    insta::assert_snapshot!(
        import(" /\\\n/__\\\n|  |\n") + &import(&bridge) + &import("(oo)\t\"moo\"\n ||")
    );
}

#[test]
fn import_reports_every_stranger_and_keeps_existing_files() {
    let folder = Folder::with(&[
        ("bad.txt", "/\u{301}/\n\t\x1b[1m\u{301}"),
        ("good.txt", "/"),
        ("mine.lsc", "{ write # }"),
    ]);
    let places: Vec<_> = folder
        .lanscii("import bad.txt -o new.lsc")
        .errors()
        .into_iter()
        .map(|(_, line, column)| (line, column))
        .collect();
    assert_eq!((places, folder.path("new.lsc").exists()), (vec![(1, 2), (2, 2)], false));
    folder.lanscii("import bad.txt").failed(1, "it appears 2 times");
    folder.lanscii("import bad.txt").failed(1, "colour code");
    folder.lanscii("import good.txt -o mine.lsc").failed(2, "--force");
    assert_eq!(folder.read("mine.lsc"), "{ write # }");
}

#[test]
fn any_characters_print_back_in_their_columns() {
    let folder = Folder::with(&[("a.txt", "╔═╗ José\n日\t🦀\n\u{3000}")]);
    folder.lanscii("import a.txt -o a.lsc").succeeded();
    assert_eq!(
        folder.lanscii("run a.lsc").succeeded(),
        "╔═╗ José  \n日      🦀\n\u{3000}        \n"
    );
}

#[test]
fn an_8_bit_picture_needs_its_encoding() {
    let folder = Folder::with(&[]);
    folder.write("dos.txt", b"a\r\n\xc9\xcd\xbb\x10\r\n\x1aSAUCE");
    let refused = folder.lanscii("import dos.txt");
    assert_eq!(refused.errors(), [("unexpected-character".to_owned(), 2, 1)]);
    refused.failed(1, r#"0xC9 is "╔" in code page 437, and "É" in Windows-1252"#);
    assert!(folder.lanscii("import dos.txt --encoding cp437").succeeded().contains("╔═╗►\n"));
    folder.write("windows.txt", b"Jos\xe9");
    assert!(
        folder.lanscii("import windows.txt --encoding windows-1252").succeeded().contains("José")
    );
    folder.write("spaces.txt", b"a\xa0b");
    let taken = folder.lanscii("import spaces.txt");
    assert!(taken.stderr.contains("cp437") && taken.succeeded().contains("a b"));
}
