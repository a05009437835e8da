//! Linux, macOS and the other Unix systems.

use std::{
    env,
    fs::{self, File},
    io::{self, IsTerminal},
    os::fd::{AsFd, AsRawFd},
    path::PathBuf,
    process::{Command, Stdio},
    sync::OnceLock,
    thread,
    time::Duration,
};

use crossterm::event::{self, Event};
use etcetera::BaseStrategy;
use filedescriptor::{POLLIN, poll, pollfd};
use rustix::{
    process::{self, getpgrp, kill_current_process_group},
    termios::{OptionalActions, SpecialCodeIndex, tcgetattr, tcgetpgrp, tcgetwinsize, tcsetattr},
};
use signal_hook::{
    consts::{
        SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGWINCH, SIGXCPU,
        SIGXFSZ,
    },
    iterator::{Handle, Signals},
    low_level,
};

use super::Signal;

pub(crate) const HAS_BRACKETED_PASTE: bool = true;

/// Schedulers send the last three before they end a job.
const ENDING: [i32; 7] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU];

static SIGNALS: OnceLock<Handle> = OnceLock::new();

/// Calls `hear` on a thread of its own for each signal. One that was ignored at the start, as under `nohup`, stays ignored.
pub(crate) fn watch_signals(hear: fn(Signal)) -> io::Result<()> {
    // With SIGXFSZ caught, a file that outgrows its limit is a failed write and not a dead process.
    let mut signals = Signals::new(not_ignored(&ENDING).into_iter().chain([SIGXFSZ]))?;
    let _ = SIGNALS.set(signals.handle());
    let listen = move || {
        for signal in signals.forever() {
            match signal {
                SIGXFSZ => {}
                SIGTSTP => hear(Signal::Suspend),
                SIGCONT => hear(Signal::Continue),
                SIGWINCH => hear(Signal::Resize),
                _ => hear(Signal::End(signal)),
            }
        }
    };
    thread::Builder::new().name("signals".into()).spawn(listen).map(drop)
}

/// Also hears of resizes, Ctrl-Z and `fg`, after which the process no longer stops by itself.
pub(crate) fn take_job_control() -> io::Result<()> {
    let mut wanted = not_ignored(&[SIGTSTP]).into_iter().chain([SIGCONT, SIGWINCH]);
    SIGNALS.get().map_or(Ok(()), |signals| wanted.try_for_each(|signal| signals.add_signal(signal)))
}

/// Asking the system for a signal's disposition needs `unsafe`, but Linux lists them in a file.
fn not_ignored(signals: &[i32]) -> Vec<i32> {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok())
    {
        Some(ignored) => signals.iter().copied().filter(|signal| ignored >> (signal - 1) & 1 == 0).collect(),
        None => trapped_by_shell(signals, Command::new("/bin/sh").arg("-c")).unwrap_or(signals.to_vec()),
    }
}

/// Elsewhere a shell tells: it inherits what is ignored, and POSIX forbids it to trap those signals.
fn trapped_by_shell(signals: &[i32], shell: &mut Command) -> Option<Vec<i32>> {
    let script: String =
        signals.iter().map(|signal| format!("trap 'echo {signal}' {signal}; kill -{signal} $$; ")).collect();
    let output = shell
        .arg(script + "exit 0")
        .stdin(Stdio::null())
        .output()
        .ok()
        .filter(|output| output.status.success())?;
    String::from_utf8_lossy(&output.stdout).lines().map(|line| line.parse().ok()).collect()
}

/// Ends the process without running anything that could wait.
pub(crate) fn exit_at_once(status: i32) -> ! {
    low_level::exit(status)
}

/// On a terminal, dies of SIGINT: only then does a shell end the loop or the script that it is in.
pub(crate) fn pass_on_interrupt() {
    if io::stdin().is_terminal() || io::stdout().is_terminal() || io::stderr().is_terminal() {
        let _ = low_level::emulate_default_handler(SIGINT);
    }
}

/// Does what the terminal would do for Ctrl-C were it not in raw mode: signals the whole job.
pub(crate) fn interrupt_job() {
    let _ = kill_current_process_group(process::Signal::INT);
}

/// The same for Ctrl-Z.
pub(crate) fn suspend_job() -> io::Result<()> {
    Ok(kill_current_process_group(process::Signal::TSTP)?)
}

/// Returns when the process is continued.
pub(crate) fn stop_process() -> io::Result<()> {
    low_level::raise(SIGSTOP)
}

/// A handle of its own on stdout, so that a frozen terminal holds no lock that another thread needs.
pub(crate) fn screen() -> io::Result<impl io::Write + Send> {
    Ok(File::from(io::stdout().as_fd().try_clone_to_owned()?))
}

/// Columns and rows.
pub(crate) fn screen_size() -> Option<(u16, u16)> {
    tcgetwinsize(io::stdout()).ok().map(|size| (size.ws_col, size.ws_row))
}

/// Where automatic checkpoints go.
pub(crate) fn state_folder() -> Option<PathBuf> {
    Some(etcetera::choose_base_strategy().ok()?.state_dir()?.join("classwatch"))
}

/// True also if no locale is set, as in most containers.
pub(crate) fn has_utf8_locale() -> bool {
    let locale =
        ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(env::var_os).find(|value| !value.is_empty());
    locale.is_none_or(|name| name.to_string_lossy().to_lowercase().replace('-', "").contains("utf8"))
}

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

    /// False in the background, where reading it or changing its modes would stop the process.
    pub fn is_ours(&self) -> bool {
        tcgetpgrp(&self.0).map_or(true, |owner| owner == getpgrp())
    }

    /// A terminal can close without SIGHUP reaching this process. It then has no modes to tell.
    pub fn is_gone(&self) -> bool {
        tcgetattr(&self.0).is_err()
    }

    /// Follows raw mode. After a key that it does not know, crossterm reads again, and that read must not wait.
    pub fn prepare(&self) -> io::Result<()> {
        let mut modes = tcgetattr(&self.0)?;
        modes.special_codes[SpecialCodeIndex::VMIN] = 0;
        Ok(tcsetattr(&self.0, OptionalActions::Now, &modes)?)
    }

    /// Waits for a key or a paste, taking none unless `is_wanted`. `None` once the terminal is gone.
    pub fn next_event(&self, is_wanted: impl Fn() -> bool) -> Option<Event> {
        loop {
            if is_wanted() && self.is_ours() && event::poll(Duration::from_millis(1)).ok()? {
                return event::read().ok();
            }
            // This uses `select` on macOS, whose `poll` knows no terminals. A hangup wakes either, as the end of the input.
            let _ = poll(&mut [pollfd { fd: self.0.as_raw_fd(), events: POLLIN, revents: 0 }], None);
            if self.is_gone() {
                return None;
            }
            if !(is_wanted() && self.is_ours()) {
                thread::sleep(Duration::from_millis(20));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shell_tells_which_signals_are_ignored() {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "trap '' USR1; exec /bin/sh -c \"$0\""]);
        assert_eq!(trapped_by_shell(&[SIGUSR1, SIGUSR2], &mut shell), Some(vec![SIGUSR2]));
    }
}
