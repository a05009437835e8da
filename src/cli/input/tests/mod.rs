//! Tests of the reader, and the helpers that they share.

mod cells;
mod generated;
mod limits;
mod other_numbers;
mod programs;
mod remedies;
mod rules;
mod samples;

use std::{cell::RefCell, io::Cursor};

use super::*;

fn rows(text: impl AsRef<[u8]>, column: Option<&str>) -> Vec<Row> {
    let (rows, limit): (_, Limit) = (RefCell::new(Vec::new()), Box::new(|_| Ok(())));
    let file = Opened {
        name: "f".into(),
        reader: Box::new(Cursor::new(text.as_ref().to_vec())),
        length: None,
    };
    read_file(file, column, &limit, |row, _| {
        rows.borrow_mut().push(row);
        true
    });
    rows.into_inner()
}

/// Each prime, and each complaint with its line number. Notes are left out.
fn read(text: impl AsRef<[u8]>, column: Option<&str>) -> Vec<String> {
    let mut found = Vec::new();
    for row in rows(text, column) {
        match row {
            Row::Good(p) => found.push(p.to_string()),
            Row::Bad(reason) => found.push(reason.replace("f, line ", "")),
            Row::Note(_) => {}
        }
    }
    found
}

/// Fails with every case that reads otherwise, not only the first.
#[track_caller]
fn assert_all(cases: &[(&str, Option<&str>, &[&str])]) {
    let agrees = |found: &[String], expected: &[&str]| {
        let is_same = |(found, expected): (&String, &&str)| {
            if expected.parse::<u128>().is_ok() {
                found == expected
            } else {
                found.contains(expected)
            }
        };
        found.len() == expected.len() && found.iter().zip(expected).all(is_same)
    };
    let wrong = cases
        .iter()
        .map(|&(text, column, expected)| (text, read(text, column), expected))
        .filter(|(_, found, expected)| !agrees(found, expected));
    let wrong: Vec<String> = wrong
        .map(|(text, found, _)| format!("{text:?} gave {found:?}"))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_layout_gives_the_same_primes() {
    let layouts = [
        "163\n1000003\n",
        "My primes\n\n163 # Heegner\n\\\\ from GP\n% from LaTeX\n10^6+3",
        "p\n163\n1,000,003\n",
        "163\n1 000 003\n",
        "p,h\n163,1\n,\n\"1,000,003\",105\n",
        "Table 1, continued\nn;Prime;h\n1;163;1\n2;1.000.003;105\n",
        "#,p\n1,163\n2,1000003\n",
        "sep=;\nh;p\n1;163\n105;=\"1000003\"\n",
        "h\tp\n1\t163\n105\t1,000,003\n",
        "p h\n163 1\n1000003 105\n",
        "Heegner,163\nmillion,1000003\n",
        "p,h\n163,1\np,h\n1000003,105\n",
        "163,\n1000003,\n",
        "163, 1000003",
        "p,#S,h\n163,2,1\n1000003,210,105\n",
        "source,p\nHeegner,163\n[2],1000003\nsource,p\n",
        "163\n[1000003]",
        "[163]\n1000003",
        "Primes\nTable, 2026\np,h\n163,1\n1000003,105\n",
        "p,note\n163,\"two\n7 lines\"\n1000003,\n",
        "```\n163\n1000003\n```\n",
        "163 1000003",
        "[163, 1000003]",
        "[163,nextprime(10^6)]~\n",
        "%1 = [163,\n  10^{6}+3]\n",
        "primes = ['163', '1000003'];",
        "primes\n163, 1000003",
        "primes: 163, 1000003",
        "large primes\n163\n1 000 003",
        "large primes\n163 1000003",
        "Limit: 2000000\n163\n1000003",
        "id,p\n#1,163\n#2,1000003\n# 3,607",
        "p,h\n#607,13\n163,1 # Heegner, 1952\n1000003 # see 7, 11",
        "note,p\nsee #3,163\n\"a, b\", \"1,000,003\"",
        "#7,919\n163\n1000003",
        "n p\n1 163\n2 1000003",
        "p #S h\n163 2 1\n1000003 210 105",
        "163,\n1000003",
        "%1 = 163\n%2 = 1000003",
        "p1 = 163;\np2 = 1000003;",
        "Out[3]= {163, 1000\\\n003}",
        "L := [ 163,\n1000003 ];",
        "(163, 1000003)",
        "[163 1000003]",
        "[163; 1000003]",
        "[163, 1,000,003]",
        "A000000: 163, 1000003, ...",
        "163, 1000003.",
        "| n | p |\n|--:|:--|\n| 1 | **163** |\n| 2 | `1000003` |",
        "| p |\n|---|\n| 163 |\n| 1,000,003 |",
        "[[\"p\", \"h\"], [163, 1], [1000003, 105]]",
        "columns = [\"label\", \"p\"];\ndata = {[\n[\"2.0.163.1\", 163],\n[\"2.0.1000003.1\", 1000003]\n]};\nf(row) = {\nrow[2]}",
        "[(\"a\", 163), (\"b\", 1000003)]",
        "h(-163)\nQ(sqrt(-1000003))",
        "nextprime(160) #1\n\tp = 1 000 003 #2",
        "p id\n163 #1\n1000003 #2",
        "n|p|h\n|163|\n|1000003|105",
        "|p|h\n0|163|1\n1|1000003|105",
        "\"163\"\n\"1 000 003\"",
        "Prime numbers\n163 1000003",
        "prime source\n163 7\n1000003 8",
        "p h note\n163 1\n1000003 105 large",
        "\t'163' # a\n\t'1000003' # b",
        "Table 1: results\np = 163\np = 1000003",
        "Small p\n%1 = 163 # see 7\n%2 = 1 000 003",
        "Some results\n[163 1000003]",
        "160..165\n1e6..1e6+30",
    ];
    assert_all(&layouts.map(|text| (text, None, &["163", "1000003"][..])));
}

#[test]
fn nothing_is_dropped_or_invented() {
    assert_all(&[
        ("primes\n163, 607, 10007", None, &["163", "607", "10007"]),
        ("large primes\n10 007\n20 011", None, &["10007", "20011"]),
        ("List of p\n163 607 71", None, &["163", "607", "71"]),
        ("prime numbers\n163 607\n71 47", None, &["--column"]),
        ("prime classno\n47 5", None, &["47"]),
        ("n p\n1 109.0\n13 421.0", None, &["109", "421"]),
        ("\"6 869\"\n\"229\"", None, &["6869", "229"]),
        ("p|h|x\n|5|", None, &["nothing for p"]),
        ("163, abc, 607", None, &["163", "1: 'abc'", "607"]),
        (
            "id,p\n#1,163\n#2,607\n3,10007",
            None,
            &["163", "607", "10007"],
        ),
        ("#1,163\n#2,607\n3,10007", None, &["--column"]),
        (
            "#1,163\n#2,607\n3,10007",
            Some("2"),
            &["163", "607", "10007"],
        ),
        (
            "p,note\n607,\"the \"\"small\"\" case, see\n163, 67\"",
            None,
            &["607"],
        ),
        (
            "p,note\n607,\"5 inch\n163,\n71,\"a",
            None,
            &["2: it has a quote", "163", "4: "],
        ),
        ("-20\n-23\n-52", None, &["5", "23", "13"]),
        (
            "p = [47, 71]\nh = [5,\n7]",
            None,
            &["47", "71", "2: '5,' is labelled", "3: '7' is labelled"],
        ),
        ("h(-p) = 13", None, &["is labelled"]),
        ("Count: 3\n163", None, &["is labelled", "163"]),
        ("163\n607,13", None, &["163", "2: '607,13'"]),
        ("n p h\n1 47 5\n71 7", None, &["47", "fewer cells"]),
        ("2026-12-21", None, &["date"]),
        ("[2, 3, ..., 97]", None, &["2", "3", "'...'", "97"]),
        (
            "[131, 13\n7, 139]",
            None,
            &["131", "'13 7, 139' is not a plain list"],
        ),
        ("[2,003]", None, &["2003"]),
        ("[997,1,009]", None, &["not a plain list"]),
        (
            "2 3 5 7\n11 13 17 19",
            None,
            &["2", "3", "5", "7", "11", "13", "17", "19"],
        ),
        ("2,3,5,\n101,103", None, &["2", "3", "5", "101", "103"]),
    ]);
}

#[test]
fn rows_in_brackets_are_a_table() {
    let tables = [
        "[47, 5]\n[71, 7]",
        "[[47, 5], [71, 7]]",
        "[47, 5; 71, 7]",
        "[47 5]\n\n[71 7]",
        "{{47, 5},\n {71,\n 7}}",
        "(47, 5),\n(71, 7)",
    ];
    for text in tables.into_iter().chain([
        "data = [\\\n[47, 5, [5]],\\\n[71, 7, [7]]]",
        "[ <47, 5>, <71, 7> ]",
    ]) {
        assert_all(&[
            (text, Some("1"), &["47", "71"]),
            (text, Some("2"), &["5", "7"]),
            (text, None, &["--column"]),
        ]);
    }
    assert_all(&[
        ("| 47 | 5 |\n| 71 | 7 |", Some("1"), &["47", "71"]),
        ("| 47 | 5 |\n| 71 | 7 |", Some("2"), &["5", "7"]),
        ("Some results\n| 47 | 5 |", Some("1"), &["47"]),
        ("Small p\n| 47 | 5 |\n| 71 | 7 |", None, &["--column"]),
        ("| p | h |\n| 47 | 5 |", Some("2"), &["47"]),
        ("| n | p |\n| 2 | 47 |", Some("2"), &["47"]),
        ("| n | p |\n| 2 | 47 |", Some("3"), &["47"]),
        ("| 1 | 47 |\n| 2 | 71 |", Some("2"), &["47", "71"]),
        ("[[47, 5], [71, 7", Some("1"), &["47", "never closed"]),
    ]);
}

#[test]
fn what_could_be_one_number_or_two_is_not_guessed() {
    let doubtful = [
        "101,103",
        "101 103",
        "1,163",
        "p\n7,919",
        "163 -607",
        "23 - 3",
        "  p\n1 163",
    ];
    assert_all(&doubtful.map(|text| (text, None, &["could be one number or"][..])));
    assert_all(&[
        ("[7]\n7,919", None, &["7", "could be one number or two"]),
        (
            "7,919, 3,163",
            None,
            &["could be one number", "could be one number"],
        ),
        (
            "7\n[101, 103]\n[107, 109]",
            None,
            &["7", "several numbers", "several numbers"],
        ),
        ("[101,103]", None, &["101", "103"]),
        ("[10 007,\n7 919]", None, &["10007", "7919"]),
        ("p,note\n7,919,ok", None, &["could be one number or two"]),
        ("101,103", Some("2"), &["103"]),
        (
            "\"7,919\"\n10,007\n2,147,483,647",
            None,
            &["7919", "10007", "2147483647"],
        ),
        ("163\n7,919\n10,007", None, &["163", "7919", "10007"]),
    ]);
}

#[test]
fn an_unclear_column_is_refused_until_it_is_named() {
    for text in [
        "163,1\n607,13\n",
        "a,b\n163,1\n607,13\n",
        "163,5\n607,13\n",
        "163 5\n607 13\n",
    ] {
        assert_all(&[
            (text, None, &["--column"]),
            (text, Some("1"), &["163", "607"]),
        ]);
    }
    assert_all(&[
        ("a,b\n1,163\n", Some("B"), &["163"]),
        ("a,b\n1,163\n", Some("c"), &["no column 'c'"]),
        (
            "   a b\n1 47 5\n",
            Some("18446744073709551615"),
            &["no column"],
        ),
        ("a,b\n47,5\n", None, &["--column"]),
        ("q\n10,007\n", Some("q"), &["10007"]),
    ]);
}

#[test]
fn a_bad_row_is_named_by_its_line_and_spoils_no_other() {
    assert_all(&[
        ("6o7\n163", None, &["1: '6o7': unexpected 'o'", "163"]),
        (
            "p\n\n1.00E+11\n163",
            None,
            &["3: '1.00E+11': it looks rounded", "163"],
        ),
        (
            "p,h\n7,919,53\n163,1",
            None,
            &["2: '7,919,53' has more cells", "163"],
        ),
        (
            "h,p\n4,\n1,163",
            None,
            &["2: '4,' has nothing for p", "163"],
        ),
        ("p,h\n#N/A,1\n163,1", None, &["2: '#N/A'", "163"]),
        ("#VALUE!\n163", None, &["1: '#VALUE!'", "163"]),
        ("p\nunknown\n163", None, &["2: 'unknown'", "163"]),
        ("[561,\n163]", None, &["1: 561 is not prime", "163"]),
        ("[163, 607, 101", None, &["163", "607", "never closed"]),
        ("just words\n", None, &["it holds no numbers"]),
    ]);
}
