use super::{source::decode, *};

/// Each entry as its prime, or as its line number and complaint.
fn read(text: &str, column: Option<&str>) -> Result<Vec<String>, String> {
    let show = |(line, text): Entry| {
        let prime = text.and_then(|text| text.parse::<Prime>().map_err(|error| error.to_string()));
        prime.map_or_else(|reason| format!("{line}: {reason}"), |p| p.to_string())
    };
    Ok(contents(text, column)?.entries.into_iter().map(show).collect())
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
    ];
    for text in layouts {
        assert_eq!(read(text, None), Ok(vec!["163".into(), "1000003".into()]), "{text:?}");
    }
}

#[test]
fn what_could_be_one_number_or_two_is_not_guessed() {
    for text in ["101,103", "101 103", "1,163", "p\n7,919", "101,103,107"] {
        let rows = read(text, None).unwrap();
        assert!(rows.len() == 1 && rows[0].contains("could be one number or"), "{rows:?}");
    }
    assert!(read("[7]\n7,919", None).unwrap()[1].contains("could be one number or two"));
    assert_eq!(read("7\n[101, 103]\n[107, 109]", None).unwrap(), ["7", "101", "103", "107", "109"]);
    assert_eq!(read("[101,103]", None).unwrap(), ["101", "103"]);
    assert_eq!(read("101,103", Some("2")).unwrap(), ["103"]);
    assert_eq!(read("\"7,919\"\n10,007\n2,147,483,647", None).unwrap(), ["7919", "10007", "2147483647"]);
}

#[test]
fn an_unclear_column_is_refused_until_it_is_named() {
    for text in ["163,1\n607,13\n", "a,b\n163,1\n607,13\n"] {
        assert!(read(text, None).unwrap_err().contains("--column"));
        assert_eq!(read(text, Some("1")).unwrap(), ["163", "607"]);
    }
    assert_eq!(read("a,b\n1,163\n", Some("B")).unwrap(), ["163"]);
    assert!(read("a,b\n1,163\n", Some("c")).unwrap_err().contains("no column 'c'"));
}

#[test]
fn a_bad_row_is_named_by_its_line_and_spoils_no_other() {
    let cases = [
        ("6o7\n163", "1: '6o7': unexpected 'o'"),
        ("p\n\n1.00E+11\n163", "3: '1.00E+11': it looks rounded"),
        ("p,h\n7,919,53\n163,1", "2: '7,919,53' has more cells"),
        ("h,p\n4,\n1,163", "2: '4,' has nothing in column 2"),
        ("p,h\n#N/A,1\n163,1", "2: '#N/A'"),
        ("#VALUE!\n163", "1: '#VALUE!'"),
        ("p\nunknown\n163", "2: 'unknown'"),
        ("[561,\n163]", "1: 561 is not prime"),
    ];
    for (text, complaint) in cases {
        let rows = read(text, None).unwrap();
        assert!(rows.len() == 2 && rows[0].starts_with(complaint) && rows[1] == "163", "{rows:?}");
    }
    assert!(read("[163, 607, 101", None).unwrap()[2].contains("never closed"));
    assert_eq!(read("just words\n", None), Err("it holds no numbers".into()));
}

#[test]
fn encodings_and_line_endings_are_undone() {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let files = [
        b"\xEF\xBB\xBF\xC3\xA9\r\n7\r\n".to_vec(),
        b"\xE9\r7\r".to_vec(),
        utf16("\u{feff}é\r\n7\r\n", u16::to_le_bytes),
        utf16("\u{feff}é\n7\n", u16::to_be_bytes),
        utf16("é\n7\n", u16::to_le_bytes),
    ];
    for bytes in files {
        assert_eq!(decode(&bytes).as_deref(), Ok("é\n7\n"), "{bytes:?}");
    }
    assert!(decode(b"PK\x03\x04").unwrap_err().contains("save it as CSV"));
}
