//! The place in the talk, and what moves it.

use std::{
    error::Error,
    num::NonZeroUsize,
    path::PathBuf,
    time::{Duration, SystemTime},
};

use crossbeam_channel::Select;

use super::runs::Runs;
use crate::{
    arith::Prime,
    notation::compact,
    run::RunError,
    talk::{
        CaptionedScene, Captions, Mistake, Place, Reloads, RunningOrder, Scene, Slide, TalkAction,
    },
    ui::{live_run::Update, widgets::talk::how_to_go_on},
};

pub(in crate::ui) struct Talk {
    captions: Captions,
    pub order: RunningOrder,
    pub index: usize,
    /// The index of the scene that the talk opened at.
    pub first_scene: usize,
    /// How many clicks the scene has had. It may be more than it takes.
    pub click: usize,
    pub runs: Runs,
    reloads: Option<Reloads>,
    /// What is wrong with the speaker's file now. The talk is then as the file last was right.
    pub mistake: Option<Mistake>,
    /// When the talk began, or its clock was last reset.
    pub(super) started: SystemTime,
    /// A remark that only the speaker's window shows, until the next action.
    pub private_remark: Option<String>,
}

/// What a talk begins with.
#[derive(Default)]
pub(crate) struct Opening {
    pub captions: Captions,
    /// The file that the captions came from, which the talk follows.
    pub file: Option<PathBuf>,
    /// The index of the scene that it opens at.
    pub scene: usize,
}

impl Talk {
    pub fn start(
        p: Prime,
        opening: Opening,
        threads: NonZeroUsize,
        duration: Option<Duration>,
    ) -> Result<Self, Box<dyn Error>> {
        Ok(Self {
            order: RunningOrder::new(&opening.captions, p)?,
            captions: opening.captions,
            index: opening.scene,
            first_scene: opening.scene,
            click: 0,
            runs: Runs::start(p, threads, duration)?,
            reloads: opening.file.map(Reloads::start).transpose()?,
            mistake: None,
            started: SystemTime::now(),
            private_remark: None,
        })
    }

    /// The scene on screen, with its words.
    pub(super) fn captioned(&self) -> &CaptionedScene {
        if self.runs.is_with_audience() {
            &self.captions.audience
        } else {
            &self.order.scenes()[self.index]
        }
    }

    pub fn scene(&self) -> &'static Scene {
        self.captioned().scene
    }

    pub fn slide(&self) -> Slide {
        Slide::new(self.captioned(), self.runs.facts(self.scene()))
    }

    /// Carries out `action`, and returns any remark for the speaker.
    pub fn act(&mut self, action: TalkAction) -> Option<String> {
        self.private_remark = None;
        let Place {
            index,
            click,
            last_click,
            ..
        } = self.place();
        let count = self.order.scenes().len();
        let is_with_audience = self.runs.is_with_audience();
        match action {
            TalkAction::Next | TalkAction::Previous if is_with_audience => {
                self.go_to(index, self.click)
            }
            TalkAction::Next if click < last_click => self.go_to(index, click + 1),
            TalkAction::Next if self.order.is_before_questions(index) => {
                return Some(how_to_go_on(index));
            }
            TalkAction::Next if index + 1 < count => self.go_to(index + 1, 0),
            TalkAction::Previous if click > 0 => self.go_to(index, click - 1),
            TalkAction::Previous if index > 0 => self.go_to(index - 1, usize::MAX),
            TalkAction::Scene(index) => self.go_to(index.min(count - 1), 0),
            TalkAction::Prime(p) if self.runs.prime_set_aside() == Some(p) => {
                return self.go_on_with(p);
            }
            TalkAction::Prime(p) => {
                let failure = self.runs.take_from_audience(p).err();
                return failure.map(|error| error.to_string());
            }
            TalkAction::KeepPrime if is_with_audience => {
                return self.go_on_with(self.runs.live().run.progress.p);
            }
            TalkAction::ResetClock => self.started = SystemTime::now(),
            TalkAction::Next | TalkAction::Previous | TalkAction::KeepPrime => {}
        }
        None
    }

    pub fn go_to(&mut self, index: usize, click: usize) {
        if index != self.index || self.runs.is_with_audience() {
            self.runs.leave_scene();
        }
        self.index = index;
        self.click = click;
    }

    /// Makes the scenes be about `p`, and returns any remark for the speaker.
    fn go_on_with(&mut self, p: Prime) -> Option<String> {
        let Ok(order) = RunningOrder::new(&self.captions, p) else {
            return Some(format!("This talk has no scene for p = {p}."));
        };
        self.runs.go_on_with(p);
        self.reorder(order);
        let first = compact(self.runs.prime_set_aside()?);
        Some(format!("n, then Enter, returns to p = {first}."))
    }

    /// Takes another order, and keeps the place as well as that allows.
    fn reorder(&mut self, order: RunningOrder) {
        if let Some(index) = order.find_again(&self.order, self.index) {
            self.index = index;
        } else {
            self.index = order.replacement(&self.order, self.index);
            self.click = 0;
            if !self.runs.is_with_audience() {
                self.runs.leave_scene();
            }
        }
        self.order = order;
    }

    pub fn listen_for_updates<'a>(&'a self, select: &mut Select<'a>) {
        self.runs.live().listen_for_updates(select);
        if let Some(reloads) = &self.reloads {
            select.recv(&reloads.receiver);
        }
    }

    /// Takes in what the run has sent, and any change of the speaker's file.
    pub fn take_updates(&mut self) -> Result<Option<Update>, String> {
        let mut update = self.runs.live_mut().take_updates()?;
        if let Some(reloads) = &self.reloads
            && let Ok(reloaded) = reloads.receiver.try_recv()
        {
            self.mistake = reloaded.and_then(|captions| self.reload(captions)).err();
            update.get_or_insert_default().has_mistake = self.mistake.is_some();
        }
        Ok(update)
    }

    pub fn reload(&mut self, captions: Captions) -> Result<(), Mistake> {
        let order = RunningOrder::new(&captions, self.order.p);
        self.reorder(order.map_err(|reason| Mistake::new(&["not reloaded".into()], &reason))?);
        self.captions = captions;
        Ok(())
    }

    pub fn stage(&mut self) -> Result<(), RunError> {
        self.runs.stage(self.scene())
    }
}
