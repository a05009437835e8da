//! The screens, drawn into a buffer from real runs.

mod behaviour;
mod fit;
mod snapshots;

use std::{num::NonZeroUsize, time::Duration};

use crossbeam_channel::Select;
use crossterm::event::KeyCode;
use ratatui::{buffer::Buffer, layout::Rect};

use super::{
    Mode, Settings, Theme, ThemeChoice, keys,
    state::{App, LiveRun},
    views,
};
use crate::run::{Command, Pace, State, Target};

const COLOUR: Theme = Theme { choice: ThemeChoice::Auto, has_colour: true, ascii: false };

/// The program with no terminal: keys in, pictures of the screen out.
struct Bench {
    app: App,
}

impl Bench {
    fn new(mode: Mode, prime: Option<&str>) -> Self {
        let settings =
            Settings { mode, threads: NonZeroUsize::new(2).unwrap(), duration: None, state_folder: None };
        Self { app: App::new(settings, COLOUR, prime.map(|text| text.parse().unwrap()), None) }
    }

    /// The step view of `prime`, paused just after `position`.
    fn at(prime: &str, position: u64) -> Self {
        let mut bench = Self::new(Mode::Step, Some(prime));
        bench.live().send(Command::Seek(Target::Position(position)));
        bench.settle();
        bench
    }

    fn live(&self) -> &LiveRun {
        self.app.live().unwrap()
    }

    fn wait_until(&mut self, is_done: impl Fn(&LiveRun) -> bool) {
        while self.app.take_news() || !is_done(self.live()) {
            assert!(self.app.ending.is_none(), "{:?}", self.app.ending);
            let mut select = Select::new();
            self.live().watch(&mut select);
            if !is_done(self.live()) {
                select.ready_timeout(Duration::from_secs(60)).expect("the awaited state never came");
            }
        }
    }

    /// Lets the run finish what it is doing, at full speed, and waits for all that the view wishes to show.
    fn settle(&mut self) {
        if self.app.live().is_none() {
            return;
        }
        // Twice over, as a scene is staged only once its example has come.
        for pace in [Pace::Lasting(Duration::ZERO), Pace::Full, Pace::Lasting(Duration::ZERO), Pace::Full] {
            self.live().send(Command::SetPace(pace));
            self.wait_until(|live| {
                let is_still = matches!(live.progress.state, State::Paused | State::Finished);
                live.progress.pace == pace && is_still && live.illustrations.is_complete()
            });
        }
        self.app.live_mut().unwrap().progress.elapsed = Duration::from_millis(1500);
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

    /// The screen, and the texts that were cut.
    fn draw(&self, width: u16, height: u16) -> (Buffer, Vec<String>) {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        let cut = views::render(&self.app, &mut buffer);
        (buffer, cut)
    }

    /// The screen as text. Fails if anything on it was cut.
    fn screen(&self, width: u16, height: u16) -> String {
        let (buffer, cut) = self.draw(width, height);
        let row = |cells: &[ratatui::buffer::Cell]| {
            cells.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned()
        };
        let screen = buffer.content.chunks(width.into()).map(row).collect::<Vec<_>>().join("\n");
        assert!(cut.is_empty(), "cut at {width}×{height}: {cut:?}\n{screen}");
        screen
    }

    #[track_caller]
    fn shows(&self, text: &str) {
        let screen = self.screen(80, 24);
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
    }
}
