//! Tests that the talk tells one story, and that its pictures of triangles are true.

use itertools::Itertools;

use super::{Harness, View};
use crate::{
    figure::{Drawing, Figure, Shape, text::Tone},
    reference,
    run::{Command, Target},
};

/// The fullest version of the figure of the scene with this name.
fn drawing(ui: &mut Harness, name: &str) -> Drawing {
    match ui.scene(name).talk().slide().figures.swap_remove(0) {
        Figure::Drawing(drawing) => drawing,
        Figure::Table(_) => panic!("{name} has a table"),
    }
}

fn count_regions(drawing: &Drawing, tone: Tone) -> u64 {
    let marks = drawing.marks.iter();
    let regions = marks.filter(|mark| matches!(mark.shape, Shape::Region(_)));
    regions.filter(|mark| mark.tone == tone).count() as u64
}

#[test]
fn from_the_plan_on_there_are_no_roots_and_the_papers_words_come_once() {
    let mut ui = Harness::new(View::Talk, None);
    let scenes = ui.scenes();
    let length = ui.talk().order.announced_length(0);
    assert!(length <= 20);
    let plan = ui.scene_number("plan") - 1;
    for (index, scene) in scenes[..length].iter().enumerate() {
        let words = ui.scene(&scene.name).words(80, 24);
        for word in ["split", "inert", "skipped"] {
            assert_eq!(words.contains(word), scene.name == "board", "{words}");
        }
        let has_roots = words.replace("square roots", "").contains("root");
        assert!(index < plan || !has_roots, "{words}");
    }
}

#[test]
fn the_plan_has_each_j_under_the_short_sides_of_its_triangle() {
    for (p, rows) in &reference::rows("triangles").chunk_by(|row| row.prime()) {
        let mut expected = Vec::new();
        for row in rows {
            let squares = ["a", "b", "c"].map(|column| row.number(column));
            let is_short = |&&square: &&u64| 3 * u128::from(square).pow(2) < 16 * p.get();
            let short_sides = squares.iter().filter(is_short).sorted().join(";");
            expected.push([short_sides, row.text("j").to_owned()]);
        }
        if expected.len() > 13 {
            continue;
        }
        let mut ui = Harness::new(View::Talk, Some(&p.to_string()));
        let mut found = Vec::new();
        for label in drawing(&mut ui, "plan").labels {
            if let [sides, j] = &label.lines[..]
                && sides.text.typed() != "|D|"
            {
                found.push([sides, j].map(|line| line.text.typed()));
            }
        }
        found.sort();
        expected.sort();
        assert_eq!(found, expected, "p = {p}");
    }
}

#[test]
fn the_board_has_s_triangles_and_t_of_those_in_the_answer_are_orange() {
    let rows = reference::rows("class-numbers").filter(|row| (5..620).contains(&row.prime().get()));
    for row in rows.step_by(9) {
        let mut ui = Harness::new(View::Talk, Some(row.text("p")));
        let board = drawing(&mut ui, "board");
        let answer = drawing(&mut ui, "answer");
        assert_eq!(
            [
                count_regions(&board, Tone::Root),
                count_regions(&answer, Tone::Repeat),
                count_regions(&answer, Tone::Faint),
            ],
            [
                row.number("s"),
                row.number("t"),
                row.number("s") - 2 * row.number("t")
            ],
            "p = {}",
            row.prime()
        );
    }
}

/// For 10^12+547, the reference has s = 529,629.
#[test]
fn the_stacks_of_a_long_count_are_as_high_as_it_has_triangles() {
    let mut ui = Harness::new(View::Talk, Some("10^12+547"));
    let mut heights = Vec::new();
    for mark in drawing(&mut ui, "board").marks {
        if let Shape::Region(corners) = mark.shape {
            heights.push(corners[2].y - corners[0].y);
        }
    }
    ui.shows("1 in 20,000 is drawn");
    let whole = heights.iter().copied().fold(0.0, f64::max);
    let s = 20_000.0 * heights.iter().sum::<f64>() / whole;
    assert_eq!(s.round(), 529_629.0);
}

#[test]
fn only_the_count_has_hues() {
    let mut ui = Harness::new(View::Talk, None);
    for name in
        "factoring question curve surprise triangle finale field levels step cycles formulas"
            .split(' ')
    {
        let drawing = drawing(&mut ui, name);
        let lines = drawing.labels.iter().flat_map(|label| &label.lines);
        let fragments = lines.flat_map(|line| &line.text.fragments);
        let mut tones = fragments
            .map(|fragment| fragment.tone)
            .chain(drawing.marks.iter().map(|mark| mark.tone));
        assert!(
            tones.all(|tone| !matches!(tone, Tone::Root | Tone::Repeat)),
            "{name}"
        );
    }
}

/// The curve of the scene is y² = x³ − x, which goes through (0, 0).
#[test]
fn the_axes_of_a_curve_meet_at_its_origin() {
    let marks = drawing(&mut Harness::new(View::Talk, None), "curve").marks;
    let corner = marks[0].shape.points()[1];
    assert!(
        marks
            .iter()
            .any(|mark| matches!(mark.shape, Shape::Dot(at, _) if at == corner))
    );
}

#[test]
fn the_finale_has_come_as_far_along_its_axis_as_it_says() {
    let mut ui = Harness::new(View::Talk, None);
    let quarter = ui.scene("finale").live().run.progress.end / 4;
    ui.app.send(Command::Seek(Target::Position(quarter + 4)));
    ui.settle().shows("25.0% counted");
    let Figure::Drawing(chart) = &ui.talk().slide().figures[0] else {
        panic!("a chart was expected")
    };
    let mut labels = chart.labels.iter();
    let tick = labels.find(|label| label.lines[0].text.typed() == "25%");
    let estimate = chart.marks.iter().find(|mark| mark.tone == Tone::Plain);
    let latest = estimate.unwrap().shape.points()[0];
    assert!((latest.x / tick.unwrap().at.x - 1.0).abs() < 1e-3);
}
