//! The exact value of an expression, with the precedence of GP.

use std::{iter::Peekable, slice::Iter};

use super::{
    fault::{Fault, MAX_DEPTH},
    fraction::Fraction,
    tokens::{Located, Token},
};
use crate::arith::{Prime, prime_at_least, prime_at_most};

/// The whole number that `tokens` come to. They may begin with `p =`.
///
/// Alone, 1.234 is 1234. Before a power of ten it is a decimal. In any other product it is read
/// both ways, and refused if both give a whole number.
pub(super) fn evaluate(mut tokens: &[Located]) -> Result<i128, Fault> {
    if let [first, second, rest @ ..] = tokens
        && let (Token::Word(name), Token::Sign('=')) = (&first.token, &second.token)
        && matches!(name.as_str(), "p" | "P" | "D" | "d")
    {
        tokens = rest;
    }
    if tokens.is_empty() {
        return Err(Fault::Empty);
    }
    let value = |dots: Dots| {
        let mut parser = Parser {
            tokens: tokens.iter().peekable(),
            depth: 0,
            dots,
        };
        let value = parser.sum()?;
        match parser.tokens.next() {
            Some(left_over) => Err(unexpected(left_over)),
            None => value.whole(),
        }
    };
    let is_factor = |&i: &usize| {
        matches!(tokens[i].token, Token::Dotted(_))
            && (begins_with_product(tokens[..i].iter().rev())
                || begins_with_product(tokens[i + 1..].iter()))
    };
    let Some(doubtful) =
        (0..tokens.len()).find(|i| is_factor(i) && !scales_by_ten(tokens[i + 1..].iter()))
    else {
        return value(Dots::GroupDigits);
    };
    match (value(Dots::GroupDigits), value(Dots::BeginDecimals)) {
        (Ok(grouped), Ok(decimal)) if grouped != decimal => {
            Err(Fault::DoubtfulDot(tokens[doubtful].position))
        }
        (grouped, decimal) => grouped.or_else(|fault| decimal.map_err(|_| fault)),
    }
}

/// Whether the first of `tokens` that is no parenthesis multiplies, divides or raises.
fn begins_with_product<'a>(tokens: impl Iterator<Item = &'a Located>) -> bool {
    let mut signs = tokens
        .map(|located| &located.token)
        .filter(|token| !matches!(token, Token::Sign('(' | ')')));
    matches!(signs.next(), Some(Token::Sign('*' | '/' | '^')))
}

/// Whether `tokens` begin with `*10^` or `*1e3`.
fn scales_by_ten<'a>(tokens: impl Iterator<Item = &'a Located>) -> bool {
    let mut tokens = tokens.map(|located| &located.token);
    let (Some(Token::Sign('*')), Some(Token::Number(factor))) = (tokens.next(), tokens.next())
    else {
        return false;
    };
    match factor.whole() {
        Ok(10) => tokens.next() == Some(&Token::Sign('^')),
        Ok(n) => n >= 1000 && n == 10i128.pow(n.ilog10()),
        Err(_) => false,
    }
}

fn unexpected(Located { position, token }: &Located) -> Fault {
    match token {
        Token::Number(_) | Token::Dotted(_) => Fault::StrayNumber(*position),
        Token::Word(word) => Fault::Unexpected(word.clone(), *position),
        Token::Sign(sign) => Fault::Unexpected(sign.to_string(), *position),
    }
}

/// How the dot in a number like 1.234 is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Dots {
    GroupDigits,
    BeginDecimals,
}

struct Parser<'a> {
    tokens: Peekable<Iter<'a, Located>>,
    depth: usize,
    dots: Dots,
}

impl Parser<'_> {
    /// Whether the next token is `sign`, which is then consumed.
    fn takes(&mut self, sign: char) -> bool {
        self.tokens
            .next_if(|next| next.token == Token::Sign(sign))
            .is_some()
    }

    fn sum(&mut self) -> Result<Fraction, Fault> {
        let mut value = self.product()?;
        loop {
            if self.takes('+') {
                value = value.plus(self.product()?)?;
            } else if self.takes('-') {
                value = value.plus(self.product()?.negated())?;
            } else {
                return Ok(value);
            }
        }
    }

    fn product(&mut self) -> Result<Fraction, Fault> {
        let mut value = self.signed()?;
        loop {
            if self.takes('*') {
                value = value.times(self.signed()?)?;
            } else if self.takes('/') {
                value = value.divided_by(self.signed()?)?;
            } else {
                return Ok(value);
            }
        }
    }

    /// A power with any signs before it. Every recursion passes through here, so this is where its
    /// depth is bounded.
    fn signed(&mut self) -> Result<Fraction, Fault> {
        if self.depth > MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        self.depth += 1;
        let value = if self.takes('-') {
            self.signed()?.negated()
        } else if self.takes('+') {
            self.signed()?
        } else {
            let base = self.atom()?;
            if self.takes('^') {
                base.pow(self.signed()?.whole()?)?
            } else {
                base
            }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn atom(&mut self) -> Result<Fraction, Fault> {
        let next = self.tokens.next().ok_or(Fault::EndsEarly)?;
        match &next.token {
            Token::Dotted(value)
                if self.dots == Dots::BeginDecimals || scales_by_ten(self.tokens.clone()) =>
            {
                value.divided_by(1000.into())
            }
            Token::Number(value) | Token::Dotted(value) => Ok(*value),
            Token::Sign('(') => {
                let value = self.sum()?;
                match self.tokens.next() {
                    Some(closing) if closing.token == Token::Sign(')') => Ok(value),
                    Some(other) => Err(unexpected(other)),
                    None => Err(Fault::Unclosed(next.position)),
                }
            }
            Token::Word(name) => {
                let is_call = self
                    .tokens
                    .peek()
                    .is_some_and(|after| after.token == Token::Sign('('));
                match PrimeSearch::named(name) {
                    Some(search) if is_call => {
                        Ok((search.find(self.atom()?)?.get() as i128).into())
                    }
                    _ => Err(unexpected(next)),
                }
            }
            Token::Sign(_) => Err(unexpected(next)),
        }
    }
}

/// A function that finds a prime near its argument.
#[derive(Clone, Copy)]
enum PrimeSearch {
    Above,
    Below,
    AtLeast,
    AtMost,
}

impl PrimeSearch {
    /// GP's functions return a prime argument unchanged. Those of Sage, Magma and Mathematica go
    /// past it.
    fn named(name: &str) -> Option<Self> {
        match (name, name.to_lowercase().as_str()) {
            ("NextPrime", _) | (_, "next_prime") => Some(Self::Above),
            ("PreviousPrime", _) | (_, "previous_prime") => Some(Self::Below),
            (_, "nextprime") => Some(Self::AtLeast),
            (_, "prevprime" | "precprime") => Some(Self::AtMost),
            _ => None,
        }
    }

    fn find(self, argument: Fraction) -> Result<Prime, Fault> {
        let floor = argument.floor().max(0) as u128;
        let ceiling = (-argument.negated().floor()).max(0) as u128;
        let upward = |n: u128| prime_at_least(n).ok_or(Fault::PastLimit);
        let downward = |n: u128| {
            if n > Prime::LIMIT {
                Err(Fault::PastLimit)
            } else {
                prime_at_most(n).ok_or(Fault::NoPrimeBelow)
            }
        };
        match self {
            Self::Above => upward(floor + 1),
            Self::Below => downward(ceiling.saturating_sub(1)),
            Self::AtLeast => upward(ceiling),
            Self::AtMost => downward(floor),
        }
    }
}
