//! Signals and panics, turned into messages for whoever has something to save or restore.

use std::{
    io,
    sync::{
        LazyLock, Mutex, OnceLock, PoisonError,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

use crossbeam_channel::{Receiver, Sender, bounded};
use signal_hook::{
    consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGXFSZ},
    iterator::{Handle, Signals},
    low_level,
};

/// A process told to end is gone after this long, even if it is stuck on a terminal or a pipe.
const GRACE: Duration = Duration::from_millis(900);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Interrupt {
    /// End, with this signal's exit status.
    End(i32),
    Suspend,
    Continue,
    /// Some thread panicked; `panic_message` says why.
    Panic,
}

static CHANNEL: LazyLock<(Sender<Interrupt>, Receiver<Interrupt>)> = LazyLock::new(|| bounded(16));
static IS_HEARD: AtomicBool = AtomicBool::new(false);
static SIGNALS: OnceLock<Handle> = OnceLock::new();
static PANIC: Mutex<Option<String>> = Mutex::new(None);

/// Takes over signals and panics. While no `Listener` lives, a signal ends the process at once.
pub(crate) fn install() -> io::Result<()> {
    std::panic::set_hook(Box::new(|info| {
        let message = info.to_string().replace('\n', " ");
        PANIC.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(message);
        let _ = CHANNEL.0.try_send(Interrupt::Panic);
    }));
    // With SIGXFSZ caught, a file that outgrows its limit is a failed write and not a dead process.
    let wanted =
        [SIGINT, SIGTERM, SIGQUIT, SIGXFSZ].into_iter().chain(Some(SIGHUP).filter(|_| !is_under_nohup()));
    let mut signals = Signals::new(wanted)?;
    let _ = SIGNALS.set(signals.handle());
    thread::Builder::new().name("signals".into()).spawn(move || {
        for signal in signals.forever() {
            match signal {
                SIGXFSZ => {}
                SIGTSTP => drop(CHANNEL.0.try_send(Interrupt::Suspend)),
                SIGCONT => drop(CHANNEL.0.try_send(Interrupt::Continue)),
                _ => end(signal),
            }
        }
    })?;
    Ok(())
}

/// Ends the process as `signal` would, giving a listener a moment to do so in good order.
pub(crate) fn end(signal: i32) -> ! {
    if IS_HEARD.load(Ordering::SeqCst) {
        let _ = CHANNEL.0.try_send(Interrupt::End(signal));
        thread::sleep(GRACE);
    }
    low_level::exit(128 + signal)
}

/// Catching SIGHUP would undo `nohup`. Linux says whether it is ignored; elsewhere, go by the
/// fact that `nohup` leaves no output on a terminal.
fn is_under_nohup() -> bool {
    use std::io::IsTerminal;
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok())
    {
        Some(ignored) => ignored >> (SIGHUP - 1) & 1 == 1,
        None => !io::stdout().is_terminal() && !io::stderr().is_terminal(),
    }
}

/// The message of the first panic on any thread.
pub(crate) fn panic_message() -> Option<String> {
    PANIC.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

/// While this lives, signals arrive as messages.
pub(crate) struct Listener(());

impl Listener {
    pub fn new() -> Self {
        IS_HEARD.store(true, Ordering::SeqCst);
        Self(())
    }

    /// Also hears of Ctrl-Z and `fg`, after which the process no longer stops by itself.
    pub fn with_job_control() -> io::Result<Self> {
        if let Some(signals) = SIGNALS.get() {
            signals.add_signal(SIGTSTP)?;
            signals.add_signal(SIGCONT)?;
        }
        Ok(Self::new())
    }

    pub fn receiver(&self) -> &Receiver<Interrupt> {
        &CHANNEL.1
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        IS_HEARD.store(false, Ordering::SeqCst);
    }
}
