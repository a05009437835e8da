//! The listing of Algorithm 3. The paper's six lines are cut into statements that do one thing
//! each.

use self::Statement::{
    AddToS, AddToT, Answer, Factor, ForEach, IfInZone, IfInert, IfSplit, Keep, Solve, Start,
};
use super::{
    phrases::{congruence, rule_from_totals},
    text::{Text, words},
};
use crate::method::{Formula, Outcome, Step};

/// The statements, in the order of the listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Statement {
    Start,
    ForEach,
    IfInert,
    Factor,
    IfSplit,
    AddToS,
    IfInZone,
    Solve,
    Keep,
    AddToT,
    Answer,
}

impl Statement {
    pub const ALL: [Self; 11] = [
        Start, ForEach, IfInert, Factor, IfSplit, AddToS, IfInZone, Solve, Keep, AddToT, Answer,
    ];

    /// The last that is taken for the discriminant of `step`. All from `ForEach` on come before it.
    pub fn last_for(step: &Step) -> Self {
        match step.outcome {
            Outcome::Skipped => IfInert,
            Outcome::Inert => IfSplit,
            Outcome::Split if step.solutions.is_empty() => IfInZone,
            Outcome::Split => AddToT,
        }
    }

    /// The one that stands `offset` places below this, or else the first or the last.
    pub fn moved(self, offset: isize) -> Self {
        let index = (self as usize).saturating_add_signed(offset);
        Self::ALL[index.min(Self::ALL.len() - 1)]
    }

    /// The number of the paper's line that it begins, if it begins one.
    pub fn line_number(self) -> Option<u8> {
        match self {
            Start => Some(1),
            ForEach => Some(2),
            Factor => Some(3),
            IfSplit => Some(4),
            Solve => Some(5),
            Answer => Some(6),
            IfInert | AddToS | IfInZone | Keep | AddToT => None,
        }
    }

    /// How many statements it stands within.
    pub fn depth(self) -> usize {
        match self {
            Start | ForEach | Answer => 0,
            IfInert => 1,
            Factor | IfSplit => 2,
            AddToS | IfInZone => 3,
            Solve | Keep | AddToT => 4,
        }
    }

    /// Its words in one row. Those of `Answer` leave out when each formula holds.
    pub fn brief(self) -> Text {
        words(match self {
            Start => "`s = 0`, `t = 0`",
            ForEach => "for each `D`, `|D| < 4√(p/3)`",
            IfInert => "if `(D/p) = −1`",
            Factor => "factor `D`, build `E`",
            IfSplit => "if `p` splits in `E`",
            AddToS => "`s += 2^(μ−1)`",
            IfInZone => "if `|D| > 2√p`",
            Solve => "solve `x² + 4p = |D|·M`",
            Keep => "keep `M ≡ 0, 3 (mod 4)`",
            AddToT => "`t += 1` if `√(3p) < M < |D|`",
            Answer => "`h = (s−t)/2`, `s−t` or `2(s−t)`",
        })
    }

    /// Its words in a listing of only those statements that have a count.
    pub fn outline(self) -> Option<Text> {
        match self {
            ForEach => Some(words("for each `D`")),
            IfInert | IfSplit | AddToS | Answer => Some(self.brief()),
            AddToT => Some(words("`t +=` its pairings")),
            Start | Factor | IfInZone | Solve | Keep => None,
        }
    }

    /// Its words in full, in short rows.
    pub fn full(self) -> Vec<Text> {
        let rows: &[&str] = match self {
            Start => &["let `s = 0` and `t = 0`"],
            ForEach => &["for each `D` with `|D| < 4√(p/3)`"],
            IfInert | IfInZone => return vec![self.brief()],
            Factor => &["factor `D`, and find", "the generators of `E`"],
            IfSplit => &["if `p` splits", "completely in `E`"],
            AddToS => &["add `2^(μ−1)` to `s`"],
            Solve => &["solve `x² + 4p = |D|·M`", "for `0 ≤ x ≤ |D|/2`"],
            Keep => &["keep the solutions", "with `M ≡ 0, 3 (mod 4)`"],
            AddToT => &["add 1 to `t` for each", "with `√(3p) < M < |D|`"],
            Answer => return Formula::ALL.map(case).into(),
        };
        rows.iter().map(words).collect()
    }
}

/// The listing as the talk gives it, in triangles and generators, for a prime with this `formula`.
pub(crate) fn recipe(formula: Formula) -> [(Statement, Text); 8] {
    [
        (Start, words("Let `s = 0` and `t = 0`.")),
        (ForEach, words("For each `D` with `|D| < 4√(p/3)`")),
        (IfInert, words("and `(D/p) = −1`:")),
        (
            Factor,
            words("factor `D`, and list its `μ` generators `g`;"),
        ),
        (IfSplit, words("if each `(g/p)` is the sign of `g`,")),
        (AddToS, words("add `2^(μ−1)` to `s`, and if `|D| > 2√p`,")),
        (Solve, words("add to `t` its triangles with `M < |D|`.")),
        (Answer, words("Then ").then(case(formula)).then(words("."))),
    ]
}

/// One case of line 6.
fn case(formula: Formula) -> Text {
    let rule = rule_from_totals(formula);
    words(format!("`{rule}` if `p {}`", congruence(formula)))
}

/// What the brief `Answer` leaves out, in wordings from long to short.
pub(crate) fn cases_of_the_answer() -> Vec<Text> {
    [
        "for `p ≡ 3 (mod 8)`, `7 (mod 8)` or `1 (mod 4)`",
        "for `p mod 8` = 3, 7 or else",
        "`p mod 8`: 3, 7, else",
    ]
    .map(words)
    .into()
}
