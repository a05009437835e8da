//! What a heading, a label or a field of JSON says of the numbers that it names.

use itertools::Itertools;

use crate::notation::quoted;

const CALLS_FOR_H: [&str; 5] = [
    "classno",
    "classnumber",
    "number()",
    "class number(",
    "class number.(",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Name {
    /// The name that was given with `--column`.
    Wanted,
    Prime,
    Primes,
    Discriminant,
    ClassNumber,
    Other(String),
}

impl Name {
    pub fn of_column(text: &str, wanted: Option<&str>) -> Self {
        let name = text
            .trim_matches(|c| "$*#%/\\:= ".contains(c))
            .to_lowercase();
        let wanted = wanted.filter(|wanted| wanted.parse::<usize>().is_err());
        match name.replace('_', " ").as_str() {
            _ if wanted.is_some_and(|wanted| wanted.to_lowercase() == name || wanted == text) => {
                Self::Wanted
            }
            "p" | "prime" | "prime p" | "prime (p)" => Self::Prime,
            "primes" | "ps" => Self::Primes,
            "h" | "hs" | "h k" => Self::ClassNumber,
            name if name.starts_with("h(") || name.starts_with("class n") => Self::ClassNumber,
            call if CALLS_FOR_H.iter().any(|h| call.contains(h)) => Self::ClassNumber,
            // A small d is as often that of Q(√−d), and so is left out.
            "d" if text.contains('D') => Self::Discriminant,
            "d k" | "disc" | "discs" | "disc(k)" | "δ" | "δ k" | "delta" => Self::Discriminant,
            name if name.contains("abs") || name.contains(['|', '-']) => Self::Other(text.into()),
            name if name.contains("riminant") => Self::Discriminant,
            _ => Self::Other(text.to_owned()),
        }
    }

    /// The name in a label, which may be numbered as `p2` and `A002145` are. `None` for the label
    /// of a program's output, which says nothing.
    pub fn of_label(text: &str) -> Option<Self> {
        let name = text.trim().trim_end_matches("\\in");
        match name.trim_end_matches(|c: char| c.is_ascii_digit() || "_[]{} :=<-,∈".contains(c)) {
            "%" | "Out" | "ans" | "d" => None,
            "A" if text.len() > "A002145".len() => Some(Self::Primes),
            stem => Some(Self::of_column(stem, None)),
        }
    }

    /// The place of the one name that is wanted, or else of the one that names primes.
    pub fn column_of_p(names: &[Self], wanted: Option<&str>) -> Option<usize> {
        let sought: &[Self] = if wanted.is_some() {
            &[Self::Wanted]
        } else {
            &[Self::Prime, Self::Primes]
        };
        sought.iter().find_map(|sought| {
            names
                .iter()
                .positions(|name| name == sought)
                .exactly_one()
                .ok()
        })
    }

    pub fn is_known(&self) -> bool {
        !matches!(self, Self::Other(_))
    }

    pub fn is_of_primes(&self) -> bool {
        matches!(self, Self::Wanted | Self::Prime | Self::Primes)
    }
}

/// Those of `names` that `--column` could mean by p, after `wanted` has failed.
pub(super) fn choices<'a>(
    names: impl Iterator<Item = &'a String>,
    wanted: Option<&str>,
) -> Vec<String> {
    let is_name = |name: &&String| !name.is_empty() && name.parse::<usize>().is_err();
    let may_be_p = |name: &&String| {
        !matches!(
            Name::of_column(name, wanted),
            Name::Wanted | Name::ClassNumber
        )
    };
    Vec::from_iter(
        names
            .filter(is_name)
            .filter(may_be_p)
            .take(12)
            .map(|name| quoted(name)),
    )
}
