//! The signs that a formula can have: how each is spaced, drawn and written in TeX.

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
    /// The character of the mathematical font.
    pub glyph: char,
    /// How it is written in TeX's math mode.
    pub tex: &'static str,
    pub class: Class,
}

const fn sign(glyph: char, tex: &'static str, class: Class) -> Sign {
    Sign { glyph, tex, class }
}

/// `\markdisc`, `\markring`, `\markgem` and `\markcross` are defined in
/// `assets/export/preamble.tex`. They must be no wider there than their glyphs, which are what the
/// layout measures.
#[rustfmt::skip]
pub(crate) const SIGNS: &[Sign] = &[
    sign('+', "+", Binary), sign('−', "-", Binary), sign('±', r"\pm", Binary), sign('∓', r"\mp", Binary),
    sign('⋅', r"\cdot", Binary), sign('×', r"\times", Binary), sign('÷', r"\div", Binary),
    sign('∗', "*", Binary), sign('∘', r"\circ", Binary), sign('∩', r"\cap", Binary), sign('∪', r"\cup", Binary),
    sign('⊕', r"\oplus", Binary), sign('⊗', r"\otimes", Binary), sign('∖', r"\setminus", Binary),

    sign('=', "=", Relation), sign('≠', r"\ne", Relation), sign(':', ":", Relation),
    sign('≡', r"\equiv", Relation), sign('≢', r"\not\equiv", Relation),
    sign('<', "<", Relation), sign('≤', r"\le", Relation), sign('≪', r"\ll", Relation),
    sign('>', ">", Relation), sign('≥', r"\ge", Relation), sign('≫', r"\gg", Relation),
    sign('≈', r"\approx", Relation), sign('≅', r"\cong", Relation), sign('≃', r"\simeq", Relation),
    sign('∼', r"\sim", Relation), sign('∝', r"\propto", Relation),
    sign('∈', r"\in", Relation), sign('∉', r"\notin", Relation),
    sign('⊂', r"\subset", Relation), sign('⊆', r"\subseteq", Relation),
    sign('⊃', r"\supset", Relation), sign('⊇', r"\supseteq", Relation),
    sign('∣', r"\mid", Relation), sign('∤', r"\nmid", Relation),
    sign('→', r"\to", Relation), sign('←', r"\gets", Relation), sign('↔', r"\leftrightarrow", Relation),
    sign('↦', r"\mapsto", Relation), sign('⇒', r"\Rightarrow", Relation), sign('⇐', r"\Leftarrow", Relation),
    sign('⇔', r"\Leftrightarrow", Relation),

    sign('(', "(", Open), sign('[', "[", Open), sign('{', r"\{", Open),
    sign('⌊', r"\lfloor", Open), sign('⌈', r"\lceil", Open), sign('⟨', r"\langle", Open),
    sign(')', ")", Close), sign(']', "]", Close), sign('}', r"\}", Close),
    sign('⌋', r"\rfloor", Close), sign('⌉', r"\rceil", Close), sign('⟩', r"\rangle", Close),
    sign('!', "!", Close), sign('?', "{?}", Ordinary), sign(',', ",", Punctuation), sign(';', ";", Punctuation),

    sign('.', ".", Ordinary), sign('/', "/", Ordinary), sign('|', "|", Ordinary), sign('′', "{}'", Ordinary),
    sign('#', r"\#", Ordinary), sign('%', r"\%", Ordinary), sign('√', r"\surd", Ordinary),
    sign('∞', r"\infty", Ordinary), sign('∅', r"\emptyset", Ordinary), sign('∂', r"\partial", Ordinary),
    sign('∀', r"\forall", Ordinary), sign('∃', r"\exists", Ordinary), sign('ℓ', r"\ell", Ordinary),
    sign('∑', r"\sum", Ordinary), sign('∏', r"\prod", Ordinary), sign('∫', r"\int", Ordinary),
    sign('…', r"\dots", Ordinary), sign('⋯', r"\cdots", Ordinary),
    sign('●', r"\markdisc", Ordinary), sign('○', r"\markring", Ordinary), sign('◆', r"\markgem", Ordinary),
    sign('▶', r"{\blacktriangleright}", Ordinary), sign('✓', r"\checkmark", Ordinary), sign('✗', r"\markcross", Ordinary),

    sign('ℕ', r"\mathbb{N}", Ordinary), sign('ℤ', r"\mathbb{Z}", Ordinary), sign('ℚ', r"\mathbb{Q}", Ordinary),
    sign('ℝ', r"\mathbb{R}", Ordinary), sign('ℂ', r"\mathbb{C}", Ordinary), sign('𝔽', r"\mathbb{F}", Ordinary),

    sign('Γ', r"\Gamma", Ordinary), sign('Δ', r"\Delta", Ordinary), sign('Θ', r"\Theta", Ordinary),
    sign('Λ', r"\Lambda", Ordinary), sign('Ξ', r"\Xi", Ordinary), sign('Π', r"\Pi", Ordinary),
    sign('Σ', r"\Sigma", Ordinary), sign('Φ', r"\Phi", Ordinary), sign('Ψ', r"\Psi", Ordinary),
    sign('Ω', r"\Omega", Ordinary),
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
            'µ' => return Self::of('μ'),
            'α'..='ω' => {
                return Some(sign(
                    italic(typed),
                    GREEK[typed as usize - 'α' as usize],
                    Ordinary,
                ));
            }
            other => other,
        };
        SIGNS.iter().copied().find(|sign| sign.glyph == glyph)
    }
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
