//! What the user can ask for, and what each request does.

use std::{cell::Cell, time::Duration};

use super::{App, Dialog, Edit, Ending, Prompt, View, Zoom, launch::Choosing, prompt::Choice};
use crate::{
    method::{
        Discriminant, Pairing,
        curves::{Atlas, Walk},
    },
    notation::{grouped, read_integer, read_typed},
    run::{Command, Pace, State, Target},
};

const ROWS_PER_PAGE: isize = 8;

/// A replay takes this long, unless that would be slower than two discriminants a second.
const REPLAY: Duration = Duration::from_secs(20);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Action {
    Run(Command),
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
    Next,
    Previous,
    /// By its index.
    Scene(usize),
    Digit(char),
    TypedScene,
    ReturnToTalk,
    AskPrime,
    AskPosition,
    Edit(Edit),
    Confirm,
    Decline,
    Back,
    SwitchTheme,
    Help,
    Quit,
}

impl App {
    pub fn act(&mut self, action: Action) {
        self.notice = None;
        let typed = self.talk.as_mut().map(|talk| std::mem::take(&mut talk.typed)).unwrap_or_default();
        match action {
            Action::Run(command) => self.send(command),
            Action::PlayOrPause => self.play_or_pause(),
            Action::FullSpeed => {
                [Command::SetPace(Pace::Full), Command::Resume].into_iter().for_each(|c| self.send(c))
            }
            Action::Replay => self.replay(),
            Action::Select(rows) => self.select(rows),
            Action::SelectPoint(offset) => {
                self.live_mut().into_iter().for_each(|live| live.select_point(offset))
            }
            Action::Walk(direction) => self.walk(|walk, atlas| walk.step(atlas, direction)),
            Action::Cycle(offset) => self.walk(|walk, atlas| walk.on_other_cycle(atlas, offset)),
            Action::NextDegree => self.walk(Walk::with_next_degree),
            Action::VisitFirst => self.visit(|pairing| pairing.d1),
            Action::VisitSecond => self.visit(|pairing| pairing.d2),
            Action::Scroll(rows) => self.scroll(rows),
            Action::Page(pages) => self.scroll(pages * ROWS_PER_PAGE),
            Action::Toggle(view) if view == self.view => self.leave_view(),
            Action::Toggle(view) => self.open(view),
            Action::Zoom => {
                let next = self.zoom.map_or(0, |panel| panel as usize + 1);
                self.zoom = Zoom::ALL.get(next).copied();
                if self.view != View::Watch {
                    self.view = View::Dashboard;
                }
            }
            Action::Next => self.click(true),
            Action::Previous => self.click(false),
            Action::Scene(index) => self.go_to_scene(index, 0),
            Action::Digit(digit) => {
                let kept = &typed[typed.len().saturating_sub(2)..];
                self.talk.iter_mut().for_each(|talk| talk.typed = format!("{kept}{digit}"));
            }
            Action::TypedScene => self.go_to_typed_scene(&typed),
            Action::ReturnToTalk => self.return_to_talk(),
            Action::AskPrime => self.ask_prime(),
            Action::AskPosition => self.dialog = Some(Dialog::Position(Prompt::default())),
            Action::Edit(edit) => self.prompt().into_iter().for_each(|prompt| prompt.edit(edit)),
            Action::Confirm => self.confirm(),
            Action::Decline => {
                self.dialog = None;
                self.send(if self.view == View::Step {
                    Command::Seek(Target::Position(0))
                } else {
                    Command::Restart
                });
            }
            Action::Back => self.back(),
            Action::SwitchTheme if !self.theme.has_colour => {
                self.notice = Some("NO_COLOR is set, so there are no themes.".into())
            }
            Action::SwitchTheme => self.theme.switch(),
            Action::Help => self.help_scroll = Some(Cell::new(0)),
            Action::Quit if self.view == View::Talk => self.dialog = Some(Dialog::Quit),
            Action::Quit if self.talk.is_some() => self.return_to_talk(),
            Action::Quit => self.ending = Some(Ending::Quit),
        }
        self.follow_up();
    }

    /// Pasted text goes to a prompt or nowhere; it must never act as keys.
    pub fn paste(&mut self, text: &str) {
        self.prompt().into_iter().for_each(|prompt| prompt.paste(text));
    }

    pub fn send(&mut self, command: Command) {
        if let Some(live) = self.live_mut() {
            live.send(command);
        }
    }

    fn prompt(&mut self) -> Option<&mut Prompt> {
        match &mut self.dialog {
            Some(Dialog::Prime(prompt) | Dialog::Position(prompt)) => Some(prompt),
            _ => None,
        }
    }

    fn play_or_pause(&mut self) {
        let Some(live) = self.live_mut() else { return };
        // The state is set here as well, so that a second press need not wait for the run's answer.
        let (command, state) = match live.progress.state {
            State::Finished => return self.notice = Some("The run is finished; r replays it.".into()),
            State::Paused => (Command::Resume, State::Running),
            State::Running | State::Seeking(_) => (Command::Pause, State::Paused),
        };
        live.send(command);
        live.progress.state = state;
    }

    fn replay(&mut self) {
        let Some(live) = self.live() else { return };
        let duration = REPLAY.min(Duration::from_millis(500 * live.bounds.all().len()));
        self.send(Command::SetPace(Pace::Lasting(self.settings.duration.unwrap_or(duration))));
        self.send(Command::Restart);
    }

    fn select(&mut self, rows: isize) {
        match self.live_mut() {
            Some(live) if live.progress.is_moving() => {
                self.notice = Some("Pause with space to scroll the pairings.".into())
            }
            Some(live) => live.select(rows),
            None => {}
        }
    }

    fn walk(&mut self, change: impl FnOnce(Walk, &Atlas) -> Walk) {
        if let Some(live) = self.live_mut() {
            live.walked = live.walk().map(|(atlas, walk)| change(walk, atlas));
        }
    }

    /// Opens the step view at one discriminant of the selected pairing, or else of the newest.
    fn visit(&mut self, side: fn(Pairing) -> Discriminant) {
        let Some(live) = self.live_mut() else { return };
        live.selected = live.selected.or(live.recent.pairings.last().copied());
        match live.selected {
            Some(pairing) => {
                self.open(View::Step);
                self.send(Command::Seek(Target::Position(side(pairing).abs())));
            }
            None => self.notice = Some("There is no pairing yet; p goes to the first.".into()),
        }
    }

    fn scroll(&mut self, rows: isize) {
        match self.help_scroll.as_ref().or((self.view == View::Step).then_some(&self.step_scroll)) {
            Some(scroll) => scroll.set(scroll.get().saturating_add_signed(rows as i16)),
            None => self.select(rows),
        }
    }

    fn open(&mut self, view: View) {
        if view == View::Step && self.live().is_some_and(|live| live.progress.state == State::Running) {
            self.send(Command::Pause);
        }
        (self.previous_view, self.view, self.zoom) = (self.view, view, None);
    }

    fn leave_view(&mut self) {
        match self.view {
            View::Picture | View::Curves if matches!(self.previous_view, View::Step | View::Dashboard) => {
                self.view = self.previous_view
            }
            _ if self.talk.is_some() => self.return_to_talk(),
            _ => (self.view, self.zoom) = (View::Dashboard, None),
        }
    }

    fn back(&mut self) {
        let is_seeking = self.live().is_some_and(|live| matches!(live.progress.state, State::Seeking(_)));
        if self.help_scroll.take().is_some() {
            return;
        }
        if self.view == View::Watch {
            self.zoom = None;
        } else if self.live().is_none() {
            self.ending = Some(Ending::Quit);
        } else if self.dialog.take().is_none() {
            if is_seeking {
                self.send(Command::Pause);
            } else if self.zoom.take().is_none() {
                self.leave_view();
            }
        }
    }

    fn confirm(&mut self) {
        match self.dialog.take() {
            Some(Dialog::Quit) => self.ending = Some(Ending::Quit),
            Some(Dialog::Resume) if self.view == View::Step => {}
            Some(Dialog::Resume) => self.send(Command::Resume),
            Some(Dialog::Prime(mut prompt)) => match read_typed(&prompt.text()) {
                Ok((p, note)) => {
                    if self.talk.is_some() {
                        self.take_from_audience(p)
                    } else {
                        self.launch(p, Choosing::AtPrompt)
                    }
                    self.notice = note.map(|_| "The minus sign was taken for the first term alone.".into());
                }
                Err(error) => {
                    let suggestions =
                        error.suggestions().into_iter().map(|p| Choice::new(&grouped(p), "")).collect();
                    prompt.refuse(error.to_string(), suggestions);
                    self.dialog = Some(Dialog::Prime(prompt));
                }
            },
            Some(Dialog::Position(mut prompt)) => {
                if let Err(complaint) = self.go_to(&prompt.text()) {
                    prompt.refuse(complaint, Vec::new());
                    self.dialog = Some(Dialog::Position(prompt));
                }
            }
            None => {}
        }
    }

    fn go_to(&mut self, text: &str) -> Result<(), String> {
        let end = self.live().map_or(0, |live| live.progress.end);
        let advice = || format!("Give a whole number from 3 to {}.", grouped(end));
        let n = read_integer(text).map_err(|_| advice())?.unsigned_abs();
        let n = u64::try_from(n)
            .ok()
            .filter(|&n| n <= end)
            .ok_or_else(|| format!("That is past the bound. {}", advice()))?;
        let position = if n == 0 { 0 } else { Discriminant::at_least(n).abs() };
        if position != n {
            self.notice =
                Some(format!("−{} is not a discriminant; the next is −{}.", grouped(n), grouped(position)));
        }
        self.send(Command::Seek(Target::Position(position)));
        Ok(())
    }
}
