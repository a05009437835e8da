//! A program in a pseudo-terminal, whose screen can be read.

use std::{
    io::{Read, Write},
    num::NonZero,
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

pub struct Screen {
    child: Box<dyn Child + Send + Sync>,
    output: Box<dyn Read + Send>,
    keyboard: Box<dyn Write + Send>,
    parser: vt100::Parser,
    /// The terminal closes when this is dropped.
    _master: Box<dyn MasterPty + Send>,
}

impl Screen {
    pub fn open(mut command: CommandBuilder, size: PtySize) -> Option<Self> {
        let pair = native_pty_system().openpty(size).ok()?;
        command.env("TERM", "xterm-256color");
        command.env("LC_ALL", "C.UTF-8");
        let rows = NonZero::new(size.rows)?;
        let columns = NonZero::new(size.cols)?;
        Some(Self {
            output: pair.master.try_clone_reader().ok()?,
            keyboard: pair.master.take_writer().ok()?,
            child: pair.slave.spawn_command(command).ok()?,
            parser: vt100::Parser::new(rows, columns, 0),
            _master: pair.master,
        })
    }

    pub fn press(&mut self, key: &str) {
        self.keyboard.write_all(key.as_bytes()).unwrap();
    }

    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(|screen| screen.contains(text));
    }

    pub fn wait_until(&mut self, is_shown: impl Fn(&str) -> bool) {
        let mut buffer = [0; 1 << 16];
        while !is_shown(&self.parser.screen().contents()) {
            let length = self.output.read(&mut buffer).unwrap();
            assert!(length > 0, "the program ended too soon");
            self.parser.process(&buffer[..length]);
        }
    }

    /// Quits, and gives what the program left on the terminal.
    pub fn quit(mut self) -> String {
        self.press("q");
        let mut rest = Vec::new();
        // Some systems report a closed terminal as an error, after all of its output.
        self.output.read_to_end(&mut rest).ok();
        self.child.wait().unwrap();
        self.parser.process(&rest);
        self.parser.screen().contents()
    }
}
