//! The folder where built runtimes are kept, shared by commands that run at once.
//!
//! A folder is in use while its lock file is held. A lock ends with its process, however that ends.

use std::fs::{self, File, TryLockError};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, io};

use lanscii_runtime::source::FILES;
use tempfile::TempDir;

use super::project::{MANIFEST, TESTED_VERSIONS};
use super::tool::Toolchain;
use crate::cli::report::{Outcome, cannot};
use crate::cli::say;

/// The built runtime.
pub const LIBRARY: &str = "liblanscii_runtime.rlib";

const IN_USE: &str = "in-use.lock";
const SCRATCH: &str = "scratch-";

/// How many runtimes are kept, and for how long after their last use.
const MAX_KEPT: usize = 4;
const MAX_AGE: Duration = Duration::from_hours(30 * 24);

/// When a folder that has no lock file counts as left behind.
const ABANDONED: Duration = Duration::from_hours(1);

pub struct Cache {
    /// For this runtime and this toolchain alone.
    pub folder: PathBuf,
    /// Dropped first, since Windows cannot remove a folder with an open file.
    _locks: [File; 2],
    scratch: TempDir,
    /// The whole cache, if it lasts only for this command.
    _temporary: Option<TempDir>,
}

impl Cache {
    /// Where no lasting folder can be written, the cache lasts for this command.
    pub fn open(toolchain: &Toolchain) -> Outcome<Self> {
        let mut key = DefaultHasher::new();
        (toolchain, MANIFEST, FILES, TESTED_VERSIONS).hash(&mut key);
        let key = format!("{:016x}", key.finish());
        let chosen =
            env::var_os("LANSCII_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let root = chosen.or_else(|| Some(dirs::cache_dir()?.join("lanscii")));
        let temporary = || {
            let root = TempDir::with_prefix("lanscii-")?;
            Self::open_in(root.path(), &key).map(|cache| Self { _temporary: Some(root), ..cache })
        };
        let lasting = root.and_then(|root| Self::open_in(&root, &key).ok());
        lasting.map_or_else(temporary, Ok).map_err(cannot(say::WRITE_TO, &env::temp_dir()))
    }

    fn open_in(root: &Path, key: &str) -> io::Result<Self> {
        let folder = std::path::absolute(root)?.join(key);
        fs::create_dir_all(root)?;
        // No other command prunes a folder between its making and its lock.
        let _opening = locked(&root.join("opening.lock"), File::lock)?;
        fs::create_dir_all(&folder)?;
        let scratch = TempDir::with_prefix_in(SCRATCH, &folder)?;
        let locks = [
            locked(&folder.join(IN_USE), File::lock_shared)?,
            locked(&scratch.path().join(IN_USE), File::lock_shared)?,
        ];
        prune(root);
        Ok(Self { folder, _locks: locks, scratch, _temporary: None })
    }

    /// For one command's files. It goes when the command ends.
    pub fn scratch(&self) -> &Path {
        self.scratch.path()
    }

    /// Waits for other commands that hold the lock of this name.
    pub fn lock(&self, name: &str) -> Outcome<File> {
        let path = self.folder.join(name).with_extension("lock");
        locked(&path, File::lock).map_err(cannot(say::LOCK, &path))
    }
}

fn locked(path: &Path, lock: fn(&File) -> io::Result<()>) -> io::Result<File> {
    let file = File::options().read(true).write(true).create(true).truncate(false).open(path)?;
    match lock(&file) {
        Err(cause) if cause.kind() != io::ErrorKind::Unsupported => Err(cause),
        _ => Ok(file),
    }
}

/// Removes old runtimes, and the files of killed builds. Nothing else in the folder is ours.
fn prune(root: &Path) {
    let mut runtimes = folders(root, |name| {
        name.len() == 16 && name.bytes().all(|digit| digit.is_ascii_hexdigit())
    });
    // The first release made no lock file.
    runtimes
        .retain(|(_, runtime)| [IN_USE, LIBRARY].iter().any(|file| runtime.join(file).exists()));
    runtimes.sort();
    for (newer, (age, runtime)) in runtimes.into_iter().enumerate() {
        let mut left = folders(&runtime, |name| name.starts_with(SCRATCH));
        left.extend((newer >= MAX_KEPT || age > MAX_AGE).then_some((age, runtime)));
        for (_, folder) in left.into_iter().filter(|(age, folder)| is_idle(folder, *age)) {
            let _ = fs::remove_dir_all(folder);
        }
    }
}

/// Each with the time since it last changed, which for a runtime is its last use.
fn folders(parent: &Path, is_ours: fn(&str) -> bool) -> Vec<(Duration, PathBuf)> {
    let aged = |entry: fs::DirEntry| {
        let folder = entry
            .metadata()
            .ok()
            .filter(|found| found.is_dir() && entry.file_name().to_str().is_some_and(is_ours))?;
        Some((folder.modified().ok()?.elapsed().unwrap_or_default(), entry.path()))
    };
    fs::read_dir(parent).into_iter().flatten().flatten().filter_map(aged).collect()
}

fn is_idle(folder: &Path, age: Duration) -> bool {
    match File::options().write(true).open(folder.join(IN_USE)).map(|file| file.try_lock()) {
        Ok(Ok(())) => true,
        Ok(Err(TryLockError::WouldBlock)) => false,
        Ok(Err(TryLockError::Error(_))) | Err(_) => age > ABANDONED,
    }
}
