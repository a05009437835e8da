//! The fields and the text of each kind of result. Programs rely on the field names.

use serde_json::{Value, json};

use super::format::{Record, plain};
use crate::{
    arith::{PrimePower, forms::Form},
    method::{
        ClassNumber, Discriminant, Outcome, Step,
        spine::{Level, Order},
    },
    proof::ClassGroup,
    run::{shard::ShardResult, watch::WatchedCount},
};

/// A class number, and the number of the algorithm that was asked for.
pub(in crate::cli) struct Answer(pub ClassNumber, pub u8);

impl Record for Answer {
    const FIELDS: &[&str] = &["p", "discriminant", "h", "supersingular", "s", "t", "method", "check"];

    fn values(&self) -> Vec<Value> {
        let Self(answer, algorithm) = self;
        let method =
            answer.supersingular().map_or("reduced forms".into(), |_| format!("algorithm {algorithm}"));
        vec![
            json!(answer.p().to_string()),
            json!(answer.discriminant().to_string()),
            json!(answer.h()),
            json!(answer.supersingular()),
            json!(answer.s()),
            json!(answer.t()),
            json!(method),
            // A `ClassNumber` exists only once it has passed.
            json!("passed"),
        ]
    }

    fn text(&self) -> String {
        format!("h({}) = {}", self.0.discriminant(), self.0.h())
    }
}

impl Record for ClassGroup {
    const FIELDS: &[&str] = &["p", "discriminant", "h", "group", "forms", "upper_bound"];

    fn values(&self) -> Vec<Value> {
        let [p, discriminant] = [self.p().to_string(), self.discriminant().to_string()].map(Value::from);
        vec![
            p,
            discriminant,
            json!(self.h()),
            json!(self.cyclic_factors()),
            json!(self.forms()),
            json!(self.upper_bound()),
        ]
    }

    /// The group is written as GP writes it.
    fn text(&self) -> String {
        format!("h({}) = {}  group {:?}", self.discriminant(), self.h(), self.cyclic_factors())
    }
}

/// What `--quiet` prints.
pub(in crate::cli) struct HAlone(pub u64);

impl Record for HAlone {
    const FIELDS: &[&str] = &["h"];

    fn values(&self) -> Vec<Value> {
        vec![json!(self.0)]
    }

    fn text(&self) -> String {
        self.0.to_string()
    }
}

impl Record for ShardResult {
    const FIELDS: &[&str] = &Self::FIELDS;

    fn values(&self) -> Vec<Value> {
        let numbers = self.numbers().map(Value::from);
        [json!(self.p.to_string())].into_iter().chain(numbers).chain([json!(self.checksum())]).collect()
    }

    fn text(&self) -> String {
        let pairs =
            Self::FIELDS.iter().zip(self.values()).map(|(name, value)| format!("{name}={}", plain(&value)));
        pairs.collect::<Vec<_>>().join(" ")
    }
}

/// One look cannot tell a running shard from a stalled one, so both are unfinished.
impl Record for WatchedCount {
    const FIELDS: &[&str] =
        &["p", "share", "s", "t", "estimate", "h", "margin", "at_least", "shards", "unfinished", "missing"];
    const KEEPS_NULLS: bool = true;

    fn values(&self) -> Vec<Value> {
        vec![
            json!(self.p.to_string()),
            json!(self.share),
            json!(self.s),
            json!(self.t),
            json!(self.estimate.map(|estimate| estimate.h.round() as u64)),
            json!(self.result().map(|answer| answer.h())),
            json!(self.estimate.map(|estimate| estimate.margin.ceil() as u64)),
            json!(self.estimate.map(|estimate| estimate.at_least)),
            json!(self.shards),
            json!(self.shards.map(|_| self.running.to_string())),
            json!(self.shards.map(|_| self.missing.to_string())),
        ]
    }

    fn text(&self) -> String {
        let Self { p, s, t, .. } = self;
        let mut lines =
            vec![format!("p = {p}: {:.1}% counted, s = {s}, t = {t}", (1000.0 * self.share).floor() / 10.0)];
        lines.extend(self.result().map(|answer| Answer(answer, 3).text()).or(self.estimate.map(
            |estimate| {
                format!(
                    "h is about {:.0} +/- {:.0} (heuristic), and at least {} (proven)",
                    estimate.h,
                    estimate.margin.ceil(),
                    estimate.at_least
                )
            },
        )));
        for (name, numbers) in [("unfinished", &self.running), ("not begun", &self.missing)] {
            lines.extend(
                self.shards
                    .filter(|_| !numbers.is_empty())
                    .map(|count| format!("{name}, of {count}: {numbers}")),
            );
        }
        lines.join("\n")
    }
}

impl Record for Step {
    const FIELDS: &[&str] =
        &["d", "legendre", "k0", "mu", "outcome", "roots", "pairings", "factors", "generators"];

    fn values(&self) -> Vec<Value> {
        vec![
            json!(self.d.get()),
            json!(self.legendre),
            json!(self.genus_type.to_string()),
            json!(self.mu),
            json!(self.outcome.to_string()),
            json!(self.roots()),
            self.pairings().map(|pairing| json!({"d1": pairing.d1.get(), "x": pairing.x})).collect(),
            json!(product(&self.factors)),
            self.generators.iter().map(|g| json!({"radicand": g.radicand, "symbol": g.symbol})).collect(),
        ]
    }

    fn text(&self) -> String {
        let outcome = match self.outcome {
            Outcome::Skipped => "skipped: split in K".to_owned(),
            Outcome::Inert => "inert in K, not split in E".to_owned(),
            Outcome::Split => format!("split in E, s += {}", self.roots()),
        };
        let pairings: String =
            self.pairings().map(|p| format!("; pairs with D1 = {}, x = {}", p.d1, p.x)).collect();
        let (d, factors) = (self.d, product(&self.factors));
        let heading = format!("D = {d} = -{factors}");
        let width = 3 * d.to_string().len() + 9;
        format!(
            "{heading:width$}  (D/p) = {:+}  K0 = {:10}  mu = {}  {outcome}{pairings}",
            self.legendre, self.genus_type, self.mu
        )
    }
}

/// As GP reads it: `2^3*7`.
fn product(factors: &[PrimePower]) -> String {
    let power = |f: &PrimePower| {
        if f.exponent > 1 { format!("{}^{}", f.prime, f.exponent) } else { f.prime.to_string() }
    };
    factors.iter().map(power).collect::<Vec<_>>().join("*")
}

/// A supersingular j, the discriminants whose polynomials have it as a root, its form and its endomorphism ring.
pub(in crate::cli) struct JInvariant {
    pub j: u64,
    pub d: Discriminant,
    pub paired_d: Option<Discriminant>,
    pub form: Form,
    pub order: Order,
}

impl Record for JInvariant {
    const FIELDS: &[&str] = &["j", "discriminants", "form", "level", "q", "r"];

    fn values(&self) -> Vec<Value> {
        let Self { j, d, paired_d, form, order } = *self;
        vec![
            json!(j),
            [d].into_iter().chain(paired_d).map(Discriminant::get).collect(),
            json!([form.a, form.b, form.c as i64]),
            json!(Level::of(form).name()),
            json!(order.q),
            json!(order.r),
        ]
    }

    /// `format!` would take as long as the walk does.
    fn text(&self) -> String {
        let Self { j, d, paired_d, form, order } = *self;
        let (mut text, mut digits) = (String::with_capacity(160), itoa::Buffer::new());
        let mut add = |words: &[&str], number: i64| {
            text.extend(words.iter().copied());
            text.push_str(digits.format(number));
        };
        add(&["j = "], j as i64);
        add(&["  from D = "], d.get());
        if let Some(d) = paired_d {
            add(&[", "], d.get());
        }
        add(&["  form ("], form.a);
        add(&[", "], form.b);
        add(&[", "], form.c as i64);
        let level = Level::of(form);
        let order_name = if level == Level::Surface { "O'" } else { "O" };
        add(&[")  ", level.name(), "  End = ", order_name, "("], order.q as i64);
        add(&[", "], order.r as i64);
        text + ")"
    }
}
