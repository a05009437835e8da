//! Signals and panics, turned into messages for the part of the program that has something to save
//! or restore.

use std::{
    io,
    sync::{
        LazyLock, Mutex, PoisonError,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

use crossbeam_channel::{Receiver, Sender, bounded};

use super::Signal;
use crate::system;

/// A process told to end is gone after this long, even if it is stuck on a terminal or a pipe.
const GRACE: Duration = Duration::from_millis(900);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Interrupt {
    Signal(Signal),
    /// Some thread panicked; `panic_message` says why.
    Panic,
}

struct Channel {
    sender: Sender<Interrupt>,
    receiver: Receiver<Interrupt>,
}

static CHANNEL: LazyLock<Channel> = LazyLock::new(|| {
    let (sender, receiver) = bounded(64);
    Channel { sender, receiver }
});
static HAS_LISTENER: AtomicBool = AtomicBool::new(false);
static PANIC: Mutex<Option<String>> = Mutex::new(None);

/// Takes over signals and panics. While no `Listener` lives, a signal ends the process at once.
pub(crate) fn install() -> io::Result<()> {
    std::panic::set_hook(Box::new(|info| {
        let message = info.to_string().replace('\n', " ");
        PANIC
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .get_or_insert(message);
        let _ = CHANNEL.sender.try_send(Interrupt::Panic);
    }));
    system::watch_signals(|signal| match signal {
        Signal::End(number) => end(number),
        // A window that is dragged sends a flood of these, which must leave room for the others.
        Signal::Resize if CHANNEL.sender.len() > 8 => {}
        _ => {
            let _ = CHANNEL.sender.try_send(Interrupt::Signal(signal));
        }
    })
}

/// Ends the process as the signal with this `number` would, giving a listener a moment to do so in
/// good order.
pub(crate) fn end(number: i32) -> ! {
    if HAS_LISTENER.load(Ordering::SeqCst) {
        let _ = CHANNEL
            .sender
            .try_send(Interrupt::Signal(Signal::End(number)));
        thread::sleep(GRACE);
    }
    system::exit_at_once(exit_status(number).into())
}

/// The status for an end by this signal. Where a shell needs the process to die of it instead, it
/// does.
pub(crate) fn exit_status(number: i32) -> u8 {
    if number == system::INTERRUPT {
        system::pass_on_interrupt();
    }
    128 + number as u8
}

/// The message of the first panic on any thread.
pub(crate) fn panic_message() -> Option<String> {
    PANIC.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

/// While this lives, signals arrive as messages.
pub(crate) struct Listener(());

impl Listener {
    pub fn new() -> Self {
        HAS_LISTENER.store(true, Ordering::SeqCst);
        Self(())
    }

    pub fn receiver(&self) -> &Receiver<Interrupt> {
        &CHANNEL.receiver
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        HAS_LISTENER.store(false, Ordering::SeqCst);
    }
}
