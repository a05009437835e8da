//! The screens, drawn into a buffer from real runs.

mod behaviour;
mod captions;
mod digits;
mod fit;
mod long_run;
mod slides;
mod snapshots;
mod talk;
mod watch;

use std::{num::NonZeroUsize, time::Duration};

use crossterm::event::KeyCode;
use ratatui::{buffer::Buffer, layout::Rect};

use super::{
    Charset, Colours, Mode, Settings, Theme, ThemeChoice, keys,
    state::{App, LiveRun, Talk},
    style::fit::CUT,
    views,
};
use crate::run::{Command, Target};

const COLOUR: Theme =
    Theme { choice: ThemeChoice::Auto, colours: Colours::Full, has_italics: true, charset: Charset::Unicode };

/// The program with no terminal: keys in, pictures of the screen out.
struct Bench {
    app: App,
}

impl Bench {
    fn new(mode: Mode, prime: Option<&str>) -> Self {
        Self::with(Settings::new(mode), prime)
    }

    fn with(settings: Settings, prime: Option<&str>) -> Self {
        let settings = Settings { threads: NonZeroUsize::new(2).unwrap(), ..settings };
        Self { app: App::new(settings, COLOUR, prime.map(|text| text.parse().unwrap()), None) }
    }

    /// The step view of `prime`, paused just after `position`.
    fn at(prime: &str, position: u64) -> Self {
        let mut bench = Self::new(Mode::Step, Some(prime));
        bench.app.send(Command::Seek(Target::Position(position)));
        bench.settle();
        bench
    }

    fn live(&self) -> &LiveRun {
        self.app.live().unwrap()
    }

    fn talk(&self) -> &Talk {
        self.app.talk().unwrap()
    }

    /// Lets the run and the illustrations finish, and fixes the times that they took.
    fn settle(&mut self) {
        self.app.settle();
        assert!(self.app.ending.is_none(), "{:?}", self.app.ending);
        if let Some(live) = self.app.live_mut() {
            live.progress.elapsed = Duration::from_millis(1500);
            live.on_demand.timing.iter_mut().for_each(|time| *time = Duration::from_millis(12));
        }
    }

    /// Goes to the last click of the scene with this name.
    fn scene(&mut self, name: &str) -> &mut Self {
        let index = self.talk().scenes.iter().position(|scene| scene.name == name).unwrap();
        self.app.show_whole_scene(index);
        self.press("")
    }

    /// Clicks from here to the end of the talk, and calls `look` at each click.
    fn sit_through(&mut self, mut look: impl FnMut(&mut Self)) {
        let place = |bench: &Self| (bench.talk().index, bench.talk().click);
        self.press("");
        loop {
            look(self);
            let before = place(self);
            if place(self.press("⇟")) == before {
                return;
            }
        }
    }

    /// Presses each key without waiting. `→←↑↓⏎⎋⇞⇟⇱⇲` stand for the keys that they picture.
    fn type_keys(&mut self, keys: &str) -> &mut Self {
        use KeyCode::{Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Up};
        for c in keys.chars() {
            let special = "→←↑↓⏎⎋⇞⇟⇱⇲"
                .chars()
                .zip([Right, Left, Up, Down, Enter, Esc, PageUp, PageDown, Home, End])
                .find(|&(sign, _)| sign == c);
            keys::press(&mut self.app, special.map_or(Char(c), |(_, code)| code).into());
        }
        self
    }

    /// Presses each key and waits for its effect.
    fn press(&mut self, keys: &str) -> &mut Self {
        self.settle();
        for key in keys.chars() {
            self.type_keys(&key.to_string()).settle();
        }
        self
    }

    fn draw(&self, width: u16, height: u16) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        views::render(&self.app, &mut buffer);
        buffer
    }

    /// The screen as text. Fails if anything on it was cut.
    #[track_caller]
    fn screen(&self, width: u16, height: u16) -> String {
        let row = |cells: &[ratatui::buffer::Cell]| {
            cells.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned()
        };
        let screen =
            self.draw(width, height).content.chunks(width.into()).map(row).collect::<Vec<_>>().join("\n");
        assert!(!screen.contains(CUT), "cut at {width}×{height}:\n{screen}");
        screen
    }

    /// The words of the screen in one line, so that a sentence is found wherever it wraps.
    fn words(&self, width: u16, height: u16) -> String {
        self.screen(width, height).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    fn shows(&self, text: &str) {
        let screen = self.screen(80, 24);
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
    }
}
