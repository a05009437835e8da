//! The signs that a formula can have: how each is spaced, drawn, and written in ASCII and in TeX.

use self::Class::{Binary, Close, Open, Ordinary, Punctuation, Relation};

/// As in TeX, the class of a sign decides the space around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Ordinary,
    /// A name such as gcd.
    Name,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sign {
    /// The character as it was typed, which is how a terminal shows it.
    pub typed: char,
    /// The character of the mathematical font.
    pub glyph: char,
    pub ascii: &'static str,
    /// How it is written in TeX's math mode.
    pub tex: &'static str,
    pub class: Class,
}

const fn sign(glyph: char, ascii: &'static str, tex: &'static str, class: Class) -> Sign {
    Sign {
        typed: glyph,
        glyph,
        ascii,
        tex,
        class,
    }
}

/// `\markdisc`, `\markring`, `\markgem` and `\markcross` are defined in
/// `assets/export/figures.tex`. They must be no wider there than their glyphs, which are what the
/// layout measures.
#[rustfmt::skip]
pub(crate) const SIGNS: &[Sign] = &[
    sign('+', "+", "+", Binary), sign('−', "-", "-", Binary), sign('±', "+/-", r"\pm", Binary),
    sign('∓', "-/+", r"\mp", Binary), sign('⋅', "*", r"\cdot", Binary), sign('×', "x", r"\times", Binary),
    sign('÷', "/", r"\div", Binary), sign('∗', "*", "*", Binary), sign('∘', "o", r"\circ", Binary),
    sign('∩', "cap", r"\cap", Binary), sign('∪', "cup", r"\cup", Binary), sign('⊕', "(+)", r"\oplus", Binary),
    sign('⊗', "(x)", r"\otimes", Binary), sign('∖', "\\", r"\setminus", Binary),
    sign('=', "=", "=", Relation), sign('≠', "!=", r"\ne", Relation), sign(':', ":", ":", Relation),
    sign('≡', "==", r"\equiv", Relation), sign('≢', "!=", r"\not\equiv", Relation), sign('<', "<", "<", Relation),
    sign('≤', "<=", r"\le", Relation), sign('≪', "<<", r"\ll", Relation), sign('>', ">", ">", Relation),
    sign('≥', ">=", r"\ge", Relation), sign('≫', ">>", r"\gg", Relation), sign('≈', "~", r"\approx", Relation),
    sign('≅', "~=", r"\cong", Relation), sign('≃', "~-", r"\simeq", Relation), sign('∼', "~", r"\sim", Relation),
    sign('∝', "propto", r"\propto", Relation), sign('∈', "in", r"\in", Relation),
    sign('∉', "not in", r"\notin", Relation), sign('⊂', "subset", r"\subset", Relation),
    sign('⊆', "subseteq", r"\subseteq", Relation), sign('⊃', "supset", r"\supset", Relation),
    sign('⊇', "supseteq", r"\supseteq", Relation), sign('∣', "|", r"\mid", Relation),
    sign('∤', "!|", r"\nmid", Relation), sign('→', "->", r"\to", Relation), sign('←', "<-", r"\gets", Relation),
    sign('↔', "<->", r"\leftrightarrow", Relation), sign('↦', "|->", r"\mapsto", Relation),
    sign('⇒', "=>", r"\Rightarrow", Relation), sign('⇐', "<==", r"\Leftarrow", Relation),
    sign('⇔', "<=>", r"\Leftrightarrow", Relation),
    sign('(', "(", "(", Open), sign('[', "[", "[", Open), sign('{', "{", r"\{", Open),
    sign('⌊', "floor(", r"\lfloor", Open), sign('⌈', "ceil(", r"\lceil", Open), sign('⟨', "<", r"\langle", Open),
    sign(')', ")", ")", Close), sign(']', "]", "]", Close), sign('}', "}", r"\}", Close),
    sign('⌋', ")", r"\rfloor", Close), sign('⌉', ")", r"\rceil", Close), sign('⟩', ">", r"\rangle", Close),
    sign('!', "!", "!", Close),
    sign('?', "?", "{?}", Ordinary),
    sign(',', ",", ",", Punctuation), sign(';', ";", ";", Punctuation),
    sign('.', ".", ".", Ordinary), sign('/', "/", "/", Ordinary), sign('|', "|", "|", Ordinary),
    sign('′', "'", "{}'", Ordinary), sign('#', "#", r"\#", Ordinary), sign('%', "%", r"\%", Ordinary),
    sign('√', "sqrt", r"\surd", Ordinary), sign('∞', "inf", r"\infty", Ordinary),
    sign('∅', "{}", r"\emptyset", Ordinary), sign('∂', "d", r"\partial", Ordinary),
    sign('∀', "for all", r"\forall", Ordinary), sign('∃', "exists", r"\exists", Ordinary),
    sign('ℓ', "l", r"\ell", Ordinary), sign('∑', "sum", r"\sum", Ordinary), sign('∏', "prod", r"\prod", Ordinary),
    sign('∫', "int", r"\int", Ordinary), sign('…', "...", r"\dots", Ordinary), sign('⋯', "...", r"\cdots", Ordinary),
    sign('●', "*", r"\markdisc", Ordinary), sign('○', "o", r"\markring", Ordinary),
    sign('◆', "@", r"\markgem", Ordinary), sign('▶', ">", r"{\blacktriangleright}", Ordinary),
    sign('✓', "ok", r"\checkmark", Ordinary), sign('✗', "no", r"\markcross", Ordinary),
    sign('ℕ', "N", r"\mathbb{N}", Ordinary), sign('ℤ', "Z", r"\mathbb{Z}", Ordinary),
    sign('ℚ', "Q", r"\mathbb{Q}", Ordinary), sign('ℝ', "R", r"\mathbb{R}", Ordinary),
    sign('ℂ', "C", r"\mathbb{C}", Ordinary), sign('𝔽', "F", r"\mathbb{F}", Ordinary),
    sign('Γ', "Gamma", r"\Gamma", Ordinary), sign('Δ', "Delta", r"\Delta", Ordinary),
    sign('Θ', "Theta", r"\Theta", Ordinary), sign('Λ', "Lambda", r"\Lambda", Ordinary),
    sign('Ξ', "Xi", r"\Xi", Ordinary), sign('Π', "Pi", r"\Pi", Ordinary), sign('Σ', "Sigma", r"\Sigma", Ordinary),
    sign('Φ', "Phi", r"\Phi", Ordinary), sign('Ψ', "Psi", r"\Psi", Ordinary), sign('Ω', "Omega", r"\Omega", Ordinary),
];

/// The commands for α to ω, in the order of Unicode.
#[rustfmt::skip]
const GREEK: [&str; 25] = [
    r"\alpha", r"\beta", r"\gamma", r"\delta", r"\varepsilon", r"\zeta", r"\eta", r"\theta", r"\iota", r"\kappa",
    r"\lambda", r"\mu", r"\nu", r"\xi", "o", r"\pi", r"\rho", r"\varsigma", r"\sigma", r"\tau", r"\upsilon",
    r"\varphi", r"\chi", r"\psi", r"\omega",
];

impl Sign {
    /// The sign that is meant by `typed`.
    pub fn of(typed: char) -> Option<Self> {
        let glyph = match typed {
            '-' => '−',
            '·' => '⋅',
            '*' => '∗',
            '\'' => '′',
            'µ' => return Self::of('μ').map(|sign| Self { typed, ..sign }),
            'α'..='ω' => {
                let tex = GREEK[typed as usize - 'α' as usize];
                let name = tex.trim_start_matches('\\').trim_start_matches("var");
                return Some(Self {
                    typed,
                    ..sign(italic(typed), name, tex, Ordinary)
                });
            }
            other => other,
        };
        let sign = SIGNS.iter().find(|sign| sign.glyph == glyph)?;
        Some(Self { typed, ..*sign })
    }
}

/// Whether the character at `index` of a sentence is part of a Greek word, and so no sign.
pub(crate) fn is_in_greek_word(letters: &[char], index: usize) -> bool {
    let is_greek = |c: &char| matches!(c, '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}');
    let has_greek_neighbour = letters[..index].last().is_some_and(is_greek)
        || letters.get(index + 1).is_some_and(is_greek);
    is_greek(&letters[index]) && has_greek_neighbour
}

/// The character that Unicode has for `letter` as a variable.
pub(crate) fn italic(letter: char) -> char {
    let (upright, italic) = match letter {
        'h' => return 'ℎ',
        'a'..='z' => ('a', '𝑎'),
        'A'..='Z' => ('A', '𝐴'),
        'α'..='ω' => ('α', '𝛼'),
        _ => return letter,
    };
    char::from_u32(italic as u32 + (letter as u32 - upright as u32)).unwrap_or(letter)
}
