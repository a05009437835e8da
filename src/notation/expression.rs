//! Evaluates expressions exactly, with the precedence of GP.

use std::{iter::Peekable, slice::Iter};

use super::{
    fault::{Fault, MAX_DEPTH},
    fraction::Fraction,
    tokens::Token,
};
use crate::arith::{Prime, prime_at_least, prime_at_most};

/// The whole number that `tokens` come to. They may begin with `p =`.
///
/// Alone, 1.234 is 1234. Before a power of ten it is a decimal. In any other product it is read both
/// ways, and refused if both give a whole number.
pub(super) fn evaluate(mut tokens: &[(usize, Token)]) -> Result<i128, Fault> {
    if let [(_, Token::Word(name)), (_, Token::Sign('=')), rest @ ..] = tokens
        && matches!(name.as_str(), "p" | "P" | "D" | "d")
    {
        tokens = rest;
    }
    if tokens.is_empty() {
        return Err(Fault::Empty);
    }
    let value = |has_decimals: bool| {
        let mut parser = Parser { tokens: tokens.iter().peekable(), depth: 0, has_decimals };
        let value = parser.sum()?;
        parser.tokens.next().map_or(value.whole(), |token| Err(unexpected(token)))
    };
    let is_factor = |&i: &usize| {
        matches!(tokens[i].1, Token::Dotted(_))
            && (begins_with_product(tokens[..i].iter().rev()) || begins_with_product(tokens[i + 1..].iter()))
    };
    let Some(doubtful) = (0..tokens.len()).find(|i| is_factor(i) && !scales_by_ten(tokens[i + 1..].iter()))
    else {
        return value(false);
    };
    match (value(false), value(true)) {
        (Ok(grouped), Ok(decimal)) if grouped != decimal => Err(Fault::DoubtfulDot(tokens[doubtful].0)),
        (grouped, decimal) => grouped.or_else(|fault| decimal.map_err(|_| fault)),
    }
}

/// Whether the first of `tokens` that is no parenthesis multiplies, divides or raises.
fn begins_with_product<'a>(tokens: impl Iterator<Item = &'a (usize, Token)>) -> bool {
    let mut signs = tokens.map(|(_, token)| token).filter(|token| !matches!(token, Token::Sign('(' | ')')));
    matches!(signs.next(), Some(Token::Sign('*' | '/' | '^')))
}

/// Whether `tokens` begin with `*10^` or `*1e3`.
fn scales_by_ten<'a>(mut tokens: impl Iterator<Item = &'a (usize, Token)>) -> bool {
    let [Some(Token::Sign('*')), Some(Token::Number(factor)), next] =
        [(); 3].map(|()| tokens.next().map(|(_, token)| token))
    else {
        return false;
    };
    factor
        .whole()
        .is_ok_and(|n| n == 10 && next == Some(&Token::Sign('^')) || n >= 1000 && n == 10i128.pow(n.ilog10()))
}

fn unexpected((position, token): &(usize, Token)) -> Fault {
    match token {
        Token::Number(_) | Token::Dotted(_) => Fault::StrayNumber(*position),
        Token::Word(word) => Fault::Unexpected(word.clone(), *position),
        Token::Sign(sign) => Fault::Unexpected(sign.to_string(), *position),
    }
}

struct Parser<'a> {
    tokens: Peekable<Iter<'a, (usize, Token)>>,
    depth: usize,
    /// Whether every 1.234 is a decimal.
    has_decimals: bool,
}

impl Parser<'_> {
    fn takes(&mut self, sign: char) -> bool {
        self.tokens.next_if(|(_, token)| *token == Token::Sign(sign)).is_some()
    }

    fn sum(&mut self) -> Result<Fraction, Fault> {
        let mut value = self.product()?;
        loop {
            value = match () {
                () if self.takes('+') => value.plus(self.product()?)?,
                () if self.takes('-') => value.plus(self.product()?.negated())?,
                () => return Ok(value),
            };
        }
    }

    fn product(&mut self) -> Result<Fraction, Fault> {
        let mut value = self.signed()?;
        loop {
            value = match () {
                () if self.takes('*') => value.times(self.signed()?)?,
                () if self.takes('/') => value.over(self.signed()?)?,
                () => return Ok(value),
            };
        }
    }

    /// Every recursion passes through here, so this is where its depth is bounded.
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
            if self.takes('^') { base.to_the(self.signed()?.whole()?)? } else { base }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn atom(&mut self) -> Result<Fraction, Fault> {
        match self.tokens.next().ok_or(Fault::EndsEarly)? {
            &(_, Token::Number(value)) => Ok(value),
            &(_, Token::Dotted(value)) if self.has_decimals || scales_by_ten(self.tokens.clone()) => {
                value.over(1000.into())
            }
            &(_, Token::Dotted(value)) => Ok(value),
            &(position, Token::Sign('(')) => {
                let value = self.sum()?;
                match self.tokens.next() {
                    Some((_, Token::Sign(')'))) => Ok(value),
                    Some(token) => Err(unexpected(token)),
                    None => Err(Fault::Unclosed(position)),
                }
            }
            token @ (_, Token::Word(word)) => {
                let search =
                    search_named(word).filter(|_| matches!(self.tokens.peek(), Some((_, Token::Sign('(')))));
                let (search, argument) = (search.ok_or_else(|| unexpected(token))?, self.atom()?);
                let [floor, ceiling] =
                    [argument.floor(), -argument.negated().floor()].map(|n| n.max(0) as u128);
                Ok((search(floor, ceiling)?.get() as i128).into())
            }
            token => Err(unexpected(token)),
        }
    }
}

/// From the floor and the ceiling of its argument.
type Search = fn(u128, u128) -> Result<Prime, Fault>;

/// GP's functions return a prime argument unchanged; those of Sage, Magma and Mathematica go past it.
fn search_named(name: &str) -> Option<Search> {
    fn upward(n: u128) -> Result<Prime, Fault> {
        prime_at_least(n).ok_or(Fault::PastLimit)
    }
    fn downward(n: u128) -> Result<Prime, Fault> {
        if n > Prime::LIMIT { Err(Fault::PastLimit) } else { prime_at_most(n).ok_or(Fault::NoPrimeBelow) }
    }
    match (name, name.to_lowercase().as_str()) {
        ("NextPrime", _) | (_, "next_prime") => Some(|floor, _| upward(floor + 1)),
        ("PreviousPrime", _) | (_, "previous_prime") => {
            Some(|_, ceiling| downward(ceiling.saturating_sub(1)))
        }
        (_, "nextprime") => Some(|_, ceiling| upward(ceiling)),
        (_, "prevprime" | "precprime") => Some(|floor, _| downward(floor)),
        _ => None,
    }
}
