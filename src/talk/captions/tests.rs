//! Tests of reading captions: ours, the stored files of each format, and files with mistakes.

use std::collections::BTreeSet;

use super::*;
use crate::{figure::text::Kind, talk::scenes};

const FIRST_FORMAT: &str = include_str!("../../../tests/data/stored/captions-v1.txt");
const SECOND_FORMAT: &str = include_str!("../../../tests/data/stored/captions-v2.txt");
const THIRD_FORMAT: &str = include_str!("../../../tests/data/stored/captions-v3.txt");

/// The words and formulas of a line, with each blank as its own name and <…> round a formula.
fn outline(template: &Template) -> String {
    let fragments = template
        .filled(&|name| Some(name.into()))
        .fragments
        .into_iter();
    fragments
        .map(|fragment| {
            if fragment.kind == Kind::Math {
                format!("<{}>", fragment.content)
            } else {
                fragment.content
            }
        })
        .collect()
}

/// The words of every section of the talk that `text` makes.
fn all_words(text: &str) -> HashMap<&'static str, Words> {
    let captions = Captions::with(text).unwrap();
    let scenes = captions.scenes.iter().chain([&captions.audience]);
    scenes.flat_map(|scene| scene.words.clone()).collect()
}

fn first_line(text: &str, section: &str) -> String {
    outline(&all_words(text)[section].lines[0])
}

#[test]
fn ours_have_every_section_with_notes_and_at_most_three_lines() {
    let ours = all_words(Captions::OURS);
    let names: BTreeSet<&str> = scenes::built_in()
        .flat_map(|scene| scene.sections)
        .map(|section| section.name)
        .collect();
    assert_eq!(ours.keys().copied().collect::<BTreeSet<_>>(), names);
    for (name, words) in &ours {
        assert!(
            words.lines.len() <= 3 && !words.notes.is_empty(),
            "[{name}]"
        );
    }
}

#[test]
fn our_file_names_every_blank_of_each_section() {
    let general = Captions::OURS.split("\n[title]").next().unwrap();
    for section in scenes::built_in().flat_map(|scene| scene.sections) {
        let heading = format!("\n[{}]\n", section.name);
        let paragraph = Captions::OURS
            .split("\n\n")
            .find(|text| format!("\n{text}").contains(&heading))
            .unwrap();
        for blank in section.blanks().map(|blank| format!("{{{}}}", blank.name)) {
            assert!(
                general.contains(&blank) || paragraph.contains(&blank),
                "{blank} in [{}]",
                section.name
            );
        }
    }
}

#[test]
fn what_a_speaker_leaves_out_stays_ours() {
    let ours = all_words(Captions::OURS);
    let text =
        "# mine\n[bound]\nKleine D\n#S für p = {p}\n[plan]\nDer Plan\nEins\n[notes]\n! Langsam\n";
    let theirs = all_words(text);
    assert_eq!(outline(&theirs["bound"].lines[0]), "#S für p = p");
    assert_eq!(
        (&theirs["rule"], &theirs["bound"].notes),
        (&ours["rule"], &ours["bound"].notes)
    );
    assert_eq!(
        theirs["plan"].notes.iter().map(outline).collect::<Vec<_>>(),
        ["! Langsam"]
    );
}

#[test]
fn the_stored_files_open_whole() {
    for (text, section_count) in [(FIRST_FORMAT, 25), (SECOND_FORMAT, 37), (THIRD_FORMAT, 13)] {
        let sections = parse::parse(text).unwrap().sections;
        let count = |written: &parse::Written| {
            let notes = written.notes.iter().flatten();
            let above = written.title.iter().chain(&written.headline);
            above.chain(&written.lines).chain(notes).count()
        };
        let is_words = |line: &&str| {
            let is_heading = line.starts_with('[') && line.ends_with(']');
            !(line.is_empty() || is_heading || line.starts_with('#') || line.starts_with("format "))
        };
        let written = text.lines().filter(is_words).count();
        assert_eq!(
            (sections.len(), sections.iter().map(count).sum()),
            (section_count, written)
        );
    }
    let sections = all_words(FIRST_FORMAT);
    assert_eq!(
        outline(&sections["cycles"].title),
        "Why: the curves lie on rings"
    );
    assert_eq!(
        sections["bound"].headline.as_ref().map(outline).unwrap(),
        "|D| < 4√(p/3)"
    );
}

#[test]
fn backticks_mark_a_formula_unless_the_file_may_be_of_the_first_format() {
    assert_eq!(first_line("[bound]\nT\n`a`", "bound"), "`a`");
    assert_eq!(first_line("format 1\n[plan]\nT\n`a`", "plan"), "`a`");
    for text in [
        "format 2\n[bound]\nT\n`a`",
        "[bound]\nT\n`a`\n[notes]\nn",
        "[bound]\nT\n`a`\n[plan]\nT\nb",
    ] {
        assert_eq!(first_line(text, "bound"), "<a>");
    }
}

#[test]
fn marks_of_direction_are_kept_and_do_not_hide_a_heading() {
    assert_eq!(
        first_line("\u{200f}[bound]\u{200f}\nT\n\u{200f}שלום {p}", "bound"),
        "\u{200f}שלום p"
    );
}

#[test]
fn an_error_names_its_line() {
    let long = format!("[rule]\nTitle\n{}", "word ".repeat(50));
    let many_notes = format!("[rule]\nA\nb\n[notes]\n{}", "note\n".repeat(41));
    let cases = [
        ("\nHello\n[rule]", 2, "before the first section"),
        ("[notes]\nA", 1, "before the first section"),
        ("[rule]\nA\nb\n\n[bord]\nA\nb", 5, "the nearest is [board]"),
        ("[rule]\nA\nb\n[note]\nc", 4, "the nearest is [notes]"),
        ("[rule]\nA\nb\n[rule]\nA\nb", 4, "the first is on line 1"),
        ("[cycles]\nA\nb\n[rings]\nA\nb", 4, "the first is on line 1"),
        ("[rule\nA\nb", 1, "never closed"),
        ("[rule]\nA\n[board]\nA\nb", 1, "at least one line"),
        ("[rule]\nA\nb {mu}", 3, "{mu} is not known in this section"),
        ("[rule]\nA\n\u{1b}[2J", 3, "control character"),
        ("[rule]\nA\n\u{202e}607", 3, "control character"),
        (
            "# new\nformat 4\n[rule]\nA\nb",
            2,
            "reads formats 1, 2 and 3, not 4",
        ),
        (&long, 3, "the limit here is 200"),
        (&many_notes, 45, "at most 40 lines of notes"),
        ("", 1, "no section"),
        ("[thanks]\nA\nb", 1, "needs the first line `format 3`"),
    ];
    assert_errors(&cases);
}

#[test]
fn an_error_in_the_third_format_names_its_line() {
    let many_scenes = format!("format 3\n{}", "[plan]\n".repeat(201));
    let full_title = format!("format 3\n[title]\n{}", "a\n".repeat(8));
    let long_name = format!("format 3\n[{}]\nA", "a".repeat(41));
    assert_errors(&[
        ("format 3\n[plan]\n[trinagle]", 3, "write [triangle]"),
        ("format 3\n[Plan]\nA\nb", 2, "write [plan]"),
        ("format 3\n[plan]\n[note]\nb", 3, "write [notes]"),
        ("format 3\n[finale done]\nA", 2, "write [finale-done]"),
        (
            "format 3\n[tringl]\n[plan]",
            2,
            "no title; the nearest is [triangle]",
        ),
        ("format 3\n[mine]\n[notes]\nb", 2, "has no title"),
        ("format 3\n[mine]\nA\n{mu}", 4, "{mu} is not known"),
        ("format 3\n[plan]\n[my slide\nA", 3, "never closed"),
        ("format 3\n[title]\n[plan] # mine", 3, "must stand alone"),
        ("format 3\n[plan]\n[1]\nA", 3, "has no letter"),
        ("format 3\n[plan]\n[]", 3, "has no letter"),
        ("format 3\n[a\u{1b}b]\nA", 2, "control character"),
        (
            "format 3\n[plan]\n[answer-tiny]",
            3,
            "needs [answer] above it",
        ),
        (
            "format 3\n[mirror]\n[mirror-none]\n[mirror-none]",
            4,
            "on line 3",
        ),
        ("format 3\n[audience]", 1, "no scene"),
        (&many_scenes, 202, "at most 200 scenes"),
        (&full_title, 10, "at most 6 lines"),
        (&long_name, 2, "at most 40 columns"),
    ]);
}

#[test]
fn every_name_with_one_slip_is_reported_or_is_another_of_ours() {
    let names: Vec<&str> = all_words(Captions::OURS).into_keys().collect();
    for name in &names {
        for at in 0..name.len() - 1 {
            let (front, back) = name.split_at(at);
            let (first, rest) = back.split_at(1);
            let (second, last) = rest.split_at(1);
            for slip in [
                format!("{front}{rest}"),
                format!("{front}{first}{back}"),
                format!("{front}ü{rest}"),
                format!("{front}{second}{first}{last}"),
            ] {
                let outcome = Captions::with(&format!("format 3\n[{slip}]\nTitle\nLine"));
                let is_reported = outcome.is_err_and(|error| error.line == 2);
                assert!(is_reported || names.contains(&&*slip), "[{slip}]");
            }
        }
    }
}

#[test]
fn deleting_any_paragraph_of_our_file_takes_away_just_its_scene() {
    let names = |text: &str| {
        let scenes = Captions::with(text).unwrap().scenes;
        Vec::from_iter(scenes.iter().map(|scene| scene.name.clone()))
    };
    let all = Vec::from_iter(include_str!("../../../tests/data/scenes.txt").lines());
    for paragraph in Captions::OURS.split("\n\n").skip(1) {
        let mut expected = all.clone();
        expected.retain(|name| !paragraph.lines().any(|line| line == format!("[{name}]")));
        assert_eq!(
            names(&Captions::OURS.replacen(&format!("\n\n{paragraph}"), "", 1)),
            expected
        );
    }
}

#[test]
fn the_files_in_the_manual_can_be_read() {
    let manual = include_str!("../../../docs/talks.md");
    let files = manual
        .split("```\n")
        .filter(|block| block.starts_with("format 3"));
    let lengths = files.map(|file| Captions::with(file).unwrap().scenes.len());
    assert_eq!(Vec::from_iter(lengths), [10, 4]);
}

#[track_caller]
fn assert_errors(cases: &[(&str, usize, &str)]) {
    for &(text, line, cause) in cases {
        let error = Captions::with(text).err().unwrap();
        assert!(
            error.line == line && error.reason.contains(cause),
            "{text:?}: {error:?}"
        );
    }
}
