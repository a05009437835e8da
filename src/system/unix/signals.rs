//! Signals and job control.

use std::{
    io::{self, IsTerminal},
    mem, ptr,
    sync::OnceLock,
    thread,
};

use rustix::process::{self, kill_current_process_group};
use signal_hook::{
    consts::{
        SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGWINCH, SIGXCPU,
        SIGXFSZ,
    },
    iterator::{Handle, Signals},
    low_level,
};

use crate::system::Signal;

/// The signals that end the program. Schedulers send the last three before they end a job.
const ENDING: [i32; 7] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU];

static SIGNALS: OnceLock<Handle> = OnceLock::new();

/// Calls `handler` on a thread of its own for each signal. One that was ignored at the start, as
/// under `nohup`, stays ignored.
pub(crate) fn watch_signals(handler: fn(Signal)) -> io::Result<()> {
    // With SIGXFSZ caught, a file that outgrows its limit is a failed write and not a dead process.
    let mut signals = Signals::new([SIGXFSZ])?;
    for signal in ENDING {
        if !is_ignored(signal)? {
            signals.add_signal(signal)?;
        }
    }
    let _ = SIGNALS.set(signals.handle());
    let listen = move || {
        for signal in signals.forever() {
            match signal {
                SIGXFSZ => {}
                SIGTSTP => handler(Signal::Suspend),
                SIGCONT => handler(Signal::Continue),
                SIGWINCH => handler(Signal::Resize),
                _ => handler(Signal::End(signal)),
            }
        }
    };
    thread::Builder::new()
        .name("signals".into())
        .spawn(listen)?;
    Ok(())
}

/// Also passes resizes, Ctrl-Z and `fg` to the handler. After this the process no longer stops by
/// itself.
pub(crate) fn take_job_control() -> io::Result<()> {
    let Some(signals) = SIGNALS.get() else {
        return Ok(());
    };
    if !is_ignored(SIGTSTP)? {
        signals.add_signal(SIGTSTP)?;
    }
    signals.add_signal(SIGCONT)?;
    signals.add_signal(SIGWINCH)
}

/// Ends the process without running anything that could wait.
pub(crate) fn exit_at_once(status: i32) -> ! {
    low_level::exit(status)
}

/// On a terminal, ends the process by SIGINT. Only then does a shell end the loop or the script
/// that it is in.
pub(crate) fn pass_on_interrupt() {
    if io::stdin().is_terminal() || io::stdout().is_terminal() || io::stderr().is_terminal() {
        let _ = low_level::emulate_default_handler(SIGINT);
    }
}

/// Does what the terminal would do for Ctrl-C were it not in raw mode: signals the whole job.
pub(crate) fn interrupt_job() {
    let _ = kill_current_process_group(process::Signal::INT);
}

/// Does what the terminal would do for Ctrl-Z were it not in raw mode: signals the whole job.
pub(crate) fn suspend_job() -> io::Result<()> {
    Ok(kill_current_process_group(process::Signal::TSTP)?)
}

/// Stops the process. Returns when it is continued, or at once if there is no shell that could
/// continue it.
///
/// In that case the system discards SIGTSTP. It would obey SIGSTOP, and the screen would freeze for
/// good.
pub(crate) fn stop_process() -> io::Result<()> {
    let ours = swap_action(SIGTSTP, Some(&default_action()))?;
    let outcome = low_level::raise(SIGTSTP);
    swap_action(SIGTSTP, Some(&ours))?;
    outcome
}

fn is_ignored(signal: i32) -> io::Result<bool> {
    Ok(swap_action(signal, None)?.0.sa_sigaction == libc::SIG_IGN)
}

/// What is done on a signal: the default, or something that the system said was done before.
struct Action(libc::sigaction);

fn default_action() -> Action {
    // SAFETY: The struct holds only numbers and optional pointers, for which zero is valid.
    let mut action: libc::sigaction = unsafe { mem::zeroed() };
    action.sa_sigaction = libc::SIG_DFL;
    Action(action)
}

/// Returns the present action for `signal`, and puts `new` in its place if that is given.
fn swap_action(signal: i32, new: Option<&Action>) -> io::Result<Action> {
    let mut old = default_action();
    let new = new.map_or(ptr::null(), |action| ptr::from_ref(&action.0));
    // SAFETY: Both pointers are valid during the call, and the first may be null. An `Action`
    // names no handler but one that was installed before, and signal-hook never frees its own.
    if unsafe { libc::sigaction(signal, new, &mut old.0) } != 0 {
        return Err(io::Error::last_os_error());
    }
    Ok(old)
}
