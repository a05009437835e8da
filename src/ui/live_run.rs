//! The run on screen, with what has been worked out and selected for it.

use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

use crossbeam_channel::{Select, TryRecvError};

use super::marker::{Marker, Move};
use crate::{
    curves::{
        ShownRange,
        on_demand::OnDemand,
        picture::{Picture, Point},
        table::{CurveTable, Walk},
    },
    figure::listing::Statement,
    method::{ClassNumber, Pairing, Step},
    run::{Command, EventKind, Follower, Recent, RunError, RunOptions, State, Target},
};

/// No more events than this are taken between two looks at the keyboard.
const EVENTS_AT_ONCE: usize = 256;

/// While the run moves, its lists stand still for this long, so that they can be read.
const READING_TIME: Duration = Duration::from_millis(900);

pub(super) struct LiveRun {
    pub run: Follower,
    /// What the lists show while the run moves.
    held: Recent,
    /// When `held` was last renewed.
    held_since: Instant,
    pub on_demand: OnDemand,
    pub marker: Marker,
    /// The selected pairing. It stays selected when the run goes back before it, so that both its
    /// discriminants can be visited.
    pub selected: Option<Pairing>,
    /// The selected point of the picture. It stays when another sample of the points is drawn.
    point: Option<Point>,
    /// The walk among the curves. `None` until its first key.
    pub walk: Option<Walk>,
    /// Whether the end of the run is still to come. It never is for the checkpoint of a finished
    /// run.
    is_awaited: bool,
    /// Why the run is not being saved.
    pub warning: Option<String>,
    pub checkpoint: Option<PathBuf>,
}

/// What the latest events or files mean for the screens, besides new progress.
#[derive(Default)]
pub(super) struct Update {
    pub remark: Option<String>,
    /// Whether a mistake has come into the talk's file, which an earlier remark must not hide.
    pub has_mistake: bool,
    /// h, or why it failed its check.
    pub answer: Option<Result<ClassNumber, String>>,
    /// How long the count was waited for, if it has just come to its end for the first time.
    pub finished_in: Option<Duration>,
}

impl LiveRun {
    pub fn start(options: RunOptions) -> Result<Self, RunError> {
        let run = Follower::start(options)?;
        Ok(Self {
            held: run.recent.clone(),
            held_since: Instant::now(),
            point: None,
            walk: None,
            is_awaited: run.progress.position < run.progress.end,
            on_demand: OnDemand::start(run.progress.p)?,
            marker: Marker::default(),
            selected: None,
            warning: None,
            checkpoint: None,
            run,
        })
    }

    /// Makes `select` wake when this run or its workers have sent something.
    pub fn listen_for_updates<'a>(&'a self, select: &mut Select<'a>) {
        select.recv(self.run.events());
        select.recv(self.on_demand.replies());
    }

    /// Takes in what has been sent. `None` if nothing has, and an error if the run cannot go on.
    pub fn take_updates(&mut self) -> Result<Option<Update>, String> {
        let mut update = None;
        for _ in 0..EVENTS_AT_ONCE {
            let Some(reply) = unless_disconnected(self.on_demand.replies().try_recv())? else {
                break;
            };
            self.on_demand.accept(reply)?;
            update.get_or_insert_default();
        }
        for _ in 0..EVENTS_AT_ONCE {
            let Some(event) = unless_disconnected(self.run.events().try_recv())? else {
                break;
            };
            let update: &mut Update = update.get_or_insert_default();
            match self.run.accept(event).map_err(|error| error.to_string())? {
                Some(EventKind::Finished(_)) if self.is_awaited => {
                    self.is_awaited = false;
                    update.finished_in = Some(self.run.progress.elapsed);
                }
                Some(EventKind::NotFound(Target::NextPairing)) => {
                    update.remark = Some("No pairing lies ahead.".into())
                }
                Some(EventKind::NotFound(_)) => {
                    update.remark = Some("No later discriminant is split.".into())
                }
                Some(EventKind::SaveFailed(reason)) => self.warning = reason,
                _ => {}
            }
            update.answer = self.run.progress.answer.map(Ok);
            if self.run.progress.state == State::Running {
                self.selected = None;
            }
        }
        let held = &self.held;
        let begins = held.steps.is_empty()
            || held.pairings.is_empty() != self.run.recent.pairings.is_empty();
        if update.is_some()
            && (!self.run.progress.is_moving()
                || begins
                || self.held_since.elapsed() >= READING_TIME)
        {
            self.held = self.run.recent.clone();
            self.held_since = Instant::now();
        }
        Ok(update)
    }

    pub fn send(&mut self, command: Command) {
        self.marker.follow(command);
        self.run.send(command);
    }

    pub fn move_marker(&mut self, next: Move) {
        // The selected pairing might be one that a later line is to find.
        if matches!(next, Move::NextLine | Move::PreviousLine) {
            self.selected = None;
        }
        self.marker.ask(next);
    }

    /// The statement of Algorithm 3 that the marker is on.
    pub fn statement(&self) -> Statement {
        self.marker.statement(&self.run)
    }

    /// The answer, once the marker has come to it.
    pub fn result(&self) -> Option<ClassNumber> {
        let has_come = self.statement() == Statement::Answer;
        self.run.progress.result().filter(|_| has_come)
    }

    /// The listed pairings that the marker has passed, oldest first.
    pub fn pairings(&self) -> &[Pairing] {
        let listed = &self.lists().pairings;
        match self.marker.unfinished(&self.run) {
            Some(step) => &listed[..listed.partition_point(|pairing| pairing.d2 < step.d)],
            None => listed,
        }
    }

    /// The latest discriminant taken.
    pub fn current_step(&self) -> Option<&Step> {
        self.run.recent.steps.last()
    }

    /// The latest steps and pairings, changing no faster than one can read.
    pub fn lists(&self) -> &Recent {
        if self.run.progress.is_moving() {
            &self.held
        } else {
            &self.run.recent
        }
    }

    /// The curves and the walk among them, once they are worked out.
    pub fn walk(&self) -> Option<(&CurveTable, Walk)> {
        let curve_table = self.on_demand.curve_table()?;
        Some((
            curve_table,
            self.walk.unwrap_or_else(|| Walk::new(curve_table)),
        ))
    }

    /// The points of the picture. `None` until the first are worked out.
    pub fn picture(&self) -> Option<&Picture> {
        self.on_demand
            .picture_within(ShownRange::of(&self.run.progress))
    }

    /// The selected point, while the run has reached it.
    pub fn point(&self) -> Option<Point> {
        self.point
            .filter(|point| point.d.abs() <= self.run.progress.position)
    }

    /// Moves the selected point by `offset`. ↓ begins at the top of the picture, and ↑ at the
    /// bottom, where the pairings are.
    pub fn select_point(&mut self, offset: isize) {
        let points = self.picture().map_or(&[][..], |picture| &picture.points);
        let reached =
            &points[..points.partition_point(|point| point.d.abs() <= self.run.progress.position)];
        let index = match self.point() {
            Some(selected) => {
                let nearest = reached.partition_point(|point| point.d.abs() < selected.d.abs());
                reached
                    .iter()
                    .position(|&point| point == selected)
                    .unwrap_or(nearest) as isize
                    + offset
            }
            None => offset.min(0),
        };
        self.point = index
            .checked_rem_euclid(reached.len() as isize)
            .map(|index| reached[index as usize]);
    }

    /// Where the selected pairing is in the list, counted from the newest.
    fn selected_index(&self) -> Option<usize> {
        self.pairings()
            .iter()
            .rev()
            .position(|&pairing| Some(pairing) == self.selected)
    }

    /// Moves the selection towards older pairings by `rows`.
    pub fn select(&mut self, rows: isize) {
        let last = self.pairings().len().saturating_sub(1);
        let index = self
            .selected_index()
            .map_or(0, |index| index.saturating_add_signed(rows).min(last));
        self.selected = self.pairings().get(last - index).copied();
    }
}

fn unless_disconnected<T>(received: Result<T, TryRecvError>) -> Result<Option<T>, String> {
    match received {
        Ok(message) => Ok(Some(message)),
        Err(TryRecvError::Empty) => Ok(None),
        Err(TryRecvError::Disconnected) => Err(RunError::ThreadDied.to_string()),
    }
}
