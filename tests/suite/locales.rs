//! English and Spanish.

use crate::support::{Folder, finish};

#[test]
fn the_locale_is_the_first_that_is_set() {
    let folder = Folder::with(&[("a.lsc", "{ write x }")]);
    for (flag, variables, spanish) in [
        ("--locale es", ["en", "", "", ""], true),
        ("--locale=en", ["es", "", "", ""], false),
        ("", ["", "", "es_VE.UTF-8", "en_US"], true),
        ("", ["", "C", "es", "es"], false),
        ("", ["", "", "", "es"], true),
        ("", ["", "", "", "est"], false),
    ] {
        let mut command = folder.command(&format!("check a.lsc {flag}"));
        command
            .env_remove("LANGUAGE")
            .envs(["LANSCII_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG"].into_iter().zip(variables));
        finish(&mut command, "").failed(
            1,
            if spanish { "error[undeclared]: no se ha declarado" } else { "is not declared" },
        );
    }
}

#[test]
fn the_list_of_languages_counts_as_in_gettext() {
    let folder = Folder::with(&[("a.lsc", "{ write x }")]);
    for (list, locale, spanish) in [
        ("es:en", "en_US", true),
        ("fr:es_VE", "en_US", true),
        ("en:es", "es", false),
        ("es", "C", false),
    ] {
        let mut command = folder.command("check a.lsc");
        command.envs([("LANSCII_LOCALE", ""), ("LANGUAGE", list), ("LC_ALL", locale)]);
        assert_eq!(finish(&mut command, "").stderr.contains("declarado"), spanish, "{list}");
    }
}

#[test]
fn help_speaks_spanish() {
    let folder = Folder::with(&[]);
    for command in ["", "build", "run", "test", "check", "fmt", "import", "lsp", "completions"] {
        let help = folder.lanscii(&format!("{command} --help --locale es")).succeeded();
        let english = ["the", "Print", "Usage:", "Options:", "and", "values:", "[default:"];
        assert!(
            help.contains("Opciones:")
                && !help.split_whitespace().any(|word| english.contains(&word)),
            "{help}"
        );
    }
    folder
        .lanscii("check --show x a.lsc --locale es")
        .failed(2, "posibles son tokens, ast, symbols");
}

#[test]
fn running_programs_and_the_command_speak_spanish() {
    let folder = Folder::with(&[("b.lsc", "{ %n | read n; [n / n > 0 | read n] }")]);
    folder.lanscii("build b.lsc").succeeded();
    let mut built = std::process::Command::new(folder.path("b"));
    built.env("LANSCII_LOCALE", "es");
    for mut command in [
        folder.command("run b.lsc --locale es"),
        folder.command("run --compiled b.lsc --locale es"),
        built,
    ] {
        let finished = finish(&mut command, "x\n0\n");
        assert!(
            finished.stderr.starts_with("se esperaba un entero, no \"x\"; inténtalo de nuevo\n"),
            "{finished:?}"
        );
        finished.failed(
            3,
            "error[division-by-zero]: no se puede dividir 0 entre cero\n --> b.lsc:1:19",
        );
    }
    folder.lanscii("--locale es run c.lsc").failed(2, "no se puede leer `c.lsc`: no existe");
    folder.lanscii("--locale es run b.lsc --wach").failed(2, "¿quisiste decir `--watch`?");
}
