//! Windows. It has no job control, and its console's events stand in for signals.

mod keyboard;

use std::{
    io,
    path::PathBuf,
    sync::{Once, OnceLock},
};

use etcetera::BaseStrategy;
use ratatui::layout::Size;
use windows_sys::{
    Win32::{
        Foundation::{FALSE, TRUE},
        System::Console::{
            CTRL_BREAK_EVENT, CTRL_C_EVENT, CTRL_CLOSE_EVENT, GetConsoleTitleW,
            SetConsoleCtrlHandler,
        },
    },
    core::BOOL,
};

pub(crate) use self::keyboard::Keyboard;
use super::{HANGUP, INTERRUPT, Signal};

/// On Windows crossterm reads the console's key events, in which a paste is a run of keys.
pub(crate) const HAS_BRACKETED_PASTE: bool = false;

static LISTENER: OnceLock<fn(Signal)> = OnceLock::new();

/// Calls `handler` on a thread of its own for the first Ctrl-C, Ctrl-Break or closed window.
///
/// After the last, Windows ends the process as soon as `handler` returns, so it must not return
/// before the run is saved. Windows tells of a shutdown or a sign-out only to services, and never to
/// a console program that has loaded user32.dll, as crossterm does for the keyboard's layout.
pub(crate) fn watch_signals(handler: fn(Signal)) -> io::Result<()> {
    let _ = LISTENER.set(handler);
    // SAFETY: The handler has the signature that Windows asks for, and lives as long as the
    // process.
    if unsafe { SetConsoleCtrlHandler(Some(handle_console_event), TRUE) } == FALSE {
        return Err(io::Error::last_os_error());
    }
    Ok(())
}

/// Windows calls this on a new thread for each event. It returns whether the event was dealt with.
extern "system" fn handle_console_event(event: u32) -> BOOL {
    static FIRST_EVENT: Once = Once::new();
    let signal = match event {
        CTRL_C_EVENT | CTRL_BREAK_EVENT => INTERRUPT,
        CTRL_CLOSE_EVENT => HANGUP,
        _ => return FALSE,
    };
    let Some(handler) = LISTENER.get() else {
        return FALSE;
    };
    // A later event waits here for the first, so a second Ctrl-C cannot cut the save short.
    FIRST_EVENT.call_once(|| handler(Signal::End(signal)));
    TRUE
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

/// The stream to draw on. Only the standard library's own handle turns UTF-8 into what the console
/// takes, whatever its code page.
pub(crate) fn screen() -> io::Result<impl io::Write + Send> {
    Ok(io::stdout())
}

/// The console's columns and rows.
pub(crate) fn screen_size() -> Option<Size> {
    crossterm::terminal::size().ok().map(Size::from)
}

/// Where automatic checkpoints go, and a talk keeps its place: `%LOCALAPPDATA%`, which does not
/// roam to other machines.
pub(crate) fn state_folder() -> Option<PathBuf> {
    Some(
        etcetera::choose_base_strategy()
            .ok()?
            .cache_dir()
            .join("classwatch"),
    )
}

pub(crate) fn has_utf8_locale() -> bool {
    true
}

/// The window's title, which is empty if it has none.
pub(crate) fn window_title() -> String {
    let mut title = [0; 1024];
    // SAFETY: The buffer has room for as many characters as the call is told.
    let length = unsafe { GetConsoleTitleW(title.as_mut_ptr(), title.len() as u32) };
    String::from_utf16_lossy(&title[..(length as usize).min(title.len() - 1)])
}
