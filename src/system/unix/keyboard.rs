//! Reading the terminal.

use std::{
    fs::File,
    io::{self, IsTerminal},
    os::fd::{AsFd, AsRawFd},
    thread,
    time::Duration,
};

use crossterm::event::{self, Event};
use filedescriptor::{POLLIN, poll, pollfd};
use rustix::{
    process::getpgrp,
    termios::{OptionalActions, SpecialCodeIndex, tcgetattr, tcgetpgrp, tcsetattr},
};

/// The terminal that crossterm reads.
pub(crate) struct Keyboard(File);

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        Ok(Self(if io::stdin().is_terminal() {
            io::stdin().as_fd().try_clone_to_owned()?.into()
        } else {
            File::open("/dev/tty")?
        }))
    }

    /// Whether the process has the terminal. In the background, reading it or changing its modes
    /// would stop the process.
    pub fn is_in_foreground(&self) -> bool {
        tcgetpgrp(&self.0).map_or(true, |owner| owner == getpgrp())
    }

    /// Whether the terminal has closed, which can happen without SIGHUP reaching this process.
    pub fn is_gone(&self) -> bool {
        tcgetattr(&self.0).is_err()
    }

    /// Makes reads return at once, and must be called after raw mode is set. After a key that it
    /// does not know, crossterm reads again, and that read must not wait.
    pub fn prepare(&self) -> io::Result<()> {
        let mut modes = tcgetattr(&self.0)?;
        modes.special_codes[SpecialCodeIndex::VMIN] = 0;
        Ok(tcsetattr(&self.0, OptionalActions::Now, &modes)?)
    }

    /// Waits for a key or a paste, taking none unless `is_wanted`. `None` once the terminal is
    /// gone.
    pub fn next_event(&self, is_wanted: impl Fn() -> bool) -> Option<Event> {
        loop {
            if is_wanted()
                && self.is_in_foreground()
                && event::poll(Duration::from_millis(1)).ok()?
            {
                return event::read().ok();
            }
            // This uses `select` on macOS, whose `poll` knows no terminals. A hangup wakes either,
            // as the end of the input.
            let _ = poll(
                &mut [pollfd {
                    fd: self.0.as_raw_fd(),
                    events: POLLIN,
                    revents: 0,
                }],
                None,
            );
            if self.is_gone() {
                return None;
            }
            if !(is_wanted() && self.is_in_foreground()) {
                thread::sleep(Duration::from_millis(20));
            }
        }
    }
}
