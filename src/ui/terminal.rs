//! The terminal itself. Reading and writing each have a thread, so that a terminal that is slow,
//! frozen or gone can never keep the program from saving and ending.

use std::{
    io::{self, Write},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, Sender, bounded};
use crossterm::{
    cursor::{Hide, MoveTo, Show},
    event::{DisableBracketedPaste, EnableBracketedPaste, Event},
    queue,
    style::ResetColor,
    terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen},
};
use ratatui::{buffer::Buffer, layout::Rect};

use super::{
    redraw::redraw,
    window_title::{Urgency, WindowTitle},
};
use crate::{
    run::fault_point,
    system::{self, HAS_BRACKETED_PASTE, Keyboard, interrupts},
};

/// Room for one frame, its title and the bell, and for the sequences that enter and leave the
/// screen.
const QUEUE_CAPACITY: usize = 12;

pub(super) struct Terminal {
    input: Receiver<Event>,
    /// The bytes for the writing thread. An empty message ends that thread.
    output: Sender<Vec<u8>>,
    writer: Option<JoinHandle<()>>,
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
    title: WindowTitle,
    keyboard: Arc<Keyboard>,
    /// Whether the screen is ours. It is not while the process is stopped or in the background,
    /// when the keys are the shell's.
    is_entered: Arc<AtomicBool>,
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
        let (input_sender, input) = bounded(256);
        let (output, to_write) = bounded::<Vec<u8>>(QUEUE_CAPACITY);
        let mut file = system::screen()?;
        let writer = thread::Builder::new()
            .name("output".into())
            .spawn(move || {
                for bytes in to_write.iter().take_while(|bytes| !bytes.is_empty()) {
                    // If the terminal is gone, the thread that reads it says so.
                    let _ = file.write_all(&bytes).and_then(|()| file.flush());
                }
            })?;
        let keyboard = Arc::new(Keyboard::open()?);
        let is_entered = Arc::new(AtomicBool::new(false));
        let mut terminal = Self {
            input,
            output,
            writer: Some(writer),
            shown: None,
            title: WindowTitle::new(),
            keyboard: keyboard.clone(),
            is_entered: is_entered.clone(),
        };
        terminal.enter()?;
        thread::Builder::new().name("input".into()).spawn(move || {
            fault_point("input");
            let next = || {
                keyboard
                    .next_event(|| is_entered.load(Ordering::SeqCst))
                    .unwrap_or_else(|| interrupts::end(system::HANGUP))
            };
            while input_sender.send(next()).is_ok() {}
        })?;
        Ok(terminal)
    }

    pub fn is_entered(&self) -> bool {
        self.is_entered.load(Ordering::SeqCst)
    }

    pub fn is_gone(&self) -> bool {
        self.keyboard.is_gone()
    }

    pub fn input(&self) -> &Receiver<Event> {
        &self.input
    }

    /// Takes over the screen, or takes it back after the process was stopped. In the background it
    /// stays away.
    pub fn enter(&mut self) -> io::Result<()> {
        if !self.keyboard.is_in_foreground() {
            self.leave();
            return Ok(());
        }
        // A shell may have changed the modes meanwhile, unknown to crossterm.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        if !self.is_entered.swap(true, Ordering::SeqCst) {
            send(&self.output, |bytes| self.title.borrow(bytes))?;
        }
        self.keyboard.prepare()?;
        self.shown = None;
        send(&self.output, |bytes| {
            queue!(bytes, EnterAlternateScreen, Hide)?;
            if HAS_BRACKETED_PASTE {
                queue!(bytes, EnableBracketedPaste)
            } else {
                Ok(())
            }
        })
    }

    /// Gives the screen back, without waiting for the terminal to take that in.
    pub fn leave(&mut self) {
        if self.is_entered.swap(false, Ordering::SeqCst) {
            let _ = send(&self.output, |bytes| {
                if HAS_BRACKETED_PASTE {
                    queue!(bytes, DisableBracketedPaste)?;
                }
                self.title.give_back(bytes)?;
                // GNU screen and the Linux console may have no alternate screen to leave, and
                // would keep the last frame.
                queue!(bytes, ResetColor, Clear(ClearType::All), MoveTo(0, 0))?;
                queue!(bytes, Show, LeaveAlternateScreen)
            });
            if self.keyboard.is_in_foreground() {
                let _ = terminal::disable_raw_mode();
            }
        }
    }

    /// Gives the screen back and stops the process. SIGCONT is the cue to `enter` again.
    pub fn suspend(&mut self) -> io::Result<()> {
        self.leave();
        // Once the writer has taken this harmless message, it has written the one before.
        send(&self.output, |bytes| queue!(bytes, Show))?;
        let deadline = Instant::now() + Duration::from_millis(500);
        while !self.output.is_empty() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(1));
        }
        system::stop_process()
    }

    /// Makes the next frame redraw everything.
    pub fn forget_screen(&mut self) {
        self.shown = None;
    }

    /// Whether a frame may be drawn. Frames are skipped while the previous one waits, and never
    /// queued.
    pub fn can_draw(&self) -> bool {
        self.is_entered() && self.output.is_empty()
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let area = system::screen_size().map_or(Rect::ZERO, |size| {
            Rect::new(0, 0, size.width.min(1000), size.height.min(500))
        });
        let mut next = Buffer::empty(area);
        render(&mut next);
        let shown = self.shown.take().filter(|shown| shown.area == area);
        send(&self.output, |bytes| {
            if shown.is_none() {
                queue!(bytes, Clear(ClearType::All))?;
            }
            redraw(&shown.unwrap_or_else(|| Buffer::empty(area)), &next, bytes)
        })?;
        self.shown = Some(next);
        Ok(())
    }

    /// Sets the window's title.
    pub fn set_title(&mut self, title: String, urgency: Urgency) -> io::Result<()> {
        send(&self.output, |bytes| {
            self.title.change(title, urgency, bytes)
        })
    }

    pub fn ring_bell(&self) -> io::Result<()> {
        send(&self.output, |bytes| bytes.write_all(b"\x07"))
    }
}

fn send(
    output: &Sender<Vec<u8>>,
    compose: impl FnOnce(&mut Vec<u8>) -> io::Result<()>,
) -> io::Result<()> {
    let mut bytes = Vec::new();
    compose(&mut bytes)?;
    if !bytes.is_empty() {
        let _ = output.try_send(bytes);
    }
    Ok(())
}

/// This restores the terminal after a panic too. If the terminal is frozen it waits, until a signal
/// ends the process.
impl Drop for Terminal {
    fn drop(&mut self) {
        self.leave();
        let _ = self.output.send(Vec::new());
        if let Some(writer) = self.writer.take() {
            let _ = writer.join();
        }
    }
}
