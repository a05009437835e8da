//! Words and formulas in TeX. No character of a caption is ever written so that TeX could obey it.

use crate::{
    figure::{
        formula::{
            Node, Script,
            signs::{Sign, is_in_greek_word},
        },
        text::{Text, Tone},
    },
    notation::Place,
    talk::export::{
        palette::colour,
        text::{
            Content, Part, Stretch, breakable_parts,
            spacing::{Level, spaced},
            stretches,
        },
    },
};

/// A word that is longer than this may be broken after every so many characters.
const LONGEST_WORD: usize = 30;

/// The letters of Latin Extended-A that pdflatex has no way to print.
const UNKNOWN_LATIN: &str = "ĦħĸĿŀŉŦŧſ";
/// The characters past Latin Extended-A that pdflatex can print.
const KNOWN_OTHERS: &str = "ȘșȚț–—‘’‚“”„†‡•…‰‹›€™";

pub(in crate::talk) fn is_known_to_pdflatex(c: char) -> bool {
    c.is_ascii()
        || matches!(c, '\u{a0}'..='\u{17f}') && !UNKNOWN_LATIN.contains(c)
        || KNOWN_OTHERS.contains(c)
}

/// The TeX for a title, a line or a note.
pub(crate) fn flowing(text: &Text) -> String {
    let mut tex = String::new();
    for stretch in stretches(text) {
        match stretch {
            Stretch::Flowing(text) => tex += &parts(&breakable_parts(&text), Tone::Plain),
            Stretch::LeftToRight(text) => {
                tex += &format!(r"\ltr{{{}}}", parts(&breakable_parts(&text), Tone::Plain));
            }
        }
    }
    tex
}

/// The TeX for `parts`, which stand in a place of the tone `around`.
pub(in crate::talk) fn parts(parts: &[Part], around: Tone) -> String {
    let mut tex = String::new();
    for same_tone in parts.chunk_by(|a, b| a.tone == b.tone) {
        let inside: String = same_tone
            .chunk_by(|a, b| a.is_bold == b.is_bold)
            .map(of_one_weight)
            .collect();
        match same_tone[0].tone {
            tone if tone == around => tex += &inside,
            tone => tex += &coloured(tone, &inside),
        }
    }
    tex
}

fn coloured(tone: Tone, tex: &str) -> String {
    format!(r"\textcolor{{{}}}{{{tex}}}", colour(tone))
}

fn of_one_weight(parts: &[Part]) -> String {
    let mut tex = String::new();
    for part in parts {
        match &part.content {
            Content::Words(text) => tex += &words(text),
            Content::Formula(nodes) => tex += &format!("${}$", formula(nodes, Level::Line)),
        }
    }
    let has_formula = parts
        .iter()
        .any(|part| matches!(part.content, Content::Formula(_)));
    match (parts[0].is_bold, has_formula) {
        (false, _) => tex,
        (true, false) => format!(r"\textbf{{{tex}}}"),
        (true, true) => format!(r"\textbf{{\boldmath{{}}{tex}}}"),
    }
}

/// `text` as TeX prints it back.
pub(in crate::talk) fn words(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let mut tex = String::new();
    let mut word_length = 0;
    let same_place = |a: &char, b: &char| Place::of(*a).is_some() && Place::of(*a) == Place::of(*b);
    let mut index = 0;
    for group in letters.chunk_by(same_place) {
        match Place::of(group[0]) {
            Some(place) => tex += &script_in_words(place, group),
            None => tex += &character(&letters, index),
        }
        index += group.len();
        // Other scripts have their own rules for breaking, and letters that must stay joined.
        word_length = if group[0] == ' ' || !is_known_to_pdflatex(group[0]) {
            0
        } else {
            word_length + 1
        };
        if word_length == LONGEST_WORD
            && letters
                .get(index)
                .is_some_and(|&next| is_known_to_pdflatex(next))
        {
            tex += r"\allowbreak{}";
            word_length = 0;
        }
    }
    tex
}

/// `text` for the PDF's own title, where nothing can be typeset and hyperref takes any character by
/// its number.
pub(in crate::talk) fn pdf_string(text: &str) -> String {
    let mut tex = String::new();
    for c in text.chars() {
        if c.is_ascii_alphanumeric() || " .,:;()/+=".contains(c) {
            tex.push(c);
        } else {
            tex += &format!("\\unichar{{\"{:X}}}", u32::from(c));
        }
    }
    tex
}

/// The TeX for characters such as ² or ₋₅₂ among words.
fn script_in_words(place: Place, letters: &[char]) -> String {
    let plain: String = letters.iter().filter_map(|&c| place.plain(c)).collect();
    let command = if place == Place::Subscript {
        "textsubscript"
    } else {
        "textsuperscript"
    };
    format!(r"\{command}{{{}}}", words(&plain))
}

fn character(letters: &[char], index: usize) -> String {
    let c = letters[index];
    let previous = letters[..index].last().copied();
    let command = match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!(r"\{c}"),
        // After \item or \\ a bracket would begin an option, and after \\ a star would be one.
        '[' | ']' | '*' => return format!("{{{c}}}"),
        // Two of these would become a dash or a quotation mark.
        '-' | ',' | '\'' | '‘' | '’' if previous == Some(c) => return format!(r"\/{c}"),
        '‘' | '-' if matches!(previous, Some('!' | '?' | '–')) => return format!(r"\/{c}"),
        ' ' if previous == Some(' ') => r"\ ",
        '\u{a0}' => "~",
        '\u{2009}' | '\u{202f}' => r"\,",
        '\\' => r"\textbackslash{}",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '`' => r"\textasciigrave{}",
        '"' => r"\textquotedbl{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        _ => {
            return match sign_in_words(letters, index) {
                Some(sign) => format!("${}$", sign.tex),
                None => c.into(),
            };
        }
    };
    command.into()
}

/// The sign that the character at `index` is, if the font for words lacks it.
fn sign_in_words(letters: &[char], index: usize) -> Option<Sign> {
    if is_known_to_pdflatex(letters[index]) || is_in_greek_word(letters, index) {
        return None;
    }
    Sign::of(letters[index])
}

fn formula(nodes: &[Node], level: Level) -> String {
    let mut tex = String::new();
    for (node, spacing) in spaced(nodes, level) {
        let piece = self::node(node, level);
        let would_join_a_command =
            ends_in_a_command(&tex) && piece.starts_with(char::is_alphanumeric);
        let is_set_off = spacing.before > 0.0 || matches!(node, Node::Modulus(_));
        if (is_set_off || would_join_a_command) && !tex.is_empty() && !tex.ends_with(' ') {
            tex.push(' ');
        }
        tex += &piece;
        if spacing.after > 0.0 {
            tex.push(' ');
        }
    }
    tex
}

fn ends_in_a_command(tex: &str) -> bool {
    let before_letters = tex.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    before_letters.len() < tex.len() && before_letters.ends_with('\\')
}

fn node(node: &Node, level: Level) -> String {
    match node {
        // A bare comma would have a space after it.
        Node::Number(number) => number.replace(',', "{,}"),
        Node::Variable(letter) => letter.to_string(),
        Node::Name(name) if name == "mod" => r"\bmod".into(),
        Node::Name(name) if ["gcd", "log", "ln", "exp"].contains(&name.as_str()) => {
            format!(r"\{name}")
        }
        Node::Name(name) => format!(r"\operatorname{{{name}}}"),
        Node::Sign(sign) => sign.tex.into(),
        Node::Words(text) if text.is_empty() => "{}".into(),
        Node::Words(text) => format!(r"\text{{{}}}", words(text)),
        Node::Space(_) => r"\ ".into(),
        Node::Scripts { base, scripts } => {
            let below = Script::at(scripts, Place::Subscript);
            let above = Script::at(scripts, Place::Superscript);
            let mut tex = self::node(base, level);
            // A prime is a superscript already, and \dots looks at what follows it.
            if matches!(
                **base,
                Node::Sign(Sign {
                    glyph: '′' | '…',
                    ..
                })
            ) {
                tex = format!("{{{tex}}}");
            }
            for (sign, script) in [('_', below), ('^', above)] {
                let script = formula(script, Level::Script);
                match script.as_bytes() {
                    [] => {}
                    [one] if one.is_ascii_alphanumeric() => tex += &format!("{sign}{script}"),
                    _ => tex += &format!("{sign}{{{script}}}"),
                }
            }
            tex
        }
        Node::Root(radicand) => format!(r"\sqrt{{{}}}", formula(&radicand.nodes, level)),
        Node::Symbol { top, bottom } => {
            format!(
                r"\legendre{{{}}}{{{}}}",
                formula(top, Level::Script),
                formula(bottom, Level::Script)
            )
        }
        Node::Modulus(modulus) => format!(r"\pmod{{{}}}", formula(modulus, level)),
        Node::Toned(tone, nodes) => coloured(*tone, &formula(nodes, level)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{figure::text::words as marked, talk::export::text::printed};

    #[test]
    fn formulas_are_written_as_a_mathematician_would() {
        for (typed, tex) in [
            ("F_p, F·#S", r"\mathbb{F}_p, F \cdot \#S"),
            ("2^(μ−1) = 2", r"2^{\mu-1} = 2"),
            ("H_(−52) ≡ X² + 287X", r"H_{-52} \equiv X^2 + 287X"),
            ("Q(√−p, √10,007)", r"\mathbb{Q}(\sqrt{-p}, \sqrt{10{,}007})"),
            (
                "√D_1·√D₂ √log p",
                r"\sqrt{D_1} \cdot \sqrt{D_2}\ \text{$\surd$} \log p",
            ),
            ("|D| < 4√(p/3)", r"|D| < 4\sqrt{p/3}"),
            ("τ = (x + 2i√p)/|D|", r"\tau = (x + 2i\sqrt{p})/|D|"),
            ("(−52/607) = −1", r"\legendre{-52}{607} = -1"),
            ("f(x/p) p^(1/4)", r"f(x/p)\ p^{1/4}"),
            ("p ≢ 3 (mod 4)", r"p \not\equiv 3 \pmod{4}"),
            ("|D|/4 mod 8", r"|D|/4 \bmod 8"),
            ("gcd(a, b) Im τ", r"\gcd(a, b) \operatorname{Im} \tau"),
            (
                "2πi D_1^2 x^2^3",
                r"2\pi i\ D_1^2\ x^2\text{\textasciicircum{}}3",
            ),
            // A thin space alone would make one number of these.
            ("(724, 148, −560)", r"(724, \ 148, \ -560)"),
            (
                r"\input{x}%_",
                r"\text{\textbackslash{}}input\{x\}\%\text{\_}",
            ),
        ] {
            assert_eq!(formula(&printed(typed), Level::Line), tex);
        }
    }

    #[test]
    fn words_stay_words() {
        assert_eq!(
            words(r"5% & a_b $x$ #1 \par {~^}"),
            r"5\% \& a\_b \$x\$ \#1 \textbackslash{}par \{\textasciitilde{}\textasciicircum{}\}"
        );
        assert_eq!(
            words("[1] <2-> --ascii"),
            r"{[}1{]} \textless{}2-\textgreater{} -\/-ascii"
        );
        assert_eq!(
            words("für H₋₅₂ ≡ μ², μέση"),
            r"für H\textsubscript{$-$52} $\equiv$ $\mu$\textsuperscript{2}, μέση"
        );
    }

    #[test]
    fn any_caption_gives_balanced_tex_with_none_of_its_own_commands() {
        let mut random = fastrand::Rng::with_seed(19);
        let signs = Vec::from_iter("\\{}$%&#_^~`√()/²' q1".chars());
        for _ in 0..3000 {
            let caption: String = (0..12)
                .map(|_| signs[random.usize(..signs.len())])
                .collect();
            let tex = flowing(&marked(&caption));
            assert!(
                !tex.contains(r"\q") && !tex.contains(r"\\") && !tex.contains("^^"),
                "{caption}: {tex}"
            );
            let bare = [r"\{", r"\}", r"\$", r"\%", r"\&", r"\#"]
                .iter()
                .fold(tex, |tex, sign| tex.replace(sign, ""));
            assert!(!bare.contains(['%', '&', '#']), "{caption}: {bare}");
            assert_eq!(
                bare.matches('{').count(),
                bare.matches('}').count(),
                "{caption}: {bare}"
            );
            assert_eq!(bare.matches('$').count() % 2, 0, "{caption}: {bare}");
        }
    }
}
