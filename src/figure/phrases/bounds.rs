//! The two bounds on |D| as decimals. Each has enough digits to lie strictly between the same two
//! integers as the bound itself, so that its comparison with any |D| is true.

use dashu_int::{UBig, ops::SquareRoot};

use crate::arith::Prime;

/// 4√(p/3), for p > 3.
pub(crate) fn bound(p: Prime) -> String {
    root_of_fraction(16 * p.get(), 3)
}

/// 2√p, where the pairing zone begins.
pub(crate) fn start_of_zone(p: Prime) -> String {
    root_of_fraction(4 * p.get(), 1)
}

/// The root of a fraction, which must be irrational and above 1. It is rounded to the fewest
/// decimals that do not make it an integer.
fn root_of_fraction(numerator: u128, denominator: u8) -> String {
    let mut decimals = 1;
    loop {
        let unit = UBig::from(10u8).pow(decimals);
        let halves = (UBig::from(4 * numerator) * unit.sqr() / denominator).sqrt();
        let digits = ((halves + 1u8) / 2u8).to_string();
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        if fraction.contains(|digit| digit != '0') {
            return format!("{whole}.{fraction}");
        }
        decimals += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// PARI/GP gives the roots. 2√71 is 16.85, and the others lie close to an integer.
    #[test]
    fn a_bound_is_never_rounded_to_an_integer() {
        for (p, zone, end) in [
            ("71", "16.9", "19.5"),
            ("607", "49.3", "56.9"),
            ("1297", "72.03", "83.2"),
            ("1523", "78.1", "90.1"),
            ("3967", "125.97", "145.5"),
            ("10^24+7", "2000000000000.00000000001", "2309401076758.5"),
        ] {
            let p = p.parse().unwrap();
            assert_eq!([start_of_zone(p), bound(p)], [zone, end]);
        }
    }
}
