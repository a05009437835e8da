//! Tests of the layout of whole talks. `tests/slides` holds it against real TeX and a real browser.

use std::num::NonZeroUsize;

use itertools::Itertools;

use super::{
    ExportOptions, Format,
    checksum::{is_unedited, with_checksum},
    layout::{PlacedFigure, pages, upright_fit},
    recording::{RecordedScene, record},
};
use crate::{
    arith::Prime,
    figure::{Figure, text::Text},
    reference,
    talk::{Captions, RunningOrder, Slide},
};

fn recorded(p: u128, captions: &str) -> Vec<RecordedScene> {
    let captions = Captions::with(captions).unwrap();
    let options = ExportOptions {
        order: RunningOrder::new(&captions, Prime::new(p).unwrap()).unwrap(),
        threads: NonZeroUsize::MIN,
        duration: None,
    };
    record(&options, &|_| {}).unwrap()
}

fn scene<'a>(scenes: &'a [RecordedScene], name: &str) -> &'a RecordedScene {
    scenes
        .iter()
        .find(|recorded| recorded.captioned.name == name)
        .unwrap()
}

fn assert_every_scene_is_one_legible_page(p: u128) {
    for recorded in recorded(p, Captions::OURS) {
        let RecordedScene {
            captioned, slide, ..
        } = &recorded;
        let pages = pages(slide, recorded.earlier());
        assert!(
            pages.len() == 1 && pages[0].is_legible(),
            "{} for p = {p}",
            captioned.name
        );
        // A label has 11 pixels if 320 points are drawn in the 352 pixels of a small phone.
        let upright = upright_fit(slide, &pages[0]);
        assert!(
            upright.is_some_and(|fit| fit.size.width <= 320.0),
            "{} for p = {p}, upright",
            captioned.name
        );
        let words = slide.lines.iter().chain(&slide.notes).map(Text::typed);
        assert!(
            !words.collect::<String>().contains('…'),
            "a blank of {} for p = {p}",
            captioned.name
        );
    }
}

#[test]
fn every_scene_is_one_legible_page() {
    for p in [2, 5, 13, 83, 607, 3299, 10_000_019] {
        assert_every_scene_is_one_legible_page(p);
    }
}

#[test]
#[ignore = "slow: it exports many talks"]
fn every_scene_is_one_legible_page_for_many_primes() {
    let mut random = fastrand::Rng::with_seed(19);
    let small = (3..130).filter(|&n| Prime::new(n).is_ok());
    let larger = (0..16).map(|_| {
        crate::arith::prime_at_least(1.3f64.powi(random.i32(20..110)) as u128)
            .unwrap()
            .get()
    });
    for p in small
        .chain(larger)
        .chain([10_000_000_011_241, 99_999_999_999_931])
    {
        assert_every_scene_is_one_legible_page(p);
    }
}

fn labels(figure: Option<PlacedFigure>) -> Vec<String> {
    let Some(PlacedFigure::Drawing(drawing)) = figure else {
        panic!("a drawing was expected")
    };
    let rows = drawing.rows.iter().map(|placed| &placed.row);
    let bubbles = drawing.bubbles.iter().map(|bubble| &bubble.row);
    rows.chain(bubbles)
        .map(|row| row.text.typed())
        .sorted()
        .collect()
}

#[test]
fn a_drawing_that_is_wrapped_for_a_phone_keeps_its_labels() {
    let scenes = recorded(607, Captions::OURS);
    for name in "surprise bound plan side rule even collision answer repeats cycles".split(' ') {
        let slide = &scene(&scenes, name).slide;
        let page = &pages(slide, std::iter::empty())[0];
        let upright = upright_fit(slide, page).unwrap();
        assert_eq!(
            labels(upright.figure(slide)),
            labels(page.figure(slide)),
            "{name}"
        );
        assert!(upright.size.aspect_ratio_width() < 1.3, "{name}");
    }
}

/// The sum above the board, and what it is.
fn total(slide: &Slide) -> String {
    let Figure::Drawing(board) = &slide.figures[0] else {
        panic!("a drawing was expected")
    };
    let mut labels = board.labels.iter().map(|label| &label.lines);
    let lines = labels.find(|lines| lines[0].text.typed().starts_with("s = "));
    lines
        .unwrap()
        .iter()
        .map(|line| line.text.typed())
        .join(" ")
}

#[test]
fn the_board_is_recorded_after_each_discriminant() {
    let scenes = recorded(607, Captions::OURS);
    let board = scene(&scenes, "board");
    let (mut s, mut expected) = (0, Vec::new());
    for row in reference::rows("steps-607") {
        expected.push(format!("s = {s} so far"));
        s += row.number("roots");
    }
    assert_eq!(
        Vec::from_iter(board.earlier().map(|slide| total(&slide))),
        expected
    );
    assert_eq!(total(&board.slide), format!("s = {s} in all"));
}

/// PARI/GP gives h = 13,391,295 for the first, and 240,171 for the second.
#[test]
fn a_small_prime_stands_in_for_one_with_over_a_million_j() {
    for (p, subject) in [
        (99_999_999_999_959, "a small example: p = 71"),
        (1_000_000_000_547, "p = 10^12+547"),
    ] {
        let scenes = recorded(p, Captions::OURS);
        assert_eq!(scene(&scenes, "curve").slide.subjects()[0].typed(), subject);
    }
}

#[test]
fn the_chart_of_the_finale_keeps_its_place_while_it_moves() {
    let scenes = recorded(2, Captions::OURS);
    let finale = scene(&scenes, "finale");
    let slide = &finale.slide;
    let earlier: Vec<Slide> = finale.earlier().collect();
    let page = &pages(slide, finale.earlier())[0];
    let end_of_axis = |slide: &Slide| {
        let Some(PlacedFigure::Drawing(chart)) = page.figure(slide) else {
            panic!("a chart was expected")
        };
        chart
            .rows
            .iter()
            .find(|placed| placed.row.text.typed() == "100%")
            .unwrap()
            .at
    };
    assert_eq!(earlier.len(), 100);
    assert!(
        earlier
            .iter()
            .all(|state| end_of_axis(state) == end_of_axis(slide))
    );
}

#[test]
fn more_lines_than_fit_go_on_to_further_pages() {
    let line = "A line that goes on for long enough to need a second row on the page, as some speakers' lines do, and more.\n";
    let scenes = recorded(
        607,
        &format!("[repeats]\nTitle\n! Headline\n{}", line.repeat(11)),
    );
    let pages = pages(&scene(&scenes, "repeats").slide, std::iter::empty());
    assert!(pages.len() > 1 && pages.iter().all(|page| page.is_legible()));
    assert!(pages.iter().flat_map(|page| page.lines.clone()).eq(0..11));
    // The figure is built up on the first page, and whole on the others.
    assert_eq!([pages[0].click(1), pages[1].click(1)], [1, 0]);
}

#[test]
fn a_name_a_place_and_a_date_fit_on_the_title_page_with_our_own_lines() {
    let ours = "\nTheir method finds";
    let captions = Captions::OURS.replace(ours, &format!("\nName\nPlace\nDate{ours}"));
    let scenes = recorded(607, &captions);
    let pages = pages(&scene(&scenes, "title").slide, std::iter::empty());
    assert!(pages.len() == 1 && pages[0].is_legible());
    assert_eq!((pages[0].lines.len(), pages[0].click(5)), (6, 0));
}

#[test]
fn any_change_to_an_export_is_seen_from_its_checksum() {
    for format in [Format::Html, Format::Tex] {
        let export = with_checksum("some slides\n".into(), format).into_bytes();
        assert!(is_unedited(&export, format));
        for index in 0..export.len() {
            let mut edited = export.clone();
            edited[index] ^= 1;
            assert!(!is_unedited(&edited, format) && !is_unedited(&export[..index], format));
        }
        assert!(!is_unedited(&[&export[..], b"% mine\n"].concat(), format));
    }
}
