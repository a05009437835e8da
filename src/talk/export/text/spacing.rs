//! The space around the parts of a formula, by TeX's rules, so that a page is as wide in a browser
//! as in Beamer.

use crate::figure::formula::{Node, signs::Class};

/// These lengths are in ems.
const THIN: f64 = 3.0 / 18.0;
const MEDIUM: f64 = 4.0 / 18.0;
const THICK: f64 = 5.0 / 18.0;
pub(in crate::talk) const WORD_SPACE: f64 = 6.0 / 18.0;
pub(in crate::talk) const BEFORE_MODULUS: f64 = 8.0 / 18.0;
/// A root over small letters is drawn as if they were this tall, as it would otherwise hang below
/// the line.
pub(in crate::talk) const LOWEST_RADICAND: f64 = 0.62;

/// Whether a formula is on the line or small. Scripts and the two halves of a symbol are small, and
/// have no space around their signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::talk) enum Level {
    Line,
    Script,
}

/// The space on either side of a node, in ems.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(in crate::talk) struct Spacing {
    pub before: f64,
    pub after: f64,
}

/// Each of `nodes` with the space around it.
pub(in crate::talk) fn spaced(
    nodes: &[Node],
    level: Level,
) -> impl Iterator<Item = (&Node, Spacing)> {
    nodes.iter().enumerate().map(move |(index, node)| {
        let previous = index.checked_sub(1).map(|index| &nodes[index]);
        (node, spacing(previous, node, nodes.get(index + 1), level))
    })
}

fn spacing(previous: Option<&Node>, node: &Node, next: Option<&Node>, level: Level) -> Spacing {
    let space_if = |is_needed: bool, space: f64| if is_needed { space } else { 0.0 };
    let follows_a_value = previous.is_some_and(Node::ends_a_value);
    let is_no_relation = |other: &Node| other.class() != Class::Relation;
    match (node.class(), level) {
        (Class::Name, _) => Spacing {
            before: space_if(follows_a_value, THIN),
            after: space_if(
                next.is_some_and(|next| next.class() == Class::Ordinary),
                THIN,
            ),
        },
        (Class::Binary, _) if matches!(node, Node::Name(_)) => Spacing {
            before: THICK,
            after: THICK,
        },
        (Class::Binary, Level::Line) if follows_a_value && next.is_some() => Spacing {
            before: MEDIUM,
            after: MEDIUM,
        },
        (Class::Relation, Level::Line) => Spacing {
            before: space_if(previous.is_some_and(is_no_relation), THICK),
            after: space_if(next.is_some_and(is_no_relation), THICK),
        },
        (Class::Punctuation, Level::Line) => Spacing {
            before: 0.0,
            after: space_if(next.is_some(), THIN),
        },
        _ => Spacing::default(),
    }
}
