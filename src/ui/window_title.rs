//! The bytes that borrow the title of the terminal's window, change it and give it back.

use std::{
    io,
    time::{Duration, Instant},
};

use crossterm::{queue, style::Print, terminal::SetTitle};

use crate::{quote::printable, system};

/// xterm's stack of titles. Most terminals have it, and the others ignore these.
const PUSH: &str = "\x1b[22;0t";
const POP: &str = "\x1b[23;0t";

/// A passing title stays this long, as one that changed with every frame could not be read.
const READING_TIME: Duration = Duration::from_secs(1);

/// Whether a title has to be shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Urgency {
    /// Another will follow soon, so this one may be left out.
    Passing,
    /// It may be the last for a long time.
    Lasting,
}

pub(super) struct WindowTitle {
    /// What the system says that the title was. Where it cannot tell, an empty one brings back the
    /// terminal's default.
    original: String,
    shown: String,
    since: Instant,
}

impl WindowTitle {
    pub fn new() -> Self {
        Self {
            original: printable(&system::window_title()),
            shown: String::new(),
            since: Instant::now(),
        }
    }

    pub fn borrow(&mut self, bytes: &mut Vec<u8>) -> io::Result<()> {
        self.shown.clear();
        queue!(bytes, Print(PUSH))
    }

    /// Sets the title, unless it is a passing one that comes too soon after the last.
    pub fn change(
        &mut self,
        title: String,
        urgency: Urgency,
        bytes: &mut Vec<u8>,
    ) -> io::Result<()> {
        let is_early = urgency == Urgency::Passing
            && !self.shown.is_empty()
            && self.since.elapsed() < READING_TIME;
        if title != self.shown && !is_early {
            queue!(bytes, SetTitle(&title))?;
            self.shown = title;
            self.since = Instant::now();
        }
        Ok(())
    }

    pub fn give_back(&self, bytes: &mut Vec<u8>) -> io::Result<()> {
        queue!(bytes, SetTitle(&self.original), Print(POP))
    }
}
