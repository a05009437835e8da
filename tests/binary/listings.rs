//! Tests of `classwatch trace` and `classwatch roots`.

use std::io::{BufRead, BufReader};

use serde_json::json;

use crate::{ENDLESS, reference, run, spawn};

#[test]
fn trace_reproduces_the_steps_of_607() {
    let output = run(&["trace", "607", "--format", "csv"]).output();
    let found: Vec<_> = csv::Reader::from_reader(output.as_bytes())
        .into_records()
        .map(Result::unwrap)
        .collect();
    let expected: Vec<_> = reference::rows("steps-607").collect();
    assert_eq!(found.len(), expected.len());
    for (record, row) in found.iter().zip(&expected) {
        let columns = ["D", "legendre", "k0", "mu", "outcome", "roots", "pairings"];
        assert_eq!(
            record.iter().take(7).collect::<Vec<_>>(),
            columns.map(|column| row.text(column))
        );
    }
}

#[test]
fn trace_filters_and_follows_the_contract() {
    let ds = |options: &[&str]| -> Vec<i64> {
        run(&[&["trace", "607", "--format", "json"], options].concat())
            .json()
            .iter()
            .map(|step| step["d"].as_i64().unwrap())
            .collect()
    };
    assert_eq!(ds(&["--only", "paired"]), [-52, -56]);
    assert_eq!(
        ds(&["--only", "split", "--from", "-16", "--to", "2^5"]),
        [-16, -19, -28, -32]
    );
    assert_eq!(ds(&["--from", "57"]), [0; 0]);
    let expected = json!({
        "d": -56, "legendre": -1, "k0": "Q(sqrt2)", "mu": 2, "outcome": "split", "roots": 2,
        "pairings": [{"d1": -44, "x": 6}, {"d1": -52, "x": 22}], "factors": "2^3*7", "generators": [{"radicand": 2, "symbol": 1}],
    });
    assert_eq!(
        run(&["trace", "607", "--from", "56", "--format", "json"]).json(),
        [expected]
    );
}

#[test]
fn the_columns_of_a_trace_stay_in_place_and_a_prime_is_not_factored() {
    let text = run(&["trace", "607", "--to", "12"]).output();
    let starts: Vec<&str> = text
        .lines()
        .map(|line| &line[..line.find('(').unwrap()])
        .collect();
    assert_eq!(
        Vec::from_iter(starts.into_iter().map(str::trim_end)),
        [
            "D = -3",
            "D = -4  = -2^2",
            "D = -7",
            "D = -8  = -2^3",
            "D = -11",
            "D = -12 = -2^2*3"
        ]
    );
    // The second has D = −8·3·5·7·11·13·17·19·23·29, for which μ = 10.
    let around_ten = [ENDLESS, "--from", "25878772900", "--to", "25878773000"];
    for args in [&["1000003"][..], &around_ten] {
        let text = run(&[&["trace"], args].concat()).output();
        let places = |line: &str| {
            let outcome = ["skipped", "inert", "split"].map(|word| line.find(word));
            [
                line.find("(D/p)"),
                line.find("K0"),
                line.find("mu"),
                outcome.into_iter().flatten().min(),
            ]
        };
        let first = places(text.lines().next().unwrap());
        assert!(text.lines().all(|line| places(line) == first), "{text}");
    }
}

#[test]
fn trace_adds_up_to_the_last_reference_window() {
    let row = reference::rows("windows").last().unwrap();
    let steps = run(&[
        "trace",
        row.text("p"),
        "--from",
        row.text("from"),
        "--to",
        row.text("to"),
        "--format",
        "json",
    ])
    .json();
    let s: u64 = steps
        .iter()
        .map(|step| step["roots"].as_u64().unwrap())
        .sum();
    let t: usize = steps
        .iter()
        .map(|step| step["pairings"].as_array().unwrap().len())
        .sum();
    assert_eq!((s, t as u64), (row.number("s"), row.number("t")));
}

#[test]
fn trace_ends_quietly_when_its_reader_leaves() {
    let mut child = spawn(&["trace", ENDLESS]);
    let first = BufReader::new(child.0.stdout.take().unwrap())
        .lines()
        .next()
        .unwrap()
        .unwrap();
    let output = child.finish();
    assert!(
        first.starts_with("D = -3 ") && output.status == 0 && output.stderr.is_empty(),
        "{first} {output:?}"
    );
}

#[test]
fn roots_lists_each_j_with_its_discriminants_form_and_order() {
    // 107 = 47 + 8 + 52, and 28² + 607 = 13·107.
    let expected = json!({"j": 543, "discriminants": [-47, -52], "form": [47, 8, 52], "level": "floor", "q": 107, "r": 28});
    assert!(
        run(&["roots", "607", "--format", "json"])
            .json()
            .contains(&expected)
    );
    assert_eq!(
        run(&["roots", "5"]).output(),
        "j = 0  from D = -3  form (3, 2, 7)  floor  End = O(3, 1)\n"
    );
    assert_eq!(
        run(&["roots", "7", "--format", "csv"]).output(),
        "j,discriminants,form,level,q,r\n6,-4,4 0 7,floor,11,2\n"
    );
    // The least value that is 3 (mod 8), after p itself, is the prime 4·2² + p = 4² + p.
    let expected = json!({"j": 1728, "discriminants": [-4], "form": [4, 0, 100_003], "level": "floor", "q": 100_019, "r": 4});
    assert!(
        run(&["roots", "100003", "--format", "json"])
            .json()
            .contains(&expected)
    );
}

#[test]
fn roots_gives_paris_list_in_order_on_any_number_of_threads() {
    let row = reference::rows("spines")
        .find(|row| row.text("p") == "1000000007")
        .unwrap();
    let on = |threads| {
        run(&[
            "roots",
            row.text("p"),
            "--format",
            "csv",
            "--threads",
            threads,
        ])
        .output()
    };
    let (output, p) = (on("1"), row.number("p"));
    assert_eq!(on("3"), output);
    let js: Vec<u64> = output
        .lines()
        .skip(1)
        .map(|line| line.split(',').next().unwrap().parse().unwrap())
        .collect();
    assert!(js.is_sorted_by(|a, b| a < b));
    assert_eq!(
        (js.len() as u64, js.iter().sum::<u64>() % p),
        (row.number("count"), row.number("sum_mod_p"))
    );
}
