//! A lock file that the system releases when the process ends, however that happens.
//!
//! The library needs this without the terminal crates, so its two halves are here and not in
//! `system`.

use std::{fs::File, io, path::Path};

#[derive(Debug)]
pub(super) struct Lock {
    _file: File,
    #[cfg(unix)]
    path: std::path::PathBuf,
    /// Why the file could not be locked, if the file system has no locks.
    pub failure: Option<io::Error>,
}

#[cfg(unix)]
impl Lock {
    /// Takes the lock, or returns `None` if another process has it.
    pub fn take(path: &Path) -> io::Result<Option<Self>> {
        use std::{fs::TryLockError, os::unix::fs::MetadataExt};
        loop {
            let file = File::create(path)?;
            let unsupported = crate::run::fault::is_injected("lock")
                .then(|| TryLockError::Error(io::ErrorKind::Unsupported.into()));
            let failure = match unsupported.or_else(|| file.try_lock().err()) {
                Some(TryLockError::WouldBlock) => return Ok(None),
                Some(TryLockError::Error(error)) => Some(error),
                None => None,
            };
            // Its previous holder may have removed it between our opening and our locking.
            if matches!((file.metadata(), path.metadata()), (Ok(open), Ok(named)) if open.ino() == named.ino())
                || failure.is_some()
            {
                return Ok(Some(Self {
                    _file: file,
                    path: path.to_owned(),
                    failure,
                }));
            }
        }
    }
}

#[cfg(unix)]
impl Drop for Lock {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.path);
    }
}

#[cfg(windows)]
impl Lock {
    /// Takes the lock, or returns `None` if another process has it. A file that is not shared is a
    /// lock, and Windows removes it when it is closed.
    pub fn take(path: &Path) -> io::Result<Option<Self>> {
        use std::os::windows::fs::OpenOptionsExt;
        const DELETE_ON_CLOSE: u32 = 0x0400_0000;
        const SHARING_VIOLATION: i32 = 32;
        match File::options()
            .write(true)
            .create(true)
            .truncate(false)
            .share_mode(0)
            .custom_flags(DELETE_ON_CLOSE)
            .open(path)
        {
            Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => Ok(None),
            opened => Ok(Some(Self {
                _file: opened?,
                failure: None,
            })),
        }
    }
}
