//! Tests of lists and tables as editors and other programs write them.

use super::assert_all;

#[test]
fn markers_labels_and_calls_are_no_part_of_a_list() {
    let lists = [
        "1. 163\n2. 607",
        "(1) 163\n(2) 607",
        "1) p = 163\n2) p = 607",
        "* 163\n* 607",
        "> 163\n> 607",
        "[1] 163 607",
        "S = [163, 607]",
        "S := {163, 607};",
        "[* 163, 607 *]",
        "Set([163, 607])",
        "primes: 163 607",
        "[0xA3, 0x25F]",
        "$h$ & $p$ \\\\ 1 & 163 \\\\ 13 & 607 \\\\",
    ];
    assert_all(&lists.map(|text| (text, None, &["163", "607"][..])));
}

#[test]
fn a_marker_that_may_be_the_prime_is_not_dropped() {
    assert_all(&[
        ("23. 3\n47. 5", None, &["--column"]),
        ("163.\n607.", None, &["163", "607"]),
    ]);
}

#[test]
fn free_text_in_another_column_changes_nothing() {
    let texts = [
        "Gauss & Heegner",
        "a; b",
        "see [3",
        "smile :)",
        "src/*.rs",
        "http://x.org/#7",
        "# of forms",
        "it's 'tis",
        "h = 3",
        "|D|",
    ];
    for text in texts {
        for [open, delimiter] in [["", ","], ["", "\t"], ["| ", " | "]] {
            if delimiter.contains('|') && text.contains('|') {
                continue;
            }
            let table = |rows: [[&str; 2]; 3]| {
                rows.map(|row| open.to_owned() + &row.join(delimiter))
                    .join("\n")
            };
            let tables = [
                table([["note", "p"], [text, "163"], [text, "607"]]),
                table([["p", "note"], ["163", text], ["607", "plain"]]),
                table([["p", text], ["163", "plain"], ["607", "plain"]]),
            ];
            assert_all(
                &tables
                    .each_ref()
                    .map(|table| (table.as_str(), None, &["163", "607"][..])),
            );
        }
    }
    assert_all(&[
        ("163,Gauss & Heegner\n607,plain", None, &["163", "607"]),
        ("http://x.org,163\nplain,607", Some("2"), &["163", "607"]),
        (
            "note,p,why\n# of forms,163, two\nok,607,",
            None,
            &["163", "607"],
        ),
    ]);
}

#[test]
fn json_is_read_as_a_list_or_by_its_field_p() {
    let files = [
        r#"["163","607"]"#,
        r#"[{"h":1,"p":163},{"h":13,"p":607}]"#,
        r#"{"h":[1,13],"p":[163,607]}"#,
        "{\"p\":\"163\",\"group\":[]}\n{\"note\":\"a } \\\" # 7\",\"p\":\"607\",\"group\":[13]}",
        r#"[{"Prime":163,"of":{"p":7}},{"Prime":607}]"#,
    ];
    assert_all(&files.map(|text| (text, None, &["163", "607"][..])));
    assert_all(&[
        (
            r#"{"p":2305843009213693951}"#,
            None,
            &["2305843009213693951"],
        ),
        (
            r#"{"p":1208925819614629174706189}"#,
            None,
            &["1208925819614629174706189"],
        ),
        (
            r#"{"h":13,"q":607}"#,
            None,
            &["no field 'p'; give --column and one of h, q"],
        ),
        (r#"{"p":13,"q":607}"#, Some("q"), &["607"]),
        ("{\"p\":null}\n{\"p\":607}", None, &["1: 'null'", "607"]),
        (
            "{\"p\":163,}\n{\"p\":607}",
            None,
            &["is not valid JSON", "607"],
        ),
    ]);
}

#[test]
fn a_number_of_json_has_no_groups_of_digits() {
    let decimals = [
        r#"{"p":1.009}"#,
        r#"{"p":[1.009]}"#,
        r#"[{"h":20,"p":1.009}]"#,
        "[1.009]",
        "[\n1.009\n]",
        r#"[["note","p"],["a",1.009]]"#,
    ];
    assert_all(&decimals.map(|text| (text, None, &["'1.009' is not a whole number"][..])));
    assert_all(&[
        (r#"{"p":-1.009}"#, None, &["is not a whole number"]),
        (r#"{"p":1,009}"#, None, &["is not valid JSON"]),
        (r#"{"p":[7,919]}"#, None, &["7", "919"]),
        (r#"{"p":[163.000,1.009e3]}"#, None, &["163", "1009"]),
        (r#"{"p":"1.009","ratio":1.009}"#, None, &["1009"]),
    ]);
}
