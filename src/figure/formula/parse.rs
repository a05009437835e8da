//! The notation for mathematics, which is Unicode as one would type it. Any text is a formula: what
//! has no meaning stays as it is.
//!
//! A script follows `_` or `^`, and is a number, one letter, or anything in round or curly
//! brackets: `10^13`, `F_p`, `2^(μ−1)`. A root covers a round bracket, an absolute value, or one
//! number or letter with its sign and its subscript.

use super::{Group, Node, Script, Spelling, signs::Sign};
use crate::notation::Place;

/// Roots and scripts go no deeper than this, as TeX has limits of its own.
const DEEPEST: usize = 8;
/// Letters that are a name, and not a product of variables.
const NAMES: [&str; 10] = [
    "mod", "gcd", "Re", "Im", "log", "ln", "exp", "End", "Q", "Z",
];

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
    parser.nodes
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

    fn inner(&self, formula: &str) -> Vec<Node> {
        parse_within(formula, self.depth + 1)
    }

    /// Reads something that holds another formula, if one begins here.
    fn compound(&mut self, first: char) -> Option<()> {
        match first {
            '√' => self.root(),
            '(' => self.brackets(),
            _ => self.script(),
        }
    }

    fn root(&mut self) -> Option<()> {
        let after = self.rest.strip_prefix('√')?;
        let unsigned = after.strip_prefix(['−', '-']).unwrap_or(after);
        let operand = match unsigned.chars().next()? {
            '(' => bracketed(unsigned, '(', ')')?.len() + 2,
            '|' => unsigned[1..].find('|')? + 2,
            '0'..='9' => number_length(unsigned),
            letter if letter.is_alphabetic() && !NAMES.contains(&letters(unsigned)) => {
                let subscript = TypedScript::at_front(&unsigned[letter.len_utf8()..])
                    .filter(|script| script.place == Place::Subscript);
                letter.len_utf8() + subscript.map_or(0, |script| script.length)
            }
            _ => return None,
        };
        self.rest = after;
        let typed = self.take(after.len() - unsigned.len() + operand);
        let (radicand, spelling) = match bracketed(typed, '(', ')') {
            Some(inside) => (inside, Spelling::Within('(', ')')),
            None => (typed, Spelling::Bare),
        };
        let nodes = self.inner(radicand);
        self.nodes.push(Node::Root(Group { nodes, spelling }));
        Some(())
    }

    /// Reads a modulus or a Legendre symbol. Other brackets are only signs.
    fn brackets(&mut self) -> Option<()> {
        let inside = bracketed(self.rest, '(', ')')?;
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

    /// Gives the latest node a script, unless it has one at that place already: x^2^3 must not look
    /// like x^23.
    fn script(&mut self) -> Option<()> {
        let TypedScript {
            place,
            content,
            spelling,
            length,
        } = TypedScript::at_front(self.rest)?;
        let nodes = self.inner(&content);
        let script = Script {
            place,
            group: Group { nodes, spelling },
        };
        if let Some(Node::Scripts { scripts, .. }) = self.nodes.last_mut() {
            if scripts.iter().any(|other| other.place == place) {
                return None;
            }
            scripts.push(script);
        } else {
            let base = self.nodes.pop_if(|last| !matches!(last, Node::Space(_)));
            self.nodes.push(Node::Scripts {
                base: Box::new(base.unwrap_or(Node::Words(String::new()))),
                scripts: vec![script],
            });
        }
        self.take(length);
        Some(())
    }

    fn simple(&mut self, first: char) {
        if first.is_ascii_digit() {
            let number = self.take(number_length(self.rest));
            self.nodes.push(Node::Number(number.to_owned()));
        } else if first.is_ascii_alphabetic() {
            match self.take(letters(self.rest).len()) {
                name if NAMES.contains(&name) => self.nodes.push(Node::Name(name.to_owned())),
                variables => self.nodes.extend(variables.chars().map(Node::Variable)),
            }
        } else if first.is_whitespace() {
            let space = self.take(front(self.rest, char::is_whitespace).len());
            self.nodes.push(Node::Space(space.to_owned()));
        } else {
            self.take(first.len_utf8());
            match (Sign::of(first), self.nodes.last_mut()) {
                (Some(sign), _) => self.nodes.push(Node::Sign(sign)),
                (None, Some(Node::Words(words))) => words.push(first),
                (None, _) => self.nodes.push(Node::Words(first.into())),
            }
        }
    }
}

/// A script whose content has not been parsed yet.
struct TypedScript {
    place: Place,
    content: String,
    spelling: Spelling,
    /// The bytes that it takes, with its sign and its brackets.
    length: usize,
}

impl TypedScript {
    /// The script at the front of `text`, if there is one.
    fn at_front(text: &str) -> Option<Self> {
        let place = match text.chars().next()? {
            '_' => Place::Subscript,
            '^' => Place::Superscript,
            small => {
                let place = Place::of(small)?;
                let typed = front(text, |c| Place::of(c) == Some(place));
                return Some(Self {
                    place,
                    content: typed.chars().filter_map(|c| place.plain(c)).collect(),
                    spelling: Spelling::Small,
                    length: typed.len(),
                });
            }
        };
        let rest = &text[1..];
        let (content, spelling) = match rest.chars().next()? {
            '(' => (bracketed(rest, '(', ')')?, Spelling::Within('(', ')')),
            '{' => (bracketed(rest, '{', '}')?, Spelling::Within('{', '}')),
            '0'..='9' => (front(rest, |c| c.is_ascii_digit()), Spelling::Bare),
            letter if letter.is_alphabetic() => (&rest[..letter.len_utf8()], Spelling::Bare),
            _ => return None,
        };
        let brackets = if spelling == Spelling::Bare { 0 } else { 2 };
        (!content.is_empty()).then(|| Self {
            place,
            content: content.to_owned(),
            spelling,
            length: 1 + content.len() + brackets,
        })
    }
}

/// The characters at the front of `text` that all belong.
fn front(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())]
}

fn letters(text: &str) -> &str {
    front(text, |c| c.is_ascii_alphabetic())
}

/// What stands between the bracket `open` at the front of `text` and its partner.
fn bracketed(text: &str, open: char, close: char) -> Option<&str> {
    let inside = text.strip_prefix(open)?;
    let mut depth = 0;
    for (at, c) in inside.char_indices() {
        if c == close && depth == 0 {
            return Some(&inside[..at]);
        }
        depth += i32::from(c == open) - i32::from(c == close);
    }
    None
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

/// Whether `text` is one number or one letter, with or without a minus sign.
fn is_one_value(text: &str) -> bool {
    let unsigned = text.strip_prefix(['−', '-']).unwrap_or(text);
    match unsigned.chars().next() {
        Some('0'..='9') => number_length(unsigned) == unsigned.len(),
        Some(letter) => letter.is_alphabetic() && letter.len_utf8() == unsigned.len(),
        None => false,
    }
}
