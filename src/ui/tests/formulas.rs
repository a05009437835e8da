//! Tests that the terminal, ASCII, TeX and MathML all group a formula in the same way.

use std::num::NonZeroUsize;

use super::{Charset, captions::talk_with};
use crate::{
    arith::Prime,
    figure::text::Background,
    talk::{
        Captions, RunningOrder,
        export::{ExportOptions, Format, export},
    },
};

/// Each formula as it is typed, and then in a terminal, in ASCII, in TeX, and in MathML with
/// brackets for its elements.
#[rustfmt::skip]
const CASES: [[&str; 5]; 13] = [
    ["√pq", "√p·q", "sqrt(p)*q", r"\sqrt{p}q", "msqrt[p]q"],
    ["√(pq)", "√(pq)", "sqrt(pq)", r"\sqrt{pq}", "msqrt[pq]"],
    ["√2x", "√2·x", "sqrt(2)*x", r"\sqrt{2}x", "msqrt[2]x"],
    ["√D_1", "√D₁", "sqrt(D_1)", r"\sqrt{D_1}", "msqrt[msub[Dmrow[1]]]"],
    ["√D₂", "√D₂", "sqrt(D2)", r"\sqrt{D_2}", "msqrt[msub[Dmrow[2]]]"],
    ["√x^2", "√x²", "sqrt(x)^2", r"\sqrt{x}^2", "msup[msqrt[x]mrow[2]]"],
    ["√-2.5", "√-2.5", "sqrt(-2.5)", r"\sqrt{-2.5}", "msqrt[−2.5]"],
    ["x^12y", "x¹²y", "x^12y", "x^{12}y", "msup[xmrow[12]]y"],
    ["x²3", "x²3", "x^2*3", "x^23", "msup[xmrow[2]]3"],
    ["2ⁿ⁺¹", "2ⁿ⁺¹", "2^(n+1)", "2^{n+1}", "msup[2mrow[n+1]]"],
    ["x^2^3", "x²^3", "x^2^3", r"x^2\text{\textasciicircum{}}3", "msup[xmrow[2]]^3"],
    ["e^πi", "e^πi", "e^(pi)i", r"e^{\pi}i", "msup[emrow[𝜋]]i"],
    ["j∈F_p", "j∈Fₚ", "j in F_p", r"j \in \mathbb{F}_p", "j∈msub[𝔽mrow[p]]"],
];

/// `html` with `name[…]` for each element that groups, and without the tags of the others.
fn outline(html: &str) -> String {
    let groups = ["msqrt", "msub", "msup", "mrow"];
    let mut outline = String::new();
    for (tag, text) in html.split('<').filter_map(|part| part.split_once('>')) {
        if groups.contains(&tag) {
            outline += &format!("{tag}[");
        } else if tag
            .strip_prefix('/')
            .is_some_and(|name| groups.contains(&name))
        {
            outline += "]";
        }
        outline += text;
    }
    outline
}

#[test]
fn every_back_end_groups_a_formula_the_same_way() {
    let lines = CASES.map(|[typed, ..]| format!("from `{typed}` on\n"));
    let captions = format!("format 2\n[title]\nTitle\n{}", lines.concat());
    let mut ui = talk_with(&captions, "2");
    let [unicode, ascii] = [Charset::Unicode, Charset::Ascii].map(|charset| {
        ui.app.theme.charset = charset;
        ui.scene("title").screen(80, 50)
    });
    let options = ExportOptions {
        order: RunningOrder::new(&Captions::with(&captions).unwrap(), Prime::new(2).unwrap())
            .unwrap(),
        threads: NonZeroUsize::MIN,
        duration: None,
    };
    let [tex, html] = [Format::Tex, Format::Html].map(|format| {
        export(&options, format, Background::Light, &|_| {})
            .unwrap()
            .contents
    });
    let printed = [unicode, ascii, tex.replace('$', ""), outline(&html)];
    for [typed, expected @ ..] in CASES {
        for (printed, expected) in printed.iter().zip(expected) {
            assert!(
                printed.contains(&format!("from {expected} on")),
                "{typed} is not {expected}"
            );
        }
    }
}
