//! Tests of the table of rules, as the manual prints it and as the notes quote it.

use super::{Row, rows};
use crate::cli::input::rules::RULES;

#[test]
fn the_manual_prints_the_rules_in_their_order() {
    let lines = include_str!("../../../../docs/input.md").lines();
    let table = lines.skip_while(|line| !line.starts_with("| if |")).skip(2);
    let printed: Vec<&str> = table
        .map_while(|line| Some(line.split('|').nth(1)?.trim()))
        .collect();
    let conditions: Vec<&str> = RULES
        .iter()
        .map(|rule| rule.condition)
        .chain(["none of these holds"])
        .collect();
    assert_eq!(printed, conditions);
}

fn notes(text: &str) -> Vec<String> {
    let note = |row| {
        if let Row::Note(note) = row {
            Some(note)
        } else {
            None
        }
    };
    rows(text, None).into_iter().filter_map(note).collect()
}

#[test]
fn one_note_says_how_a_file_was_read_unless_it_is_plain() {
    for plain in [
        "163\n607",
        "163, 607",
        "[163, 607]",
        "h,p\n1,163\n13,607",
        r#"{"p":163}"#,
    ] {
        assert_eq!(notes(plain), [""; 0], "{plain}");
    }
    for (text, how) in [
        (
            "* 163\n* 607",
            "one a line, since the first row is one number",
        ),
        ("S = [163, 607]", "as a list, since there is only one row"),
        (
            "[1] 2 3 5\n[4] 7 11",
            "as a list, since the rows are one list that is wrapped",
        ),
        (
            "[[3, 7], [11]]",
            "as a list, since the rows are one list that is wrapped",
        ),
        (
            "Heegner,163\npaper,607",
            "from column 2, since only one column holds numbers",
        ),
    ] {
        assert_eq!(
            notes(text),
            [format!("f, line 1: the primes are read {how}")]
        );
    }
}

#[test]
fn notes_come_in_the_order_of_their_lines() {
    let text = "Some results\nDraft\nTable 3\nMy list of primes\n#1,163\nHeegner,607";
    let lines: Vec<String> = notes(text)
        .iter()
        .map(|note| note[..9].to_owned())
        .collect();
    assert_eq!(lines, [1, 2, 3, 4, 5].map(|line| format!("f, line {line}")));
}

#[test]
fn an_empty_file_is_called_empty() {
    for text in ["", "\n", "\u{feff}", " \r\n\t\r\n"] {
        assert_eq!(rows(text, None), [Row::Bad("f: it is empty".into())]);
    }
}
