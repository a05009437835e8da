//! A drawing as a `tikzpicture`, in centimetres.

use std::f64::consts::TAU;

use kurbo::Point;

use super::{source::Source, text};
use crate::{
    figure::{Align, Appears, Arc, Symbol, text::Tone},
    talk::export::{
        layout::{Bubble, Dot, Path, PlacedDrawing, PlacedRow, Row, Stroke, Weight},
        palette::colour,
        text::TypeSize,
    },
};

const POINTS_IN_A_CENTIMETRE: f64 = 72.27 / 2.54;

/// One statement of the picture.
struct Statement {
    click: usize,
    tex: String,
}

/// The click that shows a part of the picture.
type ClickOf<'a> = &'a dyn Fn(Appears) -> usize;

/// Adds the picture. `more_options` go on from its own, so they begin with a comma.
pub(in crate::talk) fn write(
    source: &mut Source,
    drawing: &PlacedDrawing,
    more_options: &str,
    click_of: ClickOf,
) {
    let statement = |appears: Appears, tex: String| Statement {
        click: click_of(appears),
        tex,
    };
    let size = drawing.type_size;
    let strokes = drawing
        .strokes
        .iter()
        .map(|line| statement(line.appears, stroke(line)));
    let bubbles = drawing
        .bubbles
        .iter()
        .map(|disc| statement(disc.row.appears, bubble(disc)));
    let rows = drawing
        .rows
        .iter()
        .map(|label| statement(label.row.appears, row(label, size)));
    let mut statements: Vec<Statement> = strokes
        .chain(plots(&drawing.dots, click_of))
        .chain(bubbles)
        .chain(rows)
        .collect();
    // Nothing that comes at a later click lies under what came before it.
    statements.sort_by_key(|statement| statement.click);

    source.unbroken(format!("% {}.", drawing.description));
    source.environment(
        "tikzpicture",
        &format!("[{}{more_options}]", options(drawing)),
        |source| {
            for together in statements.chunk_by(|a, b| a.click == b.click) {
                source.at_click(together[0].click, |source| {
                    for statement in together {
                        source.line(&statement.tex);
                    }
                });
            }
        },
    );
}

fn options(drawing: &PlacedDrawing) -> String {
    let mut options = format!(r"figure, font=\{}", drawing.type_size.name());
    for symbol in [Symbol::Disc, Symbol::Diamond] {
        if let Some(bubble) = drawing
            .bubbles
            .iter()
            .find(|bubble| bubble.symbol == symbol)
        {
            let style = bubble_style(symbol);
            let size = 2.0 * bubble.radius;
            options += &format!(", {style}/.append style={{minimum size={size:.1}pt}}");
        }
    }
    options
}

fn length(points: f64) -> String {
    // Adding zero turns a negative zero into zero.
    format!(
        "{}",
        (100.0 * points / POINTS_IN_A_CENTIMETRE).round() / 100.0 + 0.0
    )
}

fn coordinate(point: Point) -> String {
    format!("({},{})", length(point.x), length(point.y))
}

fn joined(points: &[Point], between: &str) -> String {
    points
        .iter()
        .map(|&point| coordinate(point))
        .collect::<Vec<_>>()
        .join(between)
}

fn stroke(stroke: &Stroke) -> String {
    let colour = colour(stroke.tone);
    let path = match stroke.path {
        Path::Region(ref corners) => {
            let style = if stroke.tone == Tone::Repeat {
                "filled"
            } else {
                "shaded"
            };
            return format!(
                r"\path[{style}={colour}] {} -- cycle;",
                joined(corners, " -- ")
            );
        }
        Path::Line(ref points) => joined(points, " -- "),
        Path::Arc(arc) => arc_path(arc),
    };
    let weight = match stroke.weight {
        Weight::Thin => ", semithick",
        Weight::Full => "",
        Weight::Heavy => ", ultra thick",
    };
    let head = if stroke.has_head { ", ->" } else { "" };
    format!(r"\draw[{colour}{weight}{head}] {path};")
}

fn arc_path(arc: Arc) -> String {
    let across = length(arc.radii.x);
    let up = length(arc.radii.y);
    let radii_option = if across == up {
        format!("radius={across}")
    } else {
        format!("x radius={across}, y radius={up}")
    };
    if (arc.to - arc.from).abs() >= TAU {
        return format!("{} circle[{radii_option}]", coordinate(arc.centre));
    }
    let start = coordinate(arc.at(arc.from));
    format!(
        "{start} arc[start angle={:.1}, end angle={:.1}, {radii_option}]",
        arc.from.to_degrees(),
        arc.to.to_degrees()
    )
}

/// The statements for `dots`. Those that look alike and appear together are one plot.
fn plots(dots: &[Dot], click_of: ClickOf) -> Vec<Statement> {
    let is_alike = |a: &Dot, b: &Dot| {
        a.symbol == b.symbol && a.tone == b.tone && click_of(a.appears) == click_of(b.appears)
    };
    let mut groups: Vec<Vec<Dot>> = Vec::new();
    for dot in dots {
        match groups.iter_mut().find(|group| is_alike(&group[0], dot)) {
            Some(group) => group.push(*dot),
            None => groups.push(vec![*dot]),
        }
    }
    let plot = |group: &Vec<Dot>| {
        let style = match group[0].symbol {
            Symbol::Disc => "discs",
            Symbol::Circle => "rings",
            Symbol::Diamond => "gems",
            Symbol::Speck => "specks",
        };
        let centres = joined(&Vec::from_iter(group.iter().map(|dot| dot.centre)), " ");
        let tex = format!(
            r"\draw[{}, {style}] plot coordinates {{{centres}}};",
            colour(group[0].tone)
        );
        Statement {
            click: click_of(group[0].appears),
            tex,
        }
    };
    groups.iter().map(plot).collect()
}

fn bubble_style(symbol: Symbol) -> &'static str {
    if symbol == Symbol::Diamond {
        "in gem"
    } else {
        "in disc"
    }
}

/// The node for a symbol with a label inside. The symbol has the colour, and its label is plain.
fn bubble(
    Bubble {
        centre,
        symbol,
        row,
        ..
    }: &Bubble,
) -> String {
    let style = bubble_style(*symbol);
    let colour = colour(row.tone());
    format!(
        r"\node[{style}={colour}] at {} {{{}}};",
        coordinate(*centre),
        content(row)
    )
}

fn row(PlacedRow { row, at, align }: &PlacedRow, usual_size: TypeSize) -> String {
    let mut options = Vec::new();
    if row.tone() != Tone::Plain {
        options.push(colour(row.tone()).to_owned());
    }
    match align {
        Align::Left => options.push("anchor=base west".into()),
        Align::Right => options.push("anchor=base east".into()),
        Align::Centre => {}
    }
    if row.size != usual_size {
        options.push(format!(r"font=\{}", row.size.name()));
    }
    let options = if options.is_empty() {
        String::new()
    } else {
        format!("[{}]", options.join(", "))
    };
    format!(
        r"\node{options} at {} {{{}}};",
        coordinate(*at),
        content(row)
    )
}

fn content(row: &Row) -> String {
    text::parts(&row.parts, row.tone())
}
