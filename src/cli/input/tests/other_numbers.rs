//! Tests of files that hold primes which are not meant as p, such as class numbers and the numbers
//! of rows.

use super::assert_all;

#[test]
fn numbers_side_by_side_are_never_summed() {
    let lists = [
        "-23 -31 -47",
        "−23 −31 −47",
        "-23\t-31\t-47",
        "[-23 -31 -47]",
        "-23, -31, -47",
    ];
    assert_all(&lists.map(|text| (text, None, &["23", "31", "47"][..])));
    assert_all(&[
        ("3-100", None, &["100..200"]),
        ("2–199", None, &["100..200"]),
        ("100-3", None, &["97"]),
    ]);
}

#[test]
fn a_column_is_never_taken_against_its_header() {
    assert_all(&[
        (
            "polynomial,h\nx^2+23,3",
            None,
            &["does not say which column is p"],
        ),
        (
            "name,class number\nfirst,3\nsecond,5",
            None,
            &["does not say which column is p"],
        ),
        (
            "name,class_number\nfirst,3",
            None,
            &["does not say which column is p"],
        ),
        ("x^2+23,3\nx^2+47,5", None, &["--column"]),
        ("h\n3\n5", None, &["heads class numbers"]),
        ("h\n3\n5", Some("1"), &["3", "5"]),
        ("h = [3, 5]\np = [23, 47]", None, &["not labelled p"]),
        ("? qfbclassno(-23)\n3", None, &["heads class numbers"]),
        ("# h p\n3 23\n5 47", None, &["23", "47"]),
        ("     p  h\n2   23  3\n3   47  5", None, &["23", "47"]),
    ]);
}

#[test]
fn answering_stops_where_other_numbers_begin() {
    let changes = [
        "p,h\n23,3\n\nh,p\n5,47",
        "p,h\n23,3\nh,p\n5,47",
        "p h\n23 3\n\nh p\n5 47",
        "# p h\n23 3\n# h p\n5 47",
        "p\n23\nh\n3",
        "23\n\nclass numbers\n3",
        "# primes\n23\n# class numbers\n3",
        "23\nh:\n3",
    ];
    assert_all(&changes.map(|text| (text, None, &["23", "the rest is not read"][..])));
    assert_all(&[
        (
            "23\n47 5\n71",
            None,
            &["23", "2: '47 5' has several numbers", "71"],
        ),
        (
            "p = 23\nh = 3\np = 47",
            None,
            &["23", "2: 'h = 3' is labelled", "47"],
        ),
        (
            "- 23\n  - 3\n- 47",
            None,
            &["23", "2: '- 3' is labelled or laid out unlike", "47"],
        ),
        (
            "1. 23\n   1. 3\n2. 47",
            None,
            &["23", "2: '1. 3' is labelled or laid out unlike", "47"],
        ),
        ("- small\n  - 23\n  - 47", None, &["23", "47"]),
    ]);
}

#[test]
fn a_comment_mark_counts_only_where_a_comment_can_stand() {
    assert_all(&[
        ("note,p\n# of forms,163\nok,607", None, &["163", "607"]),
        ("note,p\n% split,163\nok,607", None, &["163", "607"]),
        ("note,p\n# from GP\nok,607", None, &["607"]),
        ("13#+1", None, &["unexpected '#'"]),
        ("23%4", None, &["unexpected '%'"]),
        ("47//2", None, &["'47//2'"]),
        ("163 /* 7,\n11 */\n607", None, &["163", "607"]),
        ("163\n/* 7\n607", None, &["163", "never closed"]),
    ]);
}

#[test]
fn a_positive_discriminant_is_refused_as_a_real_field() {
    let real = "names a real field";
    let files = [
        ("NAME\n-23\n29\n-31", None),
        ("NAME\n-23\n29\n-31", Some("1")),
        ("# NAME\n-23\n29\n-31", None),
        ("NAME:\n-23, 29, -31", None),
        ("field,NAME\na,-23\nb,29\nc,-31", None),
        ("h,NAME\n3,-23\n1,29\n3,-31", Some("2")),
        ("h,NAME\n3,-23\n1,29\n3,-31", Some("NAME")),
        ("   h  NAME\n0  3  -23\n1  1  29\n2  3  -31", Some("NAME")),
        (r#"[{"NAME":-23},{"NAME":"29"},{"NAME":-31}]"#, Some("NAME")),
    ];
    for name in [
        "discriminant",
        "Discriminants",
        "disc",
        "D",
        "d_K",
        "$Δ$",
        "field discriminant",
        "dK",
        "Δ(K)",
        "field_disc",
    ] {
        for (text, column) in files {
            let column = column.map(|column| column.replace("NAME", name));
            assert_all(&[(
                &text.replace("NAME", name),
                column.as_deref(),
                &["23", real, "31"],
            )]);
        }
    }
    for heading in [
        r"$\Delta_K$",
        "discriminant D",
        "Discriminant (D)",
        "the discriminant of K",
        "# fund. disc.",
    ] {
        assert_all(&[(&format!("{heading}\n-23\n29"), None, &["23", real])]);
    }
    assert_all(&[
        ("Discriminants\np,h\n29,6", None, &["29"]),
        ("Disc.,h\n-23,3\n29,1", Some("1"), &["23", real]),
        ("note,p\nD = -116,29\nΔ: even,5", None, &["29", "5"]),
        ("Appendix D\n29", None, &["29"]),
        ("h,-D\n3,23", Some("2"), &["23"]),
        ("D\n-23\n29..31", None, &["23", real]),
        ("D = -23\nD = 29", None, &["23", real]),
        ("discriminants = [-23, 29]", None, &["23", real]),
        ("p,discriminant\n29,-116", None, &["29"]),
        ("abs_discriminant,h\n23,3", Some("1"), &["23"]),
        ("Primes for the table of discriminants:\n29", None, &["29"]),
        ("d,h\n29,6", Some("d"), &["29"]),
    ]);
}

#[test]
fn the_absolute_value_of_a_discriminant_heads_one_column_of_positive_numbers() {
    let files = [
        ("NAME\n23\n47", None),
        ("NAME,h\n23,3\n47,5", Some("1")),
        ("NAME,h\n23,3\n47,5", Some("NAME")),
        ("h\tNAME\n3\t23\n5\t47", Some("2")),
        ("h  NAME\n3  23\n5  47", Some("NAME")),
        ("# h NAME\n3 23\n5 47", Some("2")),
        ("NAME,p,h\n23,23,3\n47,47,5", None),
        ("$h$ & $NAME$ \\\\\n3 & 23 \\\\\n5 & 47 \\\\", Some("2")),
    ];
    for name in ["|D|", "|d|", "|d_K|", "|Δ|", r"|\Delta|", "|disc|"] {
        for (text, column) in files {
            let column = column.map(|column| column.replace("NAME", name));
            assert_all(&[(
                &text.replace("NAME", name),
                column.as_deref(),
                &["23", "47"],
            )]);
        }
    }
    assert_all(&[
        ("h|D|p\n3|-23|23", None, &["23"]),
        ("h | D | n\n1 | 29 | 1", Some("2"), &["names a real field"]),
    ]);
}
