//! What depends on the operating system: signals and panics, job control, the keyboard, the locale
//! and the place for saved runs.
//!
//! The folders `unix` and `windows` define the same functions.
#![allow(unsafe_code)]

pub(crate) mod interrupts;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
use self::unix as platform;
#[cfg(windows)]
use self::windows as platform;
pub(crate) use platform::{
    HAS_BRACKETED_PASTE, Keyboard, exit_at_once, has_utf8_locale, interrupt_job, pass_on_interrupt,
    screen, screen_size, state_folder, stop_process, suspend_job, take_job_control, watch_signals,
    window_title,
};

/// The numbers that every Unix gives these signals. They make the exit status on Windows too.
pub(crate) const HANGUP: i32 = 1;
pub(crate) const INTERRUPT: i32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    windows,
    expect(
        dead_code,
        reason = "Windows has no job control, and tells of a resize as a key"
    )
)]
pub(crate) enum Signal {
    /// End, with the exit status of this signal's number.
    End(i32),
    Suspend,
    Continue,
    Resize,
}
