//! Opening the files that commands name, and reading those that are held whole.

use std::{
    fmt::Display,
    fs::File,
    io::{self, Read},
    path::Path,
};

use super::failure::Failure;
use crate::files::{
    lines::Lines,
    words::{decode_words, read_bytes},
};

/// The most that is read of shard results.
const LARGEST_TEXT_MIB: u64 = 256;

pub(super) struct Opened {
    pub name: String,
    pub reader: Box<dyn Read + Send>,
    /// Only a regular file has a length.
    pub length: Option<u64>,
}

/// The whole text of a file, with its name for messages.
pub(super) struct TextFile {
    pub name: String,
    pub text: String,
}

fn unreadable(name: &str, reason: impl Display) -> Failure {
    Failure::BadInput(format!("cannot read {name}: {reason}"))
}

/// Opens the file at `path`, or stdin for `-`.
pub(super) fn open(path: &Path) -> Result<Opened, Failure> {
    if path == Path::new("-") {
        return Ok(Opened {
            name: "stdin".into(),
            reader: Box::new(io::stdin()),
            length: None,
        });
    }
    let name = path.display().to_string();
    let file = File::open(path).map_err(|error| unreadable(&name, error))?;
    let length = file
        .metadata()
        .ok()
        .filter(|metadata| metadata.is_file())
        .map(|metadata| metadata.len());
    Ok(Opened {
        name,
        reader: Box::new(file),
        length,
    })
}

/// Reads the file at `path`, or stdin for `-`.
pub(super) fn read_text(path: &Path) -> Result<TextFile, Failure> {
    let Opened { name, reader, .. } = open(path)?;
    let mut limited = reader.take(LARGEST_TEXT_MIB << 20);
    let text = Lines::new(&mut limited)
        .into_text()
        .map_err(|error| unreadable(&name, error))?;
    if limited.limit() == 0 {
        return Err(unreadable(
            &name,
            format!("it is over {LARGEST_TEXT_MIB} MiB"),
        ));
    }
    Ok(TextFile { name, text })
}

/// Reads a file whose letters matter, and so refuses one whose encoding is in doubt.
pub(super) fn read_words(path: &Path) -> Result<TextFile, Failure> {
    let Opened { name, reader, .. } = open(path)?;
    let text = read_bytes(reader)
        .and_then(|bytes| decode_words(&bytes))
        .map_err(|reason| unreadable(&name, reason))?;
    Ok(TextFile { name, text })
}
