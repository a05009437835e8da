//! Why each statement of Algorithm 3 does what it does, told in triangles. Every text comes in
//! wordings from long to short.

use super::Turn;
use crate::{
    arith::Prime,
    figure::{
        listing::Statement,
        phrases::{self, counted},
        text::{Text, words},
    },
    method::{ClassNumber, Formula, Outcome, Tally},
    notation::grouped,
};

fn all_words<const N: usize>(wordings: [impl AsRef<str>; N]) -> Vec<Text> {
    wordings.map(words).into()
}

/// The title of a whole example.
pub(crate) fn title(p: Prime) -> Text {
    words(format!("The class number of `Q(√−{p})`"))
}

/// The paragraphs that open a whole example.
pub(crate) fn introduction() -> [Text; 2] {
    let source = words(
        "This is Algorithm\u{a0}3 of Xiao, Luo and Deng (arXiv:2101.04937), with their numbers \
         for lines and theorems. ",
    );
    let tests = "Such an `x` exists, with `M ≡ 0, 3 (mod 4)`, exactly when `(g/p)` is the sign of \
                 `g` for each of the `μ` generators `g` of the genus field. Then `p` is inert in \
                 `K = Q(√D)` and splits completely in `E`, the real subfield of the genus field.";
    [
        source.then(the_plan().remove(0)),
        words(format!("Write `N = |D|`. {} {tests}", pythagoras("N"))),
    ]
}

/// What the triangles are, and what s and t count.
pub(crate) fn the_plan() -> Vec<Text> {
    let triangle = "acute triangle of area `√p` whose squared sides are 0 or 3\u{a0}(mod\u{a0}4)";
    all_words([
        format!(
            "Each supersingular `j` in `F_p` belongs to one {triangle}. A side is short if its \
             square is below `4√(p/3)`, and every triangle has one or two short sides. The \
             algorithm counts the short sides in `s`, and the triangles that have two in `t`. So \
             there are `s − t` triangles, and that number decides `h`."
        ),
        format!(
            "Each supersingular `j` in `F_p` has one {triangle}. One or two of them are short: \
             below `4√(p/3)`. `s` counts the short sides, and `t` the triangles that have two."
        ),
        "Each `j` has a triangle of area `√p`. `s` counts their short sides, and `t` the \
         triangles that have two."
            .into(),
    ])
}

/// Where x² + 4p comes from, for a side whose square is written as `n`.
fn pythagoras(n: &str) -> String {
    format!(
        "A triangle of area `√p` on the side `√{n}` has the height `2√(p/{n})`. If its tip is \
         `x/√{n}` along, Pythagoras gives its left side `√M`, with `x² + 4p = {n}·M`."
    )
}

/// How s and t give the answer.
pub(crate) fn conclusion(answer: ClassNumber, total: &Tally) -> Vec<Text> {
    let rule = phrases::rule(Formula::of(answer.p()));
    let h = grouped(answer.h());
    let count = grouped(total.supersingular());
    let sides = counted(total.s(), "short side");
    all_words([
        format!(
            "Taking the {} from the {sides} leaves `#S = {count}`, the number of triangles and of \
             supersingular `j` in `F_p`. So `{rule} = {h}`.",
            counted(total.t(), "pairing")
        ),
        format!(
            "`#S = s − t = {count}` counts the triangles, one for each `j`. So `{rule} = {h}`."
        ),
        format!("`#S = s − t` counts the triangles, so `{rule} = {h}`."),
    ])
}

impl Turn<'_> {
    /// What `statement` has just shown, and why.
    pub fn reason(self, statement: Statement) -> Vec<Text> {
        let step = self.step;
        match statement {
            Statement::Start | Statement::Answer => Vec::new(),
            Statement::ForEach => all_words([
                format!(
                    "The side `√{}` is short. The next lines count the triangles that stand on it.",
                    step.d.abs()
                ),
                "The next lines count the triangles on the short side `√|D|`.".into(),
            ]),
            Statement::IfInert if step.outcome == Outcome::Skipped => all_words([
                "`p` splits in `K = Q(√D)`, so no root of `H_D` is supersingular \
                 (Theorem\u{a0}1), and `D` is skipped.",
                "`p` splits in `K = Q(√D)`, so no root of `H_D` is supersingular.",
            ]),
            Statement::IfInert => all_words([
                "`p` is inert in `K = Q(√D)`, so the roots of `H_D` are supersingular \
                 (Theorem\u{a0}1). The next lines count those in `F_p`.",
                "`p` is inert in `K = Q(√D)`, so the roots of `H_D` are supersingular.",
            ]),
            Statement::Factor => self.reason_for_generators(),
            Statement::IfSplit if step.outcome == Outcome::Inert => all_words([
                "For a generator `g` of the genus field, `(g/p)` is not the sign of `g`. So `p` \
                 does not split completely in `E`, and `H_D` has no root in `F_p` \
                 (Theorem\u{a0}5).",
                "Some `(g/p)` is not the sign of `g`, so `p` does not split completely in `E`.",
            ]),
            Statement::IfSplit => all_words([
                "For each generator `g` of the genus field, `(g/p)` is the sign of `g`. So `p` \
                 splits completely in `E`, and `x² + 4p = |D|·M` has solutions.",
                "Each `(g/p)` is the sign of `g`, so `p` splits completely in `E`.",
            ]),
            Statement::AddToS => all_words([
                format!(
                    "Each test leaves two choices for `x`, and `±x` give mirror images. That \
                     makes `2^(μ−1)` = {} on this side, one for each root of `H_D` in `F_p` \
                     (Theorem\u{a0}5).",
                    counted(step.roots(), "triangle")
                ),
                "Each of the `μ` tests leaves two choices for `x`, and `±x` give one \
                 triangle."
                    .into(),
            ]),
            Statement::IfInZone if step.solutions.is_empty() => all_words([
                "As `|D|·M ≥ 4p > |D|²`, the base is the shortest side. So no triangle on it was \
                 counted before (Theorem\u{a0}3).",
                "As `|D|·M ≥ 4p`, the base is the shortest side: nothing was counted before.",
            ]),
            Statement::IfInZone => all_words([
                "As `|D|² > 4p`, the left side `√M` may be shorter than the base. Such a triangle \
                 was counted before.",
                "As `|D|² > 4p`, a triangle may have a shorter side, and be counted already.",
            ]),
            Statement::Solve => all_words([
                "By Pythagoras, each solution is a triangle of area `√p` with the left side `√M`. \
                 A larger `x` gives no other triangle.",
                "By Pythagoras, each `x` up to `|D|/2` is a triangle whose left side is `√M`.",
            ]),
            Statement::Keep => all_words([
                "`−M` must be a discriminant, as `D` is. Each solution that is kept is the \
                 triangle of one `j`.",
                "`−M` must be a discriminant too. Each `x` that is kept belongs to one `j`.",
            ]),
            Statement::AddToT => self.reason_for_pairings(),
        }
    }

    fn reason_for_generators(self) -> Vec<Text> {
        let step = self.step;
        let values = phrases::genus_generators(self.p, step);
        let extra = match step.genus_type.radicands() {
            [] => "none".into(),
            radicands => format!("`{}`", phrases::listed(radicands)),
        };
        let reason = if step.d.abs() % 2 == 1 {
            "`D` is odd".into()
        } else {
            format!("`{}`", phrases::genus_reason(step.d))
        };
        let has = format!(
            "The genus field has the generator{}",
            if step.mu == 1 { "" } else { "s" }
        );
        all_words([
            format!(
                "{has} `g = {values}`: each odd prime of `D`, signed to be 1\u{a0}(mod\u{a0}4), \
                 and {extra} for the genus type, as {reason}."
            ),
            format!("{has} `g = {values}`, so `μ = {}`.", step.mu),
            format!(
                "The genus field has `μ` = {} `g`.",
                counted(step.mu.into(), "generator")
            ),
        ])
    }

    fn reason_for_pairings(self) -> Vec<Text> {
        let earlier: Vec<String> = self
            .step
            .pairings()
            .map(|pairing| format!("`{}`", phrases::d(pairing.d1)))
            .collect();
        let always = "`M > √(3p)` always holds within the bound.";
        if earlier.is_empty() {
            let none = "No side here is shorter than the base, so no triangle was counted before.";
            return all_words([format!("{none} {always}"), none.into()]);
        }
        let subject = match earlier.len() {
            1 => "One triangle was".into(),
            count => format!("{} triangles were", grouped(count as u64)),
        };
        let at = earlier.join(" and ");
        all_words([
            format!(
                "{subject} counted already, at {at}, so `t` goes up (Theorem\u{a0}8). {always}"
            ),
            format!("{subject} counted already, at {at}, so `t` goes up."),
            format!("{subject} counted already, at `D₁ = −M`, so `t` goes up."),
        ])
    }

    /// Why a triangle on this side would need an x with x² + 4p = |D|·M.
    pub fn why_x(self) -> Vec<Text> {
        all_words([
            pythagoras(&self.step.d.abs().to_string()),
            format!("Write `N = |D|`. {}", pythagoras("N")),
            "By Pythagoras, a triangle on this side has `x² + 4p = |D|·M`.".into(),
        ])
    }

    /// Which tests fail for a D that is inert or skipped, so that no x exists.
    pub fn why_no_x(self) -> Vec<Text> {
        let step = self.step;
        let generators = step.genus_generators(self.p);
        let odd: Vec<i64> = generators
            .into_iter()
            .filter(|generator| !generator.agrees() && generator.value.abs() > 2)
            .map(|generator| generator.value.abs())
            .collect();
        let mut in_full = Vec::new();
        let mut briefly = Vec::new();
        if !step.genus_type.can_split(self.p)
            && let Some(condition) = phrases::genus_condition(step.genus_type)
        {
            let name = phrases::genus_name(step.genus_type);
            in_full.push(format!(
                "The test at the prime 2 fails, as the genus type `{name}` needs `p {condition}`."
            ));
            briefly.push(format!("The test at the prime 2 needs `p {condition}`."));
        }
        if let Some(first) = odd.first() {
            in_full.push(match &odd[..] {
                [most @ .., last] if !most.is_empty() => format!(
                    "The tests at the primes {} and {last} fail, as `−p` is not a square mod them.",
                    phrases::listed(most)
                ),
                _ => format!(
                    "The test at the prime {first} fails, as `−p` is not a square mod\u{a0}{first}."
                ),
            });
            briefly.push(format!("`−p` is not a square mod\u{a0}{first}."));
        }
        let product = if step.outcome == Outcome::Skipped {
            "`(D/p) = +1` shows that some test for `x` fails. "
        } else {
            ""
        };
        let result = "a whole number that is 0 or 3\u{a0}(mod\u{a0}4)";
        let in_full = in_full.join(" ");
        all_words([
            format!(
                "{product}{in_full} So no `x` makes `M = (x² + 4p)/{}` {result}.",
                step.d.abs()
            ),
            format!("{in_full} So no `x` makes `M = (x² + 4p)/|D|` {result}."),
            format!("{} So there is no `x`.", briefly[0]),
        ])
    }
}
