//! The facts that a scene is drawn from, and where the run stands during it.

use std::time::Duration;

use crate::{
    arith::Prime,
    curves::{
        examples::Examples,
        on_demand::OnDemand,
        table::{CurveExamples, CurveTable},
        triangle_examples::TriangleExamples,
    },
    method::{Bounds, Outcome, Span, Step, Tally},
    run::Progress,
};

/// With few discriminants a scene ends sooner, rather than dwell on each for longer than this.
const SLOWEST_STEP: Duration = Duration::from_millis(400);

/// Which prime a scene is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subject {
    /// The prime of the run.
    Run,
    /// The prime of the run if its j can be listed, and otherwise a small one with the same formula
    /// for h.
    Curves,
}

/// Where a scene puts the run. The other views show that place too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RunPlace {
    Start,
    /// At the best example of this outcome, or at the end if there is none.
    Example(Outcome),
    End,
    /// Through every discriminant in about this time.
    Play(Duration),
    /// Through every discriminant of a prime of its own, in this time unless the speaker sets
    /// another.
    PlayOwnPrime(Duration),
}

/// What a scene plays through, and for how long. A still scene has an empty span.
#[derive(Clone, Copy)]
pub(crate) struct Playback {
    pub span: Span,
    pub duration: Duration,
}

#[derive(Clone, Copy)]
pub(crate) struct Facts<'a> {
    pub(super) subject: Subject,
    pub(super) run_place: RunPlace,
    /// The prime of the run, or of the small example that stands in for it.
    pub(super) p: Prime,
    pub(super) progress: &'a Progress,
    pub(super) on_demand: &'a OnDemand,
    /// Whether the scene is still to come, so that the run is not yet where the scene puts it.
    pub(super) is_ahead: bool,
}

impl<'a> Facts<'a> {
    /// The examples of steps and forms. `None` while they are being worked out.
    pub(super) fn examples(self) -> Option<&'a Examples> {
        self.on_demand.examples.as_ref()
    }

    /// The examples of curves, which may be those of a prime that stands in. `None` while they are
    /// being worked out.
    pub(super) fn curves(self) -> Option<&'a CurveExamples> {
        self.on_demand.curve_examples.as_ref()
    }

    /// The curves, if they are those of the prime on screen.
    pub(super) fn curve_table(self) -> Option<&'a CurveTable> {
        self.curves()
            .map(|examples| &*examples.curve_table)
            .filter(|curve_table| curve_table.p == self.p)
    }

    /// The triangles of the prime on screen. `None` while they are being worked out.
    pub(super) fn triangles(self) -> Option<&'a TriangleExamples> {
        match self.subject {
            Subject::Run => self.examples()?.triangles.as_ref(),
            Subject::Curves => self.curves()?.triangles.as_ref(),
        }
    }

    /// The discriminant that the scene is about, once it has been found and if there is one.
    pub(super) fn step(self) -> Option<&'a Step> {
        let RunPlace::Example(outcome) = self.run_place else {
            return None;
        };
        self.examples()?.with_outcome(outcome)
    }

    /// Whether the run stands at its end, or will when the scene has come.
    pub(super) fn is_finished(self) -> bool {
        if self.is_ahead {
            self.run_place == RunPlace::End
        } else {
            self.progress.result().is_some()
        }
    }

    /// The totals of the whole count, if the scene shows those and the run has them.
    pub(super) fn final_total(self) -> Option<&'a Tally> {
        let is_known = self.is_finished() && self.progress.result().is_some();
        is_known.then_some(&self.progress.total)
    }

    /// The totals where the scene has the run. `None` if the scene is to come and they are unknown.
    pub(super) fn total(self) -> Option<&'a Tally> {
        if self.is_ahead {
            self.final_total()
        } else {
            Some(&self.progress.total)
        }
    }

    /// What the run plays during the scene. `None` while the place of an example is not known.
    ///
    /// `requested` is the time that the speaker has set for a scene with a prime of its own.
    pub fn playback(self, requested: Option<Duration>) -> Option<Playback> {
        let all = Bounds::of(self.progress.p).all();
        let still = |last: u64| Playback {
            span: Span { after: last, last },
            duration: Duration::ZERO,
        };
        let slowest = SLOWEST_STEP * all.len().min(1000) as u32;
        Some(match (self.run_place, requested) {
            (RunPlace::Start, _) => still(0),
            (RunPlace::Example(outcome), _) => still(
                self.examples()?
                    .with_outcome(outcome)
                    .map_or(all.last, |step| step.d.abs()),
            ),
            (RunPlace::End, _) => still(all.last),
            (RunPlace::PlayOwnPrime(_), Some(duration)) => Playback {
                span: all,
                duration,
            },
            (RunPlace::Play(duration) | RunPlace::PlayOwnPrime(duration), _) => Playback {
                span: all,
                duration: duration.min(slowest),
            },
        })
    }
}
