//! A file that only one process uses at a time, and that is replaced whole or not at all.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Read},
    path::{Path, PathBuf},
};

use super::{
    Cause,
    format::Refusal,
    lock::Lock,
    replace::{Draft, behind_links, hidden_sibling, with_retries},
};

/// No checkpoint comes near this size, so more of a file need not be read to refuse it.
pub(crate) const MAX_FILE_SIZE: u64 = 8 << 20;

/// A file and its lock. The lock is on a second file, because replacing the first would take its
/// lock away.
#[derive(Debug)]
pub(super) struct LockedFile {
    path: PathBuf,
    pub lock: Lock,
}

impl LockedFile {
    pub fn lock(path: &Path) -> Result<Self, Cause> {
        // Follow links, so that two names for one file share a lock and a link stays a link.
        let path = behind_links(path);
        if let Ok(metadata) = fs::metadata(&path) {
            if !metadata.is_file() {
                return Err(Refusal::NotAFile.into());
            }
            if metadata.permissions().readonly() {
                return Err(Cause::Unwritable(io::Error::other("it is read-only")));
            }
        }
        let lock = Lock::take(&hidden_sibling(&path, "lock"))
            .map_err(Cause::Unwritable)?
            .ok_or(Cause::InUse)?;
        Ok(Self { path, lock })
    }

    /// The contents, or `None` if there is no such file yet.
    pub fn read(&self) -> Result<Option<Vec<u8>>, Cause> {
        let mut bytes = Vec::new();
        match File::open(&self.path)
            .and_then(|file| file.take(MAX_FILE_SIZE).read_to_end(&mut bytes))
        {
            Ok(_) => Ok(Some(bytes)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(Cause::Unreadable(error)),
        }
    }

    pub fn replace(&self, contents: &str) -> Result<(), Cause> {
        // The lock makes a fixed name safe, and with one, killed runs do not leave files to pile
        // up.
        let owner = if self.lock.failure.is_some() {
            format!("-{}", std::process::id())
        } else {
            String::new()
        };
        let draft = hidden_sibling(&self.path, &format!("draft{owner}"));
        Draft::write(draft, contents)
            .and_then(|draft| draft.replace(&self.path))
            .map_err(Cause::Unwritable)
    }

    pub fn remove(&self) -> Result<(), Cause> {
        match with_retries(|| fs::remove_file(&self.path)) {
            Err(error) if error.kind() != ErrorKind::NotFound => Err(Cause::Unwritable(error)),
            _ => Ok(()),
        }
    }
}
