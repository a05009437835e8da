//! Tests of the worked example, which `classwatch step` prints into a pipe or exports.
//!
//! `tests/slides` compiles the article.

use std::fs;

use crate::{Folder, reference, run};

fn words(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

#[test]
fn a_pipe_gets_every_discriminant_worked() {
    let text = run(&["step", "607"]).output();
    assert!(text.lines().all(|row| row.chars().count() <= 80), "{text}");
    assert!(!text.contains(['\x1b', '\u{a0}']));
    let turns: Vec<String> = text.split("\n\nD = −").skip(1).map(words).collect();
    let rows: Vec<_> = reference::rows("steps-607").collect();
    assert_eq!(turns.len(), rows.len());
    for (turn, row) in turns.iter().zip(rows) {
        assert!(turn.starts_with(&row.text("D")[1..]), "{turn}");
        let outcome = row.text("outcome");
        let has_verdict = ["✓", "✗"].map(|sign| turn.contains(&format!("{sign} {outcome}")));
        assert!(has_verdict.contains(&true), "{turn}");
        assert_eq!(turn.contains("So no x"), outcome != "split", "{turn}");
        for j in row.numbers("j") {
            assert!(turn.contains(&format!("j = {j}")), "{turn}");
        }
        for pairing in row.text("pairings").split_whitespace() {
            let (d1, x) = pairing[1..].split_once(':').unwrap();
            assert!(turn.contains(&format!("x = {x}, M = {d1}")), "{turn}");
            assert!(turn.contains(&format!("counted at −{d1}.")), "{turn}");
        }
    }
}

#[test]
fn the_example_ends_with_the_class_number() {
    let rows = reference::rows("class-numbers").filter(|row| (5..60).contains(&row.prime().get()));
    for row in rows {
        let text = words(&run(&["step", row.text("p"), "--ascii"]).output());
        assert!(text.is_ascii() && !text.contains('?'), "{text}");
        assert!(
            text.contains(&format!("{} - {}", row.text("s"), row.text("t"))),
            "{text}"
        );
        assert!(text.ends_with(&format!(" = {}.", row.text("h"))), "{text}");
    }
}

#[test]
fn the_article_has_a_row_for_each_discriminant_and_a_picture_for_each_j() {
    let folder = Folder::new();
    let path = folder.path("example.tex");
    assert_eq!(run(&["step", "607", "--export", &path]).output(), "");
    let tex = words(&fs::read_to_string(path).unwrap());
    assert!(tex.is_ascii());
    for row in reference::rows("steps-607") {
        let d = row.text("D");
        let symbol: i8 = row.text("legendre").parse().unwrap();
        let start = if symbol == 1 {
            format!(r"\textcolor{{faint}}{{${d}$}} & \textcolor{{faint}}{{$+1$}}")
        } else {
            format!("${d}$ & $-1$")
        };
        let (_, rest) = tex.split_once(&start).unwrap();
        assert!(
            rest.split(r"\\")
                .next()
                .unwrap()
                .contains(row.text("outcome")),
            "{d}"
        );
    }
    let pictures: Vec<&str> = tex.split(r"\begin{tikzpicture}").skip(1).collect();
    let rows: Vec<_> = reference::rows("triangles")
        .filter(|row| row.text("p") == "607")
        .collect();
    assert_eq!(pictures.len(), rows.len());
    for (picture, row) in pictures.into_iter().zip(rows) {
        let [a, b, c, j] = ["a", "b", "c", "j"].map(|column| row.number(column));
        for label in [
            format!("${a}$"),
            format!("${b}$"),
            format!("${c}$"),
            format!("$j = {j}$"),
        ] {
            assert!(picture.contains(&label), "{label} in {picture}");
        }
        assert_eq!(picture.contains("filled=twice"), b <= 56, "{picture}");
    }
    assert!(tex.contains(r"$4^2 + 2428 = 52 \cdot 47$") && tex.contains("$h = 16 - 3 = 13$"));
}

#[test]
fn an_edited_file_is_kept_and_an_unedited_one_replaced() {
    let folder = Folder::new();
    let path = folder.write("notes.tex", "my own notes");
    let export = |p| run(&["step", p, "--export", &path]);
    assert!(export("83").stderr.contains("notes.backup-1.tex"));
    assert_eq!(export("223").stderr, "");
    assert_eq!(
        fs::read_to_string(folder.path("notes.backup-1.tex")).unwrap(),
        "my own notes"
    );
    assert!(fs::read_to_string(&path).unwrap().contains(r"\sqrt{-223}"));
}

#[test]
fn what_cannot_be_worked_is_refused_and_no_file_is_touched() {
    let folder = Folder::new();
    let path = folder.write("notes.tex", "my own notes");
    for (prime, cause) in [
        (&["1000003"][..], "below 10^6; `classwatch trace 1000003`"),
        (&["3"], "needs p > 3"),
        (&["561"], "nearest primes"),
        (&[], "give a prime"),
    ] {
        run(&[&["step"], prime].concat()).fails(2, cause);
        run(&[&["step", "--export", &path], prime].concat()).fails(2, cause);
    }
    run(&["step", "--export", "607"]).fails(2, "ends in .tex");
    run(&["step", "607", "--export", &folder.path("page.html")]).fails(2, "ends in .tex");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(path).unwrap(), "my own notes");
}
