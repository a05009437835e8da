//! Messages on stderr.

use std::{
    fmt::Display,
    io::Write,
    sync::atomic::{AtomicBool, Ordering},
};

use crate::{figure::formula::to_ascii, quote::printable};

/// Whether `--quiet` has turned off the progress bar and the remarks that are no warnings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verbosity {
    Normal,
    Quiet,
}

/// There is one stderr for all threads, and so one setting for the process.
static ASCII_ONLY: AtomicBool = AtomicBool::new(false);

pub(super) fn keep_to_ascii() {
    ASCII_ONLY.store(true, Ordering::Relaxed);
}

/// `text` as it may be written: unchanged, or in ASCII if that was asked for.
pub(super) fn in_charset(text: &str) -> String {
    if ASCII_ONLY.load(Ordering::Relaxed) {
        to_ascii(text)
    } else {
        text.to_owned()
    }
}

/// Writes one line. Messages quote input and file names, so this is where they are made safe to
/// print.
pub(super) fn say(message: impl Display) {
    write(&format!(
        "classwatch: {}\n",
        printable(&message.to_string())
    ));
}

/// Writes `text` as it is. A closed stderr is no reason to fail, as there would be nowhere to say
/// so.
pub(super) fn write(text: &str) {
    let _ = std::io::stderr().write_all(in_charset(text).as_bytes());
}
