//! Formulas and phrases that several panels share, so that each is written one way.

use crate::{
    arith::Prime,
    arith::forms::field_discriminant,
    method::{Discriminant, Formula, Generator, GenusType, Outcome, Pairing, Step},
    notation::{grouped, subscript, superscript},
    ui::draw::{Role, dim, pair, split, strong, unbroken},
};

/// "1 root", "2 roots".
pub(in crate::ui) fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// "−p" or "−4p".
pub(in crate::ui) fn discriminant_name(p: Prime) -> &'static str {
    if field_discriminant(p).unsigned_abs() == p.get() { "−p" } else { "−4p" }
}

pub(in crate::ui) fn h_name(p: Prime) -> String {
    format!("h({})", discriminant_name(p))
}

/// The formula for h, and the congruence under which it holds.
pub(in crate::ui) fn formula(formula: Formula) -> (&'static str, &'static str) {
    match formula {
        Formula::Half => ("h = #S/2", "p ≡ 3 (mod 8)"),
        Formula::Same => ("h = #S", "p ≡ 7 (mod 8)"),
        Formula::Double => ("h = 2·#S", "p ≡ 1 (mod 4)"),
    }
}

pub(in crate::ui) fn genus_name(genus_type: GenusType) -> &'static str {
    ["Q", "Q(i)", "Q(√−2)", "Q(√2)", "Q(i,√2)"][genus_type as usize]
}

pub(in crate::ui) fn d(d: Discriminant) -> String {
    grouped(d.get())
}

/// H with the discriminant as its subscript.
pub(in crate::ui) fn polynomial_name(d: Discriminant) -> String {
    format!("H₋{}", subscript(d.abs()))
}

/// "−2³·7".
pub(in crate::ui) fn factored(step: &Step) -> String {
    let powers = step
        .factors
        .iter()
        .map(|f| grouped(f.prime) + &if f.exponent > 1 { superscript(f.exponent) } else { String::new() });
    format!("−{}", powers.collect::<Vec<_>>().join("·"))
}

/// "−56 = −2³·7", or just "−47" for a prime.
pub(in crate::ui) fn with_factors(step: &Step) -> String {
    let (plain, factored) = (d(step.d), factored(step));
    if plain == factored { plain } else { format!("{plain} = {factored}") }
}

pub(in crate::ui) fn outcome_role(outcome: Outcome) -> Role {
    [Role::Dim, Role::Plain, Role::Split][outcome as usize]
}

/// "(D/p) = (−56/607) = −1", with the numbers left out if `brief`.
pub(in crate::ui) fn symbol_of_d(p: Prime, step: &Step, brief: bool) -> String {
    let numbers = if brief { String::new() } else { format!(" = ({}/{})", d(step.d), grouped(p)) };
    format!("(D/p){numbers} = {}", strong(sign(step.legendre)))
}

/// "p splits in K" or "p is inert in K".
pub(in crate::ui) fn behaviour_in_k(step: &Step) -> &'static str {
    if step.legendre == 1 { "p splits in K" } else { "p is inert in K" }
}

fn sign(symbol: i8) -> &'static str {
    if symbol < 0 { "−1" } else { "+1" }
}

/// "E = Q(√2, √5)".
pub(in crate::ui) fn field_e(step: &Step) -> String {
    let roots: Vec<String> = step.generators.iter().map(|g| format!("√{}", grouped(g.radicand))).collect();
    if roots.is_empty() { "E = Q".into() } else { format!("E = Q({})", roots.join(", ")) }
}

/// "(2/p) = +1 ✓", or marked as failing.
pub(in crate::ui) fn generator_symbol(p: Prime, generator: &Generator) -> String {
    let denominator = if p.get() < 100_000 { grouped(p) } else { "p".into() };
    let symbol = format!("({}/{denominator}) = {}", grouped(generator.radicand), sign(generator.symbol));
    unbroken(if generator.symbol == 1 {
        format!("{symbol} {}", split("✓"))
    } else {
        strong(pair(format!("{symbol} ✗ fails")))
    })
}

/// "(−44)·(−56) − 6² = 2428 = 4p".
pub(in crate::ui) fn identity(p: Prime, pairing: Pairing) -> String {
    let (x, four_p) = (grouped(pairing.x), grouped(4 * p.get()));
    format!("({})·({}) −\u{a0}{x}² =\u{a0}{four_p} =\u{a0}4p", d(pairing.d1), d(pairing.d2))
}

/// Why a panel of a run over no discriminants is empty.
pub(in crate::ui) fn not_covered() -> String {
    dim("The paper's method needs p\u{a0}>\u{a0}3.")
}
