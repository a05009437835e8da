//! Linux, macOS and the other Unix systems.

mod keyboard;
mod locale;
mod signals;

use std::{fs::File, io, os::fd::AsFd, path::PathBuf};

use etcetera::BaseStrategy;
use ratatui::layout::Size;
use rustix::termios::tcgetwinsize;

pub(crate) use self::{
    keyboard::Keyboard,
    locale::has_utf8_locale,
    signals::{
        exit_at_once, interrupt_job, pass_on_interrupt, stop_process, suspend_job,
        take_job_control, watch_signals,
    },
};

pub(crate) const HAS_BRACKETED_PASTE: bool = true;

/// A handle of its own on stdout, so that a frozen terminal holds no lock that another thread
/// needs.
pub(crate) fn screen() -> io::Result<impl io::Write + Send> {
    Ok(File::from(io::stdout().as_fd().try_clone_to_owned()?))
}

/// The terminal's columns and rows.
pub(crate) fn screen_size() -> Option<Size> {
    let size = tcgetwinsize(io::stdout()).ok()?;
    Some(Size::new(size.ws_col, size.ws_row))
}

/// Where automatic checkpoints go, and a talk keeps its place.
pub(crate) fn state_folder() -> Option<PathBuf> {
    Some(
        etcetera::choose_base_strategy()
            .ok()?
            .state_dir()?
            .join("classwatch"),
    )
}

/// The window's title. It is always empty, as terminals do not tell it.
pub(crate) fn window_title() -> String {
    String::new()
}
