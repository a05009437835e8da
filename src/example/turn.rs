//! One discriminant's turn in the loop of Algorithm 3, and the working beside each statement.
//!
//! Every text comes in wordings from long to short, and tells nothing that a later statement finds.

use itertools::Itertools;

use crate::{
    arith::Prime,
    figure::{
        listing::Statement,
        phrases::{self, counted},
        text::{Text, Tone, math, words},
    },
    method::{ClassNumber, Formula, Outcome, Solution, Step, Tally, Verdict},
    notation::{grouped, ungrouped},
};

/// A shortened list keeps no more items than this.
const MOST_OF_A_LIST: usize = 12;

#[derive(Clone, Copy)]
pub(crate) struct Turn<'a> {
    pub p: Prime,
    pub step: &'a Step,
    /// The totals with this step counted.
    pub total: &'a Tally,
}

impl Turn<'_> {
    /// Its name once `reached` is taken: "D = −52, of genus type Q(i)".
    pub fn titles(self, reached: Statement) -> Vec<Text> {
        let d = math(format!("D = {}", phrases::d(self.step.d))).bold();
        if reached.min(Statement::last_for(self.step)) < Statement::Factor {
            return vec![d];
        }
        let genus_type = phrases::genus_name(self.step.genus_type);
        let with_type = d
            .clone()
            .then(words(format!(", of genus type `{genus_type}`")));
        vec![with_type, d]
    }

    /// The working for `statement`. There is none if it is not taken in this turn.
    pub fn working(self, statement: Statement) -> Vec<Text> {
        match statement {
            _ if statement > Statement::last_for(self.step) => Vec::new(),
            Statement::Start | Statement::Answer => Vec::new(),
            Statement::ForEach => self.within_bound(),
            Statement::IfInert => self.symbol(),
            Statement::Factor => self.factors(),
            Statement::IfSplit => self.tests(),
            Statement::AddToS => self.growth_of_s(),
            Statement::IfInZone => self.zone(),
            Statement::Solve => self.solutions(),
            Statement::Keep => self.residues(),
            Statement::AddToT => self.growth_of_t(),
        }
    }

    fn within_bound(self) -> Vec<Text> {
        let n = self.step.d.abs();
        let bound = phrases::bound(self.p);
        vec![
            math(format!("|D| = {n} < {bound}")),
            math(format!("{n} < {bound}")),
            math(format!("|D| = {n}")),
        ]
    }

    fn symbol(self) -> Vec<Text> {
        let step = self.step;
        let in_full = phrases::symbol(self.p, step.d.get(), step.legendre);
        let in_letters = format!("(D/p) = {}", phrases::signed(step.legendre));
        if step.outcome == Outcome::Skipped {
            let skipped =
                |symbol: &str| words(format!("`{symbol} ✗`  ")).then(words("skipped").bold());
            return vec![
                skipped(&in_full).then(words(": `p` splits in `K`")),
                skipped(&in_full),
                skipped(&in_letters),
                words("skipped").bold(),
            ];
        }
        vec![
            words(format!("`{in_full} ✓`  `p` is inert in `K`")),
            math(format!("{in_full} ✓")),
            math(format!("{in_letters} ✓")),
        ]
    }

    fn factors(self) -> Vec<Text> {
        let step = self.step;
        let factors = phrases::factored(step);
        let genus_field = phrases::genus_field(self.p, step);
        let e = phrases::field_e(step);
        [
            format!(
                "`D = {factors}` has the genus field `{genus_field}`, whose real subfield is \
                 `E = {e}`"
            ),
            format!("`{factors}`; genus field `{genus_field}`, `E = {e}`"),
            format!("`{factors}`; genus field `{genus_field}`"),
            format!("`D = {factors}`, `E = {e}`"),
            format!("`D = {factors}`, `μ = {}`", step.mu),
            format!("`{factors}`"),
            format!("`μ = {}`", step.mu),
        ]
        .map(words)
        .into()
    }

    fn tests(self) -> Vec<Text> {
        let mut all = Vec::new();
        let mut failing = Vec::new();
        for generator in self.step.genus_generators(self.p) {
            let test = math(phrases::generator_symbol(self.p, generator));
            if !generator.agrees() {
                failing.push(test.clone());
            }
            all.push(test);
        }
        let mut wordings = vec![joined(&all)];
        let verdict = if failing.is_empty() {
            let values = phrases::genus_generators(self.p, self.step);
            wordings.push(words(format!("`(g/p)` = sign `g` for `{values}`")));
            wordings.push(words("each `(g/p)` is the sign of `g`"));
            words("split").tone(Tone::Root).bold()
        } else {
            wordings.extend([joined(&failing), failing[0].clone()]);
            words("inert").bold()
        };
        with_ending(wordings, verdict)
    }

    fn growth_of_s(self) -> Vec<Text> {
        let sums = sums("s", self.total.s(), self.step.roots());
        let mut wordings: Vec<Text> = sums.map(|sum| sum.tone(Tone::Root).bold()).into();
        let reason = words(format!("`μ = {}`, so ", self.step.mu));
        wordings.insert(0, reason.then(wordings[0].clone()));
        wordings
    }

    fn zone(self) -> Vec<Text> {
        let n = self.step.d.abs();
        let start = phrases::start_of_zone(self.p);
        let wordings = if self.step.solutions.is_empty() {
            vec![
                format!(
                    "`{n} < {start} ✗`  so `t` stays {}",
                    grouped(self.total.t())
                ),
                format!("`{n} < {start} ✗`"),
                "`|D| < 2√p ✗`".into(),
            ]
        } else {
            vec![format!("`{n} > {start} ✓`"), "`|D| > 2√p ✓`".into()]
        };
        wordings.iter().map(words).collect()
    }

    fn solutions(self) -> Vec<Text> {
        let solutions = &self.step.solutions;
        let named = solutions
            .iter()
            .map(|Solution { x, m, .. }| format!("`x = {x}, M = {m}`"))
            .join(";  ");
        let pairs: Vec<Text> = solutions
            .iter()
            .map(|Solution { x, m, .. }| math(format!("({x}, {m})")))
            .collect();
        let mut wordings = vec![words(named)];
        for list in shortened(&pairs) {
            wordings.push(words("`(x, M)` = ").then(list));
        }
        wordings.push(words(counted(solutions.len() as u64, "solution")));
        wordings
    }

    fn residues(self) -> Vec<Text> {
        let solutions = &self.step.solutions;
        let residues: Vec<Text> = solutions
            .iter()
            .map(|&Solution { m, verdict, .. }| match verdict {
                Verdict::NotADiscriminant => math(format!("{m} ≡ {} ✗", m % 4)).faint(),
                Verdict::Pairs(_) | Verdict::NotSmaller => math(format!("{m} ≡ {} ✓", m % 4)),
            })
            .collect();
        let kept = format!(
            "keeps {} of {}",
            grouped(self.step.roots()),
            grouped(solutions.len() as u64)
        );
        let mut wordings = vec![joined(&residues)];
        wordings.extend(with_ending(shortened(&residues), words(kept)));
        wordings
    }

    fn growth_of_t(self) -> Vec<Text> {
        let n = self.step.d.abs();
        let mut all = Vec::new();
        let mut pairing = Vec::new();
        for &Solution { m, verdict, .. } in &self.step.solutions {
            match verdict {
                Verdict::Pairs(_) => {
                    let comparison = math(format!("{m} < {n} ✓")).tone(Tone::Repeat);
                    all.push(comparison.clone());
                    pairing.push(comparison);
                }
                Verdict::NotSmaller => all.push(math(format!("{m} > {n} ✗")).faint()),
                Verdict::NotADiscriminant => {}
            }
        }
        let t = self.total.t();
        if pairing.is_empty() {
            let stays = words(format!("`t` stays {}", grouped(t)));
            let mut wordings = with_ending(vec![joined(&all), words("no `M < |D|`")], stays);
            wordings.push(math("+0"));
            return wordings;
        }
        let [sum, shorter @ ..] =
            sums("t", t, pairing.len() as u64).map(|sum| sum.tone(Tone::Repeat).bold());
        let count = words(format!("{} with `M < |D|`", grouped(pairing.len() as u64)));
        let mut wordings = with_ending(vec![joined(&all), joined(&pairing), count], sum);
        wordings.extend(shorter);
        wordings
    }
}

/// The working for line 1, which is what stays the same in every turn.
pub(crate) fn opening(p: Prime, last: u64) -> Vec<Text> {
    let range = format!("`D` runs from `−3` to `−{}`", ungrouped(last));
    let four_p = format!("`4p = {}`", 4 * p.get());
    [
        format!("{four_p}, and {range}"),
        range,
        four_p,
        "`s = t = 0`".into(),
    ]
    .map(words)
    .into()
}

/// The working for line 6.
pub(crate) fn closing(answer: ClassNumber, total: &Tally) -> Vec<Text> {
    let formula = Formula::of(answer.p());
    let difference = format!("{} − {}", grouped(total.s()), grouped(total.t()));
    let value = match formula {
        Formula::Half => format!("({difference})/2"),
        Formula::Same => difference,
        Formula::Double => format!("2·({difference})"),
    };
    let h = grouped(answer.h());
    let case = words(format!("`p {}`, so ", phrases::congruence(formula)));
    let worked = math(format!("h = {value} = {h}")).bold();
    let result = math(format!("h = {h}")).bold();
    vec![
        case.clone().then(worked.clone()),
        worked,
        case.then(result.clone()),
        result,
        math(h).bold(),
    ]
}

/// How a total has grown, from "s = 14 + 2 = 16" down to "+2".
fn sums(name: &str, total: u64, added: u64) -> [Text; 4] {
    let [before, added, total] = [total - added, added, total].map(grouped);
    [
        format!("{name} = {before} + {added} = {total}"),
        format!("+{added}, {name} = {total}"),
        format!("{name} = {total}"),
        format!("+{added}"),
    ]
    .map(math)
}

/// `items`, set well apart. A line may break between two of them.
fn joined(items: &[Text]) -> Text {
    let mut text = Text::default();
    for item in items {
        if !text.fragments.is_empty() {
            text = text.then(words("  "));
        }
        text = text.then(item.clone());
    }
    text
}

/// The list of `items`, and then ever fewer of them with how many are left out.
fn shortened(items: &[Text]) -> Vec<Text> {
    let mut wordings = vec![joined(items)];
    for count in (1..items.len().min(MOST_OF_A_LIST)).rev() {
        let rest = format!("  and {} more", grouped((items.len() - count) as u64));
        wordings.push(joined(&items[..count]).then(words(rest).faint()));
    }
    wordings
}

/// Each of `wordings` with `ending` after it, and then that alone.
fn with_ending(wordings: Vec<Text>, ending: Text) -> Vec<Text> {
    let longer = wordings
        .into_iter()
        .map(|wording| joined(&[wording, ending.clone()]));
    longer.chain([ending.clone()]).collect()
}
