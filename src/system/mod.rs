//! What differs between operating systems: signals, job control, the keyboard, the locale and the place for saved runs.
//!
//! Each of the two folders gives the same names.

#![allow(unsafe_code)]

#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod this;

pub(crate) use this::{
    HAS_BRACKETED_PASTE, Keyboard, exit_at_once, has_utf8_locale, interrupt_job, pass_on_interrupt, screen,
    screen_size, state_folder, stop_process, suspend_job, take_job_control, watch_signals, window_title,
};

/// The numbers that every Unix gives these signals. They make the exit status on Windows too.
pub(crate) const HANGUP: i32 = 1;
pub(crate) const INTERRUPT: i32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(windows, allow(dead_code))]
pub(crate) enum Signal {
    /// End, with the exit status of this signal's number.
    End(i32),
    Suspend,
    Continue,
    Resize,
}
