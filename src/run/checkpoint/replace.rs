//! Replacing a file whole or not at all.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
    thread,
    time::Duration,
};

/// Linux follows no more links than this.
const MOST_LINKS: usize = 40;

/// The new contents of a file, safe on the disk under another name. It is removed unless it takes
/// the file's place.
pub(crate) struct Draft(PathBuf);

impl Draft {
    pub fn write(path: PathBuf, contents: &str) -> io::Result<Self> {
        let mut file = File::create(&path)?;
        let draft = Self(path);
        let written = file
            .write_all(contents.as_bytes())
            .and_then(|()| file.sync_all());
        // Windows cannot remove or rename a file that is open.
        drop(file);
        written?;
        Ok(draft)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn replace(self, target: &Path) -> io::Result<()> {
        with_retries(|| fs::rename(&self.0, target))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

/// Repeats a failed `attempt` for a moment on Windows, which may refuse to replace a file while
/// `watch` or a virus scanner has it open.
pub(super) fn with_retries(mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    let retries = if cfg!(windows) { 20 } else { 0 };
    for _ in 0..retries {
        match attempt() {
            Err(error) if error.kind() != ErrorKind::NotFound => {
                thread::sleep(Duration::from_millis(10))
            }
            outcome => return outcome,
        }
    }
    attempt()
}

/// A hidden file beside `path`.
pub(crate) fn hidden_sibling(path: &Path, purpose: &str) -> PathBuf {
    let mut name = std::ffi::OsString::from(".");
    name.push(path.file_name().unwrap_or_default());
    name.push(format!(".classwatch-{purpose}"));
    path.with_file_name(name)
}

/// The file that `path` leads to, which need not exist yet. Replacing that leaves a link a link.
pub(crate) fn behind_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else {
            break;
        };
        path = path.parent().unwrap_or(Path::new("")).join(next);
    }
    path
}
