//! Tests that nothing in another cell moves the cell of p.

use encoding_rs::{BIG5, EUC_KR, GBK, ISO_2022_JP, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use fastrand::Rng;

use super::{assert_all, read};

/// The csv crate writes the tables, so that they follow RFC 4180.
#[test]
fn a_backslash_is_an_ordinary_character_in_csv_and_tsv() {
    let pieces = [
        "\\", "\\", "\\\\", "C:", "runs", "2026", "7", "a b", "a,b", ";", "\"", "item",
    ];
    let mut random = Rng::with_seed(31);
    let mut wrong = Vec::new();
    for _ in 0..5000 {
        let mut text = || -> String {
            (0..random.usize(1..5))
                .map(|_| pieces[random.usize(..pieces.len())])
                .collect()
        };
        let mut table = [
            ["dir".into(), "p".into(), "h".into(), "log".into()],
            [text(), "607".into(), "13".into(), text()],
            [text(), "71".into(), "7".into(), text()],
        ];
        let turns = random.usize(..4);
        let mut writer = csv::WriterBuilder::new()
            .delimiter(b",;\t"[random.usize(..3)])
            .from_writer(Vec::new());
        for row in &mut table {
            row.rotate_left(turns);
            writer.write_record(row).unwrap();
        }
        let file = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        let found = read(&file, None);
        if found != ["607", "71"] {
            wrong.push(format!("{file:?} gave {found:?}"));
        }
    }
    let shown = &wrong[..wrong.len().min(25)];
    assert!(wrong.is_empty(), "{}:\n{}", wrong.len(), shown.join("\n"));
}

#[test]
fn a_path_is_a_cell_like_any_other() {
    for path in [
        r"C:\runs\",
        r"C:\\runs\\",
        r"\\server\runs\",
        r"2026\",
        r"\",
    ] {
        assert_all(&[
            (
                &format!("p|dir\n607|{path}\n71|{path}"),
                None,
                &["607", "71"],
            ),
            (&format!("team,dir,p\nR&D,{path},607"), None, &["607"]),
            (
                &format!("{path},607,13\n{path},71,7"),
                Some("2"),
                &["607", "71"],
            ),
            (
                &format!("p, h, dir\n607, 13, {path}\n71, 7, {path}"),
                None,
                &["607", "71"],
            ),
            (
                &format!("607\t{path}\n71\t{path}"),
                Some("1"),
                &["607", "71"],
            ),
        ]);
    }
}

#[test]
fn a_backslash_keeps_its_meaning_in_latex_and_in_programs() {
    let files = [
        "163\n7\\,919",
        r"163,7\,919",
        r"163,\,7919",
        r"163,\;7919",
        r"163,\ 7919",
        "p & h \\\\\n163 & 1 \\\\\n$7\\,919$ & 97 \\\\",
        "| note | p |\n| a \\| 7 | 163 |\n| b | 7919 |",
        "[163,79\\\n19]",
        "[\n163,79\\\n19]",
        "163\n79\\\n19",
        "163, 79\\\n19",
        r#"[{"note":"5\", [7","p":163},{"dir":"C:\\","note":"\"","p":7919}]"#,
    ];
    assert_all(&files.map(|text| (text, None, &["163", "7919"][..])));
}

/// In each word a later byte of some letter is that of `\`, `|`, a comma or a bracket, or else the
/// word could be taken for such a letter together with a bar after it.
#[test]
fn the_bytes_of_a_letter_are_never_separators() {
    let words = [
        (
            SHIFT_JIS,
            "表 発表 予定表 能 ソ ポ ポイント 竹 倒 ゼミ ボール",
        ),
        (BIG5, "功 成功 許 也許 四 四月 會 會議 學院"),
        (GBK, "東 億 質數 衆"),
        (EUC_KR, "소수"),
        (ISO_2022_JP, "発表 が"),
        (WINDOWS_1252, "café é µ «a» 5°"),
        (WINDOWS_1251, "я нет простое"),
    ];
    let rows = [
        "A,B,C",
        "A\tB\tC",
        "A|B|C",
        "| A | B | C |",
        "A & B & C \\\\",
        "\"A\";\"B\";\"C\"",
    ];
    for (encoding, words) in words {
        for word in words.split(' ') {
            for row in rows {
                let line = |[a, b, c]: [&str; 3]| {
                    row.replace('A', a).replace('B', b).replace('C', c) + "\n"
                };
                let text = [["name", "p", "h"], [word, "607", "13"], [word, "71", "7"]]
                    .map(line)
                    .concat();
                let (bytes, _, has_losses) = encoding.encode(&text);
                assert!(!has_losses);
                assert_eq!(read(bytes, None), ["607", "71"], "{text} in {encoding:?}");
            }
        }
    }
}

/// No line above shows how many bars the first one has.
#[test]
fn the_first_line_of_a_table_with_bars_is_read_rightly_or_refused() {
    let refusal = "cannot read f: its code page leaves open where a cell ends; save it as UTF-8";
    let both = &["607", "71"][..];
    for (encoding, row, expected) in [
        (SHIFT_JIS, "予定表|P|13", both),
        (BIG5, "也許|P|13", both),
        (GBK, "淺|P", both),
        (BIG5, "成功|P|13|學院", both),
        (BIG5, "| 四 | P | 13 |", both),
        (BIG5, "院 P 13", both),
        (WINDOWS_1252, "café|P|13", both),
        (WINDOWS_1251, "нет|P|13", both),
        (SHIFT_JIS, "芸|P|13", &[refusal]),
        (BIG5, "院|P|13", &[refusal]),
        (WINDOWS_1252, "µ|P|13", &[refusal]),
        (BIG5, "13|P|成功", both),
        (BIG5, "13 P 成功", both),
    ] {
        let text = row.replace('P', "607") + "\n" + &row.replace('P', "71");
        assert_eq!(read(encoding.encode(&text).0, Some("2")), expected, "{row}");
        assert_eq!(read(&text, Some("2")), both, "{row}");
    }
    for (encoding, header) in [
        (BIG5, "會議|四月"),
        (SHIFT_JIS, "ポ|芸"),
        (WINDOWS_1251, "имя|дата"),
    ] {
        let text = format!("{header}|p|h\na|b|607|13\n{header}|71|7");
        assert_eq!(read(encoding.encode(&text).0, None), both, "{header}");
    }
}

#[test]
fn a_wide_comma_in_the_text_of_a_cell_divides_nothing() {
    assert_all(&[
        ("note,p,h\n発表、予定,607,13", None, &["607"]),
        ("发表，计划,13,607", Some("3"), &["607"]),
        ("p，h\n607，13\n71,7", None, &["607", "71"]),
        ("p,h\n607，13", None, &["607"]),
        ("607， 71， 47", None, &["607", "71", "47"]),
        ("[607，71, 47]", None, &["607", "71", "47"]),
        ("7,919、10,007", None, &["7919", "10007"]),
    ]);
}

#[test]
fn a_greek_letter_begins_no_label() {
    assert_all(&[("μ=1,607,13\nμ=2,71,7", Some("2"), &["607", "71"])]);
}

#[test]
fn an_open_bracket_in_the_first_row_does_not_make_its_header_a_title() {
    let rows = "note\tp\th\n(see below\t607\t13\nb\t71\t7";
    assert_all(&[(rows, None, &["607", "71", "never closed"])]);
}

#[test]
fn the_signs_of_a_number_survive_its_code_page() {
    let western = WINDOWS_1252.encode("2²²+15\n10\u{a0}007\n–607").0;
    assert_eq!(read(western, None), ["4194319", "10007", "607"]);
    let japanese = SHIFT_JIS.encode("名前,p\nこれは発表です,６０７").0;
    assert_eq!(read(japanese, None), ["607"]);
}

#[test]
fn a_short_row_is_read_only_if_p_comes_first() {
    for separator in [",", ";", "\t", " ", " | ", " & "] {
        let table = |text: &str| text.replace(',', separator);
        let refused = &["71", "3: ", "47"][..];
        assert_all(&[
            (&table("dir,p,h\na,71,7\n607,13\nb,47,5"), None, refused),
            (
                &table("dir,q,h\na,71,7\n607,13\nb,47,5"),
                Some("2"),
                refused,
            ),
            (&table("p,h,dir\n71,7,a\n607,13"), None, &["71", "607"]),
        ]);
    }
}

#[test]
fn a_short_first_row_does_not_make_its_header_a_title() {
    assert_all(&[
        (
            "dir,q,n\n607,13\na,71,7",
            Some("2"),
            &["2: '607,13' has fewer cells", "71"],
        ),
        ("dir;q;n\n607;13", Some("2"), &["has fewer cells"]),
        ("Big, medium, small\n163, 607", None, &["163", "607"]),
    ]);
}
