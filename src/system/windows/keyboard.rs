//! Reading the console.

use std::{fs::File, io, os::windows::io::AsRawHandle, time::Duration};

use crossterm::event::{self, Event, KeyEvent};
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
        File::options().read(true).write(true).open("CONIN$").map(Self)
    }

    pub fn is_ours(&self) -> bool {
        true
    }

    pub fn is_gone(&self) -> bool {
        super::screen_size().is_none()
    }

    pub fn prepare(&self) -> io::Result<()> {
        Ok(())
    }

    /// Waits for a key or a resize. `None` once the console is gone.
    ///
    /// A character that is typed by its Alt code, or pasted in the old console, comes with the release of Alt.
    /// crossterm reports it like the release of any key, so only the console's own record tells them apart.
    pub fn next_event(&self, _is_wanted: impl Fn() -> bool) -> Option<Event> {
        loop {
            let record = self.peek().ok()?;
            // Given no time to wait, crossterm takes just that record.
            if event::poll(Duration::ZERO).ok()? {
                return match event::read().ok()? {
                    Event::Key(key) if is_release_of_alt(&record) => {
                        Some(Event::Key(KeyEvent::from(key.code)))
                    }
                    other => Some(other),
                };
            }
        }
    }

    /// Waits for the next record, and leaves it in the queue.
    fn peek(&self) -> io::Result<INPUT_RECORD> {
        let (console, mut record, mut count) = (self.0.as_raw_handle(), INPUT_RECORD::default(), 0);
        while count == 0 {
            // SAFETY: The handle is open while `self` lives, and there is room for the one record that is asked for.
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

fn is_release_of_alt(record: &INPUT_RECORD) -> bool {
    if u32::from(record.EventType) != KEY_EVENT {
        return false;
    }
    // SAFETY: The type of the event says that the union holds a key.
    let key = unsafe { record.Event.KeyEvent };
    key.wVirtualKeyCode == VK_MENU && key.bKeyDown == FALSE
}
