//! One run, as its events have described it.

use std::path::PathBuf;

use crossbeam_channel::{Select, TryRecvError};

use crate::{
    arith::Prime,
    method::{Bounds, ClassNumber, Pairing, Step},
    run::{
        Command, EventKind, Progress, Recent, Run, RunError, RunOptions, State, Target,
        illustrations::Illustrations,
    },
};

/// No more events than this are taken between two looks at the keyboard.
const EVENTS_AT_ONCE: usize = 256;

pub(in crate::ui) struct LiveRun {
    pub p: Prime,
    pub bounds: Bounds,
    pub progress: Progress,
    pub recent: Recent,
    pub illustrations: Illustrations,
    /// It stays selected when the run goes back before it, so that both its discriminants can be visited.
    pub selected: Option<Pairing>,
    /// Why the run is not being saved.
    pub warning: Option<String>,
    pub(super) checkpoint: Option<PathBuf>,
    pub(super) run: Run,
}

#[derive(Default)]
pub(super) struct News {
    pub remark: Option<String>,
}

impl LiveRun {
    pub(super) fn start(options: RunOptions) -> Result<Self, RunError> {
        let run = options.start()?;
        let first = run.events().next().ok_or(RunError::ThreadDied)?;
        let p = first.progress.p;
        Ok(Self {
            p,
            bounds: Bounds::of(p),
            recent: if let EventKind::Moved(recent) = first.kind { recent } else { Recent::default() },
            progress: first.progress,
            illustrations: Illustrations::start(p)?,
            selected: None,
            warning: None,
            checkpoint: None,
            run,
        })
    }

    pub fn send(&self, command: Command) {
        self.run.send(command);
    }

    /// Makes `select` wake for this run's news.
    pub fn watch<'a>(&'a self, select: &mut Select<'a>) {
        select.recv(self.run.receiver());
        select.recv(self.illustrations.deliveries());
    }

    /// `None` if nothing has happened; an error if the run cannot go on.
    pub(super) fn take_news(&mut self) -> Result<Option<News>, String> {
        let mut news = None;
        for _ in 0..EVENTS_AT_ONCE {
            let Some(delivery) = alive(self.illustrations.deliveries().try_recv())? else { break };
            self.illustrations.accept(delivery)?;
            news.get_or_insert_default();
        }
        for _ in 0..EVENTS_AT_ONCE {
            let Some(event) = alive(self.run.receiver().try_recv())? else { break };
            let news: &mut News = news.get_or_insert_default();
            self.progress = event.progress;
            match event.kind {
                EventKind::Step(step) => self.recent.push(step),
                EventKind::Block(_, recent) | EventKind::Moved(recent) => self.recent = recent,
                EventKind::Status | EventKind::Finished(_) => {}
                EventKind::NotFound(Target::NextPairing) => {
                    news.remark = Some("No pairing lies ahead.".into())
                }
                EventKind::NotFound(_) => news.remark = Some("No later discriminant splits in E.".into()),
                EventKind::SaveFailed(reason) => self.warning = reason,
                EventKind::Failed(error) => return Err(error.to_string()),
            }
            if self.progress.state == State::Running {
                self.selected = None;
            }
        }
        Ok(news)
    }

    /// The latest discriminant taken.
    pub fn current_step(&self) -> Option<&Step> {
        self.recent.steps.last()
    }

    /// The answer, while the run stands at its end.
    pub fn result(&self) -> Option<ClassNumber> {
        self.progress.answer.filter(|_| self.progress.state == State::Finished)
    }

    pub fn is_moving(&self) -> bool {
        matches!(self.progress.state, State::Running | State::Seeking(_))
    }

    /// Where the selected pairing is in the list, counted from the newest.
    pub fn selected_index(&self) -> Option<usize> {
        self.recent.pairings.iter().rev().position(|&pairing| Some(pairing) == self.selected)
    }

    /// Moves the selection towards older pairings by `rows`.
    pub(super) fn select(&mut self, rows: isize) {
        let last = self.recent.pairings.len().saturating_sub(1);
        let index = self.selected_index().map_or(0, |index| index.saturating_add_signed(rows).min(last));
        self.selected = self.recent.pairings.get(last - index).copied();
    }
}

fn alive<T>(received: Result<T, TryRecvError>) -> Result<Option<T>, String> {
    match received {
        Ok(message) => Ok(Some(message)),
        Err(TryRecvError::Empty) => Ok(None),
        Err(TryRecvError::Disconnected) => Err(RunError::ThreadDied.to_string()),
    }
}
