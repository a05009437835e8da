//! The terminal itself. Reading and writing each have a thread, so that a terminal that is slow,
//! frozen or gone can never keep the program from saving and ending.

use std::{
    fs::File,
    io::{self, Write},
    os::fd::AsFd,
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, Sender, bounded};
use crossterm::{
    cursor::{Hide, Show},
    event::{self, DisableBracketedPaste, EnableBracketedPaste, Event},
    queue,
    style::ResetColor,
    terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen},
};
use ratatui::{
    backend::{Backend, CrosstermBackend},
    buffer::Buffer,
    layout::Rect,
};
use rustix::event::{PollFd, PollFlags, poll};
use signal_hook::consts::{SIGHUP, SIGSTOP};

use crate::{interrupts, run::fault_point};

/// Room for one frame and for the sequences that enter and leave the screen.
const QUEUE_CAPACITY: usize = 8;

pub(super) struct Terminal {
    input: Receiver<Event>,
    /// An empty message ends the writer.
    output: Sender<Vec<u8>>,
    writer: Option<JoinHandle<()>>,
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
    is_entered: bool,
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
        let (input_sender, input) = bounded(256);
        let (output, to_write) = bounded::<Vec<u8>>(QUEUE_CAPACITY);
        let mut file = File::from(io::stdout().as_fd().try_clone_to_owned()?);
        let writer = thread::Builder::new().name("output".into()).spawn(move || {
            // If the terminal is gone, `watch_for_hangup` says so.
            to_write
                .iter()
                .take_while(|bytes| !bytes.is_empty())
                .for_each(|bytes| drop(file.write_all(&bytes)));
        })?;
        let mut terminal = Self { input, output, writer: Some(writer), shown: None, is_entered: false };
        terminal.enter()?;
        // This installs the handler for resizing, which must be there before the size is first read.
        event::poll(Duration::ZERO)?;
        thread::Builder::new().name("hangup".into()).spawn(watch_for_hangup)?;
        thread::Builder::new().name("input".into()).spawn(move || {
            fault_point("input");
            while event::read()
                .map(|event| input_sender.send(event))
                .unwrap_or_else(|_| interrupts::end(SIGHUP))
                .is_ok()
            {}
        })?;
        Ok(terminal)
    }

    pub fn input(&self) -> &Receiver<Event> {
        &self.input
    }

    /// Takes over the screen, or takes it back after the process was stopped.
    pub fn enter(&mut self) -> io::Result<()> {
        // A shell may have changed the modes meanwhile, unknown to crossterm.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        (self.is_entered, self.shown) = (true, None);
        self.send(|bytes| queue!(bytes, EnterAlternateScreen, Hide, EnableBracketedPaste))
    }

    /// Gives the screen back, without waiting for the terminal to take that in.
    pub fn leave(&mut self) {
        if std::mem::take(&mut self.is_entered) {
            let _ = self
                .send(|bytes| queue!(bytes, DisableBracketedPaste, ResetColor, Show, LeaveAlternateScreen));
            let _ = terminal::disable_raw_mode();
        }
    }

    /// Gives the screen back and stops the process. SIGCONT is the cue to `enter` again.
    pub fn suspend(&mut self) -> io::Result<()> {
        self.leave();
        // Once the writer has taken this harmless message, it has written the one before.
        self.send(|bytes| queue!(bytes, Show))?;
        let deadline = Instant::now() + Duration::from_millis(500);
        while !self.output.is_empty() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(1));
        }
        signal_hook::low_level::raise(SIGSTOP)
    }

    /// Makes the next frame redraw everything.
    pub fn forget_screen(&mut self) {
        self.shown = None;
    }

    /// False while the previous frame still waits. Frames are skipped, never queued.
    pub fn can_draw(&self) -> bool {
        self.is_entered && self.output.is_empty()
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let size = rustix::termios::tcgetwinsize(io::stdout());
        let area =
            size.map_or(Rect::ZERO, |size| Rect::new(0, 0, size.ws_col.min(1000), size.ws_row.min(500)));
        let mut next = Buffer::empty(area);
        render(&mut next);
        let shown = self.shown.take().filter(|shown| shown.area == area);
        self.send(|bytes| {
            if shown.is_none() {
                queue!(bytes, Clear(ClearType::All))?;
            }
            CrosstermBackend::new(bytes)
                .draw(shown.unwrap_or_else(|| Buffer::empty(area)).diff(&next).into_iter())
        })?;
        self.shown = Some(next);
        Ok(())
    }

    fn send(&self, compose: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> io::Result<()> {
        let mut bytes = Vec::new();
        compose(&mut bytes)?;
        if !bytes.is_empty() {
            let _ = self.output.try_send(bytes);
        }
        Ok(())
    }
}

/// Runs on a panic too. If the terminal is frozen it waits; a signal then ends the process.
impl Drop for Terminal {
    fn drop(&mut self) {
        self.leave();
        let _ = self.output.send(Vec::new());
        self.writer.take().map(JoinHandle::join);
    }
}

/// Does what the terminal would do for Ctrl-Z were it not in raw mode: signals the whole job.
pub(super) fn request_suspension() -> io::Result<()> {
    Ok(rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?)
}

/// A terminal can close without SIGHUP reaching this process, and crossterm then spins in place of failing.
fn watch_for_hangup() {
    if is_gone(None) {
        interrupts::end(SIGHUP);
    }
}

/// Whether the terminal closes within `patience`; with `None`, waits for as long as it takes.
pub(super) fn is_gone(patience: Option<Duration>) -> bool {
    let (stdout, timeout) = (io::stdout(), patience.and_then(|time| time.try_into().ok()));
    let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
    while poll(&mut watched, timeout.as_ref()) == Err(rustix::io::Errno::INTR) {}
    watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR)
}
