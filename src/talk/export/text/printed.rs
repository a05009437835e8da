//! A formula as print has it, with blackboard letters and without most of its typed spaces.

use crate::{
    figure::formula::{
        Node, Script, parse,
        signs::{Class, Sign},
    },
    notation::Place,
};

pub(in crate::talk) fn printed(formula: &str) -> Vec<Node> {
    let mut nodes = parse(formula);
    prepare_all(&mut nodes);
    nodes
}

fn prepare_all(nodes: &mut Vec<Node>) {
    for node in &mut *nodes {
        prepare(node);
    }
    *nodes = without_needless_spaces(std::mem::take(nodes));
}

fn prepare(node: &mut Node) {
    let blackboard = |letter| Node::Sign(Sign::of(letter).expect("it is among the signs"));
    match node {
        Node::Name(name) if name == "Q" => *node = blackboard('ℚ'),
        Node::Name(name) if name == "Z" => *node = blackboard('ℤ'),
        // The root sign of the mathematical font would hang from the baseline.
        Node::Sign(sign) if sign.glyph == '√' => *node = Node::Words("√".into()),
        Node::Scripts { base, scripts } => {
            if **base == Node::Variable('F') && !Script::at(scripts, Place::Subscript).is_empty() {
                **base = blackboard('𝔽');
            }
            prepare(base);
            for script in scripts {
                prepare_all(&mut script.group.nodes);
            }
        }
        Node::Root(radicand) => prepare_all(&mut radicand.nodes),
        Node::Modulus(nodes) | Node::Toned(_, nodes) => prepare_all(nodes),
        Node::Symbol { top, bottom } => {
            prepare_all(top);
            prepare_all(bottom);
        }
        _ => {}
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
        if !matches!(node, Node::Space(_)) || is_wanted {
            kept.push(node);
        }
    }
    kept
}
