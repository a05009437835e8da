//! A worked example as a short LaTeX article: `assets/export/article.tex`, and then the algorithm,
//! a table of the discriminants, the pairings, the triangles and h.

use itertools::Itertools;

use super::{Example, Turn, closing, reasons};
use crate::{
    curves::triangle::Triangle,
    figure::{
        listing::Statement,
        phrases,
        text::{Background, Text, Tone, math, words},
        triangle::{Labels, Limits},
    },
    method::{Bounds, Outcome, Solution, Verdict},
    notation::grouped,
    talk::export::{
        Format,
        tex::{self, Source, flowing},
        with_checksum,
    },
};

const PREAMBLE: &str = include_str!("../../assets/export/article.tex");

/// The height of the lowest triangle there can be, in points. Up to `FEW` triangles are drawn
/// larger, as they leave room on the second page.
const LOWEST: f64 = 28.0;
const LOWEST_OF_FEW: f64 = 42.0;
const FEW: u64 = 14;

/// The limits of what is drawn to scale, as multiples of that height. Every triangle for p < 1,000
/// is within them.
const MOST_HEIGHT: f64 = 5.0;
const LEAST_WIDTH: f64 = 0.18;

pub(crate) fn article(example: &Example, background: Background) -> String {
    let mut source = Source::default();
    source.line(r"\begin{document}");
    let title = reasons::title(example.answer.p());
    source.line(format!(r"\heading{{{}}}", flowing(&title)));
    for text in reasons::introduction() {
        paragraph(&mut source, &text);
    }
    listing(&mut source);
    discriminants(&mut source, example);
    pairings(&mut source, example);
    triangles(&mut source, example);
    source.line(r"\subheading{The answer}");
    let reason = reasons::conclusion(example.answer, &example.total).remove(0);
    let worked = closing(example.answer, &example.total).remove(0);
    paragraph(&mut source, &reason);
    source.line(r"\par\nobreak");
    source.line(format!(r"\centerline{{{}}}", flowing(&worked)));
    source.line(r"\end{document}");

    let preamble = PREAMBLE
        .replace("%FONTS", tex::FONTS)
        .replace("%FIGURES", &tex::figure_preamble(background));
    with_checksum(format!("{preamble}\n{}", source.text), Format::Tex)
}

fn topic(source: &mut Source, title: &str) {
    source.line("");
    source.line(format!(r"\topic{{{title}}}"));
}

fn paragraph(source: &mut Source, text: &Text) {
    source.line("");
    source.line(flowing(text));
}

fn row(cells: &[Text]) -> String {
    cells.iter().map(flowing).join(" & ") + r" \\"
}

/// Adds a table that may go over several pages. `columns` are written as TeX has them.
fn table(source: &mut Source, columns: &str, header: &[&str], rows: &[Vec<Text>]) {
    source.between(r"{\small", "}", |source| {
        source.environment("longtable", &format!("{{{columns}}}"), |source| {
            let header = row(&Vec::from_iter(header.iter().map(words)));
            // A head has its own widths until a second run of TeX, so the first is a plain row.
            source.line(r"\endfirsthead");
            source.line(format!(r"\toprule {header} \midrule \endhead"));
            source.line(format!(r"\toprule {header}* \midrule"));
            for cells in rows {
                source.line(row(cells));
            }
            source.line(r"\bottomrule");
        });
    });
}

/// Adds Algorithm 3, with a row for each statement.
fn listing(source: &mut Source) {
    topic(source, "The algorithm");
    source.between(r"{\small", "}", |source| {
        source.environment("tabular", "{rl}", |source| {
            for statement in Statement::ALL {
                let between_rows = if statement == Statement::Answer {
                    "; "
                } else {
                    " "
                };
                let sentence = statement.full().iter().map(flowing).join(between_rows);
                let number = statement.line_number().map(|number| number.to_string());
                let indent = r"\quad ".repeat(statement.depth());
                source.line(format!(
                    r"{} & {indent}{sentence} \\",
                    number.unwrap_or_default()
                ));
            }
        });
    });
}

fn discriminants(source: &mut Source, example: &Example) {
    let p = example.answer.p();
    topic(source, "The discriminants");
    paragraph(
        source,
        &words(format!(
            "The bound is `4√(p/3) ≈ {}`. Each generator `g` of the genus field has `✓` if \
             `(g/p)` is its sign, and `✗` if not. `D` is skipped if `p` splits in `K`, split if \
             `p` splits completely in `E`, and otherwise inert.",
            phrases::bound(p)
        )),
    );
    #[rustfmt::skip]
    let header = ["`D`", "`(D/p)`", "factors", "genus type", "genus field generators", "outcome", "`2^(μ−1)`", "`s`", "`t`"];
    let rows: Vec<Vec<Text>> = example.turns().map(discriminant).collect();
    table(source, "rcllllrrr", &header, &rows);
}

fn discriminant(Turn { p, step, total }: Turn) -> Vec<Text> {
    let mut cells = vec![
        math(phrases::d(step.d)),
        math(phrases::signed(step.legendre)),
    ];
    let outcome = words(step.outcome.to_string());
    if step.outcome == Outcome::Skipped {
        cells.extend([Text::default(), Text::default(), Text::default(), outcome]);
        return cells.into_iter().map(Text::faint).collect();
    }
    let tests = step
        .genus_generators(p)
        .into_iter()
        .map(|generator| format!("`{} {}`", generator.value, phrases::verdict(generator)));
    cells.extend([
        math(phrases::factored(step)),
        math(phrases::genus_name(step.genus_type)),
        words(tests.format("  ").to_string()),
    ]);
    if step.outcome == Outcome::Inert {
        cells.push(outcome);
        return cells;
    }
    cells.push(outcome.tone(Tone::Root));
    cells.extend([step.roots(), total.s()].map(|count| math(grouped(count)).tone(Tone::Root)));
    if !step.solutions.is_empty() {
        cells.push(math(grouped(total.t())).tone(Tone::Repeat));
    }
    cells
}

fn pairings(source: &mut Source, example: &Example) {
    let p = example.answer.p();
    let mut rows = Vec::new();
    for Turn { step, .. } in example.turns() {
        let n = step.d.abs();
        for &Solution { x, m, verdict } in &step.solutions {
            let verdict = match verdict {
                Verdict::Pairs(d1) => {
                    let d1 = phrases::d(d1);
                    words(format!("`{m} < {n}`: a pairing, counted at `D₁ = {d1}`"))
                        .tone(Tone::Repeat)
                }
                Verdict::NotSmaller => words(format!("`{m} > {n}`: a new triangle")),
                Verdict::NotADiscriminant => {
                    words(format!("`{m} ≡ {} (mod 4)`: not kept", m % 4)).faint()
                }
            };
            let equation = math(format!("{x}² + {} = {n}·{m}", 4 * p.get()));
            rows.push(vec![math(phrases::d(step.d)), math(x), equation, verdict]);
        }
    }

    topic(source, "The pairings");
    let reason = format!(
        "A triangle with `M < |D|` was counted before, on its side `√M`, and is a pairing. As \
         `|D|·M ≥ 4p`, that needs `|D| > 2√p ≈ {}`.",
        phrases::start_of_zone(p)
    );
    if rows.is_empty() {
        return paragraph(
            source,
            &words(reason + " No such `D` is split, so `t = 0`."),
        );
    }
    let task = " These are the solutions for each such `D` that is split. The condition \
                `M > √(3p)` always holds.";
    paragraph(source, &words(reason + task));
    table(
        source,
        "rrll",
        &["`D`", "`x`", "`x² + 4p = |D|·M`", "the left side"],
        &rows,
    );
}

fn triangles(source: &mut Source, example: &Example) {
    let p = example.answer.p();
    let last = Bounds::of(p).last();
    topic(source, "The triangles");
    let legend = "All have the area `√p`, and are drawn to one scale unless they say otherwise. \
                  Each stands on its shortest side, with its squared sides and its `j`. A short \
                  side is blue, and a triangle with two is orange.";
    paragraph(source, &words(legend));

    let is_few = example.total.supersingular() <= FEW;
    let least_height = Triangle::least_height(p);
    let scale = if is_few { LOWEST_OF_FEW } else { LOWEST } / least_height;
    let limits = Limits {
        least_width: LEAST_WIDTH * least_height,
        most_height: MOST_HEIGHT * least_height,
    };
    let latest_first: Vec<Triangle> = Triangle::found_in(p, Bounds::of(p).all()).collect();
    source.environment("triangles", "", |source| {
        for &triangle in latest_first.iter().rev() {
            let drawing = example
                .figure(triangle, last)
                .drawing(limits, Labels::NotesBelow);
            tex::inline_drawing(source, &drawing, scale);
        }
    });
}
