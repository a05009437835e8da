//! Words in HTML, and formulas in MathML.

use crate::{
    figure::{
        formula::{
            Node, Script,
            signs::{Class, Sign},
        },
        text::{Text, Tone},
    },
    notation::Place,
    talk::export::{
        palette::colour,
        text::{
            Content, Part, Stretch, breakable_parts, is_right_to_left,
            spacing::{BEFORE_MODULUS, LOWEST_RADICAND, Level, Spacing, WORD_SPACE, spaced},
            stretches,
        },
    },
};

/// `text` as HTML reads it back, also within an attribute.
pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// A title, a line or a note as the element `tag`, which has `attributes` and the direction of the
/// text.
pub(super) fn flowing(tag: &str, attributes: &str, text: &Text) -> String {
    let mut html = String::new();
    for stretch in stretches(text) {
        match stretch {
            Stretch::Flowing(text) => html += &parts(&breakable_parts(&text)),
            Stretch::LeftToRight(text) => {
                html += &format!(r#"<bdi dir="ltr">{}</bdi>"#, parts(&breakable_parts(&text)))
            }
        }
    }
    let direction = if is_right_to_left(text) {
        r#" dir="rtl""#
    } else {
        ""
    };
    format!("<{tag}{attributes}{direction}>{html}</{tag}>")
}

pub(super) fn parts(parts: &[Part]) -> String {
    let mut html = String::new();
    // How many bytes of this part were written with the formula before it.
    let mut written = 0;
    for (index, part) in parts.iter().enumerate() {
        match &part.content {
            Content::Words(words) => {
                html += &styled(part, escaped(&words[written..]));
                written = 0;
            }
            Content::Formula(nodes) => {
                let math = styled(
                    part,
                    format!("<math>{}</math>", formula(nodes, Level::Line)),
                );
                // A browser would let a row end between a formula and its full stop.
                if let Some(next) = parts.get(index + 1)
                    && let Some(punctuation) = leading_punctuation(next)
                {
                    written = punctuation.len();
                    let punctuation = styled(next, escaped(punctuation));
                    html += &format!(r#"<span class="unbroken">{math}{punctuation}</span>"#);
                } else {
                    html += &math;
                }
            }
        }
    }
    html
}

fn leading_punctuation(part: &Part) -> Option<&str> {
    let Content::Words(words) = &part.content else {
        return None;
    };
    let rest = words.trim_start_matches(['.', ',', ';', ':', '!', '?', ')']);
    words.strip_suffix(rest).filter(|start| !start.is_empty())
}

/// `html` in the weight and the colour of `part`.
fn styled(part: &Part, mut html: String) -> String {
    if part.is_bold {
        html = format!("<b>{html}</b>");
    }
    if part.tone != Tone::Plain {
        html = format!(r#"<span class="{}">{html}</span>"#, colour(part.tone));
    }
    html
}

fn formula(nodes: &[Node], level: Level) -> String {
    spaced(nodes, level)
        .map(|(each, spacing)| node(each, spacing, level))
        .collect()
}

fn row(nodes: &[Node], level: Level) -> String {
    format!("<mrow>{}</mrow>", formula(nodes, level))
}

/// A length in ems, without needless digits.
fn length(ems: f64) -> String {
    if ems == 0.0 {
        "0".into()
    } else {
        format!("{ems:.2}em")
    }
}

fn space(ems: f64) -> String {
    format!(r#"<mspace width="{}"></mspace>"#, length(ems))
}

/// The element for an operator. It is told its spacing, as a browser's own differs from TeX's.
fn operator(content: &str, Spacing { before, after }: Spacing) -> String {
    let before = length(before);
    let after = length(after);
    format!(
        r#"<mo stretchy="false" lspace="{before}" rspace="{after}">{}</mo>"#,
        escaped(content)
    )
}

fn node(node: &Node, spacing: Spacing, level: Level) -> String {
    match node {
        Node::Number(number) => format!("<mn>{number}</mn>"),
        Node::Variable(letter) => format!("<mi>{letter}</mi>"),
        Node::Name(name) => operator(name, spacing),
        Node::Sign(Sign {
            glyph,
            class: Class::Ordinary,
            ..
        }) if glyph.is_alphabetic() => {
            format!(r#"<mi mathvariant="normal">{glyph}</mi>"#)
        }
        Node::Sign(sign) => operator(&sign.glyph.to_string(), spacing),
        Node::Words(words) => format!("<mtext>{}</mtext>", escaped(words)),
        Node::Space(_) => space(WORD_SPACE),
        Node::Scripts { base, scripts } => {
            let below = Script::at(scripts, Place::Subscript);
            let above = Script::at(scripts, Place::Superscript);
            let tag = match (below.is_empty(), above.is_empty()) {
                (false, false) => "msubsup",
                (false, true) => "msub",
                (true, false) => "msup",
                (true, true) => "mrow",
            };
            let scripts = [below, above]
                .into_iter()
                .filter(|script| !script.is_empty());
            let scripts: String = scripts.map(|script| row(script, Level::Script)).collect();
            format!(
                "<{tag}>{}{scripts}</{tag}>",
                self::node(base, spacing, level)
            )
        }
        Node::Root(radicand) => {
            let strut = format!(r#"<mspace height="{}"></mspace>"#, length(LOWEST_RADICAND));
            format!("<msqrt>{strut}{}</msqrt>", formula(&radicand.nodes, level))
        }
        Node::Symbol { top, bottom } => {
            let top = row(top, Level::Script);
            let bottom = row(bottom, Level::Script);
            format!("<mrow><mo>(</mo><mfrac>{top}{bottom}</mfrac><mo>)</mo></mrow>")
        }
        Node::Modulus(modulus) => format!(
            "<mrow>{}{}{}{}</mrow>",
            operator(
                "(",
                Spacing {
                    before: BEFORE_MODULUS,
                    after: 0.0
                }
            ),
            operator(
                "mod",
                Spacing {
                    before: 0.0,
                    after: WORD_SPACE
                }
            ),
            formula(modulus, level),
            operator(")", Spacing::default())
        ),
        Node::Toned(tone, nodes) => {
            format!(
                r#"<mrow class="{}">{}</mrow>"#,
                colour(*tone),
                formula(nodes, level)
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::text::words;

    #[test]
    fn formulas_become_mathml() {
        let html = flowing("p", "", &words("`F_p`, `2^(μ)`, `√p` and `(D/191025)`"));
        for element in [
            r#"<msub><mi mathvariant="normal">𝔽</mi><mrow><mi>p</mi></mrow></msub>"#,
            r#"<msup><mn>2</mn><mrow><mi mathvariant="normal">𝜇</mi></mrow></msup>"#,
            "<mi>p</mi></msqrt>",
            "<mfrac><mrow><mi>D</mi></mrow><mrow><mn>191025</mn></mrow></mfrac>",
        ] {
            assert!(html.contains(element), "{element} in {html}");
        }
    }

    #[test]
    fn a_formula_keeps_the_punctuation_after_it() {
        assert_eq!(
            flowing("li", "", &words("(so `t`), and `s` too.")),
            r#"<li>(so <span class="unbroken"><math><mi>t</mi></math>),</span> and <math><mi>s</mi></math> too.</li>"#
        );
    }

    #[test]
    fn a_line_of_hebrew_runs_from_the_right_around_its_numbers() {
        assert_eq!(
            flowing("li", "", &words("הוא −607.")),
            r#"<li dir="rtl">הוא <bdi dir="ltr">−607</bdi>.</li>"#
        );
    }
}
