//! Numbers and foreign text, made fit to be read on a terminal.

use std::{fmt::Display, time::Duration};

use crate::arith::Prime;

/// A space at which no line breaks.
pub(crate) const TIE: &str = "\u{a0}";

pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// A count, with commas: 1,728 and 88,847.
///
/// One rule holds on every screen and slide. A number that says how many is grouped, and no other is.
pub(crate) fn grouped(count: u64) -> String {
    let digits = count.to_string();
    let mut written = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && (digits.len() - i).is_multiple_of(3) {
            written.push(',');
        }
        written.push(digit);
    }
    written
}

/// A number of the arithmetic, such as p, D or j, with a true minus sign: −88847.
///
/// These stand in lists, products and fields, where a comma would read as a separator.
pub(crate) fn ungrouped(n: impl Display) -> String {
    n.to_string().replace('-', "−")
}

/// A count cut down to three digits from five on, so that it stays a lower bound: 1,728, 88.8 k and 701 M.
pub(crate) fn rounded(n: u64) -> String {
    let digits = n.to_string();
    let thousands = (digits.len() - 1) / 3;
    let (whole, decimals) = digits[..digits.len().min(3)].split_at(digits.len() - 3 * thousands);
    match ["k", "M", "G", "T"].get(thousands.wrapping_sub(1)).filter(|_| digits.len() > 4) {
        Some(prefix) => format!("{whole}{}{decimals} {prefix}", if decimals.is_empty() { "" } else { "." }),
        None => grouped(n),
    }
}

/// A prime in a short form that reads back in: `10^19+51` or `2^61−1` if it has one, else its digits.
pub(crate) fn compact(p: Prime) -> String {
    let n = p.get();
    let powers = [(10u128, n.ilog10()), (10, n.ilog10() + 1), (2, n.ilog2()), (2, n.ilog2() + 1)];
    let is_near =
        |&(base, exponent): &(u128, u32)| n > 100_000_000 && n.abs_diff(base.pow(exponent)) < 10_000;
    match powers.into_iter().find(is_near) {
        Some((base, exponent)) => {
            let power = base.pow(exponent);
            format!("{base}^{exponent}{}{}", if n > power { '+' } else { '−' }, n.abs_diff(power))
        }
        None => ungrouped(n),
    }
}

fn in_script(n: impl Display, digits: [char; 10]) -> String {
    n.to_string().chars().filter_map(|c| c.to_digit(10)).map(|digit| digits[digit as usize]).collect()
}

pub(crate) fn superscript(n: impl Display) -> String {
    in_script(n, SUPERSCRIPTS)
}

pub(crate) fn subscript(n: impl Display) -> String {
    in_script(n, SUBSCRIPTS)
}

/// m:ss or h:mm:ss.
pub(crate) fn clock(time: Duration) -> String {
    let seconds = time.as_secs();
    match seconds / 3600 {
        0 => format!("{}:{:02}", seconds / 60, seconds % 60),
        hours => format!("{hours}:{:02}:{:02}", seconds / 60 % 60, seconds % 60),
    }
}

/// `text` with every character escaped that could steer a terminal or reorder what it shows.
pub(crate) fn printable(text: &str) -> String {
    let is_unsafe = |c: char| {
        c.is_control()
            || matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.chars().map(|c| if is_unsafe(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// The marks that set the direction of Arabic and Hebrew text. Those that override it are not among them.
pub(crate) fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202c}' | '\u{2066}'..='\u{2069}')
}

/// Input to quote in a message: printable, and cut if it is long.
pub(crate) fn echo(text: &str) -> String {
    match text.char_indices().nth(48) {
        Some((cut, _)) => printable(&text[..cut]) + "...",
        None => printable(text),
    }
}

/// `text` with its mathematical signs spelled in ASCII. Any other character above 127 becomes `?`.
pub(crate) fn to_ascii(text: &str) -> String {
    let mut ascii = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    let mut previous = ' ';
    while let Some(c) = chars.next() {
        if let Some(digit) = SUPERSCRIPTS.iter().position(|&s| s == c) {
            ascii += &format!("{}{digit}", if SUPERSCRIPTS.contains(&previous) { "" } else { "^" });
        } else if let Some(digit) = SUBSCRIPTS.iter().position(|&s| s == c) {
            ascii += &digit.to_string();
        } else if c == '√' {
            ascii += if previous.is_alphanumeric() { "*sqrt" } else { "sqrt" };
            let mut radicand = String::new();
            // A speaker's own captions may group the digits of a radicand.
            while let Some(&next) = chars.peek()
                && (next.is_ascii_alphanumeric()
                    || next == '−' && radicand.is_empty()
                    || next == ',' && chars.clone().nth(1).is_some_and(|after| after.is_ascii_digit()))
            {
                radicand.extend(chars.next());
            }
            if !radicand.is_empty() {
                ascii += &format!("({})", to_ascii(&radicand));
            }
        } else if c == '·' && previous == ' ' && chars.peek() == Some(&' ') {
            ascii.push('|');
        } else if c.is_ascii() {
            ascii.push(c);
        } else {
            ascii += spelling(c);
        }
        previous = c;
    }
    ascii
}

fn spelling(c: char) -> &'static str {
    match c {
        '−' | '–' | '—' | '─' => "-",
        '━' => "=",
        '×' => "x",
        '·' | '●' | '•' => "*",
        '≡' => "==",
        '≢' | '≠' => "!=",
        '₋' => "_-",
        '\u{a0}' => " ",
        '≈' => "~",
        '≤' => "<=",
        '≥' => ">=",
        '±' => "+/-",
        'μ' => "mu",
        'τ' => "tau",
        '½' => "1/2",
        '∞' => "inf",
        '…' => "...",
        '→' => "->",
        '←' => "<-",
        '↑' | '▲' => "^",
        '↓' | '▼' => "v",
        '▶' => ">",
        '◀' => "<",
        '✓' => "ok",
        '✗' => "no",
        '○' => "o",
        '◆' => "@",
        '│' | '┃' => "|",
        '┊' => ":",
        '┌' | '┐' | '└' | '┘' | '├' | '┤' | '┬' | '┴' | '┼' | '╭' | '╮' | '╰' | '╯' => {
            "+"
        }
        '░' | '▁' | '▂' => ".",
        '▒' | '▃' | '▄' | '▅' => "+",
        '■' | '▀'..='▟' => "#",
        'ℓ' => "l",
        '≅' => "~=",
        '′' | '’' => "'",
        _ => "?",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_count_of_four_digits_or_more_is_grouped() {
        assert_eq!([999, 1728, 88847, 701606949].map(grouped), ["999", "1,728", "88,847", "701,606,949"]);
    }

    #[test]
    fn a_rounded_count_is_never_too_large() {
        assert_eq!(
            [0, 9999, 88_899, 999_999, 1_209_000_000].map(rounded),
            ["0", "9,999", "88.8 k", "999 k", "1.20 G"]
        );
    }

    #[test]
    fn compact_forms_read_back() {
        for text in ["607", "1000003", "10^19+51", "2^61−1", "10^12−11", "193310265163"] {
            assert_eq!(compact(text.parse().unwrap()), text);
        }
    }

    #[test]
    fn formulas_stay_right_in_ascii() {
        assert_eq!(to_ascii("Q(√−p) · 4√(p/3), 2√p"), "Q(sqrt(-p)) | 4*sqrt(p/3), 2*sqrt(p)");
        assert_eq!(to_ascii("Q(√2, √10001) D₁·D₂ − x¹² ≥ μ"), "Q(sqrt(2), sqrt(10001)) D1*D2 - x^12 >= mu");
        assert_eq!(to_ascii("Q(√2, √10,001)"), "Q(sqrt(2), sqrt(10,001))");
    }
}
