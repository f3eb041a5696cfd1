//! The folder where built runtimes are kept, shared by commands that run at once.

use std::env;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::PathBuf;

use lanscii_runtime::source::{FILES, MANIFEST};
use tempfile::TempDir;

use super::report::{Outcome, cannot};

pub struct Cache {
    /// For this runtime and this toolchain alone.
    pub folder: PathBuf,
    /// For one command's files. It goes when the command ends.
    pub scratch: TempDir,
}

impl Cache {
    /// Where no lasting folder can be written, the cache lasts for this command.
    pub fn open(toolchain: &[u8]) -> Outcome<Self> {
        let mut key = DefaultHasher::new();
        (toolchain, MANIFEST, FILES).hash(&mut key);
        let chosen =
            env::var_os("LANSCII_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let lasting =
            chosen.or_else(|| Some(dirs::cache_dir()?.join("lanscii"))).and_then(|root| {
                let folder = std::path::absolute(root).ok()?.join(format!("{:016x}", key.finish()));
                fs::create_dir_all(&folder).ok()?;
                Some(Self { scratch: TempDir::with_prefix_in("scratch-", &folder).ok()?, folder })
            });
        lasting.map_or_else(Self::temporary, Ok)
    }

    fn temporary() -> Outcome<Self> {
        let scratch =
            TempDir::with_prefix("lanscii-").map_err(cannot("write to", &env::temp_dir()))?;
        Ok(Self { folder: scratch.path().to_owned(), scratch })
    }

    /// Waits for other commands that hold the lock of this name. It ends with the file, so a
    /// killed command leaves none behind.
    pub fn lock(&self, name: &str) -> Outcome<File> {
        let path = self.folder.join(name).with_extension("lock");
        let file = File::create(&path).map_err(cannot("write", &path))?;
        match file.lock() {
            Err(cause) if cause.kind() != io::ErrorKind::Unsupported => {
                Err(cannot("lock", &path)(cause))
            }
            _ => Ok(file),
        }
    }
}
