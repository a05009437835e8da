//! Tests that each remedy gives the right primes when it is followed.

use super::{assert_all, read};

/// A file that is refused, what the complaint says to do, and the file after that is done.
struct Case {
    text: &'static str,
    remedy: &'static str,
    mended: &'static str,
    column: Option<&'static str>,
}

const fn edit(text: &'static str, remedy: &'static str, mended: &'static str) -> Case {
    Case {
        text,
        remedy,
        mended,
        column: None,
    }
}

const fn option(text: &'static str, remedy: &'static str, column: &'static str) -> Case {
    Case {
        text,
        remedy,
        mended: text,
        column: Some(column),
    }
}

const ONE_A_LINE: &str = "write only the primes, one a line and without groups";
const NAME_THE_COLUMN: &str = "if p is one column, give --column with its name or number";
const SET_APART: &str = "write each without groups, and set it apart as the others are";
const LIKE_THE_OTHERS: &str = "write it as the other rows are, with no label but p";

/// Each of these means the primes 7, 919 and 1009.
#[rustfmt::skip]
const CASES: &[Case] = &[
    option("7,1\n919,19\n1009,20", NAME_THE_COLUMN, "1"),
    option("h,q\n1,7\n19,919\n20,1009", NAME_THE_COLUMN, "q"),
    option("[[1, 7], [19, 919], [20, 1009]]", NAME_THE_COLUMN, "2"),
    option("| 1 | 7 |\n| 19 | 919 |\n| 20 | 1009 |", NAME_THE_COLUMN, "2"),
    option(r#"{"h":[1,19,20],"q":[7,919,1009]}"#, "--column and one of q, if", "q"),
    edit(r#"{"7":1,"919":19,"1009":20}"#, r#"write each prime as {"p": 607}"#, "{\"p\": 7}\n{\"p\": 919}\n{\"p\": 1009}"),
    edit("7,919", ONE_A_LINE, "7\n919\n1009"),
    edit("7 919 1009\n1 19 20", ONE_A_LINE, "7\n919\n1009"),
    edit("The primes are seven and so on.", "write one prime a line, or [163, 607]", "[7, 919, 1009]"),
    edit("p,7,919,1009\nh,1,19,20", "write that row alone, as p = [163, 607]", "p = [7, 919, 1009]"),
    edit("h:\n7 919 1009", "if they are the primes, head them p", "p:\n7 919 1009"),
    edit("h = [1, 19, 20]\nq = [7, 919, 1009]", "keep only the primes, as p = […]", "p = [7, 919, 1009]"),
    edit("p\n7,919\n1009", SET_APART, "p\n7\n919\n1009"),
    edit("h,primes\n1,\"7,919\"\n20,1009", SET_APART, "h,primes\n1,7\n19,919\n20,1009"),
    edit("primes: 7,919, 1009", SET_APART, "primes: 7, 919, 1009"),
    edit("7\n919 1009", "has several numbers, unlike the first row; write one a line", "7\n919\n1009"),
    edit("primes: 7 919 or 1009", "write only primes, with ', ' between them", "primes: 7, 919, 1009"),
    edit("7\nq = 919\n1009", LIKE_THE_OTHERS, "7\n919\n1009"),
    edit("| n | p |\n| 1 | 7 |\n919\n| 3 | 1009 |", LIKE_THE_OTHERS, "| n | p |\n| 1 | 7 |\n| 2 | 919 |\n| 3 | 1009 |"),
    edit("n,p,h\n1,7,1\n919,19\n3,1009,20", "give it every cell", "n,p,h\n1,7,1\n,919,19\n3,1009,20"),
    edit("n,p\na,7\nb, c,919\nd,1,009", "numbers without groups, and text in quotes", "n,p\na,7\n\"b, c\",919\nd,1009"),
    edit("[7, 919, 1.009]", "leave the dot out", "[7, 919, 1009]"),
    edit("D\n7\n919\n1009", "give it a minus sign", "D\n-7\n-919\n-1009"),
    edit("-28\n919\n1009", "for the field, give 7", "7\n919\n1009"),
    edit("-63\n919\n1009", "for the field, give 7", "7\n919\n1009"),
    edit("Q(√7)\n919\n1009", "put a minus sign before p", "Q(√-7)\n919\n1009"),
    edit("3-10\n919\n1009", "written with two dots", "7..10\n919\n1009"),
    edit("1019-98-02\n7", "put spaces around the minus signs", "7\n1019 - 98 - 02\n1009"),
];

#[test]
fn a_remedy_that_is_followed_gives_the_primes() {
    let mut wrong = Vec::new();
    for case in CASES {
        let said = read(case.text, None);
        let found = read(case.mended, case.column);
        if !said.concat().contains(case.remedy) || found != ["7", "919", "1009"] {
            wrong.push(format!("{:?} gave {said:?}, and then {found:?}", case.text));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn the_other_numbers_of_a_file_are_read_from_one_of_their_own() {
    assert_all(&[
        (
            "p,h\n23,3\n\nh,p\n5,47",
            None,
            &["23", "give them a file of their own"],
        ),
        ("h,p\n5,47", None, &["47"]),
    ]);
}

#[test]
fn a_table_with_p_along_a_row_is_never_sent_to_a_column() {
    let tables = [
        "p,23,31,47\nh,3,3,5",
        "p\t23\t31\t47\nh\t3\t3\t5",
        "prime 23 31 47\nt 2 3 5",
        "| p | 23 | 31 |\n|---|---|---|\n| h | 3 | 3 |",
        "$p$ & 23 & 31 & 47 \\\\\n$h(-p)$ & 3 & 3 & 5 \\\\",
        "p,23,31\nh,3,3\np,47,71\nh,5,7",
        "case,a,b\np,23,31\nh,3,3",
        "[[\"p\", 23, 31], [\"h\", 3, 3]]",
        "p,23,31,47",
        "h,3,3\np,23,31",
    ];
    for text in tables {
        for column in [None, Some("2"), Some("p")] {
            let said = read(text, column);
            let is_refused = said.len() == 1 && said[0].contains("p runs along line");
            assert!(
                is_refused && !said[0].contains("--column"),
                "{text:?} gave {said:?}"
            );
        }
    }
    assert_all(&[
        (
            "p: 23 31\nh: 3 3",
            None,
            &["23", "31", "2: 'h: 3 3' begins other numbers"],
        ),
        (
            "p = 23, 31\nh = 3, 3",
            None,
            &["23", "31", "2: 'h = 3, 3' begins other numbers"],
        ),
        ("p = 23, 3\np = 31, 3", None, &["--column"]),
        ("D,-23,-31\nh,3,3", None, &["p runs along line 1"]),
        ("| p = 607 | 13 | 1 |", Some("1"), &["607"]),
        ("H,607,13\nK,71,7", Some("2"), &["607", "71"]),
        ("p,607\nh,13", None, &["p runs along line 1"]),
        ("prime,607,13\nprime,71,7", Some("2"), &["607", "71"]),
        ("kind,p,h\nprime,607,13\nother,71,7", None, &["607", "71"]),
    ]);
}

#[test]
fn only_a_column_that_could_be_p_is_offered() {
    let by_number = "; give the number of p's column";
    assert_all(&[
        (
            "q,h,\n23,3,",
            Some("p"),
            &["; give q, the number of p's column"],
        ),
        ("p,h,,p,h\n23,3,,47,5", Some("p"), &[by_number]),
        ("23,3", Some("p"), &[by_number]),
    ]);
}
