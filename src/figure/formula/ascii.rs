//! The spelling in ASCII of mathematical signs and box drawing.

use crate::notation::{tokens::SUPERSCRIPTS, write::SUBSCRIPTS};

/// `text` with its mathematical signs spelled in ASCII. Any other character above 127 becomes `?`.
pub(crate) fn to_ascii(text: &str) -> String {
    let mut ascii = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    let mut previous = ' ';
    while let Some(c) = chars.next() {
        if let Some(digit) = SUPERSCRIPTS.iter().position(|&s| s == c) {
            ascii += &format!(
                "{}{digit}",
                if SUPERSCRIPTS.contains(&previous) {
                    ""
                } else {
                    "^"
                }
            );
        } else if let Some(digit) = SUBSCRIPTS.iter().position(|&s| s == c) {
            ascii += &digit.to_string();
        } else if c == '√' {
            ascii += if previous.is_alphanumeric() {
                "*sqrt"
            } else {
                "sqrt"
            };
            let mut radicand = String::new();
            // A speaker's own captions may group the digits of a radicand.
            while let Some(&next) = chars.peek()
                && (next.is_ascii_alphanumeric()
                    || next == '−' && radicand.is_empty()
                    || next == ','
                        && chars
                            .clone()
                            .nth(1)
                            .is_some_and(|after| after.is_ascii_digit()))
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
    fn formulas_stay_right_in_ascii() {
        assert_eq!(
            to_ascii("Q(√−p) · 4√(p/3), 2√p"),
            "Q(sqrt(-p)) | 4*sqrt(p/3), 2*sqrt(p)"
        );
        assert_eq!(
            to_ascii("Q(√2, √10001) D₁·D₂ − x¹² ≥ μ"),
            "Q(sqrt(2), sqrt(10001)) D1*D2 - x^12 >= mu"
        );
        assert_eq!(to_ascii("Q(√2, √10,001)"), "Q(sqrt(2), sqrt(10,001))");
    }
}
