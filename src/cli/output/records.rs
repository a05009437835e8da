//! The fields and the text of each kind of result. Programs rely on the field names.

use serde_json::json;

use super::format::{Field, Record, field, plain};
use crate::{
    arith::{PrimePower, forms::Form},
    cli::algorithm::Algorithm,
    cluster::{shard::ShardResult, watch::WatchedCount},
    curves::spine::{Level, Order},
    method::{ClassNumber, Discriminant, Outcome, Step},
    proof::ClassGroup,
};

/// A class number, and the algorithm that was asked for.
pub(in crate::cli) struct Answer {
    pub class_number: ClassNumber,
    pub algorithm: Algorithm,
}

impl Answer {
    pub fn by_algorithm_3(class_number: ClassNumber) -> Self {
        Self {
            class_number,
            algorithm: Algorithm::Three,
        }
    }

    fn method(&self) -> String {
        match self.class_number.supersingular() {
            Some(_) => format!("algorithm {}", self.algorithm.number()),
            None => "reduced forms".into(),
        }
    }
}

impl Record for Answer {
    const FIELDS: &[Field<Self>] = &[
        field("p", |answer| json!(answer.class_number.p().to_string())),
        field("discriminant", |answer| {
            json!(answer.class_number.discriminant().to_string())
        }),
        field("h", |answer| json!(answer.class_number.h())),
        field("supersingular", |answer| {
            json!(answer.class_number.supersingular())
        }),
        field("s", |answer| json!(answer.class_number.s())),
        field("t", |answer| json!(answer.class_number.t())),
        field("method", |answer| json!(answer.method())),
        // A `ClassNumber` exists only once it has passed.
        field("check", |_| json!("passed")),
    ];

    fn text(&self) -> String {
        format!(
            "h({}) = {}",
            self.class_number.discriminant(),
            self.class_number.h()
        )
    }
}

impl Record for ClassGroup {
    const FIELDS: &[Field<Self>] = &[
        field("p", |group| json!(group.p().to_string())),
        field("discriminant", |group| {
            json!(group.discriminant().to_string())
        }),
        field("h", |group| json!(group.h())),
        field("group", |group| json!(group.cyclic_factors())),
        field("forms", |group| json!(group.forms())),
        field("upper_bound", |group| json!(group.upper_bound())),
    ];

    /// The group is written as GP writes it.
    fn text(&self) -> String {
        format!(
            "h({}) = {}  group {:?}",
            self.discriminant(),
            self.h(),
            self.cyclic_factors()
        )
    }
}

/// What `--quiet` prints.
pub(in crate::cli) struct OnlyH(pub u64);

impl Record for OnlyH {
    const FIELDS: &[Field<Self>] = &[field("h", |only| json!(only.0))];

    fn text(&self) -> String {
        self.0.to_string()
    }
}

impl Record for ShardResult {
    const FIELDS: &[Field<Self>] = &[
        field("p", |result| json!(result.p.to_string())),
        field("from", |result| json!(result.span.after + 1)),
        field("to", |result| json!(result.span.last)),
        field("s", |result| json!(result.s)),
        field("t", |result| json!(result.t)),
        field("shard", |result| json!(result.shard.index)),
        field("shards", |result| json!(result.shard.count)),
        field("version", |_| json!(Self::VERSION)),
        field("checksum", |result| json!(result.checksum())),
    ];

    fn text(&self) -> String {
        let pair = |field: &Field<Self>| format!("{}={}", field.name, plain(&(field.value)(self)));
        Self::FIELDS.iter().map(pair).collect::<Vec<_>>().join(" ")
    }
}

/// One snapshot cannot tell a running shard from a stalled one, so both count as unfinished.
impl Record for WatchedCount {
    const FIELDS: &[Field<Self>] = &[
        field("p", |count| json!(count.p.to_string())),
        field("share", |count| json!(count.share)),
        field("s", |count| json!(count.s)),
        field("t", |count| json!(count.t)),
        field("estimate", |count| {
            json!(count.estimate.map(|estimate| estimate.h.round() as u64))
        }),
        field("h", |count| json!(count.result().map(|answer| answer.h()))),
        field("margin", |count| {
            json!(count.estimate.map(|estimate| estimate.margin.ceil() as u64))
        }),
        field("at_least", |count| {
            json!(count.estimate.map(|estimate| estimate.at_least))
        }),
        field("shards", |count| json!(count.shards)),
        field("unfinished", |count| {
            json!(count.shards.map(|_| count.running.to_string()))
        }),
        field("missing", |count| {
            json!(count.shards.map(|_| count.missing.to_string()))
        }),
    ];
    const KEEPS_NULLS: bool = true;

    fn text(&self) -> String {
        let Self { p, s, t, .. } = self;
        let mut lines = vec![format!(
            "p = {p}: {:.1}% counted, s = {s}, t = {t}",
            (1000.0 * self.share).floor() / 10.0
        )];
        if let Some(answer) = self.result() {
            lines.push(Answer::by_algorithm_3(answer).text());
        } else if let Some(estimate) = self.estimate {
            lines.push(format!(
                "h is about {:.0} +/- {:.0} (heuristic), and at least {} (proven)",
                estimate.h,
                estimate.margin.ceil(),
                estimate.at_least
            ));
        }
        for (name, numbers) in [("unfinished", &self.running), ("not begun", &self.missing)] {
            if let Some(count) = self.shards
                && !numbers.is_empty()
            {
                lines.push(format!("{name}, of {count}: {numbers}"));
            }
        }
        lines.join("\n")
    }
}

/// A step, and the last |D| of its trace, for which the columns of every line leave room.
pub(in crate::cli) struct TraceLine {
    pub step: Step,
    pub last: u64,
}

impl Record for TraceLine {
    const FIELDS: &[Field<Self>] = &[
        field("d", |Self { step, .. }| json!(step.d.get())),
        field("legendre", |Self { step, .. }| json!(step.legendre)),
        field("k0", |Self { step, .. }| json!(step.genus_type.to_string())),
        field("mu", |Self { step, .. }| json!(step.mu)),
        field("outcome", |Self { step, .. }| {
            json!(step.outcome.to_string())
        }),
        field("roots", |Self { step, .. }| json!(step.roots())),
        field("pairings", |Self { step, .. }| {
            step.pairings()
                .map(|pairing| json!({"d1": pairing.d1.get(), "x": pairing.x}))
                .collect()
        }),
        field("factors", |Self { step, .. }| json!(product(&step.factors))),
        field("generators", |Self { step, .. }| {
            step.generators
                .iter()
                .map(|g| json!({"radicand": g.radicand, "symbol": g.symbol}))
                .collect()
        }),
    ];

    fn text(&self) -> String {
        let step = &self.step;
        let outcome = match step.outcome {
            Outcome::Skipped => "skipped: split in K".to_owned(),
            Outcome::Inert => "inert in K, not split in E".to_owned(),
            Outcome::Split => format!("split in E, s += {}", step.roots()),
        };
        let pairings: String = step
            .pairings()
            .map(|p| format!("; pairs with D1 = {}, x = {}", p.d1, p.x))
            .collect();
        let factors = match step.factors[..] {
            [PrimePower { exponent: 1, .. }] => String::new(),
            _ => format!("= -{}", product(&step.factors)),
        };
        let digits = self.last.to_string().len();
        let width = "= -".len() + longest_product(digits);
        format!(
            "D = -{:<digits$} {factors:width$}  (D/p) = {:+}  K0 = {:10}  mu = {:<2} {outcome}{pairings}",
            step.d.abs(),
            step.legendre,
            step.genus_type,
            step.mu
        )
    }
}

/// No `product` for a number with this many digits is longer.
fn longest_product(digits: usize) -> usize {
    5 * digits / 2 + 4
}

/// A factorisation as GP reads it: `2^3*7`.
fn product(factors: &[PrimePower]) -> String {
    let power = |f: &PrimePower| {
        if f.exponent > 1 {
            format!("{}^{}", f.prime, f.exponent)
        } else {
            f.prime.to_string()
        }
    };
    factors.iter().map(power).collect::<Vec<_>>().join("*")
}

/// A supersingular j, the discriminants whose polynomials have it as a root, its form and its
/// endomorphism ring.
pub(in crate::cli) struct JInvariant {
    pub j: u64,
    pub d: Discriminant,
    pub paired_d: Option<Discriminant>,
    pub form: Form,
    pub order: Order,
}

impl Record for JInvariant {
    const FIELDS: &[Field<Self>] = &[
        field("j", |root| json!(root.j)),
        field("discriminants", |root| {
            [root.d]
                .into_iter()
                .chain(root.paired_d)
                .map(Discriminant::get)
                .collect()
        }),
        field("form", |root| {
            json!([root.form.a, root.form.b, root.form.c as i64])
        }),
        field("level", |root| json!(Level::of(root.form).name())),
        field("q", |root| json!(root.order.q)),
        field("r", |root| json!(root.order.r)),
    ];

    /// The line is put together by hand, because `format!` would take as long as finding the j
    /// does.
    fn text(&self) -> String {
        let Self {
            j,
            d,
            paired_d,
            form,
            order,
        } = *self;
        let mut text = String::with_capacity(160);
        let mut digits = itoa::Buffer::new();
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
        add(
            &[")  ", level.name(), "  End = ", order_name, "("],
            order.q as i64,
        );
        add(&[", "], order.r as i64);
        text + ")"
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{factor, primes_up_to};

    /// Small primes and their squares take the most signs for their size. No |D| has 14 digits.
    #[test]
    fn every_factorisation_fits_its_column() {
        let mut numbers = vec![1];
        for q in primes_up_to(37) {
            let multiples = numbers.iter().flat_map(|n| [*n, n * q, n * q * q]);
            numbers = multiples.filter(|&n| n < 10u64.pow(13)).collect();
        }
        for n in numbers.into_iter().chain(1..20_000) {
            let written = product(&factor(n));
            assert!(
                written.len() <= longest_product(n.to_string().len()),
                "{written}"
            );
        }
    }
}
