//! Formulas and phrases that the screens and the talk share, so that each is written one way.

mod bounds;
mod progress;

use std::fmt::Display;

pub(crate) use self::{
    bounds::{bound, start_of_zone},
    progress::{
        fine_percentage, in_time, is_long_run, percentage, time_left, time_of_end, time_taken,
        zone_mark,
    },
};
use super::text::{Text, math};
use crate::{
    arith::{
        Prime, PrimePower,
        forms::{Form, field_discriminant},
    },
    curves::{algorithm1::Reduction, spine::Equation, triangle::Triangle},
    method::{Discriminant, Estimate, Formula, GenusGenerator, GenusType, Step},
    notation::{NO_BREAK_SPACE, grouped, rounded, subscript, superscript, ungrouped},
};

/// Why a panel of a run over no discriminants is empty.
pub(crate) const NOT_COVERED: &str = "The paper's method needs p\u{a0}>\u{a0}3.";

/// Whether counts are written in full. They are rounded while they move too fast to read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Precision {
    Exact,
    Rounded,
}

impl Precision {
    pub fn rounded_if(is_moving: bool) -> Self {
        if is_moving {
            Self::Rounded
        } else {
            Self::Exact
        }
    }

    pub fn write(self, count: u64) -> String {
        if self == Self::Exact {
            grouped(count)
        } else {
            rounded(count)
        }
    }

    /// The most columns that a count up to `most` is written in.
    pub fn width(self, most: u64) -> usize {
        // Rounded, a smaller count may be the wider one: 9.40 M comes before 100 M.
        let counts = [most, most / 10, most / 100];
        let widths = counts.map(|count| self.write(count).len());
        widths.into_iter().fold(0, usize::max)
    }

    /// The estimate and its margin. Rounded, it keeps just the digits that the margin leaves a
    /// meaning.
    pub fn band(self, estimate: Estimate) -> Band {
        let grain = match self {
            Self::Exact => 1.0,
            Self::Rounded => 10f64.powf(estimate.margin.log10().floor() - 1.0).max(1.0),
        };
        let h = ((estimate.h / grain).round() * grain) as u64;
        let margin = ((estimate.margin / grain).ceil() * grain) as u64;
        Band::new(h, margin)
    }
}

/// The two numbers of "h ± margin".
pub(crate) struct Band {
    pub h: String,
    pub margin: String,
    /// The length of the start of `h` that every number in the band has too.
    pub settled: usize,
}

impl Band {
    fn new(h: u64, margin: u64) -> Self {
        let [least, most] = [h.saturating_sub(margin), h + margin].map(grouped);
        let shared = least.bytes().zip(most.bytes()).take_while(|(a, b)| a == b);
        let settled = if least.len() == most.len() {
            least[..shared.count()].trim_end_matches(',').len()
        } else {
            0
        };
        Self {
            h: grouped(h),
            margin: grouped(margin),
            settled,
        }
    }
}

/// `text` with spaces at which a line does not break.
pub(crate) fn unbroken(text: impl AsRef<str>) -> String {
    text.as_ref().replace(' ', NO_BREAK_SPACE)
}

/// A count and its noun: "1 root", "2 roots".
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        grouped(count),
        if count == 1 { "" } else { "s" }
    )
}

/// The name of the class number: "h(−p)" or "h(−4p)".
pub(crate) fn h_name(p: Prime) -> &'static str {
    if field_discriminant(p).unsigned_abs() == p.get() {
        "h(−p)"
    } else {
        "h(−4p)"
    }
}

/// How h follows from #S: "h = #S/2".
pub(crate) fn rule(formula: Formula) -> &'static str {
    match formula {
        Formula::Half => "h = #S/2",
        Formula::Same => "h = #S",
        Formula::Double => "h = 2·#S",
    }
}

/// How h follows from the totals: "h = (s − t)/2".
pub(crate) fn rule_from_totals(formula: Formula) -> &'static str {
    match formula {
        Formula::Half => "h = (s − t)/2",
        Formula::Same => "h = s − t",
        Formula::Double => "h = 2·(s − t)",
    }
}

/// The condition on p under which `formula` holds: "≡ 3 (mod 8)".
pub(crate) fn congruence(formula: Formula) -> &'static str {
    match formula {
        Formula::Half => "≡ 3 (mod 8)",
        Formula::Same => "≡ 7 (mod 8)",
        Formula::Double => "≡ 1 (mod 4)",
    }
}

pub(crate) fn genus_name(genus_type: GenusType) -> &'static str {
    match genus_type {
        GenusType::Q => "Q",
        GenusType::QI => "Q(i)",
        GenusType::QSqrtMinus2 => "Q(√−2)",
        GenusType::QSqrt2 => "Q(√2)",
        GenusType::QISqrt2 => "Q(i,√2)",
    }
}

/// The condition on p under which a D of `genus_type` can be split: "≡ 3 (mod 4)". The type Q has
/// none.
pub(crate) fn genus_condition(genus_type: GenusType) -> Option<&'static str> {
    match genus_type {
        GenusType::Q => None,
        GenusType::QI => Some("≡ 3 (mod 4)"),
        GenusType::QSqrtMinus2 => Some("≡ 5, 7 (mod 8)"),
        GenusType::QSqrt2 => Some("≡ 1, 7 (mod 8)"),
        GenusType::QISqrt2 => Some("≡ 7 (mod 8)"),
    }
}

/// Why `d` has its genus type: "D is odd" or "|D|/4 ≡ 6 (mod 8)".
pub(crate) fn genus_reason(d: Discriminant) -> String {
    if d.abs() % 2 == 1 {
        "D is odd".into()
    } else {
        unbroken(format!("|D|/4 ≡ {} (mod 8)", d.abs() / 4 % 8))
    }
}

pub(crate) fn d(d: Discriminant) -> String {
    ungrouped(d.get())
}

/// The discriminant of `step` as a product: "−2³·7".
pub(crate) fn factored(step: &Step) -> String {
    product(&step.factors)
}

/// Minus the product of `factors`: "−2³·7".
pub(crate) fn product(factors: &[PrimePower]) -> String {
    let power = |f: &PrimePower| {
        ungrouped(f.prime)
            + &if f.exponent > 1 {
                superscript(f.exponent)
            } else {
                String::new()
            }
    };
    format!(
        "−{}",
        factors.iter().map(power).collect::<Vec<_>>().join("·")
    )
}

/// The value of a symbol: "+1", "−1" or "0".
pub(crate) fn signed(value: i8) -> &'static str {
    match value {
        1.. => "+1",
        0 => "0",
        _ => "−1",
    }
}

/// The discriminant and its factors: "−56 = −2³·7", or just "−47" for a prime.
pub(crate) fn with_factors(step: &Step) -> String {
    let plain = d(step.d);
    let factored = factored(step);
    if plain == factored {
        plain
    } else {
        format!("{plain} = {factored}")
    }
}

/// A Legendre symbol and its value: "(−56/607) = −1". A long prime is written as the letter p.
pub(crate) fn symbol(p: Prime, numerator: i64, value: i8) -> String {
    let denominator = if p.get() < 100_000 {
        ungrouped(p)
    } else {
        "p".into()
    };
    unbroken(format!(
        "({}/{denominator}) = {}",
        ungrouped(numerator),
        signed(value)
    ))
}

/// ✓ if the symbol of `generator` is its sign, and otherwise ✗.
pub(crate) fn verdict(generator: GenusGenerator) -> &'static str {
    if generator.agrees() { "✓" } else { "✗" }
}

/// A generator's symbol and its verdict: "(−7/607) = −1 ✓".
pub(crate) fn generator_symbol(p: Prime, generator: GenusGenerator) -> String {
    let symbol = symbol(p, generator.value, generator.symbol);
    format!("{symbol}{NO_BREAK_SPACE}{}", verdict(generator))
}

/// The generators of a step's genus field: "−1, 13".
pub(crate) fn genus_generators(p: Prime, step: &Step) -> String {
    listed(
        step.genus_generators(p)
            .iter()
            .map(|generator| generator.value),
    )
}

/// The genus field of a step: "Q(√−1, √13)".
pub(crate) fn genus_field(p: Prime, step: &Step) -> String {
    field(
        step.genus_generators(p)
            .iter()
            .map(|generator| generator.value),
    )
}

/// A list of numbers: "−1, 13".
pub(crate) fn listed(numbers: impl IntoIterator<Item = impl Display>) -> String {
    numbers
        .into_iter()
        .map(ungrouped)
        .collect::<Vec<_>>()
        .join(", ")
}

/// The real field E of a step.
pub(crate) fn field_e(step: &Step) -> String {
    field(step.generators.iter().map(|generator| generator.radicand))
}

/// The field with the square roots of `radicands`: "Q(√2, √5)".
pub(crate) fn field(radicands: impl IntoIterator<Item = impl Display>) -> String {
    let roots: Vec<String> = radicands
        .into_iter()
        .map(|n| format!("√{}", ungrouped(n)))
        .collect();
    if roots.is_empty() {
        "Q".into()
    } else {
        format!("Q({})", roots.join(", "))
    }
}

/// The length of a side, given its `square`: "√47".
pub(crate) fn side(square: impl Display) -> Text {
    math(format!("√{square}"))
}

/// The equation that gives the left side of `triangle`: "4² + 4p = 52·47".
pub(crate) fn pythagoras(Triangle { x, base, left, .. }: Triangle) -> Text {
    math(format!("{x}² + 4p = {base}·{left}"))
}

/// A form's coefficients: "(47, 8, 52)".
pub(crate) fn form(Form { a, b, c }: Form) -> String {
    format!("({})", listed([a.into(), b.into(), c]))
}

/// H with the discriminant as its subscript.
pub(crate) fn polynomial_name(d: Discriminant) -> String {
    format!("H₋{}", subscript(d.abs()))
}

/// The terms of a polynomial in `variable` from the highest down, each with its sign: "X²",
/// " + 191025X", " − 7".
pub(crate) fn terms(variable: &str, coefficients: &[i128]) -> Vec<String> {
    let term = |(degree, &c): (usize, &i128)| {
        let sign = if degree + 1 == coefficients.len() {
            ""
        } else if c < 0 {
            " − "
        } else {
            " + "
        };
        let size = if c.abs() == 1 && degree > 0 {
            String::new()
        } else {
            c.abs().to_string()
        };
        let power = match degree {
            0 => String::new(),
            1 => variable.into(),
            _ => format!("{variable}{}", superscript(degree)),
        };
        (c != 0).then(|| format!("{sign}{size}{power}"))
    };
    coefficients
        .iter()
        .enumerate()
        .rev()
        .filter_map(term)
        .collect()
}

/// The terms of H_D mod p.
pub(crate) fn reduced_terms(reduction: &Reduction) -> Vec<String> {
    terms(
        "X",
        &Vec::from_iter(reduction.coefficients.iter().map(|&c| c.into())),
    )
}

/// A class polynomial mod p, such as "H₋₅₂ ≡ X² + 287X + 311", in wordings from all its terms down
/// to the leading one.
pub(crate) fn reduction(reduction: &Reduction) -> Vec<String> {
    let terms = reduced_terms(reduction);
    let shortened = |count: usize| {
        let rest = if count < terms.len() { " + …" } else { "" };
        format!(
            "{} ≡ {}{rest}",
            polynomial_name(reduction.d),
            terms[..count].concat()
        )
    };
    (1..=terms.len()).rev().map(shortened).collect()
}

/// A and B of y² = x³ + Ax + B, each between −p/2 and p/2.
pub(crate) fn coefficients(Equation { a, b, field }: Equation) -> [i64; 2] {
    [a, b].map(|n| {
        if n > field.p() / 2 {
            n as i64 - field.p() as i64
        } else {
            n as i64
        }
    })
}

/// A curve's equation: "y² = x³ − x".
pub(crate) fn equation(equation: Equation) -> String {
    let [a, b] = coefficients(equation);
    format!("y² = {}", terms("x", &[b.into(), a.into(), 0, 1]).concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_is_settled_if_both_ends_of_the_band_have_it() {
        for (h, margin, settled) in [
            (17_639_300_000, 2_900_000, "17,6"),
            (701_606_000, 24_000, "701"),
            (700_010_000, 24_000, ""),
            (1_100, 990, ""),
            (60, 55, ""),
            (4, 7, ""),
            (88_847, 0, "88,847"),
        ] {
            let band = Band::new(h, margin);
            assert_eq!(&band.h[..band.settled], settled, "{h} ± {margin}");
        }
    }
}
