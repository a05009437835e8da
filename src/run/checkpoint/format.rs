//! The checkpoint format, as `docs/long-runs.md` describes it: a header line, then one line of
//! JSON.
//!
//! These types are the format. They are kept apart from the program's own so that those can change.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::{
    arith::Prime,
    method::{Bounds, Span, Tally},
    run::milestones::{Milestone, Record},
};

const MAGIC: &str = "classwatch checkpoint ";
const VERSION: u32 = 1;

/// Why a file is not the checkpoint that was wanted.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("it is not a regular file")]
    NotAFile,
    #[error("it is empty, so not a classwatch checkpoint (name a file that does not exist yet)")]
    Empty,
    #[error("it is not a classwatch checkpoint")]
    Unrelated,
    #[error(
        "it has format version {0}, from a newer classwatch (this one reads version {VERSION})"
    )]
    Newer(u32),
    #[error("it is damaged ({0})")]
    Damaged(&'static str),
    #[error("it is for another prime, p = {0}")]
    OtherPrime(Prime),
    #[error("it is for another range, {0} ≤ |D| ≤ {1}, so for another --shard")]
    OtherRange(u64, u64),
}

#[derive(Serialize, Deserialize)]
struct Body {
    p: String,
    from: u64,
    to: u64,
    elapsed_ms: u64,
    furthest: Totals,
    milestones: Vec<Totals>,
}

#[derive(Serialize, Deserialize)]
struct Totals {
    at: u64,
    t: u64,
    all: [u64; 5],
    split: [u64; 5],
    inert: Option<[u64; 5]>,
    mu: [u64; 12],
}

pub(super) fn encode(p: Prime, record: &Record) -> String {
    let totals = |Milestone { position, total }: &Milestone| Totals {
        at: *position,
        t: total.t,
        all: total.discriminants,
        split: total.split,
        inert: total.inert,
        mu: total.split_by_mu,
    };
    let body = Body {
        p: p.to_string(),
        from: record.span.after + 1,
        to: record.span.last,
        elapsed_ms: record.elapsed.as_millis() as u64,
        furthest: totals(&record.furthest),
        milestones: record.milestones.iter().map(totals).collect(),
    };
    let body = serde_json::to_string(&body).expect("numbers and strings always serialise") + "\n";
    format!(
        "{MAGIC}{VERSION} {:08x}\n{body}",
        crc32fast::hash(body.as_bytes())
    )
}

/// The record in `bytes`, which must be that of the run over `span` for `p`.
pub(super) fn decode(bytes: &[u8], p: Prime, span: Span) -> Result<Record, Refusal> {
    let Stored { p: other, record } = read(bytes)?;
    if other != p {
        return Err(Refusal::OtherPrime(other));
    }
    if record.span != span {
        return Err(Refusal::OtherRange(record.span.after + 1, record.span.last));
    }
    Ok(record)
}

/// Whether `text` begins as a checkpoint does, be the rest sound or not.
pub(crate) fn is_start_of_checkpoint(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').starts_with(MAGIC)
}

/// What a checkpoint holds.
pub(crate) struct Stored {
    pub p: Prime,
    pub record: Record,
}

/// Reads the checkpoint in `bytes`, whichever run it is for.
pub(crate) fn read(bytes: &[u8]) -> Result<Stored, Refusal> {
    let body: Body = serde_json::from_str(&verified_body(bytes)?)
        .map_err(|_| Refusal::Damaged("a field is missing"))?;
    let span = Span {
        after: body.from.wrapping_sub(1),
        last: body.to,
    };
    let p = body
        .p
        .parse()
        .ok()
        .and_then(|n| Prime::new(n).ok())
        .filter(|&p| span.after <= span.last && span.last <= Bounds::of(p).last());
    let p = p.ok_or(Refusal::Damaged(
        "its prime and its range contradict each other",
    ))?;
    let milestones: Option<Vec<Milestone>> = body
        .milestones
        .iter()
        .map(|totals| totals.validated(span))
        .collect();
    match (milestones, body.furthest.validated(span)) {
        (Some(milestones), Some(furthest))
            if milestones
                .iter()
                .chain([&furthest])
                .is_sorted_by_key(|m| m.position) =>
        {
            let elapsed = Duration::from_millis(body.elapsed_ms);
            Ok(Stored {
                p,
                record: Record {
                    span,
                    milestones,
                    furthest,
                    elapsed,
                },
            })
        }
        _ => Err(Refusal::Damaged("its counts contradict each other")),
    }
}

fn verified_body(bytes: &[u8]) -> Result<String, Refusal> {
    let text = String::from_utf8_lossy(bytes);
    // Editors, mail and version control change these, and none of it changes what the file says.
    let text = text
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    let Some(text) = text.strip_prefix(MAGIC) else {
        return Err(match bytes {
            [] => Refusal::Empty,
            _ if MAGIC.as_bytes().starts_with(bytes) => Refusal::Damaged("it is cut short"),
            _ => Refusal::Unrelated,
        });
    };
    let (header, body) = text
        .split_once('\n')
        .ok_or(Refusal::Damaged("it is cut short"))?;
    let body = format!("{}\n", body.trim_end_matches([' ', '\n']));
    let (version, checksum) = header
        .trim_end_matches(' ')
        .split_once(' ')
        .unwrap_or((header, ""));
    match version.parse() {
        Ok(VERSION) if checksum == format!("{:08x}", crc32fast::hash(body.as_bytes())) => Ok(body),
        Ok(VERSION) => Err(Refusal::Damaged("its checksum does not match")),
        Ok(version) if version > VERSION => Err(Refusal::Newer(version)),
        _ => Err(Refusal::Damaged("its version is unreadable")),
    }
}

impl Totals {
    /// These totals as a milestone, if they are possible. A checksum shows only that a file is as
    /// it was written.
    fn validated(&self, span: Span) -> Option<Milestone> {
        let count = Span {
            last: self.at.min(span.last),
            ..span
        }
        .len();
        let inert = self.inert.unwrap_or_default();
        let total = Tally {
            t: self.t,
            discriminants: self.all,
            split: self.split,
            inert: self.inert,
            split_by_mu: self.mu,
        };
        let is_sound = (span.after..=span.last).contains(&self.at)
            && [&self.all[..], &self.split, &inert, &self.mu]
                .concat()
                .iter()
                .all(|&n| n <= count)
            && total.discriminants() == count
            && (0..5).all(|k| self.split[k] + inert[k] <= self.all[k])
            && self.split.iter().sum::<u64>() == self.mu.iter().sum::<u64>()
            && total.t() <= total.s();
        is_sound.then_some(Milestone {
            position: self.at,
            total,
        })
    }
}
