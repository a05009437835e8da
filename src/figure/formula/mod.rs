//! A formula as a tree, read from the notation of `talk::math`. Any text is a formula: what has no
//! meaning stays as it is.

mod ascii;
pub(crate) mod math;
pub(crate) mod signs;

pub(crate) use self::ascii::to_ascii;
use self::{
    math::Place,
    signs::{Class, Sign},
};
use super::text::Tone;

/// Roots and scripts go no deeper than this, as TeX has limits of its own.
const DEEPEST: usize = 8;

const SCRIPT_SIGNS: &str = "0123456789+−";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋";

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
    Space,
    Scripts {
        base: Box<Node>,
        below: Vec<Node>,
        above: Vec<Node>,
    },
    Root(Vec<Node>),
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

impl Node {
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
        matches!(self.class(), Class::Ordinary | Class::Close) && *self != Self::Space
    }

    pub fn begins_a_value(&self) -> bool {
        matches!(self.class(), Class::Ordinary | Class::Open) && !matches!(self, Self::Modulus(_))
    }
}

pub(crate) fn parse(formula: &str) -> Vec<Node> {
    parse_within(formula, 0)
}

/// Parses a `formula` that stands inside `depth` roots and scripts.
fn parse_within(formula: &str, depth: usize) -> Vec<Node> {
    let mut parser = Parser {
        rest: formula,
        depth,
        nodes: Vec::new(),
    };
    while let Some(first) = parser.rest.chars().next() {
        if depth == DEEPEST || parser.compound(first).is_none() {
            parser.simple(first);
        }
    }
    without_needless_spaces(parser.nodes)
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
    nodes: Vec<Node>,
}

impl<'a> Parser<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    fn inner(&self, formula: &str) -> Vec<Node> {
        parse_within(formula, self.depth + 1)
    }

    /// Reads something that holds another formula, if one begins here.
    fn compound(&mut self, first: char) -> Option<()> {
        match first {
            '√' => self.root(),
            '(' => self.brackets(),
            '_' | '^' => {
                let script = math::script(self.rest)?;
                self.attach(script.place, script.content)?;
                self.take(script.typed.len());
                Some(())
            }
            _ => {
                let (place, _) = as_script(first)?;
                let is_alike = |c: char| as_script(c).is_some_and(|(other, _)| other == place);
                let scripts = self
                    .rest
                    .chars()
                    .take_while(|&c| is_alike(c))
                    .filter_map(as_script);
                self.attach(place, &String::from_iter(scripts.map(|(_, plain)| plain)))?;
                self.take_while(is_alike);
                Some(())
            }
        }
    }

    /// Reads a root. It covers a bracket, or one number or letter with its sign and its subscript.
    fn root(&mut self) -> Option<()> {
        let after = self.rest.strip_prefix('√')?;
        let unsigned = after.strip_prefix(['−', '-']).unwrap_or(after);
        let operand = match unsigned.chars().next()? {
            '(' => math::bracketed(unsigned, '(', ')')?.len() + 2,
            '0'..='9' => number_length(unsigned),
            letter if letter.is_alphabetic() && !begins_with_a_name(unsigned) => {
                letter.len_utf8() + subscript_length(&unsigned[letter.len_utf8()..])
            }
            _ => return None,
        };
        self.rest = after;
        let radicand = self.take(after.len() - unsigned.len() + operand);
        let radicand = if radicand.starts_with('(') {
            &radicand[1..radicand.len() - 1]
        } else {
            radicand
        };
        self.nodes.push(Node::Root(self.inner(radicand)));
        Some(())
    }

    /// Reads a modulus or a Legendre symbol. Other brackets are only signs.
    fn brackets(&mut self) -> Option<()> {
        let inside = math::bracketed(self.rest, '(', ')')?;
        let node = match inside.split_once([' ', '\u{a0}']) {
            Some(("mod", modulus)) => Node::Modulus(self.inner(modulus)),
            _ => {
                let (top, bottom) = inside.split_once('/')?;
                let is_argument = matches!(
                    self.nodes.last(),
                    Some(Node::Variable(_) | Node::Name(_) | Node::Scripts { .. })
                );
                if is_argument || !is_one_value(top) || !is_one_value(bottom) {
                    return None;
                }
                Node::Symbol {
                    top: self.inner(top),
                    bottom: self.inner(bottom),
                }
            }
        };
        self.take(inside.len() + 2);
        self.nodes.push(node);
        Some(())
    }

    /// Gives the latest node a script, unless it has such a one already: x^2^3 must not look like
    /// x^23.
    fn attach(&mut self, place: Place, content: &str) -> Option<()> {
        let script = self.inner(content);
        let is_below = place == Place::Subscript;
        let base = match self.nodes.last_mut() {
            Some(Node::Scripts { below, above, .. }) => {
                let free = if is_below { below } else { above };
                if !free.is_empty() {
                    return None;
                }
                *free = script;
                return Some(());
            }
            Some(Node::Space) | None => None,
            Some(_) => self.nodes.pop(),
        };
        let base = match base {
            Some(Node::Variable('F')) if is_below => letter('𝔽'),
            Some(base) => base,
            None => Node::Words(String::new()),
        };
        let (below, above) = if is_below {
            (script, Vec::new())
        } else {
            (Vec::new(), script)
        };
        self.nodes.push(Node::Scripts {
            base: Box::new(base),
            below,
            above,
        });
        Some(())
    }

    fn simple(&mut self, first: char) {
        if first.is_ascii_digit() {
            let number = self.take(number_length(self.rest));
            self.nodes.push(Node::Number(number.to_owned()));
        } else if first.is_ascii_alphabetic() {
            match self.take_while(|c| c.is_ascii_alphabetic()) {
                "Q" => self.nodes.push(letter('ℚ')),
                "Z" => self.nodes.push(letter('ℤ')),
                name if math::is_name(name) => self.nodes.push(Node::Name(name.to_owned())),
                variables => self.nodes.extend(variables.chars().map(Node::Variable)),
            }
        } else if first.is_whitespace() {
            self.take_while(char::is_whitespace);
            self.nodes.push(Node::Space);
        } else {
            self.take(first.len_utf8());
            match (letter(first), self.nodes.last_mut()) {
                (Node::Words(_), Some(Node::Words(words))) => words.push(first),
                (node, _) => self.nodes.push(node),
            }
        }
    }
}

/// The node for a single character. A root sign with nothing under it is set as a word, as the
/// mathematical font's hangs from the baseline.
fn letter(c: char) -> Node {
    match Sign::of(c) {
        Some(sign) if c != '√' => Node::Sign(sign),
        _ => Node::Words(c.into()),
    }
}

/// The place and the plain form of a raised or lowered character, such as ².
pub(crate) fn as_script(c: char) -> Option<(Place, char)> {
    [(Place::Superscript, RAISED), (Place::Subscript, LOWERED)]
        .into_iter()
        .find_map(|(place, signs)| {
            let index = signs.chars().position(|sign| sign == c)?;
            Some((place, SCRIPT_SIGNS.chars().nth(index)?))
        })
}

/// The length of the number at the front of `text`. A comma belongs to it if just three digits
/// follow.
fn number_length(text: &str) -> usize {
    let digits_at = |start: usize| text[start..].bytes().take_while(u8::is_ascii_digit).count();
    let mut length = digits_at(0);
    loop {
        match text.as_bytes().get(length) {
            Some(b',') if digits_at(length + 1) == 3 => length += 4,
            Some(b'.') if digits_at(length + 1) > 0 => length += 1 + digits_at(length + 1),
            _ => return length,
        }
    }
}

/// The length of the subscript at the front of `text`, which is 0 if there is none.
fn subscript_length(text: &str) -> usize {
    match math::script(text) {
        Some(script) if script.place == Place::Subscript => script.typed.len(),
        _ => text.find(|c| !LOWERED.contains(c)).unwrap_or(text.len()),
    }
}

fn begins_with_a_name(text: &str) -> bool {
    text.split(|c: char| !c.is_ascii_alphabetic())
        .next()
        .is_some_and(math::is_name)
}

/// Whether `text` is one number or one letter, with or without a minus sign.
fn is_one_value(text: &str) -> bool {
    let unsigned = text.strip_prefix(['−', '-']).unwrap_or(text);
    match unsigned.chars().next() {
        Some('0'..='9') => number_length(unsigned) == unsigned.len(),
        Some(letter) => letter.is_alphabetic() && letter.len_utf8() == unsigned.len(),
        None => false,
    }
}

/// Drops most typed spaces, as the classes of the signs give the spacing. A typed one counts only
/// between two values, and in a list of numbers, where the roots 384, 543 must not look like the
/// number 384,543.
fn without_needless_spaces(nodes: Vec<Node>) -> Vec<Node> {
    let mut kept: Vec<Node> = Vec::new();
    let mut nodes = nodes.into_iter().peekable();
    while let Some(node) = nodes.next() {
        let is_wanted = match (kept.as_slice(), nodes.peek()) {
            ([.., Node::Number(_), comma], Some(_)) if comma.class() == Class::Punctuation => true,
            ([.., previous], Some(next)) => previous.ends_a_value() && next.begins_a_value(),
            _ => false,
        };
        if node != Node::Space || is_wanted {
            kept.push(node);
        }
    }
    kept
}
