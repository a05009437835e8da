//! Reading the console.

use std::{fs::File, io, os::windows::io::AsRawHandle, time::Duration};

use crossterm::event::{self, Event, KeyCode, KeyEvent};
use windows_sys::Win32::{
    Foundation::{FALSE, WAIT_OBJECT_0},
    System::{
        Console::{INPUT_RECORD, KEY_EVENT, PeekConsoleInputW},
        Threading::{INFINITE, WaitForSingleObject},
    },
    UI::Input::KeyboardAndMouse::VK_MENU,
};

/// The console's input, which crossterm reads too.
pub(crate) struct Keyboard(File);

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        File::options()
            .read(true)
            .write(true)
            .open("CONIN$")
            .map(Self)
    }

    pub fn is_in_foreground(&self) -> bool {
        true
    }

    pub fn is_gone(&self) -> bool {
        super::screen_size().is_none()
    }

    pub fn prepare(&self) -> io::Result<()> {
        Ok(())
    }

    /// Waits for a key or a resize. `None` once the console is gone.
    pub fn next_event(&self, _is_wanted: impl Fn() -> bool) -> Option<Event> {
        loop {
            let record = self.peek().ok()?;
            // Given no time to wait, crossterm takes just that record.
            if event::poll(Duration::ZERO).ok()? {
                return match event::read().ok()? {
                    Event::Key(key) => Some(Event::Key(corrected(key, &record))),
                    other => Some(other),
                };
            }
        }
    }

    /// Waits for the next record, and leaves it in the queue.
    fn peek(&self) -> io::Result<INPUT_RECORD> {
        let console = self.0.as_raw_handle();
        let mut record = INPUT_RECORD::default();
        let mut count = 0;
        while count == 0 {
            // SAFETY: The handle is open while `self` lives, and there is room for the one record
            // that is asked for.
            let has_failed = unsafe {
                WaitForSingleObject(console, INFINITE) != WAIT_OBJECT_0
                    || PeekConsoleInputW(console, &mut record, 1, &mut count) == FALSE
            };
            if has_failed {
                return Err(io::Error::last_os_error());
            }
        }
        Ok(record)
    }
}

/// `key`, with what crossterm has dropped from the console's own `record` of it.
fn corrected(key: KeyEvent, record: &INPUT_RECORD) -> KeyEvent {
    if u32::from(record.EventType) != KEY_EVENT {
        return key;
    }
    // SAFETY: The type of the event says that the union holds a key, whose character a wide call
    // has filled in.
    let (raw, character) = unsafe {
        (
            record.Event.KeyEvent,
            record.Event.KeyEvent.uChar.UnicodeChar,
        )
    };
    if raw.wVirtualKeyCode == VK_MENU && raw.bKeyDown == FALSE {
        // A character that is typed by its Alt code, or pasted in the old console, comes with the
        // release of Alt. crossterm reports that like the release of any key.
        return KeyEvent::from(key.code);
    }
    match (key.code, character) {
        // crossterm names the key by the layout, so that Ctrl-C would be a Cyrillic letter on a
        // Russian one.
        (KeyCode::Char(_), control @ 1..=26) => KeyEvent {
            code: KeyCode::Char(char::from(b'a' + control as u8 - 1)),
            ..key
        },
        _ => key,
    }
}
