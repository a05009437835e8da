//! The raised and lowered characters of Unicode, as in 10¹¹ and H₋₅₂.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Subscript,
    Superscript,
}

const PLAIN: &str = "0123456789+−=()inp";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵖ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ᵢₙₚ";

impl Place {
    fn letters(self) -> &'static str {
        match self {
            Self::Subscript => LOWERED,
            Self::Superscript => RAISED,
        }
    }

    /// `text` at this place, if Unicode has all of its characters there.
    pub fn set(self, text: &str) -> Option<String> {
        let small = |c| match c {
            // The fraction slash serves at either place.
            '/' => Some('⁄'),
            '-' => translate('−', PLAIN, self.letters()),
            _ => translate(c, PLAIN, self.letters()),
        };
        text.chars().map(small).collect()
    }

    /// The plain form of `c`, if it stands at this place.
    pub fn plain(self, c: char) -> Option<char> {
        translate(c, self.letters(), PLAIN)
    }

    /// The place of a raised or lowered character.
    pub fn of(c: char) -> Option<Self> {
        [Self::Subscript, Self::Superscript]
            .into_iter()
            .find(|place| place.letters().contains(c))
    }
}

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|letter| letter == c)?)
}
