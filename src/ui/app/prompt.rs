//! A line being typed, with choices to pick in its place.

/// The most characters that a prompt takes. No prime needs so many, and it bounds what a stray
/// paste can do.
const LONGEST: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Edit {
    Insert(char),
    Backspace,
    Delete,
    Clear,
    Move(isize),
    Choose(isize),
}

#[derive(Clone)]
pub(in crate::ui) struct Choice {
    pub text: String,
    pub note: String,
}

impl Choice {
    pub(super) fn new(text: &str, note: &str) -> Self {
        Self {
            text: text.to_owned(),
            note: note.to_owned(),
        }
    }
}

#[derive(Default)]
pub(in crate::ui) struct Prompt {
    pub typed: Vec<char>,
    pub cursor: usize,
    /// Why the last attempt was refused.
    pub error: Option<String>,
    pub chosen: Option<usize>,
    usual_choices: Vec<Choice>,
    /// These replace the usual choices while the error is shown.
    suggestions: Vec<Choice>,
}

impl Prompt {
    pub(super) fn new(usual_choices: Vec<Choice>) -> Self {
        Self {
            chosen: (!usual_choices.is_empty()).then_some(0),
            usual_choices,
            ..Self::default()
        }
    }

    pub fn is_empty(&self) -> bool {
        self.typed.is_empty()
    }

    pub fn choices(&self) -> &[Choice] {
        if self.suggestions.is_empty() {
            &self.usual_choices
        } else {
            &self.suggestions
        }
    }

    /// What Enter would submit.
    pub(super) fn text(&self) -> String {
        self.chosen.map_or_else(
            || self.typed.iter().collect(),
            |index| self.choices()[index].text.clone(),
        )
    }

    pub(super) fn refuse(&mut self, error: String, suggestions: Vec<Choice>) {
        self.chosen = suggestions.len().checked_sub(1);
        self.error = Some(error);
        self.suggestions = suggestions;
    }

    pub(super) fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Choose(step) => {
                let count = self.choices().len() as isize;
                let index = self
                    .chosen
                    .map_or(step.min(0), |index| index as isize + step);
                self.chosen = (count > 0).then(|| index.rem_euclid(count) as usize);
                return;
            }
            Edit::Move(step) => {
                self.cursor = self
                    .cursor
                    .saturating_add_signed(step)
                    .min(self.typed.len());
                return;
            }
            Edit::Insert(c) if self.typed.len() < LONGEST => {
                self.typed
                    .insert(self.cursor, if c.is_control() { ' ' } else { c });
                self.cursor += 1;
            }
            Edit::Backspace if self.cursor > 0 => {
                self.cursor -= 1;
                self.typed.remove(self.cursor);
            }
            Edit::Delete if self.cursor < self.typed.len() => {
                self.typed.remove(self.cursor);
            }
            Edit::Clear => {
                self.typed.clear();
                self.cursor = 0;
            }
            Edit::Insert(_) | Edit::Backspace | Edit::Delete => return,
        }
        self.chosen = None;
        self.error = None;
        self.suggestions.clear();
    }

    /// Text that is not one short line is refused whole, since its lines joined or its beginning
    /// could be another number.
    pub(super) fn paste(&mut self, text: &str) {
        if text.trim().contains(['\n', '\r']) {
            return self.refuse("That is several lines; paste one prime.".into(), Vec::new());
        }
        if self.typed.len() + text.trim().chars().count() > LONGEST {
            return self.refuse(
                format!("That is too long: the limit here is {LONGEST} characters."),
                Vec::new(),
            );
        }
        for c in text.trim().chars() {
            self.edit(Edit::Insert(c));
        }
    }
}
