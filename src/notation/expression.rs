//! Evaluates integer expressions exactly, with the precedence of GP.

use std::{iter::Peekable, vec::IntoIter};

use super::{read::Fault, tokens::Token};
use crate::arith::{Prime, prime_at_least, prime_at_most};

/// The deepest nesting of parentheses, signs and powers.
pub(super) const MAX_DEPTH: usize = 64;

/// The value of `tokens`, which may begin with `p =`.
pub(super) fn evaluate(mut tokens: Vec<(usize, Token)>) -> Result<i128, Fault> {
    if let [(_, Token::Word(name)), (_, Token::Sign('=')), ..] = &tokens[..]
        && matches!(name.as_str(), "p" | "P" | "D" | "d")
    {
        tokens.drain(..2);
    }
    if tokens.is_empty() {
        return Err(Fault::Empty);
    }
    let mut parser = Parser { tokens: tokens.into_iter().peekable(), depth: 0 };
    let value = parser.sum()?;
    parser.tokens.next().map_or(Ok(value), |token| Err(unexpected(token)))
}

fn unexpected((position, token): (usize, Token)) -> Fault {
    match token {
        Token::Number(_) => Fault::StrayNumber(position),
        Token::Word(word) => Fault::Unexpected(word, position),
        Token::Sign(sign) => Fault::Unexpected(sign.to_string(), position),
    }
}

struct Parser {
    tokens: Peekable<IntoIter<(usize, Token)>>,
    depth: usize,
}

impl Parser {
    fn takes(&mut self, sign: char) -> bool {
        self.tokens.next_if(|(_, token)| *token == Token::Sign(sign)).is_some()
    }

    fn sum(&mut self) -> Result<i128, Fault> {
        let mut value = self.product()?;
        loop {
            let next = if self.takes('+') {
                value.checked_add(self.product()?)
            } else if self.takes('-') {
                value.checked_sub(self.product()?)
            } else {
                return Ok(value);
            };
            value = next.ok_or(Fault::PastLimit)?;
        }
    }

    fn product(&mut self) -> Result<i128, Fault> {
        let mut value = self.signed()?;
        loop {
            value = if self.takes('*') {
                value.checked_mul(self.signed()?).ok_or(Fault::PastLimit)?
            } else if self.takes('/') {
                let divisor = self.signed()?;
                if value.checked_rem(divisor) != Some(0) {
                    return Err(Fault::NotWhole);
                }
                value / divisor
            } else {
                return Ok(value);
            };
        }
    }

    /// Every recursion passes through here, so this is where its depth is bounded.
    fn signed(&mut self) -> Result<i128, Fault> {
        if self.depth > MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        self.depth += 1;
        let value = if self.takes('-') {
            self.signed()?.checked_neg().ok_or(Fault::PastLimit)?
        } else if self.takes('+') {
            self.signed()?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(value)
    }

    fn power(&mut self) -> Result<i128, Fault> {
        let base = self.atom()?;
        if !self.takes('^') {
            return Ok(base);
        }
        match self.signed()? {
            ..0 => Err(Fault::NotWhole),
            exponent => {
                u32::try_from(exponent).ok().and_then(|e| base.checked_pow(e)).ok_or(Fault::PastLimit)
            }
        }
    }

    fn atom(&mut self) -> Result<i128, Fault> {
        match self.tokens.next().ok_or(Fault::EndsEarly)? {
            (_, Token::Number(value)) => Ok(value),
            (position, Token::Sign('(')) => {
                let value = self.sum()?;
                match self.tokens.next() {
                    Some((_, Token::Sign(')'))) => Ok(value),
                    Some(token) => Err(unexpected(token)),
                    None => Err(Fault::Unclosed(position)),
                }
            }
            (position, Token::Word(word)) => {
                let search =
                    search_named(&word).filter(|_| matches!(self.tokens.peek(), Some((_, Token::Sign('(')))));
                let search = search.ok_or(Fault::Unexpected(word, position))?;
                Ok(search(self.atom()?.max(0) as u128)?.get() as i128)
            }
            token => Err(unexpected(token)),
        }
    }
}

type Search = fn(u128) -> Result<Prime, Fault>;

/// GP's functions return a prime argument unchanged; Sage's go past it.
fn search_named(name: &str) -> Option<Search> {
    fn upward(n: u128) -> Result<Prime, Fault> {
        prime_at_least(n).ok_or(Fault::PastLimit)
    }
    fn downward(n: u128) -> Result<Prime, Fault> {
        if n > Prime::LIMIT { Err(Fault::PastLimit) } else { prime_at_most(n).ok_or(Fault::NoPrimeBelow) }
    }
    match name.to_lowercase().as_str() {
        "nextprime" => Some(upward),
        "prevprime" | "precprime" => Some(downward),
        "next_prime" => Some(|n| upward(n + 1)),
        "previous_prime" => Some(|n| downward(n.saturating_sub(1))),
        _ => None,
    }
}
