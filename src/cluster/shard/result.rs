//! The stored result of a shard, as `docs/long-runs.md` describes it.

use std::collections::HashMap;

use super::Shard;
use crate::{
    arith::Prime,
    method::{Bounds, Span},
    notation::read_integer,
};

/// The totals of one shard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ShardResult {
    pub p: Prime,
    pub shard: Shard,
    pub span: Span,
    pub s: u64,
    pub t: u64,
}

impl ShardResult {
    /// The version of the format.
    pub const VERSION: u64 = 1;

    /// The names of the fields, in the order they are written.
    pub const FIELD_NAMES: [&str; 9] = [
        "p", "from", "to", "s", "t", "shard", "shards", "version", "checksum",
    ];

    /// The fields between `p` and `checksum`.
    pub fn numbers(&self) -> [u64; 7] {
        [
            self.span.after + 1,
            self.span.last,
            self.s,
            self.t,
            self.shard.index,
            self.shard.count,
            Self::VERSION,
        ]
    }

    /// The CRC-32 of the other fields in order, in decimal with a space between them.
    pub fn checksum(&self) -> String {
        checksum(&self.p.to_string(), &self.numbers())
    }

    /// Reads a result from the text of its fields, or says what is wrong with it.
    pub fn from_fields(fields: &HashMap<String, String>) -> Result<Self, String> {
        let text = |name: &str| {
            fields.get(name).ok_or(format!(
                "it has no field \"{name}\", so is not a shard result"
            ))
        };
        // The checksum vouches for the values, so they may be written in any way that a spreadsheet
        // writes a number.
        let integer = |name: &str| {
            read_integer(text(name)?).map_err(|_| format!("its \"{name}\" is not a number"))
        };
        let number = |name: &str| {
            u64::try_from(integer(name)?).map_err(|_| format!("its \"{name}\" is out of range"))
        };
        if let Ok(version) = number("version")
            && version > Self::VERSION
        {
            return Err(format!(
                "it has format version {version}, from a newer classwatch (this one reads version {})",
                Self::VERSION
            ));
        }
        let mut numbers = [0; 7];
        for (slot, name) in numbers.iter_mut().zip(&Self::FIELD_NAMES[1..]) {
            *slot = number(name)?;
        }
        // A spreadsheet takes a checksum of digits for a number, and drops its leading zeros.
        if format!("{:0>8}", text("checksum")?.to_lowercase())
            != checksum(&integer("p")?.to_string(), &numbers)
        {
            let is_rounded = |name: &&str| {
                text(name).is_ok_and(|text| text.contains(['+', '.']))
                    || *name == "p" && fields["p"].ends_with('0')
            };
            return Err(match ["p", "checksum"].into_iter().find(is_rounded) {
                Some(name) => format!(
                    "it is damaged: a spreadsheet has rounded its \"{name}\"; import that column as text"
                ),
                None => "it is damaged: its checksum does not match".into(),
            });
        }
        let [from, last, s, t, index, count, _] = numbers;
        let p = integer("p")?
            .try_into()
            .ok()
            .and_then(|n| Prime::new(n).ok());
        let is_sound = |&p: &Prime| {
            last <= Bounds::of(p).last()
                && (3..=last + 1).contains(&from)
                && t <= s
                && s >> 12 <= last + 1 - from
                && (1..=count).contains(&index)
        };
        let p = p
            .filter(is_sound)
            .ok_or("it is damaged: its fields contradict each other")?;
        Ok(Self {
            p,
            shard: Shard { index, count },
            span: Span {
                after: from - 1,
                last,
            },
            s,
            t,
        })
    }
}

fn checksum(p: &str, numbers: &[u64]) -> String {
    let text = numbers
        .iter()
        .fold(p.to_owned(), |text, number| format!("{text} {number}"));
    format!("{:08x}", crc32fast::hash(text.as_bytes()))
}
