//! The files through which a talk and the speaker's window follow each other.
//!
//! Each running talk has a folder under `talks` in the state folder. The talk alone writes its
//! place there, and the speaker's windows only append keys, so no change can undo another. The talk
//! holds a lock that the system releases however it ends, which tells its folder from a leftover.
//!
//! Each end has a thread that looks at the files several times a second, so no screen waits for the
//! disk.

mod notes_end;
mod talk_end;

use std::{
    fs::{File, TryLockError},
    path::{Path, PathBuf},
    process,
    time::SystemTime,
};

pub(crate) use self::{
    notes_end::{NotesEnd, Seen},
    talk_end::TalkEnd,
};

/// Room for the keys that come between two looks at a file.
const QUEUED_KEYS: usize = 256;

/// The folder of one talk. Those of later talks sort later.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct TalkFolder(PathBuf);

impl TalkFolder {
    /// The folder that holds those of all talks.
    fn parent(state_folder: &Path) -> PathBuf {
        state_folder.join("talks")
    }

    /// The name for a talk that begins now.
    fn new(state_folder: &Path) -> Self {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        let name = format!("{:020}-{}", now.as_nanos(), process::id());
        Self(Self::parent(state_folder).join(name))
    }

    /// The folders of all talks that have written their place, from the earliest to the latest.
    /// Each had taken its lock before that.
    fn all(state_folder: &Path) -> Vec<Self> {
        let entries = Self::parent(state_folder).read_dir().into_iter().flatten();
        let mut folders: Vec<Self> = entries.flatten().map(|entry| Self(entry.path())).collect();
        folders.retain(|folder| folder.place().exists());
        folders.sort();
        folders
    }

    /// Whether its talk is still running. Without locks, it has to be taken to be.
    fn is_running(&self) -> bool {
        File::open(self.lock()).is_ok_and(|file| {
            matches!(
                file.try_lock_shared(),
                Err(TryLockError::WouldBlock | TryLockError::Error(_))
            )
        })
    }

    fn lock(&self) -> PathBuf {
        self.0.join("lock")
    }

    /// The latest `Cue`, as JSON.
    fn place(&self) -> PathBuf {
        self.0.join("place")
    }

    /// A line of JSON for each `TalkAction`. An empty line says that a window has come.
    fn keys(&self) -> PathBuf {
        self.0.join("keys")
    }
}
