//! The state of `classwatch watch`, which has no run of its own.

use super::{App, Ending};
use crate::run::watch;

impl App {
    pub(super) fn start_watching(&mut self) {
        match watch::follow(self.settings.watched.clone()) {
            Ok(surveys) => self.surveys = Some(surveys),
            Err(error) => self.ending = Some(Ending::Failed(error.to_string())),
        }
    }

    /// Returns whether there was a new one.
    pub(super) fn take_survey(&mut self) -> bool {
        let Some(survey) = self.surveys.as_ref().and_then(|surveys| surveys.try_recv().ok()) else {
            return false;
        };
        // Only what the files say at the end is left in the terminal.
        self.answers.clear();
        match survey.count.as_ref().and_then(|count| count.answer.clone()) {
            Some(Ok(answer)) => self.answers.push(answer),
            Some(Err(failure)) => self.ending = Some(Ending::Failed(failure)),
            None => {}
        }
        self.survey = Some(survey);
        true
    }

    /// What stands at the foot of the screen until it is put right.
    pub fn warnings(&self) -> Vec<String> {
        let unsaved =
            self.live().and_then(|live| live.warning.as_ref()).map(|reason| format!("Not saving: {reason}"));
        unsaved.into_iter().chain(self.survey.iter().flat_map(|survey| survey.problems.clone())).collect()
    }
}
