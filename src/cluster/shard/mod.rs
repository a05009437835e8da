//! Shards, which are contiguous parts of a count that can run on different machines.

mod cuts;
mod list;
mod merge;
mod read;
mod result;

use std::{fmt, str::FromStr};

pub(crate) use self::{
    cuts::Cuts,
    list::ShardList,
    merge::{MergeError, Merger},
    read::{Found, results_in},
    result::ShardResult,
};
use crate::{arith::Prime, method::Span, sieve::Sieve};

/// Part `index` of `count`, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shard {
    pub index: u64,
    pub count: u64,
}

impl Shard {
    const MOST: u64 = 1_000_000_000;

    /// The |D| of this shard. It may hold no discriminant.
    pub fn span(self, p: Prime) -> Span {
        Cuts::new(p, &Sieve::new(p)).span(self)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text
            .split_once('/')
            .and_then(|(i, n)| Some((i.trim().parse().ok()?, n.trim().parse().ok()?)));
        match numbers {
            None => Err("write it as I/N, such as 3/16".into()),
            Some((_, count)) if !(1..=Self::MOST).contains(&count) => {
                Err("N must be from 1 to 10^9".into())
            }
            Some((index, count)) if !(1..=count).contains(&index) => {
                Err(format!("I must be from 1 to {count}"))
            }
            Some((index, count)) => Ok(Self { index, count }),
        }
    }
}
