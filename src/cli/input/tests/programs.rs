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
            &["no field 'p'; give --column and one of q"],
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

#[test]
fn our_own_text_gives_the_fields_and_not_their_class_numbers() {
    let files = [
        "h(-23) = 3\nh(-52) = 2",
        "h(-23) = 3  group [3]\nh(-52) = 2  group [2]",
        "h(−23)=3\nh(−52)=2",
        "$h(-23) = 3$\n$h(-52) = 2$",
        "Q(√−23): 3\nQ(√−13): 2",
        "Results\n1. h(-23) = 3\n2. h(-52) = 2",
    ];
    for column in [None, Some("p"), Some("1")] {
        assert_all(&files.map(|text| (text, column, &["23", "13"][..])));
    }
    assert_all(&[
        ("h(-84) = 4\nh(29) = 1", None, &["1: ", "a real field"]),
        ("h(-23) = h(-31) = 3\n47", None, &["is labelled", "47"]),
        ("note,p\nh(-23) = 3,607", None, &["607"]),
        ("h(-23) = 3,607,13", Some("2"), &["607"]),
    ]);
}

#[test]
fn a_row_of_labelled_values_gives_the_one_labelled_p() {
    let rows = [
        "p=P h=11",
        "h=11 p=P",
        "p = P, h = 11",
        "n: 2; p: P; class number: 11",
        "name = Heegner prime = P\tgroup = [11, 3]",
        "p mod 8 = 7, p = P, class group = [11] # see q = 7",
        "- p = 10^3 - 1000 + P, h(-P) = 11",
        "$p = P$, $h = 11$",
    ];
    for row in rows {
        let text = row.replace('P', "167") + "\n" + &row.replace('P', "191");
        assert_all(&[(&text, None, &["167", "191"])]);
    }
    assert_all(&[
        ("dir=/runs p=167", None, &["167"]),
        ("dir=/runs,167", Some("2"), &["167"]),
        ("q=167 h=11\nq=191 h=13", Some("q"), &["167", "191"]),
        ("n=2 p=167\nn=3 p=191", Some("2"), &["167", "191"]),
        (
            "p=167 h=11\np=191\nh=13",
            None,
            &["167", "191", "is labelled"],
        ),
        ("p=191 h=13\np=abc h=11", None, &["191", "2: 'abc'"]),
        ("p=10,007 h=77\np=7,919 h=97", None, &["10007", "7919"]),
        ("p = [23, 47], h = [3, 5]", None, &["23", "47"]),
        ("a = [23, 47], b = [3, 5]", None, &["no numbers"]),
        ("D=-23 h=3\nD=29 h=1", Some("D"), &["23", "a real field"]),
        ("Table 2: results for p = 607\n23", None, &["23"]),
        ("note,p\np = 3 h = 1,607", None, &["607"]),
    ]);
}

#[test]
fn lists_of_julia_latex_and_the_oeis_are_read() {
    let lists = [
        "3-element Vector{Int64}:\n 23\n 31\n 47",
        "julia> ZZ.([23, 31, 47])\n3-element Vector{ZZRingElem}:\n 23\n 31\n 47",
        "3-element Array{BigInt,1}:\n 23\n 31\n 47",
        "1×3 Matrix{Int64}:\n 23  31  47",
        "1×3 adjoint(::Vector{Int64}) with eltype Int64:\n 23  31  47",
        "Set{Int64} with 3 elements:\n  23\n  31\n  47",
        "2-element Vector{Vector{Int64}}:\n [23]\n [31, 47]",
        "Int64[23, 31, 47]",
        "ps = Nemo.ZZRingElem[23, 31, 47]",
        "Set(fmpz[23, 31, 47])",
        "Vector{BigInt}[[23, 31], [47]]",
        r"\{23, 31, 47\}",
        r"$\{23,\,31,\,47\}$.",
        r"$p\in\{23,31,47\}$",
        r"\(S = \left\{ 23, 31, 47 \right\}\)",
        r"$\mathcal{P} = \{23, 31, 47\}$",
        "\\[\np \\in \\{23, 31,\n47\\}\n\\]",
        "$$p \\in \\{23, 31, 47\\}.$$",
        r"$p_i \in \bigl\{23,~31,~47\bigr\}$",
        r"$\ell \in \Big\{23, 31, 47\Big\}$",
        r"$\{23, \quad 31, \quad 47\}$",
        r"$p \in \{23, 31, 47, \ldots\}$",
        r"\begin{equation} p \in \{23, 31, 47\} \end{equation}",
        "QQFieldElem[23, 31, 47]",
        "Oscar.IntegerUnion[23, 31, 47]",
        "p ∈ {23, 31, 47}",
        "[[23], [31, 47]]",
        "{{23, 31}, {47}}",
        "[[23,31],\n [47]]",
        "# OEIS Sequence Data\nA000001 ,23,31,47,",
    ];
    assert_all(&lists.map(|text| (text, None, &["23", "31", "47"][..])));
    assert_all(&[
        ("A000001 ,101,103,", None, &["101", "103"]),
        (
            "9-element Vector{Int64}:\n 2\n ⋮\n 23",
            None,
            &["2", "3: '⋮'", "23"],
        ),
        (
            "1-element Vector{Int64}:\n 23\n\n1-element Vector{Int64}:\n 3",
            None,
            &["23", "the rest is not read"],
        ),
        (
            "julia> class_number.(Ks)\n2-element Vector{ZZRingElem}:\n 3\n 5",
            None,
            &["heads class numbers"],
        ),
        (r"$h \in \{3, 5\}$", None, &["not labelled p"]),
        (r"\{2, 3, \dots, 7\}", None, &["2", "3", "dots", "7"]),
        ("Prime[101]", None, &["no numbers"]),
        ("[[23, 3], [47, 5], [71, 8, 1]]", None, &["--column"]),
        ("[[23, 3], [31, 3], [47]]", None, &["--column"]),
        ("[[23, 3], [31, 3], [47]]", Some("1"), &["23", "31", "47"]),
        ("[[-3, -7], [-11]]", None, &["3", "7", "11"]),
    ]);
}
