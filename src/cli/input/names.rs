//! What a heading, a label or a field of JSON says of the numbers that it names.

use itertools::Itertools;

use crate::quote::quoted;

/// Parts of the names by which GP, Magma, Sage and OSCAR compute h.
const CALLS_FOR_H: [&str; 5] = [
    "classno",
    "classnumber",
    "number()",
    "class_number(",
    "class_number.(",
];

const DISCRIMINANT_SIGNS: [&str; 7] = ["d", "dk", "δ", "delta", "disc", "discs", "discr"];

/// Words that may stand beside the name of a discriminant without changing it.
const FILLERS: [&str; 8] = [
    "",
    "k",
    "of",
    "the",
    "field",
    "fund",
    "fundamental",
    "mathrm",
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
        let is_markup = |c| "$*#%/\\:= ".contains(c);
        let name = text.trim_matches(is_markup).to_lowercase();
        let wanted = wanted.filter(|wanted| wanted.parse::<usize>().is_err());
        match name.replace('_', " ").as_str() {
            _ if wanted.is_some_and(|wanted| wanted.to_lowercase() == name || wanted == text) => {
                Self::Wanted
            }
            "p" | "prime" | "prime p" | "prime (p)" => Self::Prime,
            "primes" | "ps" => Self::Primes,
            "h" | "hs" | "h k" => Self::ClassNumber,
            name if name.starts_with("h(") || name.starts_with("class n") => Self::ClassNumber,
            _ if CALLS_FOR_H.iter().any(|call| name.contains(call)) => Self::ClassNumber,
            // A small d is as often that of Q(√−d), and so is left out.
            "d" if !text.contains('D') => Self::Other(text.to_owned()),
            name if names_discriminants(name) => Self::Discriminant,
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
        let only = |sought: Self| {
            let places = names.iter().positions(|name| *name == sought);
            places.exactly_one().ok()
        };
        match wanted {
            Some(_) => only(Self::Wanted),
            None => only(Self::Prime).or_else(|| only(Self::Primes)),
        }
    }

    pub fn is_known(&self) -> bool {
        !matches!(self, Self::Other(_))
    }

    pub fn is_of_primes(&self) -> bool {
        matches!(self, Self::Wanted | Self::Prime | Self::Primes)
    }
}

/// Whether `name`, in small letters, names signed discriminants. `|D|` and `-D` do not.
fn names_discriminants(name: &str) -> bool {
    let all_words = name.split(|c| " .(){}\\$-".contains(c));
    let words = Vec::from_iter(all_words.filter(|word| !FILLERS.contains(word)));
    let is_short_form = |word: &&str| DISCRIMINANT_SIGNS.contains(word);
    let is_named = name.contains("riminant") && words.len() <= 2
        || !words.is_empty() && words.iter().all(is_short_form);
    is_named && !name.starts_with(['-', '−']) && !name.contains('|') && !name.contains("abs")
}

/// Those of the first `names` that may be p's, now that `wanted` has failed. A comma follows each.
pub(super) fn choices(names: &[String], wanted: Option<&str>) -> String {
    let mut choices = String::new();
    for name in names.iter().take(12) {
        let is_name = !name.is_empty() && name.parse::<usize>().is_err();
        if is_name && ![Name::Wanted, Name::ClassNumber].contains(&Name::of_column(name, wanted)) {
            choices += &format!("{}, ", quoted(name));
        }
    }
    choices
}
