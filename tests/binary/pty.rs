//! A pseudo-terminal with a model of its screen.

use std::{
    io::{Read, Write},
    iter,
    num::NonZeroU16,
    sync::mpsc::{Receiver, sync_channel},
    thread,
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

use crate::{BINARY, Folder, PATIENCE};

/// What a terminal sends for each of these keys. For Enter it sends `\r`.
pub const CTRL_C: &str = "\x03";
pub const CTRL_L: &str = "\x0c";
pub const CTRL_Z: &str = "\x1a";
pub const LEFT: &str = "\x1b[D";
pub const RIGHT: &str = "\x1b[C";
pub const PAGE_DOWN: &str = "\x1b[6~";
/// crossterm does not know this key.
pub const KEYPAD_MIDDLE: &str = "\x1b[E";

pub fn send_signal(process: u32, signal: Signal) {
    kill_process(Pid::from_raw(process as i32).unwrap(), signal).unwrap();
}

/// The terminal reads only during the calls that wait for something; between them it is frozen.
pub struct Pty {
    child: Box<dyn Child + Send + Sync>,
    /// `None` once the terminal is closed.
    master: Option<Master>,
    parser: vt100::Parser<Window>,
    /// Every byte that the program wrote.
    pub written: Vec<u8>,
    modes_at_start: String,
    _home: Folder,
}

struct Master {
    pty: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
}

/// What a terminal has beside its screen.
#[derive(Default)]
pub struct Window {
    pub title: String,
    /// The titles that were saved, as xterm keeps them.
    pub stack: Vec<String>,
    pub bells: u32,
}

impl vt100::Callbacks for Window {
    fn audible_bell(&mut self, _: &mut vt100::Screen) {
        self.bells += 1;
    }

    fn set_window_title(&mut self, _: &mut vt100::Screen, title: &[u8]) {
        self.title = String::from_utf8_lossy(title).into_owned();
    }

    fn unhandled_csi(
        &mut self,
        _: &mut vt100::Screen,
        _: Option<u8>,
        _: Option<u8>,
        numbers: &[&[u16]],
        c: char,
    ) {
        match (numbers, c) {
            ([[22], ..], 't') => self.stack.push(self.title.clone()),
            ([[23], ..], 't') => self.title = self.stack.pop().expect("no title was saved"),
            _ => {}
        }
    }
}

/// The model of the screen needs some room, even where the real one has none.
fn cells(count: u16) -> NonZeroU16 {
    NonZeroU16::new(count.max(2)).unwrap()
}

impl Pty {
    pub fn start(args: &[&str]) -> Self {
        Self::start_with(args, &[])
    }

    pub fn start_with(args: &[&str], environment: &[(&str, &str)]) -> Self {
        Self::start_program(BINARY, args, environment)
    }

    pub fn start_program(program: &str, args: &[&str], environment: &[(&str, &str)]) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let home = Folder::new();
        let mut command = CommandBuilder::new(program);
        command.args(args);
        command.env_remove("NO_COLOR");
        let folder = home.path("");
        for (name, value) in [
            ("TERM", "xterm-256color"),
            ("LC_ALL", "C.UTF-8"),
            ("HOME", &folder),
            ("XDG_STATE_HOME", &folder),
        ]
        .iter()
        .chain(environment)
        {
            command.env(name, value);
        }
        let modes_at_start = format!("{:?}", pair.master.get_termios());
        let child = pair.slave.spawn_command(command).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = sync_channel(0);
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while reader
                .read(&mut buffer)
                .is_ok_and(|length| length > 0 && sender.send(buffer[..length].to_vec()).is_ok())
            {
            }
        });
        let master = Some(Master {
            keyboard: pair.master.take_writer().unwrap(),
            pty: pair.master,
            output,
        });
        Self {
            child,
            master,
            parser: vt100::Parser::new_with_callbacks(cells(24), cells(80), 0, Window::default()),
            written: Vec::new(),
            modes_at_start,
            _home: home,
        }
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.master
            .as_mut()
            .unwrap()
            .keyboard
            .write_all(keys.as_bytes())
            .unwrap();
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.master
            .as_ref()
            .unwrap()
            .pty
            .resize(PtySize {
                rows,
                cols,
                ..PtySize::default()
            })
            .unwrap();
        self.parser.screen_mut().set_size(cells(rows), cells(cols));
        self
    }

    pub fn process(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        send_signal(self.process(), signal);
        self
    }

    /// Closes the terminal, as a lost ssh connection does. The reading thread lets go at the next
    /// output.
    pub fn close(&mut self) -> &mut Self {
        self.master = None;
        self
    }

    /// Takes in what comes within a moment. Returns whether anything did.
    fn read(&mut self) -> bool {
        let Some(master) = &self.master else {
            return false;
        };
        let bytes = master
            .output
            .recv_timeout(Duration::from_millis(20))
            .unwrap_or_default();
        self.parser.process(&bytes);
        self.written.extend(&bytes);
        !bytes.is_empty()
    }

    pub fn screen(&self) -> String {
        self.parser.screen().contents()
    }

    pub fn cells(&self) -> impl Iterator<Item = &vt100::Cell> {
        let screen = self.parser.screen();
        (0..).map_while(move |index| screen.cell(index / 80, index % 80))
    }

    pub fn times_written(&self, text: &str) -> usize {
        String::from_utf8_lossy(&self.written).matches(text).count()
    }

    #[track_caller]
    pub fn read_until(
        &mut self,
        what: &str,
        mut is_done: impl FnMut(&mut Self) -> bool,
    ) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !is_done(self) {
            assert!(
                Instant::now() < deadline,
                "waited in vain for {what:?}:\n{}",
                self.screen()
            );
            if !self.read() {
                thread::sleep(Duration::from_millis(2));
            }
        }
        self
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.read_until(text, |pty| pty.screen().contains(text))
    }

    pub fn window(&self) -> &Window {
        self.parser.callbacks()
    }

    #[track_caller]
    pub fn expect_title(&mut self, text: &str) -> &mut Self {
        self.read_until(text, |pty| pty.window().title.contains(text))
    }

    /// Waits for the program's end and its last output. Returns its exit status.
    #[track_caller]
    pub fn finish(&mut self) -> u32 {
        self.read_until("the end", |pty| pty.has_ended());
        if let Some(master) = &self.master {
            let rest: Vec<u8> = iter::from_fn(|| master.output.recv_timeout(PATIENCE).ok())
                .flatten()
                .collect();
            self.parser.process(&rest);
            self.written.extend(rest);
        }
        let status = self.child.wait().unwrap();
        // As a shell reports it.
        if status
            .signal()
            .is_some_and(|name| name.starts_with("Interrupt"))
        {
            130
        } else {
            status.exit_code()
        }
    }

    pub fn has_ended(&mut self) -> bool {
        self.child.try_wait().unwrap().is_some()
    }

    pub fn has_its_modes_back(&self) -> bool {
        format!("{:?}", self.master.as_ref().unwrap().pty.get_termios()) == self.modes_at_start
    }

    pub fn has_its_screen_back(&self) -> bool {
        let screen = self.parser.screen();
        !screen.alternate_screen()
            && !screen.hide_cursor()
            && screen.bgcolor() == vt100::Color::Default
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        assert!(
            self.has_its_modes_back()
                && self.has_its_screen_back()
                && !self.parser.screen().bracketed_paste()
                && self.window().title.is_empty()
                && self.window().stack.is_empty(),
            "{}",
            self.screen()
        );
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if !self.has_ended() {
            self.signal(Signal::KILL);
        }
    }
}
