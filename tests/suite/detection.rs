//! Files that do not say their language.

use std::fs;

use crate::support::Folder;
use crate::support::case::Case;

#[test]
fn a_file_of_any_name_is_told_by_its_content() {
    let (folder, mut unclear) = (Folder::with(&[]), Vec::new());
    for case in Case::corpus() {
        fs::copy(&case.program, folder.path("a.txt")).unwrap();
        let language = case.program.extension().unwrap().to_str().unwrap();
        let [told, known] = [String::new(), format!("--lang {language}")]
            .map(|flag| folder.lanscii(&format!("check a.txt {flag}")));
        if told.code == Some(2) {
            unclear.push(case.program);
        } else {
            assert_eq!(
                (told.code, told.stderr),
                (known.code, known.stderr),
                "{}",
                case.program.display()
            );
        }
    }
    assert!(unclear.is_empty(), "{unclear:?}");
    folder.write("notes", "Dear teacher, my program is in the other file.\n");
    folder.lanscii("check notes").failed(2, "--lang");
}
