//! What the keys of a talk do, whichever of its two windows they are pressed in.

use super::{App, Screen, Source};
use crate::{
    talk::{Cue, TalkAction},
    ui::widgets::page::View,
};

/// A scene's number has at most this many digits.
const MOST_DIGITS: usize = 3;

impl App {
    /// Whether this is one of the two windows of a talk.
    pub fn has_clicker(&self) -> bool {
        matches!(self.source, Source::Talk(_) | Source::Notes(_))
    }

    pub(super) fn ask_talk(&mut self, action: TalkAction) {
        match &mut self.source {
            Source::Talk(talk) => self.notice = talk.act(action),
            Source::Notes(notes) => notes.link.ask(action),
            _ => {}
        }
    }

    /// Takes one more digit of a scene's number, after those that are `typed`.
    pub(super) fn type_digit(&mut self, typed: &str, digit: char) {
        let kept = &typed[typed.len().saturating_sub(MOST_DIGITS - 1)..];
        self.typed = format!("{kept}{digit}");
        self.notice = Some(format!("scene {}, then Enter", self.typed));
    }

    /// Goes to the scene whose number is `typed`. With no number, Enter keeps the audience's prime.
    pub(super) fn enter_in_talk(&mut self, typed: &str) {
        let Some(count) = self.cue().map(|cue| cue.scenes.len()) else {
            return;
        };
        match typed.parse() {
            Ok(number) if (1..=count).contains(&number) => {
                self.ask_talk(TalkAction::Scene(number - 1))
            }
            Ok(_) => self.notice = Some(format!("The scenes go from 1 to {count}.")),
            Err(_) => self.ask_talk(TalkAction::KeepPrime),
        }
    }

    /// What the speaker is told of the talk.
    pub fn cue(&self) -> Option<Cue> {
        match &self.source {
            Source::Talk(talk) => Some(talk.cue(self.is_slide_in_front())),
            Source::Notes(notes) => notes.seen.cue.clone(),
            _ => None,
        }
    }

    fn is_slide_in_front(&self) -> bool {
        matches!(self.screen, Screen::View(View::Talk))
    }

    /// Carries out what the speaker's window has asked for. Returns whether there was anything.
    pub(super) fn take_remote_actions(&mut self) -> bool {
        let Some(link) = &self.link else {
            return false;
        };
        let actions: Vec<TalkAction> = link.actions.try_iter().collect();
        for &action in &actions {
            let is_in_front = self.is_slide_in_front();
            if action != TalkAction::ResetClock {
                self.notice = None;
                self.typed.clear();
                self.return_to_talk();
            }
            // As in the talk's own window, a click first leads back from whatever is in front.
            let is_click = matches!(action, TalkAction::Next | TalkAction::Previous);
            if (is_in_front || !is_click)
                && let Some(talk) = self.talk_mut()
            {
                talk.private_remark = talk.act(action);
            }
        }
        !actions.is_empty()
    }

    pub(super) fn tell_speakers_window(&mut self) {
        if self.link.is_some()
            && let Some(cue) = self.cue()
            && let Some(link) = &mut self.link
        {
            link.publish(cue);
        }
    }

    /// Puts the slide in front, or in the speaker's window the notes.
    pub(super) fn return_to_talk(&mut self) {
        if self.view() != View::Talk
            && let Some(talk) = self.talk_mut()
        {
            talk.runs.resume();
        }
        self.screen = Screen::View(self.settings.view);
    }
}
