//! How the tests of the screens wait for the run, as they have no terminal to wake them.

use crossbeam_channel::Select;

use super::App;
use crate::{
    run::{Command, Pace},
    ui::live_run::LiveRun,
};

impl App {
    /// Shows the scene of the talk with this index as it ends.
    pub fn show_whole_scene(&mut self, index: usize) {
        if let Some(talk) = self.talk_mut() {
            talk.go_to(index, usize::MAX);
        }
        self.refresh();
    }

    /// Waits until `is_done` holds for the run on screen, or the run fails.
    pub fn wait_until(&mut self, is_done: impl Fn(&LiveRun) -> bool) {
        while self.ending.is_none() {
            let has_updates = self.take_updates();
            let Some(live) = self.live().filter(|live| has_updates || !is_done(live)) else {
                return;
            };
            let mut select = Select::new();
            live.listen_for_updates(&mut select);
            if !has_updates {
                select.ready();
            }
        }
    }

    /// Lets the run finish what it is doing, at full speed, and waits for all that the view has
    /// asked for.
    pub fn settle(&mut self) {
        let is_paced = |live: &LiveRun| live.has_handled_all() && live.progress.pace != Pace::Full;
        // A scene sets its own pace once its example has come, so there may be several to lift.
        loop {
            self.wait_until(|live| is_paced(live) || live.is_settled());
            if self.ending.is_some() || !self.live().is_some_and(is_paced) {
                return;
            }
            self.send(Command::SetPace(Pace::Full));
        }
    }
}

impl LiveRun {
    /// Whether `progress` shows the effect of every command so far.
    fn has_handled_all(&self) -> bool {
        self.progress.commands_handled == self.sent
    }

    /// Whether nothing will change until the next command or request.
    fn is_settled(&self) -> bool {
        self.has_handled_all() && self.progress.is_at_rest && self.on_demand.is_complete()
    }
}
