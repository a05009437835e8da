//! Tests of reading captions: ours, the stored files of both formats, and files with mistakes.

use std::collections::BTreeSet;

use super::*;
use crate::{figure::text::Kind, talk::scenes};

const FIRST_FORMAT: &str = include_str!("../../../tests/data/stored/captions-v1.txt");
const SECOND_FORMAT: &str = include_str!("../../../tests/data/stored/captions-v2.txt");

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
    let names: BTreeSet<&str> = scenes::sections().map(|section| section.name).collect();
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
    let general = Captions::OURS.split("format 2").next().unwrap();
    for section in scenes::sections() {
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
    for (text, section_count) in [(FIRST_FORMAT, 25), (SECOND_FORMAT, 37)] {
        let sections = parse::sections(text).unwrap();
        let count = |words: &Words| {
            1 + words.headline.iter().count() + words.lines.len() + words.notes.len()
        };
        let is_words =
            |line: &&str| !line.is_empty() && !line.starts_with(['#', '[']) && *line != "format 2";
        let written = text.lines().filter(is_words).count();
        assert_eq!(
            (sections.len(), sections.values().map(count).sum()),
            (section_count, written)
        );
    }
    let sections = parse::sections(FIRST_FORMAT).unwrap();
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
            "# new\nformat 3\n[rule]\nA\nb",
            2,
            "reads formats 1 and 2, not 3",
        ),
        (&long, 3, "the limit here is 200"),
        (&many_notes, 45, "at most 40 lines of notes"),
        ("", 1, "no section"),
    ];
    for (text, line, cause) in cases {
        let error = Captions::with(text).err().unwrap();
        assert!(
            error.line == line && error.reason.contains(cause),
            "{text:?}: {error:?}"
        );
    }
}
