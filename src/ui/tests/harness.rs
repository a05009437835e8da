//! The program with no terminal: keys go in, and the text of the screen comes out.

use std::{num::NonZeroUsize, sync::Arc, time::Duration};

use crossterm::event::KeyCode;
use ratatui::{buffer::Buffer, layout::Rect};

use crate::{
    figure::text::Background,
    run::{Command, Target},
    talk::CaptionedScene,
    ui::{
        Charset, Colours, Settings, Theme, View, app::App, dashboard::Zoom, draw, keys,
        live_run::LiveRun, slides::Talk, widgets::fit::CUT,
    },
};

pub const COLOUR: Theme = Theme {
    background: Background::Auto,
    colours: Colours::Full,
    has_italics: true,
    charset: Charset::Unicode,
};

const MOST_CLICKS: usize = 1000;

pub struct Harness {
    pub app: App,
}

impl Harness {
    pub fn new(view: View, prime: Option<&str>) -> Self {
        Self::with(Settings::new(view), prime)
    }

    pub fn with(settings: Settings, prime: Option<&str>) -> Self {
        let settings = Settings {
            threads: NonZeroUsize::new(2).unwrap(),
            ..settings
        };
        Self {
            app: App::new(
                settings,
                COLOUR,
                prime.map(|text| text.parse().unwrap()),
                None,
            ),
        }
    }

    /// The step view of `prime`, paused just after `position`.
    pub fn at(prime: &str, position: u64) -> Self {
        let mut ui = Self::new(View::Step, Some(prime));
        ui.app.send(Command::Seek(Target::Position(position)));
        ui.settle();
        ui
    }

    pub fn live(&self) -> &LiveRun {
        self.app.live().unwrap()
    }

    pub fn talk(&self) -> &Talk {
        self.app.talk().unwrap()
    }

    /// Lets the run and its workers finish, and fixes the times that they took.
    pub fn settle(&mut self) -> &mut Self {
        self.app.settle();
        assert!(self.app.ending.is_none(), "{:?}", self.app.ending);
        if let Some(live) = self.app.live_mut() {
            live.run.progress.elapsed = Duration::from_millis(1500);
            if let Some(time) = &mut live.on_demand.timing {
                *time = Duration::from_millis(12);
            }
        }
        self
    }

    /// The scenes of the talk, in order.
    pub fn scenes(&self) -> Vec<Arc<CaptionedScene>> {
        self.talk().order.scenes().to_vec()
    }

    /// The number of the first scene with this name, counted from 1.
    pub fn scene_number(&self, name: &str) -> usize {
        1 + self.talk().order.find(name).unwrap()
    }

    /// Goes to the start of the scene with this name as a speaker does, by typing its number.
    pub fn jump_to_scene(&mut self, name: &str) -> &mut Self {
        self.press(&format!("{} Enter", self.scene_number(name)))
    }

    /// Goes to the last click of the scene with this name.
    pub fn scene(&mut self, name: &str) -> &mut Self {
        self.app.show_whole_scene(self.scene_number(name) - 1);
        self.settle()
    }

    /// Clicks from here through the last scene for questions, and calls `check` at each click.
    pub fn click_through(&mut self, mut check: impl FnMut(&mut Self)) {
        let place = |ui: &Self| (ui.talk().index, ui.talk().click);
        self.settle();
        for _ in 0..MOST_CLICKS {
            check(self);
            let before = place(self);
            if place(self.press("PgDn")) == before {
                let next_number = before.0 + 2;
                if next_number > self.scenes().len() {
                    return;
                }
                self.press(&format!("{next_number} Enter"));
            }
        }
        panic!("the talk does not end");
    }

    /// Presses the keys of `script` without waiting. See `parse_keys` for how it is written.
    pub fn type_keys(&mut self, script: &str) -> &mut Self {
        for key in parse_keys(script) {
            keys::press(&mut self.app, key.into());
        }
        self
    }

    /// Presses the keys of `script`, and waits for the effect of each.
    pub fn press(&mut self, script: &str) -> &mut Self {
        self.settle();
        for key in parse_keys(script) {
            keys::press(&mut self.app, key.into());
            self.settle();
        }
        self
    }

    /// Presses the keys of `script`, and calls `check` after each.
    pub fn press_and_check(&mut self, script: &str, mut check: impl FnMut(&mut Self)) {
        self.settle();
        for key in parse_keys(script) {
            keys::press(&mut self.app, key.into());
            check(self.settle());
        }
    }

    /// Presses z until `panel` is zoomed.
    pub fn zoom_to(&mut self, panel: Zoom) -> &mut Self {
        for _ in Zoom::ALL {
            if self.type_keys("z").app.screen.zoom() == Some(panel) {
                return self;
            }
        }
        panic!("z never comes to {panel:?}");
    }

    /// Presses z until the zoom has been through every panel and ended, and calls `check` after
    /// each press.
    pub fn zoom_through(&mut self, mut check: impl FnMut(&mut Self)) {
        for _ in 0..=Zoom::ALL.len() {
            check(self.type_keys("z"));
            if self.app.screen.zoom().is_none() {
                return;
            }
        }
        panic!("the zoom does not end");
    }

    pub fn draw(&self, width: u16, height: u16) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        draw::render(&self.app, &mut buffer);
        buffer
    }

    /// The screen as text. Fails if anything on it was cut.
    #[track_caller]
    pub fn screen(&self, width: u16, height: u16) -> String {
        let row = |cells: &[ratatui::buffer::Cell]| {
            cells
                .iter()
                .map(|cell| cell.symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
        };
        let screen = self
            .draw(width, height)
            .content
            .chunks(width.into())
            .map(row)
            .collect::<Vec<_>>()
            .join("\n");
        assert!(!screen.contains(CUT), "cut at {width}×{height}:\n{screen}");
        screen
    }

    /// The words of the screen in one line, so that a sentence is found wherever it wraps.
    pub fn words(&self, width: u16, height: u16) -> String {
        self.screen(width, height)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[track_caller]
    pub fn shows(&self, text: &str) {
        let screen = self.screen(80, 24);
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
    }
}

/// The keys of a script such as `g 1000 Enter`, which is written as for `tmux send-keys`.
///
/// A word that names a key stands for that key, and any other word is typed letter by letter.
fn parse_keys(script: &str) -> Vec<KeyCode> {
    let mut keys = Vec::new();
    for word in script.split_whitespace() {
        match word {
            "Left" => keys.push(KeyCode::Left),
            "Right" => keys.push(KeyCode::Right),
            "Up" => keys.push(KeyCode::Up),
            "Down" => keys.push(KeyCode::Down),
            "Home" => keys.push(KeyCode::Home),
            "End" => keys.push(KeyCode::End),
            "PgUp" => keys.push(KeyCode::PageUp),
            "PgDn" => keys.push(KeyCode::PageDown),
            "Enter" => keys.push(KeyCode::Enter),
            "BSpace" => keys.push(KeyCode::Backspace),
            "Esc" => keys.push(KeyCode::Esc),
            "Space" => keys.push(KeyCode::Char(' ')),
            _ => keys.extend(word.chars().map(KeyCode::Char)),
        }
    }
    keys
}
