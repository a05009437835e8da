//! How the tests of the screens wait for the run, as they have no terminal to wake them.

use std::time::Instant;

use crossbeam_channel::Select;

use super::App;
use crate::{
    patience::PATIENCE,
    run::{Command, Pace},
    talk::Captions,
    ui::live_run::LiveRun,
};

const MOST_PACES: usize = 10;

impl App {
    /// Shows the scene of the talk with this index as it ends.
    pub fn show_whole_scene(&mut self, index: usize) {
        if let Some(talk) = self.talk_mut() {
            talk.go_to(index, usize::MAX);
        }
        self.refresh();
    }

    /// Gives the talk these captions, as saving its file does.
    pub fn reload(&mut self, text: &str) {
        if let Some(talk) = self.talk_mut() {
            talk.reload(Captions::with(text).unwrap()).unwrap();
        }
        self.refresh();
    }

    /// Waits until `is_done` holds for the run on screen, or the run fails.
    pub fn wait_until(&mut self, is_done: impl Fn(&LiveRun) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while self.ending.is_none() {
            assert!(Instant::now() < deadline, "waited in vain");
            let has_updates = self.take_updates();
            let Some(live) = self.live().filter(|live| has_updates || !is_done(live)) else {
                return;
            };
            if !has_updates {
                let mut select = Select::new();
                live.listen_for_updates(&mut select);
                let _ = select.ready_deadline(deadline);
            }
        }
    }

    /// Lets the run finish what it is doing, at full speed, and waits for all that the view has
    /// asked for.
    pub fn settle(&mut self) {
        let is_paced =
            |live: &LiveRun| live.run.has_handled_all() && live.run.progress.pace != Pace::Full;
        let is_settled = |live: &LiveRun| live.run.is_settled() && live.on_demand.is_complete();
        // A scene sets its own pace once its example has come, so there may be several to lift.
        for _ in 0..MOST_PACES {
            self.wait_until(|live| is_paced(live) || is_settled(live));
            if self.ending.is_some() || !self.live().is_some_and(is_paced) {
                return;
            }
            self.send(Command::SetPace(Pace::Full));
        }
        panic!("the run keeps a pace");
    }
}
