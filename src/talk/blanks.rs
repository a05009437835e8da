//! The blanks, which are the names in braces that captions may use. Those of a single scene are in
//! its own file.

use super::facts::{Facts, Subject};
use crate::{
    arith::forms::field_discriminant,
    figure::phrases::{self, unbroken},
    method::{Bounds, Formula},
    notation::{compact, grouped, ungrouped},
};

pub(super) struct Blank {
    pub name: &'static str,
    /// The text that fills it. `None` while that is being worked out.
    pub value: fn(Facts) -> Option<String>,
}

pub(super) const fn blank(name: &'static str, value: fn(Facts) -> Option<String>) -> Blank {
    Blank { name, value }
}

/// The blanks that every section has.
pub(super) static GENERAL: [Blank; 9] = [
    blank("p", |facts| Some(compact(facts.p))),
    blank("discriminant", |facts| {
        Some(ungrouped(field_discriminant(facts.p)))
    }),
    blank("rule", |facts| {
        Some(unbroken(phrases::rule(Formula::of(facts.p))))
    }),
    blank("congruence", |facts| {
        Some(unbroken(phrases::congruence(Formula::of(facts.p))))
    }),
    blank("four_p", |facts| Some(ungrouped(4 * facts.p.get()))),
    blank("count", |facts| {
        Some(grouped(Bounds::of(facts.p).all().len()))
    }),
    blank("last", |facts| Some(ungrouped(Bounds::of(facts.p).last()))),
    blank("s", |facts| match facts.subject {
        Subject::Run => Some(grouped(facts.total()?.s())),
        Subject::Curves => Some(grouped(facts.curves()?.s)),
    }),
    blank("t", |facts| match facts.subject {
        Subject::Run => Some(grouped(facts.total()?.t())),
        Subject::Curves => Some(grouped(facts.curves()?.t)),
    }),
];

/// The class number. A scene about the curves takes it from the group of forms, so that it does not
/// rest on the count.
pub(super) const H: Blank = blank("h", |facts| match facts.subject {
    Subject::Run => Some(grouped(facts.progress.answer?.h())),
    Subject::Curves => Some(grouped(facts.curve_table()?.h)),
});

pub(super) const SUPERSINGULAR: Blank = blank("supersingular", |facts| match facts.subject {
    Subject::Run => Some(grouped(facts.progress.answer?.supersingular()?)),
    Subject::Curves => Some(grouped(facts.curve_table()?.entries.len() as u64)),
});

pub(super) const CURVES: Blank = blank("curves", |facts| {
    Some(grouped(facts.curve_table()?.curve_count()))
});

pub(super) const DEGREE: Blank = blank("degree", |facts| {
    Some(ungrouped(facts.curve_table()?.fewest_cycles().degree))
});
