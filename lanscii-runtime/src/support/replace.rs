//! Replacing a file's content, whole or not at all, and nothing else about it.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::Tether;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

enum Target {
    /// Where the links lead, whether a file is there or not.
    Path(PathBuf),
    StandardOutput,
    /// Another open descriptor, as `/dev/stderr` names one. What it has taken so far must stay.
    Descriptor(PathBuf),
}

fn target(path: &Path) -> Target {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let folder = path.parent().unwrap_or(&path).to_owned();
        let real = fs::canonicalize(&folder).unwrap_or_default();
        if real == Path::new("/dev/fd") || real.starts_with("/proc") && real.ends_with("fd") {
            return if path.ends_with("1") {
                Target::StandardOutput
            } else {
                Target::Descriptor(path)
            };
        }
        let Ok(link) = fs::read_link(&path) else { break };
        path = folder.join(link);
    }
    Target::Path(path)
}

/// Whether there is a file whose content [`replace_file`] would replace.
pub fn is_stored(path: &Path) -> bool {
    matches!(target(path), Target::Path(path) if path.is_file())
}

pub(super) fn is_standard_output(path: &Path) -> bool {
    matches!(target(path), Target::StandardOutput)
}

/// Links, the owner, the mode and other attributes stay as they are. A device or a descriptor is only written to.
pub fn replace_file(path: &Path, contents: &[u8], executable: bool) -> io::Result<()> {
    let path = &match target(path) {
        Target::Path(path) => path,
        // Opened anew, it would have a position of its own.
        Target::StandardOutput => {
            return io::stdout().write_all(contents).and_then(|()| io::stdout().flush());
        }
        Target::Descriptor(path) if path.ends_with("2") => return io::stderr().write_all(contents),
        Target::Descriptor(path) => {
            return File::options().append(true).open(path)?.write_all(contents);
        }
    };
    match fs::metadata(path) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => {
            by_rename(path, contents, None, executable)
        }
        Err(cause) => Err(cause),
        Ok(old) if !old.is_file() => fs::write(path, contents),
        Ok(old) if old.permissions().readonly() => {
            Err(io::Error::new(ErrorKind::PermissionDenied, crate::say::READ_ONLY.in_english()))
        }
        // A linker too gives an executable a new file, since the old one may be running.
        Ok(old) if has_other_names(&old) && !executable => in_place(path, contents),
        Ok(old) => {
            match by_rename(path, contents, Some(&old).filter(|_| !executable), executable) {
                Err(cause) if needs_no_new_file(&cause) => in_place(path, contents),
                outcome => outcome,
            }
        }
    }
}

/// The folder is read-only, the owner or an attribute cannot be kept, or the file is a mount point.
fn needs_no_new_file(cause: &io::Error) -> bool {
    use std::io::ErrorKind::{
        InvalidInput, PermissionDenied, ReadOnlyFilesystem, ResourceBusy, Unsupported,
    };
    matches!(
        cause.kind(),
        PermissionDenied | ReadOnlyFilesystem | ResourceBusy | InvalidInput | Unsupported
    )
}

fn has_other_names(_file: &Metadata) -> bool {
    let _links = 1;
    #[cfg(unix)]
    let _links = std::os::unix::fs::MetadataExt::nlink(_file);
    _links > 1
}

fn by_rename(
    path: &Path,
    contents: &[u8],
    old: Option<&Metadata>,
    executable: bool,
) -> io::Result<()> {
    let (mut file, temporary, tether) = create_beside(path, executable)?;
    let written = old
        .map_or(Ok(()), |old| {
            inherit(&file, old).and_then(|()| copy_attributes(path, &temporary, &tether))
        })
        .and_then(|()| file.write_all(contents));
    drop(file);
    written
        .and_then(|()| fs::rename(&temporary, path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))
}

fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let new = file.metadata()?;
        if (new.uid(), new.gid()) != (old.uid(), old.gid()) {
            fchown(file, Some(old.uid()), Some(old.gid()))?;
        }
    }
    file.set_permissions(old.permissions())
}

/// The standard library cannot even see an ACL or extended attributes, and this crate has no other.
/// Where GNU's `cp` is missing, the caller changes the old file in place.
fn copy_attributes(from: &Path, to: &Path, tether: &Tether) -> io::Result<()> {
    let mut copy = Command::new("/bin/cp");
    copy.args(["--attributes-only", "--preserve=mode,xattr", "--"]).arg(from).arg(to);
    match copy.stdin(tether.hold()).output() {
        Ok(copied) if copied.status.success() => Ok(()),
        _ => Err(ErrorKind::Unsupported.into()),
    }
}

/// The tether removes the new file if the process is ended.
fn create_beside(path: &Path, _executable: bool) -> io::Result<(File, PathBuf, Tether)> {
    static MADE: AtomicUsize = AtomicUsize::new(0);
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, if _executable { 0o777 } else { 0o666 });
    loop {
        let number = MADE.fetch_add(1, Ordering::Relaxed);
        let temporary = path.with_file_name(format!(".lanscii-{}-{number}", std::process::id()));
        let tether = Tether::new(None, Some(&temporary));
        match options.write(true).create_new(true).open(&temporary) {
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {}
            opened => return opened.map(|file| (file, temporary, tether)),
        }
    }
}

/// Whatever needs more room comes first, before any old byte changes.
fn in_place(path: &Path, contents: &[u8]) -> io::Result<()> {
    let (file, mut old) = (File::options().read(true).write(true).open(path)?, Vec::new());
    let length = file.metadata()?.len();
    (&file).take(contents.len() as u64).read_to_end(&mut old)?;
    let write_at = |start: usize, bytes: &[u8]| {
        (&file).seek(SeekFrom::Start(start as u64)).and_then(|_| (&file).write_all(bytes))
    };
    let (head, tail) = contents.split_at(old.len());
    let last = old.len().saturating_sub(1);
    let grown = || {
        // A limit on file sizes ends the process, so it is met by steps that change nothing.
        write_at(last, &old[last..])?;
        file.set_len(length.max(contents.len() as u64))?;
        write_at(head.len(), tail)
    };
    let written = grown().and_then(|()| write_at(0, head).inspect_err(|_| drop(write_at(0, &old))));
    file.set_len(if written.is_ok() { contents.len() as u64 } else { length }).and(written)
}
