//! A drawing in SVG. Each line of a label is one `<text>`, so that it can be searched and copied.

use std::f64::consts::PI;

use kurbo::{Point, Size, Vec2};

use super::{text::escaped, timing};
use crate::{
    figure::{Align, Arc, Symbol},
    talk::export::{
        layout::{
            Bubble, Dot, Page, Path, PlacedDrawing, PlacedRow, Row, Stroke, Weight, dot_radius,
        },
        palette::colour,
        text::fonts::Font,
    },
};

/// The head of an arrow, as TikZ draws it: from its tip to its barbs and to the notch between them.
const HEAD_LENGTH: f64 = 5.5;
const HEAD_WIDTH: f64 = 4.2;
const HEAD_NOTCH: f64 = 3.7;

pub(super) fn drawing(drawing: &PlacedDrawing, page: &Page) -> String {
    let width = number(drawing.size.width);
    let height = number(drawing.size.height);
    let mut elements = vec![format!(
        r#"<svg role="img" aria-label="{}" viewBox="0 -{height} {width} {height}" style="{}">"#,
        escaped(&label(drawing)),
        size_variables(drawing.size)
    )];
    elements.extend(drawing.strokes.iter().map(|each| stroke(each, page)));
    elements.extend(drawing.dots.iter().map(|each| dot(each, page)));
    elements.extend(drawing.bubbles.iter().map(|each| bubble(each, page)));
    for PlacedRow { row, at, align } in &drawing.rows {
        let text = text(row, *at, *align);
        match timing(row.appears, page) {
            timing if timing.is_empty() => elements.push(text),
            timing => elements.push(format!("<g{timing}>{text}</g>")),
        }
    }
    elements.push("</svg>".into());
    elements.join("\n")
}

/// Tells the style sheet the size of a figure, in points.
pub(super) fn size_variables(size: Size) -> String {
    format!(
        "--width: {}; --height: {}",
        number(size.width),
        number(size.height)
    )
}

/// What a screen reader says in place of the drawing.
fn label(drawing: &PlacedDrawing) -> String {
    let rows = drawing
        .rows
        .iter()
        .map(|placed| &placed.row)
        .chain(drawing.bubbles.iter().map(|bubble| &bubble.row));
    let labels: Vec<String> = rows.map(|row| row.text.typed()).collect();
    format!(
        "{}. Its labels are: {}.",
        drawing.description,
        labels.join("; ")
    )
}

fn number(points: f64) -> f64 {
    // Adding zero turns a negative zero into zero.
    (10.0 * points).round() / 10.0 + 0.0
}

/// The coordinates of `point` in SVG, where y points down.
fn place(point: Point) -> String {
    format!("{},{}", number(point.x), number(-point.y))
}

fn polyline(points: &[Point]) -> String {
    format!(
        "M{}",
        points
            .iter()
            .map(|&point| place(point))
            .collect::<Vec<_>>()
            .join(" ")
    )
}

fn stroke(stroke: &Stroke, page: &Page) -> String {
    let Stroke {
        path,
        has_head,
        weight,
        tone,
        appears,
    } = stroke;
    let colour = colour(*tone);
    let timing = timing(*appears, page);
    let data = match *path {
        Path::Region(ref corners) => {
            return format!(
                r#"<path class="{colour} shaded"{timing} d="{}z"/>"#,
                polyline(corners)
            );
        }
        Path::Line(ref points) => polyline(points),
        Path::Arc(arc) => arc_path(arc),
    };
    let weight = match weight {
        Weight::Thin => " thin",
        Weight::Full => "",
        Weight::Heavy => " heavy",
    };
    let mut svg = format!(r#"<path class="{colour} line{weight}"{timing} d="{data}"/>"#);
    if *has_head {
        svg += &format!(
            r#"<path class="{colour}"{timing} d="{}z"/>"#,
            polyline(&head(&path.points()))
        );
    }
    svg
}

/// The path of an arc. It is drawn in pieces, as one command of SVG cannot go all the way round.
fn arc_path(arc: Arc) -> String {
    let [across, up] = [arc.radii.x, arc.radii.y].map(number);
    let clockwise = u8::from(arc.to < arc.from);
    let points = arc.points(((arc.to - arc.from).abs() / PI).ceil() as u32 * 2);
    let mut data = format!("M{}", place(points[0]));
    for &end in &points[1..] {
        data += &format!("A{across} {up} 0 0 {clockwise} {}", place(end));
    }
    data
}

/// The corners of the head of an arrow that passes through `points`.
fn head(points: &[Point]) -> [Point; 4] {
    let end = points[points.len() - 1];
    let behind = points
        .iter()
        .rev()
        .find(|point| point.distance(end) >= HEAD_NOTCH)
        .unwrap_or(&points[0]);
    let along = (end - *behind).normalize();
    // The tip lies a little past the end, to cover the line's round cap.
    let tip = end + along;
    let barbs = tip - HEAD_LENGTH * along;
    let across = along.turn_90() * HEAD_WIDTH / 2.0;
    [
        tip,
        barbs + across,
        tip - HEAD_NOTCH * along,
        barbs - across,
    ]
}

/// The element for `symbol`. `attributes` begin with a space.
fn symbol(symbol: Symbol, centre: Point, radius: f64, attributes: &str) -> String {
    if symbol == Symbol::Diamond {
        let corners = [(radius, 0.0), (0.0, radius), (-radius, 0.0), (0.0, -radius)];
        format!(
            r#"<path{attributes} d="{}z"/>"#,
            polyline(&corners.map(|corner| centre + corner))
        )
    } else {
        let x = number(centre.x);
        let y = number(-centre.y);
        format!(
            r#"<circle{attributes} cx="{x}" cy="{y}" r="{}"/>"#,
            number(radius)
        )
    }
}

fn dot(dot: &Dot, page: &Page) -> String {
    let hollow = if dot.symbol == Symbol::Circle {
        " line"
    } else {
        ""
    };
    let attributes = format!(
        r#" class="{}{hollow}"{}"#,
        colour(dot.tone),
        timing(dot.appears, page)
    );
    symbol(dot.symbol, dot.centre, dot_radius(dot.symbol), &attributes)
}

fn bubble(bubble: &Bubble, page: &Page) -> String {
    let outline = symbol(bubble.symbol, bubble.centre, bubble.radius, "");
    let text = text(
        &bubble.row,
        Point::new(bubble.centre.x, bubble.baseline),
        Align::Centre,
    );
    let colour = colour(bubble.row.tone());
    let timing = timing(bubble.row.appears, page);
    format!(r#"<g class="{colour} bubble"{timing}>{outline}{text}</g>"#)
}

/// The elements for one row of text. `at` is the point of its baseline that `align` names.
fn text(row: &Row, at: Point, align: Align) -> String {
    let typeset = &row.typeset;
    let left = match align {
        Align::Left => at.x,
        Align::Centre => at.x - typeset.width / 2.0,
        Align::Right => at.x - typeset.width,
    };
    let origin = Vec2::new(left, at.y);
    let em = row.size.em();
    let tone = row.tone();
    let mut svg = format!(r#"<text class="{}" font-size="{em}">"#, colour(tone));
    for glyphs in &typeset.glyphs {
        let start = glyphs.start + origin;
        let mut classes = match glyphs.style.font {
            Font::Sans => vec![],
            Font::Bold => vec!["bold"],
            Font::Math => vec!["math"],
        };
        if glyphs.style.tone != tone {
            classes.push(colour(glyphs.style.tone));
        }
        svg += &format!(r#"<tspan x="{}" y="{}""#, number(start.x), number(-start.y));
        if !classes.is_empty() {
            svg += &format!(r#" class="{}""#, classes.join(" "));
        }
        if glyphs.style.em != em {
            svg += &format!(r#" font-size="{}""#, number(glyphs.style.em));
        }
        svg += &format!(">{}</tspan>", escaped(&glyphs.text));
    }
    svg += "</text>";
    for rule in &typeset.rules {
        let area = rule.area + origin;
        let x = number(area.x0);
        let y = number(-area.y1);
        let width = number(area.width());
        let height = number(area.height());
        let colour = colour(rule.tone);
        svg += &format!(
            r#"<rect class="{colour}" x="{x}" y="{y}" width="{width}" height="{height}"/>"#
        );
    }
    svg
}
