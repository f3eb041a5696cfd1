//! The modules that `include_folder!` declares.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Modules {
    /// Each source, with its translation's path after `OUT_DIR`. More than one is a clash.
    programs: Vec<(PathBuf, String)>,
    inner: BTreeMap<String, Self>,
}

impl Modules {
    pub fn add(&mut self, source: &Path, translation: String) {
        let mut module = self;
        for part in &source.with_extension("") {
            module = module.inner.entry(identifier(&part.to_string_lossy())).or_default();
        }
        module.programs.push((source.to_owned(), translation));
    }

    pub fn declarations(&self) -> String {
        let own = match &self.programs[..] {
            [] => String::new(),
            // The constant counts as a use, so that a crate need not run every program.
            [(_, file)] => format!(
                "include!(concat!(env!(\"OUT_DIR\"), {file:?}));\nconst _: () = {{ let _ = program; }};\n"
            ),
            [(a, _), (b, _), ..] => {
                let message = format!(
                    "`{}` and `{}` would be the same module; rename one",
                    a.display(),
                    b.display()
                );
                format!("compile_error!({message:?});\n")
            }
        };
        let declare = |(name, module): (&String, &Self)| {
            format!(
                "/// Translated by `lanscii`.\npub mod {name} {{\n{}}}\n",
                module.declarations()
            )
        };
        own + &self.inner.iter().map(declare).collect::<String>()
    }
}

/// `2 Cats` is `_2_cats`, and `type` is `r#type`.
fn identifier(name: &str) -> String {
    let lower = name.to_lowercase();
    let words = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let name = words.collect::<Vec<_>>().join("_");
    let spellings = [name.clone(), format!("r#{name}"), format!("{name}_"), format!("_{name}")];
    // syn takes `gen` for a name, which it is only before the 2024 edition.
    let is_valid = |name: &String| name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok();
    spellings.into_iter().find(is_valid).unwrap_or_else(|| "unnamed".to_owned())
}
