//! What the user can ask for, and what each request does.

use std::{cell::Cell, time::Duration};

use super::{
    App, Dialog, Edit, Ending, Prompt, Screen, Source, launch::PrimeSource, prompt::Choice,
};
use crate::{
    curves::table::{CurveTable, Walk},
    method::{Bounds, Discriminant, Pairing},
    notation::{NotedPrime, read_integer, read_typed, ungrouped},
    run::{Command, Pace, State, Target},
    talk::TalkAction,
    ui::{
        dashboard::Zoom,
        marker::Move,
        widgets::{Colours, page::View},
    },
};

const ROWS_PER_PAGE: isize = 8;

/// A replay takes this long, unless that would be slower than two discriminants a second.
const REPLAY: Duration = Duration::from_secs(20);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Action {
    Send(Command),
    Move(Move),
    PlayOrPause,
    FullSpeed,
    Replay,
    Select(isize),
    SelectPoint(isize),
    Walk(isize),
    Cycle(isize),
    NextDegree,
    VisitFirst,
    VisitSecond,
    Scroll(isize),
    Page(isize),
    /// Goes to this view or, if it is on screen, back.
    Toggle(View),
    Zoom,
    Talk(TalkAction),
    /// A digit of a scene's number.
    Digit(char),
    EnterInTalk,
    ReturnToTalk,
    AskPrime,
    AskPosition,
    Edit(Edit),
    Confirm,
    Decline,
    Back,
    SwitchTheme,
    Help,
    /// Says why a key did nothing.
    Hint(&'static str),
    Quit,
}

impl App {
    pub fn act(&mut self, action: Action) {
        self.notice = None;
        let typed = std::mem::take(&mut self.typed);
        match action {
            Action::Send(command) => self.send(command),
            Action::Move(next) => {
                if let Some(live) = self.live_mut() {
                    live.move_marker(next);
                }
            }
            Action::PlayOrPause => self.play_or_pause(),
            Action::FullSpeed => {
                self.send(Command::SetPace(Pace::Full));
                self.send(Command::Resume);
            }
            Action::Replay => self.replay(),
            Action::Select(rows) => self.select(rows),
            Action::SelectPoint(offset) => {
                if let Some(live) = self.live_mut() {
                    live.select_point(offset);
                }
            }
            Action::Walk(direction) => {
                self.walk(|walk, curve_table| walk.step(curve_table, direction))
            }
            Action::Cycle(offset) => {
                self.walk(|walk, curve_table| walk.on_other_cycle(curve_table, offset))
            }
            Action::NextDegree => self.walk(Walk::with_next_degree),
            Action::VisitFirst => self.visit(|pairing| pairing.d1),
            Action::VisitSecond => self.visit(|pairing| pairing.d2),
            Action::Scroll(rows) => self.scroll(rows),
            Action::Page(pages) => self.scroll(pages * ROWS_PER_PAGE),
            Action::Toggle(view) if view == self.view() => self.leave_view(),
            Action::Toggle(view) => self.open(view),
            Action::Zoom => self.zoom(),
            Action::Talk(action) => self.ask_talk(action),
            Action::Digit(digit) => self.type_digit(&typed, digit),
            Action::EnterInTalk => self.enter_in_talk(&typed),
            Action::ReturnToTalk => self.return_to_talk(),
            Action::AskPrime => self.screen.ask(Dialog::Prime(self.prime_prompt())),
            Action::AskPosition => self.screen.ask(Dialog::Position(Prompt::default())),
            Action::Edit(edit) => {
                if let Some(prompt) = self.screen.prompt() {
                    prompt.edit(edit);
                }
            }
            Action::Confirm => self.confirm(),
            Action::Decline => {
                self.screen.close();
                self.send(if self.view() == View::Step {
                    Command::Seek(Target::Position(0))
                } else {
                    Command::Restart
                });
            }
            Action::Back => self.back(),
            Action::SwitchTheme if self.theme.colours == Colours::None => {
                self.notice = Some("NO_COLOR is set, so there are no themes.".into())
            }
            Action::SwitchTheme => self.theme.switch(),
            Action::Help => self.screen.open_help(),
            Action::Hint(hint) => self.notice = Some(hint.into()),
            Action::Quit if self.view() == View::Talk => self.screen.ask(Dialog::Quit),
            Action::Quit if self.talk().is_some() => self.return_to_talk(),
            Action::Quit => self.ending = Some(Ending::Quit),
        }
        self.refresh();
    }

    /// Pasted text goes to a prompt or nowhere; it must never act as keys.
    pub fn paste(&mut self, text: &str) {
        if let Some(prompt) = self.screen.prompt() {
            prompt.paste(text);
        }
    }

    pub fn send(&mut self, command: Command) {
        if let Some(live) = self.live_mut() {
            live.send(command);
        }
    }

    fn play_or_pause(&mut self) {
        let Some(live) = self.live_mut() else { return };
        // The state is set here as well, so that a second press need not wait for the run's answer.
        let (command, state) = match live.run.progress.state {
            State::Finished if live.result().is_none() => return live.marker.release(),
            State::Finished => {
                self.notice = Some("The run is finished; r replays it.".into());
                return;
            }
            State::Paused => (Command::Resume, State::Running),
            State::Running | State::Seeking(_) => (Command::Pause, State::Paused),
        };
        live.send(command);
        live.run.progress.state = state;
    }

    fn replay(&mut self) {
        let Some(live) = self.live() else { return };
        let count = Bounds::of(live.run.progress.p).all().len();
        let duration = REPLAY.min(Duration::from_millis(500 * count));
        self.send(Command::SetPace(Pace::Lasting(
            self.settings.duration.unwrap_or(duration),
        )));
        self.send(Command::Restart);
    }

    fn select(&mut self, rows: isize) {
        match self.live_mut() {
            Some(live) if live.run.progress.is_moving() => {
                self.notice = Some("Pause with space to scroll the pairings.".into())
            }
            Some(live) => live.select(rows),
            None => {}
        }
    }

    fn walk(&mut self, change: impl FnOnce(Walk, &CurveTable) -> Walk) {
        if let Some(live) = self.live_mut() {
            live.walk = live
                .walk()
                .map(|(curve_table, walk)| change(walk, curve_table));
        }
    }

    /// Opens the step view at one discriminant of the selected pairing, or else of the newest.
    fn visit(&mut self, side: fn(Pairing) -> Discriminant) {
        let Some(live) = self.live_mut() else { return };
        live.selected = live.selected.or(live.pairings().last().copied());
        match live.selected {
            Some(pairing) => {
                self.open(View::Step);
                self.send(Command::Seek(Target::Position(side(pairing).abs())));
            }
            None => self.notice = Some("There is no pairing yet; p goes to the first.".into()),
        }
    }

    fn scroll(&mut self, rows: isize) {
        let move_by =
            |scroll: &Cell<u16>| scroll.set(scroll.get().saturating_add_signed(rows as i16));
        match (&self.screen, &self.source) {
            (Screen::Help { scroll, .. }, _) => move_by(scroll),
            (_, Source::Notes(notes)) => move_by(&notes.scroll),
            _ => self.select(rows),
        }
    }

    fn zoom(&mut self) {
        let view = if self.view() == View::Watch {
            View::Watch
        } else {
            View::Dashboard
        };
        let count = self.snapshot().and_then(|snapshot| snapshot.count.as_ref());
        if view == View::Watch && count.is_none() {
            self.notice = Some("There is nothing to zoom yet.".into());
            return;
        }
        let next = match self.screen.zoom() {
            None => Some(Zoom::ALL[0]),
            Some(panel) => panel.next(),
        };
        self.screen = match next {
            Some(panel) => Screen::Zoomed { view, panel },
            None => Screen::View(view),
        };
    }

    fn open(&mut self, view: View) {
        if view == View::Step
            && self
                .live()
                .is_some_and(|live| live.run.progress.state == State::Running)
        {
            self.send(Command::Pause);
        }
        self.previous_view = self.view();
        self.screen = Screen::View(view);
    }

    fn leave_view(&mut self) {
        match (self.view(), self.previous_view) {
            (View::Picture | View::Curves, View::Step | View::Dashboard) => {
                self.screen = Screen::View(self.previous_view)
            }
            (View::Notes | View::Watch, _) => {}
            _ if self.talk().is_some() => self.return_to_talk(),
            _ => self.screen = Screen::View(View::Dashboard),
        }
    }

    fn back(&mut self) {
        let is_seeking = self
            .live()
            .is_some_and(|live| matches!(live.run.progress.state, State::Seeking(_)));
        let has_selection = self.live().is_some_and(|live| live.selected.is_some());
        match self.screen {
            Screen::Start(_) => self.ending = Some(Ending::Quit),
            Screen::View(_) | Screen::Zoomed { .. } if is_seeking => self.send(Command::Pause),
            Screen::View(View::Dashboard) if has_selection => {
                if let Some(live) = self.live_mut() {
                    live.selected = None;
                }
            }
            Screen::View(_) => self.leave_view(),
            Screen::Zoomed { .. } | Screen::Dialog { .. } | Screen::Help { .. } => {
                self.screen.close()
            }
        }
    }

    fn confirm(&mut self) {
        match &self.screen {
            Screen::Start(prompt)
            | Screen::Dialog {
                dialog: Dialog::Prime(prompt),
                ..
            } => self.choose_prime(&prompt.text()),
            Screen::Dialog {
                dialog: Dialog::Position(prompt),
                ..
            } => match self.go_to(&prompt.text()) {
                Ok(()) => self.screen.close(),
                Err(error) => self.refuse(error, Vec::new()),
            },
            Screen::Dialog {
                dialog: Dialog::Resume,
                ..
            } => {
                self.screen.close();
                if self.view() != View::Step {
                    self.send(Command::Resume);
                }
            }
            Screen::Dialog {
                dialog: Dialog::Quit,
                ..
            } => self.ending = Some(Ending::Quit),
            Screen::View(_) | Screen::Zoomed { .. } | Screen::Help { .. } => {}
        }
    }

    fn refuse(&mut self, error: String, suggestions: Vec<Choice>) {
        if let Some(prompt) = self.screen.prompt() {
            prompt.refuse(error, suggestions);
        }
    }

    fn choose_prime(&mut self, text: &str) {
        let NotedPrime { p, note } = match read_typed(text) {
            Ok(read) => read,
            Err(error) => {
                let suggestions = error
                    .suggestions()
                    .into_iter()
                    .map(|p| Choice::new(&ungrouped(p), ""));
                return self.refuse(error.to_string(), suggestions.collect());
            }
        };
        if self.has_clicker() {
            self.screen = Screen::View(self.settings.view);
            self.ask_talk(TalkAction::Prime(p));
        } else {
            self.launch(p, PrimeSource::AtPrompt);
        }
        if note.is_some() {
            self.notice = Some("The minus sign was taken for the first term alone.".into());
        }
    }

    fn go_to(&mut self, text: &str) -> Result<(), String> {
        let end = self.live().map_or(0, |live| live.run.progress.end);
        let wanted = || format!("Give a whole number from 3 to {}.", ungrouped(end));
        let n = read_integer(text).map_err(|_| wanted())?.unsigned_abs();
        let n = u64::try_from(n)
            .ok()
            .filter(|&n| n <= end)
            .ok_or_else(|| format!("That is past the bound. {}", wanted()))?;
        let position = if n == 0 {
            0
        } else {
            Discriminant::at_least(n).abs()
        };
        if position != n {
            self.notice = Some(format!(
                "−{} is not a discriminant; the next is −{}.",
                ungrouped(n),
                ungrouped(position)
            ));
        }
        self.send(Command::Seek(Target::Position(position)));
        Ok(())
    }
}
