//! The notation for mathematics. It is Unicode as one would type it, with `_` and `^` for scripts.
//!
//! A script is a number, one other character, or anything in round or curly brackets: `10^13`,
//! `F_p`, `2^(μ−1)`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Baseline,
    Subscript,
    Superscript,
}

/// A stretch of a formula at one height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Piece<'a> {
    pub place: Place,
    pub content: &'a str,
    /// The piece as it was typed, with the sign and the brackets of a script, for a back end that
    /// cannot set it.
    pub typed: &'a str,
}

/// Splits `formula` at its scripts, which cannot fail: a `_` or `^` that begins no script stays
/// what it is.
pub(crate) fn pieces(formula: &str) -> Vec<Piece<'_>> {
    let baseline = |content| Piece {
        place: Place::Baseline,
        content,
        typed: content,
    };
    let mut pieces = Vec::new();
    let mut start = 0;
    for (at, _) in formula.match_indices(['_', '^']) {
        if at >= start
            && let Some(script) = script(&formula[at..])
        {
            pieces.extend([baseline(&formula[start..at]), script]);
            start = at + script.typed.len();
        }
    }
    pieces.push(baseline(&formula[start..]));
    pieces.retain(|piece| !piece.typed.is_empty());
    pieces
}

/// The script at the front of `text`, if there is one.
pub(crate) fn script(text: &str) -> Option<Piece<'_>> {
    let place = match text.chars().next()? {
        '_' => Place::Subscript,
        '^' => Place::Superscript,
        _ => return None,
    };
    let rest = &text[1..];
    let (content, brackets) = match rest.chars().next()? {
        '(' => (bracketed(rest, '(', ')')?, 2),
        '{' => (bracketed(rest, '{', '}')?, 2),
        '0'..='9' => (rest.split(|c: char| !c.is_ascii_digit()).next()?, 0),
        letter if letter.is_alphabetic() => (&rest[..letter.len_utf8()], 0),
        _ => return None,
    };
    (!content.is_empty()).then(|| Piece {
        place,
        content,
        typed: &text[..1 + content.len() + brackets],
    })
}

/// What stands between the bracket at the front of `text` and its partner.
pub(crate) fn bracketed(text: &str, open: char, close: char) -> Option<&str> {
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        if c == open {
            depth += 1;
        } else if c == close {
            depth -= 1;
        }
        if depth == 0 {
            return Some(&text[1..at]);
        }
    }
    None
}

/// Names that are set upright, though they are letters.
const UPRIGHT: [&str; 10] = [
    "mod", "gcd", "Re", "Im", "log", "ln", "exp", "End", "Q", "Z",
];

/// Whether these letters are a name, and not a product of variables.
pub(crate) fn is_name(letters: &str) -> bool {
    UPRIGHT.contains(&letters)
}

/// A stretch of a formula that is all variables, or has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run<'a> {
    pub content: &'a str,
    pub is_variable: bool,
}

/// Splits `formula` into variables and the rest. The variables are the Latin letters, but for a few
/// names.
pub(crate) fn runs(formula: &str) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    let mut rest = formula;
    while !rest.is_empty() {
        let is_letters = rest.starts_with(|c: char| c.is_ascii_alphabetic());
        let end = rest
            .find(|c: char| c.is_ascii_alphabetic() != is_letters)
            .unwrap_or(rest.len());
        let content = &rest[..end];
        runs.push(Run {
            content,
            is_variable: is_letters && !is_name(content),
        });
        rest = &rest[end..];
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(formula: &str) -> String {
        let mark = |piece: Piece| match piece.place {
            Place::Baseline => piece.content.to_owned(),
            Place::Subscript => format!("<sub {}>", piece.content),
            Place::Superscript => format!("<sup {}>", piece.content),
        };
        pieces(formula).into_iter().map(mark).collect()
    }

    #[test]
    fn scripts_are_found_and_other_signs_stay() {
        assert_eq!(
            outline("F_p, H_(−52), 10^13+99"),
            "F<sub p>, H<sub −52>, 10<sup 13>+99"
        );
        assert_eq!(
            outline("2^(μ−1) p^((a_1)/2) F_{p}"),
            "2<sup μ−1> p<sup (a_1)/2> F<sub p>"
        );
        assert_eq!(
            outline("a_ b^ c^(d e_() √(p/3) ^"),
            "a_ b^ c^(d e_() √(p/3) ^"
        );
    }

    #[test]
    fn letters_are_variables_and_names_are_not() {
        let variables = runs("4ac ≡ p (mod 8) in Q(√D)")
            .into_iter()
            .filter(|run| run.is_variable);
        assert_eq!(
            variables.map(|run| run.content).collect::<Vec<_>>(),
            ["ac", "p", "in", "D"]
        );
    }

    #[test]
    fn the_pieces_of_any_text_spell_it_again() {
        let mut random = fastrand::Rng::with_seed(18);
        let signs = Vec::from_iter("_^(){}1μ −".chars());
        for _ in 0..2000 {
            let formula: String = (0..8).map(|_| signs[random.usize(..signs.len())]).collect();
            assert_eq!(
                pieces(&formula)
                    .iter()
                    .map(|piece| piece.typed)
                    .collect::<String>(),
                formula
            );
        }
    }
}
