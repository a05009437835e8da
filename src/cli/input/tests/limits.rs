//! Tests with very long lines, and with text that means nothing.

use fastrand::Rng;

use super::{assert_all, read};

#[test]
fn a_list_on_one_very_long_line_is_read_whole() {
    for (front, item, back) in [
        ("[", "1000003, ", "163]"),
        ("", "1000003,", "163"),
        ("[", "100\\\n0003, ", "163]"),
    ] {
        let rows = read(format!("{front}{}{back}", item.repeat(150_000)), None);
        assert_eq!(
            (
                rows.iter().filter(|row| *row == "1000003").count(),
                rows.len()
            ),
            (150_000, 150_001)
        );
    }
}

#[test]
fn objects_on_one_very_long_line_are_read_whole() {
    let rows = read(
        format!(
            "[{}{{\"p\":163}}]",
            r#"{"h":13,"note":"7, 11","p":607},"#.repeat(40_000)
        ),
        None,
    );
    assert_eq!(
        (rows.iter().filter(|row| *row == "607").count(), rows.len()),
        (40_000, 40_001)
    );
}

#[test]
fn a_very_long_comment_or_quotation_gives_no_prime() {
    let comment = "7, 11, ".repeat(160_000);
    let quotation = "7 \"\" ".repeat(200_000);
    assert_eq!(read(format!("163\n# {comment}\n607"), None), ["163", "607"]);
    assert_eq!(
        read(format!("p,note\n163,\"{quotation}\"\n607,"), None),
        ["163", "607"]
    );
}

#[test]
fn nothing_is_read_from_inside_a_quotation_that_is_too_long() {
    let quotation = "7, 11, ".repeat(300_000);
    for text in [
        r#"{"note":"Q","p":607}"#,
        r#"["Q",607]"#,
        "note,p\n\"Q\",607",
    ] {
        let text = text.replace('Q', &quotation);
        assert_all(&[(
            &text,
            None,
            &["a quotation or a comment goes on for over 1 MiB"],
        )]);
    }
}

#[test]
fn a_quoted_cell_has_at_most_two_hundred_lines() {
    let table = |breaks| format!("p,note\n163,\"{}\"\n607,", "\n".repeat(breaks));
    assert_all(&[(&table(199), None, &["163", "607"])]);
    assert!(read(table(200), None)[0].contains("2: it has a quote that is never closed"));
}

#[test]
fn no_text_panics_or_echoes_a_control_character() {
    let pieces = [
        "163", "7", "007", "-", "p", "h", "primes", "é", "−", " ", "  ", "\t", ",", ", ", ";", "|",
        "&", "\n", "\n", "\n\n", "[", "]", "{", "}", "(", ")", "<", ">", "c(", "\"", "'", "\"p\":",
        "=", ":", "#", "# ", "%", "//", "\\", "\\\\", "/*", "*/", "*", "1.", ".", "…", "```",
        "\\item", " and ", "\u{1b}",
    ];
    let mut random = Rng::with_seed(20);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..16))
            .map(|_| pieces[random.usize(..pieces.len())])
            .collect();
        let column = [None, None, Some("1"), Some("2"), Some("p")][random.usize(..5)];
        let rows = read(&text, column);
        assert!(
            !rows.is_empty(),
            "{text:?} gave neither a prime nor a complaint"
        );
        assert!(
            !rows.concat().contains(char::is_control),
            "{text:?} gave {rows:?}"
        );
    }
}

#[test]
fn a_row_or_an_object_has_at_most_ten_mebibytes() {
    let string = format!("\"{}\",", "a".repeat(1021));
    for (front, back) in [(r#"{"p":607,"x":["#, "0]}"), ("[[607,", "0]]")] {
        let file = |mebibytes: usize| format!("{front}{}{back}", string.repeat(mebibytes << 10));
        let column = front.starts_with('[').then_some("1");
        assert_all(&[
            (&file(9), column, &["607"]),
            (&file(11), column, &["it has over 10 MiB"]),
        ]);
    }
}

#[test]
fn a_complaint_that_is_only_counted_is_not_worked_out() {
    let rows = read("561\n".repeat(21) + "607\n600..605", None);
    assert!(rows[19].contains("the nearest primes are 557 and 563"));
    assert_eq!(rows[20..], ["21: it is not a prime", "607", "601"]);
}
