//! A formula as a tree. `parse` makes it, and every back end prints from it: the terminal, ASCII,
//! TeX and the web page. So they all agree on what a root or a script covers.
//!
//! The tree keeps how each part was typed, so that a terminal can show it that way again.

mod ascii;
mod parse;
pub(crate) mod signs;

use self::signs::{Class, Sign};
pub(crate) use self::{
    ascii::{ascii, to_ascii},
    parse::parse,
};
use super::text::Tone;
use crate::notation::Place;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Node {
    /// A number, with any decimal point and any commas between its groups of digits.
    Number(String),
    /// A Latin letter.
    Variable(char),
    /// A name such as gcd, which is set upright.
    Name(String),
    Sign(Sign),
    /// Characters that are no mathematics.
    Words(String),
    Space(String),
    Scripts {
        base: Box<Node>,
        /// At most one for each place, in the order of typing.
        scripts: Vec<Script>,
    },
    Root(Group),
    /// A Legendre symbol.
    Symbol {
        top: Vec<Node>,
        bottom: Vec<Node>,
    },
    /// The 8 of (mod 8).
    Modulus(Vec<Node>),
    /// A part with a colour of its own.
    Toned(Tone, Vec<Node>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Script {
    pub place: Place,
    pub group: Group,
}

/// What a root or a script covers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Group {
    pub nodes: Vec<Node>,
    pub spelling: Spelling,
}

/// How a group was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// As in `√p` and `F_p`.
    Bare,
    /// Between these brackets.
    Within(char, char),
    /// In raised or lowered characters, as in `x²`.
    Small,
}

impl Script {
    /// What the one of `scripts` at `place` holds, which is nothing if there is none.
    pub fn at(scripts: &[Self], place: Place) -> &[Node] {
        let script = scripts.iter().find(|script| script.place == place);
        script.map_or(&[], |script| &script.group.nodes)
    }

    /// The sign that it is typed with.
    pub fn sign(&self) -> char {
        match self.place {
            Place::Subscript => '_',
            Place::Superscript => '^',
        }
    }
}

impl Node {
    /// Whether it begins with a letter or a digit, and so would seem to go on with a radicand.
    pub fn is_alphanumeric(&self) -> bool {
        match self {
            Self::Number(_) | Self::Variable(_) | Self::Name(_) => true,
            Self::Sign(sign) => sign.typed.is_alphabetic(),
            Self::Scripts { base, .. } => base.is_alphanumeric(),
            _ => false,
        }
    }

    pub fn class(&self) -> Class {
        match self {
            Self::Sign(sign) => sign.class,
            Self::Name(name) if name == "mod" => Class::Binary,
            Self::Name(_) => Class::Name,
            Self::Scripts { base, .. } => base.class(),
            _ => Class::Ordinary,
        }
    }

    /// Whether a minus sign after this would subtract.
    pub fn ends_a_value(&self) -> bool {
        matches!(self.class(), Class::Ordinary | Class::Close) && !matches!(self, Self::Space(_))
    }

    pub fn begins_a_value(&self) -> bool {
        matches!(self.class(), Class::Ordinary | Class::Open) && !matches!(self, Self::Modulus(_))
    }
}
