//! The tokens of a written number, in the dialects of LaTeX, Python, GP and print.

use super::{Place, fault::Fault, fraction::Fraction};

/// The plain form of a raised digit.
fn raised_digit(c: char) -> Option<char> {
    Place::Superscript.plain(c).filter(char::is_ascii_digit)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Number(Fraction),
    /// A number like `1.234`, with the value that it has if the dot groups digits.
    Dotted(Fraction),
    Word(String),
    /// One of `+ - * / ^ ( )`.
    Sign(char),
}

/// A token and the position of its first character, counted from 1.
pub(super) struct Located {
    pub position: usize,
    pub token: Token,
}

/// Words that LaTeX puts around or between the parts of a formula without changing its value.
const DECORATIONS: [&str; 11] = [
    "left",
    "right",
    "big",
    "bigr",
    "Big",
    "Bigr",
    "quad",
    "mathrm",
    "text",
    "operatorname",
    "displaystyle",
];

/// Whether `c` may stand between groups of three digits.
fn is_grouping_mark(c: char) -> bool {
    matches!(
        c,
        ',' | '.' | '\'' | '’' | 'ʼ' | ' ' | '\u{a0}' | '\u{2007}'..='\u{200a}' | '\u{202f}'
    )
}

/// The tokens of `text`.
pub(super) fn tokenize(text: &str) -> Result<Vec<Located>, Fault> {
    let mut scanner = Scanner {
        chars: text.chars().map(half_width).collect(),
        at: 0,
    };
    let mut tokens = Vec::new();
    while let Some(c) = scanner.peek(0) {
        let position = scanner.at + 1;
        let follows_word = matches!(
            tokens.last(),
            Some(Located {
                token: Token::Word(_),
                ..
            })
        );
        let mut push = |token| tokens.push(Located { position, token });
        if c.is_ascii_digit() {
            push(scanner.number()?);
        } else if raised_digit(c).is_some() {
            let raised = scanner.take_while(|c| raised_digit(c).is_some());
            let digits: String = raised.chars().filter_map(raised_digit).collect();
            push(Token::Sign('^'));
            push(Token::Number(integer(&digits, 10)?.into()));
        } else if c.is_ascii_alphabetic()
            || c == '\\' && scanner.peek(1).is_some_and(|c| c.is_ascii_alphabetic())
        {
            let is_macro = scanner.skip("\\");
            match scanner
                .take_while(|c| c.is_ascii_alphabetic() || c == '_')
                .as_str()
            {
                "cdot" | "times" if is_macro => push(Token::Sign('*')),
                word if is_macro && DECORATIONS.contains(&word) => {}
                word => push(Token::Word(word.to_owned())),
            }
        } else if scanner.skip("**") {
            push(Token::Sign('^'));
        } else if !["\\,", "\\;", "\\!", "\\ ", "\\(", "\\)", "\\[", "\\]"]
            .iter()
            .any(|space| scanner.skip(space))
        {
            scanner.at += 1;
            match c {
                '+' | '*' | '/' | '^' | '(' | ')' | '=' => push(Token::Sign(c)),
                '-' | '−' | '–' => push(Token::Sign('-')),
                '×' | '·' | '⋅' | '∗' => push(Token::Sign('*')),
                '{' => push(Token::Sign('(')),
                '}' => push(Token::Sign(')')),
                // Mathematica calls a function with square brackets. Elsewhere they make a list.
                '[' if follows_word => push(Token::Sign('(')),
                ']' if scanner.chars[..scanner.at].contains(&'[') => push(Token::Sign(')')),
                '$' | '\u{feff}' | '\u{200b}' => {}
                ';' if scanner.chars[scanner.at..]
                    .iter()
                    .all(|c| c.is_whitespace()) => {}
                _ if c.is_whitespace() => {}
                _ => return Err(Fault::Unexpected(c.to_string(), position)),
            }
        }
    }
    Ok(tokens)
}

/// The ASCII character for one of the full-width copies that Chinese and Japanese keyboards type.
fn half_width(c: char) -> char {
    if ('！'..='～').contains(&c) {
        char::from((u32::from(c) - 0xFEE0) as u8)
    } else {
        c
    }
}

fn integer(digits: &str, radix: u32) -> Result<i128, Fault> {
    i128::from_str_radix(digits, radix).map_err(|_| Fault::PastLimit)
}

struct Scanner {
    chars: Vec<char>,
    at: usize,
}

impl Scanner {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.chars.get(self.at + ahead).copied()
    }

    fn looks_at(&self, text: &str) -> bool {
        text.chars()
            .enumerate()
            .all(|(i, c)| self.peek(i) == Some(c))
    }

    fn skip(&mut self, text: &str) -> bool {
        let is_there = self.looks_at(text);
        if is_there {
            self.at += text.chars().count();
        }
        is_there
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let taken: String = self.chars[self.at..]
            .iter()
            .take_while(|&&c| wanted(c))
            .collect();
        self.at += taken.chars().count();
        taken
    }

    fn digits_at(&self, ahead: usize) -> usize {
        self.chars
            .iter()
            .skip(self.at + ahead)
            .take_while(|c| c.is_ascii_digit())
            .count()
    }

    /// Digits in `radix`, with underscores allowed anywhere between them.
    fn digits(&mut self, radix: u32) -> String {
        self.take_while(|c| c.is_digit(radix) || c == '_')
            .replace('_', "")
    }

    fn number(&mut self) -> Result<Token, Fault> {
        if self.peek(2).is_some_and(|c| c.is_ascii_hexdigit())
            && (self.skip("0x") || self.skip("0X"))
        {
            return Ok(Token::Number(integer(&self.digits(16), 16)?.into()));
        }
        let mut digits = self.digits(10);
        let mark = if digits.len() <= 3 && !digits.starts_with('0') {
            self.grouping_mark()
        } else {
            None
        };
        while let Some(mark) = mark
            .as_deref()
            .filter(|&mark| self.grouping_mark().as_deref() == Some(mark))
        {
            self.skip(mark);
            digits += &self.digits(10);
        }
        let mut decimals = 0;
        let end_of_groups = self.at;
        // A comma is a decimal mark only in a spreadsheet's 1,00E+11.
        let has_decimal_comma =
            self.peek(0) == Some(',') && self.exponent_at(1 + self.digits_at(1));
        if (self.peek(0) == Some('.') || has_decimal_comma) && self.digits_at(1) > 0 {
            self.at += 1;
            let fraction = self.digits(10);
            decimals = fraction.len() as i128;
            digits += &fraction;
        }
        let mut exponent = 0;
        if self.exponent_at(0) {
            self.at += 1;
            let sign = if !self.skip("+") && self.skip("-") {
                -1
            } else {
                1
            };
            exponent = sign * integer(&self.digits(10), 10)?;
        }
        let is_dotted =
            mark.as_deref() == Some(".") && digits.len() <= 6 && self.at == end_of_groups;
        let value = scaled(&digits, exponent.saturating_sub(decimals))?;
        Ok(if is_dotted {
            Token::Dotted(value)
        } else {
            Token::Number(value)
        })
    }

    /// The mark here, if exactly three digits follow it and they are not the decimals of 1.234e5.
    fn grouping_mark(&self) -> Option<String> {
        let from_latex = ["\\,", "{,}", "\\ "]
            .into_iter()
            .find(|mark| self.looks_at(mark))
            .map(str::to_owned);
        let mark = from_latex.or(self
            .peek(0)
            .filter(|&c| is_grouping_mark(c))
            .map(String::from))?;
        let length = mark.chars().count();
        (self.digits_at(length) == 3 && !self.exponent_at(length + 3)).then_some(mark)
    }

    fn exponent_at(&self, ahead: usize) -> bool {
        let sign_length = usize::from(matches!(self.peek(ahead + 1), Some('+' | '-')));
        matches!(self.peek(ahead), Some('e' | 'E')) && self.digits_at(ahead + 1 + sign_length) > 0
    }
}

/// `digits`·10^`exponent`, exactly.
fn scaled(digits: &str, exponent: i128) -> Result<Fraction, Fault> {
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Ok(0.into());
    }
    let exponent = exponent.saturating_add((digits.len() - significant.len()) as i128);
    Fraction::from(10)
        .pow(exponent)?
        .times(integer(significant, 10)?.into())
}
