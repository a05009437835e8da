//! The file that an export goes to. Whatever was there is replaced whole or not at all, and kept if
//! someone wrote it.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    process,
};

use same_file::Handle;

use crate::{
    cli::{failure::Failure, messages::say},
    run::checkpoint::replace::{Draft, behind_links, hidden_sibling},
    system::interrupts::Listener,
    talk::export::{Format, is_unedited},
};

/// A larger file is kept without being read to see whether it is ours.
const LARGEST_EXPORT: u64 = 64 << 20;

/// What is exported.
#[derive(Clone, Copy)]
pub(in crate::cli) enum Subject {
    Talk,
    Example,
}

pub(in crate::cli) struct Destination {
    /// The path as the user gave it.
    pub path: PathBuf,
    pub format: Format,
}

impl Destination {
    /// Refuses now what would fail after a long count. `input` is the file of captions, or `-` for
    /// stdin.
    pub fn new(subject: Subject, path: PathBuf, input: Option<&Path>) -> Result<Self, Failure> {
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        // A forgotten file name must not turn the prime or the captions into the export.
        let format = match (subject, ending.to_str()) {
            (Subject::Talk, Some("html" | "htm")) => Format::Html,
            (_, Some("tex")) => Format::Tex,
            _ => {
                let choice = match subject {
                    Subject::Talk => {
                        "a web page or Beamer slides, so give a name that ends in .html or .tex"
                    }
                    Subject::Example => "a LaTeX article, so give a name that ends in .tex",
                };
                return Err(Failure::BadInput(format!(
                    "--export writes {choice}, not {}",
                    path.display()
                )));
            }
        };
        if input.is_some_and(|input| is_same_file(input, &path)) {
            return Err(Failure::BadInput(format!(
                "{} is the file of captions, which the export would write over; give --export another name",
                path.display()
            )));
        }
        let destination = Self { path, format };
        destination
            .try_writing()
            .map_err(|error| destination.failure(error))?;
        Ok(destination)
    }

    fn failure(&self, error: io::Error) -> Failure {
        Failure::Error(format!("cannot write {}: {error}", self.path.display()))
    }

    fn try_writing(&self) -> io::Result<()> {
        match fs::metadata(&self.path) {
            Ok(metadata) if metadata.is_dir() => Err(io::Error::other("it is a folder")),
            Ok(metadata) if metadata.permissions().readonly() => {
                Err(io::Error::other("it is read-only"))
            }
            Ok(metadata) if !metadata.is_file() => Ok(()),
            Err(error) if error.kind() != ErrorKind::NotFound => Err(error),
            _ => {
                draft(&behind_links(&self.path), "")?;
                Ok(())
            }
        }
    }

    /// Writes the export, and says so if a backup was made.
    pub fn write(&self, contents: &str) -> Result<(), Failure> {
        // A signal now waits a moment for the file, so that no draft is left behind.
        let _listener = Listener::new();
        let outcome = match fs::metadata(&self.path) {
            // A pipe or a device holds nothing that could be lost.
            Ok(metadata) if !metadata.is_file() => fs::write(&self.path, contents).map(|()| None),
            _ => self.replace(contents),
        };
        if let Some(backup) = outcome.map_err(|error| self.failure(error))? {
            say(format!(
                "{} was not an unedited export, so what it held is kept as {}",
                self.path.display(),
                backup.display()
            ));
        }
        Ok(())
    }

    /// Returns the name of the backup, if one was made.
    fn replace(&self, contents: &str) -> io::Result<Option<PathBuf>> {
        let target = behind_links(&self.path);
        let draft = draft(&target, contents)?;
        let mut backup = None;
        match fs::metadata(&target) {
            Ok(old) => {
                // Some file systems have no permissions to set.
                let _ = fs::set_permissions(draft.path(), old.permissions());
                let is_ours =
                    old.len() <= LARGEST_EXPORT && is_unedited(&fs::read(&target)?, self.format);
                if old.len() > 0 && !is_ours {
                    backup = Some(back_up(&target)?);
                }
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => return Err(error),
        }
        draft.replace(&target)?;
        Ok(backup)
    }
}

/// Whether both paths name one regular file. Others are not compared, as opening a pipe would wait
/// for its other end.
fn is_same_file(input: &Path, output: &Path) -> bool {
    let handle = |path: &Path| {
        if path.is_file() {
            Handle::from_path(path).ok()
        } else {
            None
        }
    };
    let input = if input == Path::new("-") {
        Handle::stdin().ok()
    } else {
        handle(input)
    };
    input.is_some() && input == handle(output)
}

fn draft(target: &Path, contents: &str) -> io::Result<Draft> {
    Draft::write(
        hidden_sibling(target, &format!("draft-{}", process::id())),
        contents,
    )
}

/// Copies `talk.tex` to the first of `talk.backup-1.tex`, `talk.backup-2.tex` and so on that does
/// not exist.
fn back_up(path: &Path) -> io::Result<PathBuf> {
    let mut number = 1;
    loop {
        let mut backup = path.with_extension(format!("backup-{number}"));
        if let Some(ending) = path.extension() {
            backup.as_mut_os_string().push(".");
            backup.as_mut_os_string().push(ending);
        }
        match File::create_new(&backup) {
            Ok(file) => {
                if let Err(error) = copy(path, file) {
                    let _ = fs::remove_file(&backup);
                    return Err(error);
                }
                return Ok(backup);
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(error),
        }
    }
}

fn copy(from: &Path, mut to: File) -> io::Result<()> {
    let mut from = File::open(from)?;
    let _ = to.set_permissions(from.metadata()?.permissions());
    io::copy(&mut from, &mut to)?;
    to.sync_all()
}
