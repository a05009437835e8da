//! The scene with h as the number of reduced forms, each a point (b, a) of a wedge.

use crate::{
    arith::forms::{Form, field_discriminant},
    curves::examples::{Examples, LARGEST_A},
    talk::{
        drawings::chart::{self, Tick, at},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "question",
    Part::Why,
    &[Section::new("question", &[])],
    figures,
);

/// The rows of the list of forms.
const ROWS: usize = 5;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.examples()?;
    let mut figures = Vec::new();
    let most_columns = if examples.has_every_form { 2 } else { 1 };
    for columns in (0..=most_columns).rev() {
        for symbol in [Symbol::Disc, Symbol::Speck] {
            let mut drawing = wedge(facts, examples, symbol);
            let text = text(facts, examples, columns);
            drawing.legend(at(1.06, 0.5), text);
            // The list is not worth a picture that is too narrow to read.
            drawing.proportions = Proportions::Loose;
            figures.push(drawing.into());
        }
    }
    Some(figures)
}

fn wedge(facts: Facts, examples: &Examples, symbol: Symbol) -> Drawing {
    let size = -field_discriminant(facts.p) as f64;
    let top = (size / 3.0).sqrt().min(LARGEST_A as f64);
    let place = |b: f64, a: f64| at(0.5 + b / (2.0 * top), a / top);
    let widest = chart::round_numbers(top as u64).last().unwrap_or(0) as i64;
    let across = [-widest, 0, widest].map(|b| Tick {
        share: 0.5 + b as f64 / (2.0 * top),
        text: math(match b {
            0 => "b = 0".into(),
            _ => ungrouped(b),
        }),
    });
    let up = chart::round_ticks(top, |a| format!("a = {a}"));
    let mut drawing = chart::axes(
        "The reduced forms as points of the wedge in which b is no larger in size than a",
        across,
        up.into_iter().skip(1),
    );
    let corners = [place(-top, top), place(0.0, 0.0), place(top, top)];
    drawing.region(Click(0), Tone::Faint, corners);
    drawing.line(Click(0), Tone::Guide, corners);
    for &Form { a, b, .. } in &examples.first_forms {
        drawing.dot(Click(0), Tone::Plain, place(b as f64, a as f64), symbol);
    }
    drawing
}

/// The discriminant, a list of forms in so many `columns`, and h.
fn text(facts: Facts, examples: &Examples, columns: usize) -> Vec<Entry> {
    let discriminant = ungrouped(field_discriminant(facts.p));
    let mut lines = if columns > 0 {
        let equation = math(format!("b² − 4ac = {discriminant}"));
        vec![equation.bold().at(Click(0)), Text::default().at(Click(0))]
    } else {
        [math("b² − 4ac ="), math(discriminant)]
            .map(|line| line.at(Click(0)))
            .into()
    };

    if columns > 0 {
        let mut cells = listed(&examples.first_forms);
        if cells.len() > columns * ROWS || !examples.has_every_form {
            cells.truncate(columns * ROWS - 1);
            cells.push(words("and so on").faint());
        }
        for row in cells.chunks(columns) {
            lines.push(Text::joined(row.to_vec(), "   ").at(Click(1)));
        }
    }

    lines.push(Text::default().at(Click(2)));
    if examples.has_every_form {
        let h = grouped(examples.first_forms.len() as u64);
        lines.push(math(format!("h = {h}")).bold().at(Click(2)));
    } else {
        let remark = words(format!("drawn up to `a = {LARGEST_A}`"));
        lines.push(remark.faint().at(Click(0)));
    }
    lines
}

/// `forms` written out, with (a, b, c) and (a, −b, c) as one.
fn listed(forms: &[Form]) -> Vec<Text> {
    let mut cells = Vec::new();
    for &Form { a, b, c } in forms.iter().filter(|form| form.b >= 0) {
        let has_twin = b > 0 && forms.contains(&Form { a, b: -b, c });
        let sign = if has_twin { "±" } else { "" };
        cells.push(math(format!("({a}, {sign}{b}, {c})")));
    }
    cells
}
