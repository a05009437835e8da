//! Formulas in ASCII, with words for the signs that it lacks.

use super::{
    Group, Node, Script, Spelling, parse,
    signs::{Class, Sign, is_in_greek_word},
};
use crate::notation::Place;

/// A sentence in ASCII, with any formulas in it. A character that has no spelling becomes `?`.
pub(crate) fn to_ascii(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    // Between spaces, a dot parts two phrases.
    let letters: Vec<char> = text.replace(" · ", " | ").chars().collect();
    let spelled = letters.iter().enumerate().map(|(index, &c)| {
        if is_in_greek_word(&letters, index) {
            '?'
        } else {
            c
        }
    });
    ascii(&parse(&String::from_iter(spelled)))
}

pub(crate) fn ascii(nodes: &[Node]) -> String {
    let mut text = String::new();
    let mut previous = None;
    for node in nodes {
        let piece = spelling(node);
        if let Some(previous) = previous {
            text += separator(previous, &text, node, &piece);
        }
        text += &piece;
        previous = Some(node);
    }
    text
}

/// What keeps two neighbours apart, if they would run together when spelled as `before` and
/// `after`.
fn separator(left: &Node, before: &str, right: &Node, after: &str) -> &'static str {
    if before.ends_with(' ') || after.starts_with(' ') {
        return "";
    }
    let word_classes = [word_class(left), word_class(right)];
    // x∈S is "x in S".
    if word_classes
        .iter()
        .any(|class| matches!(class, Some(Class::Binary | Class::Relation)))
    {
        return " ";
    }

    // 2√p and √pq are products.
    let is_after_root = matches!(left, Node::Root(_));
    let is_before_root = after.starts_with("sqrt") && !right.is_alphanumeric();
    if is_before_root && (is_after_root || before.ends_with(char::is_alphanumeric))
        || is_after_root && right.is_alphanumeric()
    {
        return "*";
    }
    // So is x²3, which must not become x^23.
    let is_digit = |c: char| c.is_ascii_digit();
    if matches!(left, Node::Scripts { .. })
        && before.ends_with(is_digit)
        && after.starts_with(is_digit)
    {
        return "*";
    }

    // πi is "pi i".
    let would_join =
        before.ends_with(char::is_alphabetic) && after.starts_with(char::is_alphanumeric);
    if would_join && word_classes != [None, None] {
        " "
    } else {
        ""
    }
}

/// The class of `node`, if it is a sign that is spelled as a word, such as π or ∈.
fn word_class(node: &Node) -> Option<Class> {
    match node {
        Node::Sign(Sign { ascii, class, .. })
            if ascii.len() > 1 && ascii.starts_with(char::is_alphabetic) =>
        {
            Some(*class)
        }
        Node::Scripts { base, .. } => word_class(base),
        _ => None,
    }
}

fn spelling(node: &Node) -> String {
    match node {
        Node::Number(text) | Node::Name(text) => text.clone(),
        Node::Variable(letter) => letter.to_string(),
        Node::Sign(sign) => sign.ascii.into(),
        Node::Words(text) | Node::Space(text) => text.chars().map(character).collect(),
        Node::Scripts { base, scripts } => {
            let mut text = spelling(base);
            for each in scripts {
                text += &script(each, &text);
            }
            text
        }
        Node::Root(radicand) => format!("sqrt({})", ascii(&radicand.nodes)),
        Node::Symbol { top, bottom } => format!("({}/{})", ascii(top), ascii(bottom)),
        Node::Modulus(modulus) => format!("(mod {})", ascii(modulus)),
        Node::Toned(_, nodes) => ascii(nodes),
    }
}

/// The spelling of a `script` that follows the text `before`.
fn script(script: &Script, before: &str) -> String {
    let Group { nodes, spelling } = &script.group;
    let sign = script.sign();
    let content = ascii(nodes);
    // D₁ is usually typed as D1, but after a digit that would make another number.
    let is_index = script.place == Place::Subscript && before.ends_with(char::is_alphabetic);
    match (spelling, nodes.as_slice()) {
        (Spelling::Within(open, close), _) => format!("{sign}{open}{content}{close}"),
        (Spelling::Small, [Node::Number(_)]) if is_index => content,
        (_, [Node::Number(_) | Node::Variable(_)] | [Node::Sign(_), Node::Number(_)]) => {
            format!("{sign}{content}")
        }
        _ if content.len() == 1 => format!("{sign}{content}"),
        _ => format!("{sign}({content})"),
    }
}

/// The spelling of a character that is no sign of a formula.
fn character(c: char) -> String {
    match c {
        _ if c.is_ascii() => c.into(),
        '–' | '—' => "-".into(),
        '•' => "*".into(),
        '’' => "'".into(),
        '½' => "1/2".into(),
        _ if c.is_whitespace() => " ".into(),
        _ => "?".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_in_a_sentence_stay_right() {
        for (text, expected) in [
            (
                "Q(√−p) · 4√(p/3), 2√p",
                "Q(sqrt(-p)) | 4*sqrt(p/3), 2*sqrt(p)",
            ),
            (
                "Q(√2, √10,001) D₁·D₂ − x¹² ≥ μ",
                "Q(sqrt(2), sqrt(10,001)) D1*D2 - x^12 >= mu",
            ),
            (
                "x∈S, x ∈ S, 2πi, 80×24, ⌊√p⌋",
                "x in S, x in S, 2pi i, 80x24, floor(sqrt(p))",
            ),
            (
                "√2√3 √log p 2√|D| μ√p",
                "sqrt(2)*sqrt(3) sqrt log p 2*sqrt(|D|) mu*sqrt(p)",
            ),
            ("x²₁ x₁² 101₂", "x^2_1 x1^2 101_2"),
            ("für μέση", "f?r ????"),
        ] {
            assert_eq!(to_ascii(text), expected);
        }
    }

    #[test]
    fn a_text_in_ascii_comes_back_from_its_tree_unchanged() {
        let mut random = fastrand::Rng::with_seed(18);
        let parts = [
            "_", "^", "(", ")", "{", "}", "1", ",", ".", "/", "-", "*", "'", " ", "p", "Q", "F",
            "mod ", "sqrt",
        ];
        for _ in 0..5000 {
            let text: String = (0..9).map(|_| parts[random.usize(..parts.len())]).collect();
            assert_eq!(ascii(&parse(&text)), text);
        }
    }
}
