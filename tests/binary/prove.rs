//! Tests of `classwatch prove`.

use serde_json::json;

use crate::{reference, run, run_with_input};

#[test]
fn the_reference_groups_come_in_order_on_any_number_of_threads() {
    let rows: Vec<_> = reference::rows("class-groups").collect();
    let table: String = rows
        .iter()
        .map(|row| format!("{},x\n", row.prime()))
        .collect();
    for threads in ["1", "5"] {
        let args = [
            "prove",
            "--input",
            "-",
            "--column",
            "1",
            "--format",
            "json",
            "--threads",
            threads,
        ];
        let groups = run_with_input(&args, table.clone()).json();
        assert_eq!(groups.len(), rows.len());
        for (group, row) in groups.iter().zip(&rows) {
            assert_eq!(
                [&group["p"], &group["h"], &group["group"]],
                [
                    &json!(row.text("p")),
                    &json!(row.number("h")),
                    &json!(row.numbers("group"))
                ]
            );
            assert_eq!(
                group["forms"].as_array().unwrap().len(),
                row.numbers("group").len()
            );
            assert!(
                (row.number("h")..3 * row.number("h"))
                    .contains(&group["upper_bound"].as_u64().unwrap())
            );
        }
    }
}

#[test]
fn the_three_formats_follow_the_contract() {
    assert_eq!(
        run(&["prove", "2", "3299"]).output(),
        "h(-8) = 1  group []\nh(-3299) = 27  group [9, 3]\n"
    );
    // The only classes for p = 5 are (1, 0, 5) and (2, 2, 3), and ρ(1) + ρ(2) = 2.
    assert_eq!(
        run(&["prove", "5", "--format", "json"]).output(),
        "{\"p\":\"5\",\"discriminant\":\"-20\",\"h\":2,\"group\":[2],\"forms\":[[2,2]],\"upper_bound\":2}\n"
    );
    assert_eq!(
        run(&["prove", "3..5", "--format", "csv"]).output(),
        "p,discriminant,h,group,forms,upper_bound\n3,-3,1,,,1\n5,-20,2,2,2:2,2\n"
    );
}

#[test]
fn a_bad_row_spoils_no_other() {
    let finished = run(&["prove", "163", "561", "607", "--quiet"]);
    assert!(
        (finished.status, finished.stdout.as_str()) == (2, "1\n13\n")
            && finished.stderr.contains("561 is not prime")
    );
}
