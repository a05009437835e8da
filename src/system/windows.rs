//! Windows. It has no job control, and its console's events stand in for signals.

use std::{future::poll_fn, io, path::PathBuf, task::Poll, thread};

use crossterm::event::{self, Event};
use etcetera::BaseStrategy;
use tokio::{runtime, signal::windows};

use super::{HANGUP, INTERRUPT, Signal};

/// crossterm reads the console's key events there, and a paste is a run of keys.
pub(crate) const HAS_BRACKETED_PASTE: bool = false;

const TERMINATE: i32 = 15;

/// Calls `hear` on a thread of its own for Ctrl-C, Ctrl-Break, a closed window and a shutdown.
///
/// Windows ends a process as soon as its handler for the last two returns. Tokio's does not return, which leaves time to save.
pub(crate) fn watch_signals(hear: fn(Signal)) -> io::Result<()> {
    let runtime = runtime::Builder::new_current_thread().build()?;
    let (mut control_c, mut control_break) = (windows::ctrl_c()?, windows::ctrl_break()?);
    let (mut close, mut shutdown) = (windows::ctrl_close()?, windows::ctrl_shutdown()?);
    let next = poll_fn(move |context| {
        let events = [
            (control_c.poll_recv(context), INTERRUPT),
            (control_break.poll_recv(context), INTERRUPT),
            (close.poll_recv(context), HANGUP),
            (shutdown.poll_recv(context), TERMINATE),
        ];
        events
            .into_iter()
            .find(|(event, _)| event.is_ready())
            .map_or(Poll::Pending, |(_, signal)| Poll::Ready(signal))
    });
    thread::Builder::new()
        .name("signals".into())
        .spawn(move || hear(Signal::End(runtime.block_on(next))))
        .map(drop)
}

pub(crate) fn take_job_control() -> io::Result<()> {
    Ok(())
}

pub(crate) fn exit_at_once(status: i32) -> ! {
    std::process::exit(status)
}

pub(crate) fn pass_on_interrupt() {}

pub(crate) fn interrupt_job() {}

pub(crate) fn suspend_job() -> io::Result<()> {
    Ok(())
}

pub(crate) fn stop_process() -> io::Result<()> {
    Ok(())
}

/// Only the standard library's own handle turns UTF-8 into what the console takes, whatever its code page.
pub(crate) fn screen() -> io::Result<impl io::Write + Send> {
    Ok(io::stdout())
}

/// Columns and rows.
pub(crate) fn screen_size() -> Option<(u16, u16)> {
    crossterm::terminal::size().ok()
}

/// Where automatic checkpoints go: `%LOCALAPPDATA%`, which does not roam to other machines.
pub(crate) fn state_folder() -> Option<PathBuf> {
    Some(etcetera::choose_base_strategy().ok()?.cache_dir().join("classwatch"))
}

pub(crate) fn has_utf8_locale() -> bool {
    true
}

/// The console's input.
pub(crate) struct Keyboard(());

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        Ok(Self(()))
    }

    pub fn is_ours(&self) -> bool {
        true
    }

    pub fn is_gone(&self) -> bool {
        screen_size().is_none()
    }

    pub fn prepare(&self) -> io::Result<()> {
        Ok(())
    }

    /// Waits for a key or a resize. `None` once the console is gone.
    pub fn next_event(&self, _is_wanted: impl Fn() -> bool) -> Option<Event> {
        event::read().ok()
    }
}
