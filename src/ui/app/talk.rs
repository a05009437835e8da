//! What the keys of a talk do.

use super::{App, Screen};
use crate::ui::{slides::TalkAction, widgets::page::View};

/// A scene's number has at most this many digits.
const MOST_DIGITS: usize = 3;

impl App {
    pub(super) fn ask_talk(&mut self, action: TalkAction) {
        if let Some(talk) = self.talk_mut() {
            self.notice = talk.act(action);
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
        let Some(count) = self.talk().map(|talk| talk.order.scenes().len()) else {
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

    pub(super) fn return_to_talk(&mut self) {
        if self.view() != View::Talk
            && let Some(talk) = self.talk_mut()
        {
            talk.runs.resume();
        }
        self.screen = Screen::View(View::Talk);
    }
}
