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
        ("bad.txt", "/\x07/\n\t\x1b[1A\x07"),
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
    folder.lanscii("import bad.txt").failed(1, "moves the cursor");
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

#[test]
fn coloured_text_prints_back_and_stays_editable_where_it_can() {
    let imported = |picture: &str| {
        let folder = Folder::with(&[("a.txt", picture)]);
        folder.lanscii("import a.txt -o a.lsc").succeeded();
        let wanted = format!("{}\n", lanscii_runtime::Canvas::from_text(picture).unwrap());
        assert_eq!(folder.lanscii("run a.lsc --color always").succeeded(), wanted);
        folder.read("a.lsc")
    };
    let grep = imported(
        "a \x1b[01;31m\x1b[Kmatch\x1b[m\x1b[K here\n日\x1b[44m \x1b[96m本\x1b(B\x1b[m\n\n",
    );
    assert!(grep.contains("tint(") && grep.contains("bold(") && !grep.contains("x1b"), "{grep}");
    assert!(!imported("\x1b[32m  /\\\n /__\\").contains("paste"));
    let toilet =
        imported(&"\x1b[0;1;35;95m#\x1b[0;1;91m日\x1b[0m \x1b[0;1;4;93m/\x1b[0m\n".repeat(20));
    assert!(toilet.contains("tint(") && toilet.matches("bold(").count() == 1, "{toilet}");
    imported("\x1b[1;31ma b\x1b[0m \x1b[1;44mc\x1b[0;44m \n");
    let chafa = imported(
        "\x1b[?25l\x1b[0m\x1b[38;2;1;2;3;48;5;99m▄\x1b[3b\x1b[0m \"\\\n  \x1b[7m \x1b[0m\n\x1b[?25h",
    );
    assert!(chafa.contains(r"\x1b[0;38;2;1;2;3;48;5;99m▄▄▄▄"), "{chafa}");
}

#[test]
fn a_sauce_record_gives_the_width_and_the_code_page() {
    let mut record = [0; 128];
    record[..7].copy_from_slice(b"SAUCE00");
    record[94..97].copy_from_slice(&[1, 1, 4]);
    let folder = Folder::with(&[]);
    folder.write("a.ans", [&b"\xdb\xdb\x1b[2Cabcd\r\nefghi\x1a"[..], &record].concat());
    folder.lanscii("import a.ans -o a.lsc").succeeded();
    assert_eq!(folder.lanscii("run a.lsc").succeeded(), "██  \nabcd\nefgh\ni   \n");
}
