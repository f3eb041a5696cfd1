//! Where translations go in `OUT_DIR`, when a build script may translate several folders.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, fs, io};

use super::modules::Modules;
use crate::files::replace;

/// Hidden, so that no program's own path is in it.
const OWN: &str = ".lanscii";

/// `include_folder!` only appends its folder to this, whose depth leaves room for `..`.
const INDEXES: &str = ".lanscii/folders/1/2/3/4";

/// The files that are named after their programs alone.
const LIST: &str = ".lanscii/list";

/// What this run of the build script has written into each `OUT_DIR`.
static WRITTEN: Mutex<BTreeMap<PathBuf, Written>> = Mutex::new(BTreeMap::new());

#[derive(Default)]
struct Written {
    programs: usize,
    /// The sources of each file in [`LIST`].
    sources: BTreeMap<PathBuf, Vec<PathBuf>>,
}

pub struct OutDir<'a> {
    path: &'a Path,
    folder: &'a Path,
    written: MutexGuard<'static, BTreeMap<PathBuf, Written>>,
    modules: Modules,
}

impl<'a> OutDir<'a> {
    pub fn open(path: &'a Path, folder: &'a Path) -> io::Result<Self> {
        let written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
        // The translation of a deleted program would keep a crate building that no longer should.
        if !written.contains_key(path) && path.join(OWN).exists() {
            let earlier = fs::read_to_string(path.join(LIST)).unwrap_or_default();
            earlier
                .lines()
                .map(|name| path.join(name))
                .filter(|file| file.exists())
                .try_for_each(fs::remove_file)?;
            fs::remove_dir_all(path.join(OWN))?;
        }
        fs::create_dir_all(path.join(INDEXES))?;
        Ok(Self { path, folder, written, modules: Modules::default() })
    }

    pub fn add(&mut self, source: &Path, rust: &str) -> io::Result<()> {
        let written = self.written.entry(self.path.to_owned()).or_default();
        let name = source.strip_prefix(self.folder).unwrap_or(source);
        let own = format!("/{OWN}/{}.rs", written.programs);
        written.programs += 1;
        replace(&self.path.join(&own[1..]), rust.as_bytes(), false)?;
        self.modules.add(name, own);

        let (short, real) = (name.with_extension("rs"), fs::canonicalize(source)?);
        let sources = written.sources.entry(short.clone()).or_default();
        sources.extend((!sources.contains(&real)).then_some(real));
        let text = match &sources[..] {
            [a, b, ..] => {
                let message = format!(
                    "both `{}` and `{}` have this name; use `lanscii_runtime::include_folder!`",
                    a.display(),
                    b.display()
                );
                &format!("::core::compile_error!({message:?});\n")
            }
            _ => rust,
        };
        replace(&self.path.join(short), text.as_bytes(), false)
    }

    pub fn finish(mut self) -> io::Result<()> {
        let names = self.written.entry(self.path.to_owned()).or_default().sources.keys();
        fs::write(
            self.path.join(LIST),
            names.map(|name| format!("{}\n", name.display())).collect::<String>(),
        )?;

        let root = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
        let folder = self.folder.strip_prefix(root).unwrap_or(self.folder);
        let parents = folder.components().filter(|part| *part == Component::ParentDir).count();
        if !folder.is_relative() || folder.has_root() || parents > 4 {
            return Ok(());
        }
        let index = self.path.join(INDEXES).join(folder);
        fs::create_dir_all(&index)?;
        fs::write(index.join(".index.rs"), self.modules.declarations())
    }
}
