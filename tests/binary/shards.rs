//! Tests of `compute --shard` and `classwatch merge`.

use crate::{Finished, Folder, assert_matches_reference, run, run_with_input, stored};

fn shard(p: &str, part: &str, format: &str) -> String {
    run(&["compute", p, "--shard", part, "--format", format]).output()
}

fn shards(p: &str, count: usize) -> Vec<String> {
    (1..=count)
        .map(|index| shard(p, &format!("{index}/{count}"), "json"))
        .collect()
}

fn merge<T: AsRef<str>>(results: &[T]) -> Finished {
    run_with_input(
        &["merge", "--format", "json"],
        results.iter().map(AsRef::as_ref).collect::<String>(),
    )
}

#[test]
fn shards_merge_in_any_order_with_duplicates_and_empty_ones() {
    for (p, count) in [("10^11+283", 7), ("13", 12), ("5", 1)] {
        let mut results = shards(p, count);
        results.push(results[0].clone());
        fastrand::Rng::with_seed(7).shuffle(&mut results);
        assert_matches_reference(&merge(&results).json()[0]);
    }
}

#[test]
fn files_formats_and_finer_cuts_mix() {
    let p = "10^11+283";
    let folder = Folder::new();
    let parts = [
        ("1/3", "csv"),
        ("3/6", "text"),
        ("4/6", "json"),
        ("3/3", "csv"),
    ];
    let mut files: Vec<String> = parts
        .iter()
        .map(|(part, format)| folder.write(&part.replace('/', "of"), shard(p, part, format)))
        .collect();
    files.push(folder.write("killed", ""));
    let args: Vec<&str> = ["merge"]
        .into_iter()
        .chain(files.iter().map(String::as_str))
        .collect();
    assert_eq!(run(&args).output(), "h(-100000000283) = 88847\n");
}

#[test]
fn results_merge_as_a_spreadsheet_or_jq_saved_them_again() {
    let results: Vec<serde_json::Value> = shards("10^11+283", 3)
        .iter()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let table = |delimiter: &str, quote: &str| {
        let names = [
            "checksum", "shards", "shard", "note", "t", "s", "to", "from", "version", "p",
        ];
        let row = |cells: [String; 10]| {
            cells
                .map(|cell| format!("{quote}{}{quote}", cell.trim_matches('"')))
                .join(delimiter)
                + "\r\n"
        };
        let rows = results
            .iter()
            .map(|result| row(names.map(|name| result[name].to_string())));
        format!(
            "\u{feff}{}{}",
            row(names.map(String::from)),
            rows.collect::<String>()
        )
    };
    let arrays = [
        serde_json::to_string(&results).unwrap(),
        serde_json::to_string_pretty(&results).unwrap(),
    ];
    for text in [table(",", "\""), table(";", ""), table("\t", "")]
        .into_iter()
        .chain(arrays)
    {
        assert_matches_reference(&merge(&[text]).json()[0]);
    }
    merge(&[table(";", "").replace("100000000283", "1E+11")])
        .fails(2, "a spreadsheet has rounded its \"p\"");
}

#[test]
fn what_does_not_make_one_count_is_refused() {
    let parts = shards("10^11+283", 6);
    merge(&[&parts[0], &parts[2]]).fails(2, "missing shards, of 6: 2,4-6");
    merge(&[&parts[0], &shard("10^11+283", "1/5", "json")]).fails(2, "overlap");
    merge(&[&parts[0], &shard("10^11+283", "3/3", "json")]).fails(2, "none covers |D| from");
    merge(&[&parts[0], &shard("607", "1/6", "json")]).fails(2, "mixed primes");
    merge(&[&parts[0], &parts[1].replace("\"s\":", "\"s\":1")])
        .fails(2, "stdin, line 2: it is damaged");
    merge(&[&parts[0][..40]]).fails(2, "damaged");
    merge(&[parts[0].replace("\"version\":1", "\"version\":2")]).fails(2, "newer classwatch");
    merge(&[run(&["compute", "607", "--format", "json"]).output()]).fails(2, "not a shard result");
    merge(&[""]).fails(2, "no shard results");
}

#[test]
fn missing_shards_above_a_thousand_are_also_named_as_sbatch_takes_them() {
    let submissions = |parts: &[&str]| {
        let finished = merge(&Vec::from_iter(
            parts.iter().map(|part| shard("10^11+283", part, "json")),
        ));
        finished.fails(2, "missing shards");
        let lines = finished
            .stderr
            .lines()
            .filter_map(|line| line.strip_prefix("classwatch: for sbatch: "));
        Vec::from_iter(lines.map(String::from))
    };
    assert_eq!(
        submissions(&["1/2500", "1003/2500", "2000/2500"]),
        [
            "--array=2-1000 --export=ALL,OFFSET=0",
            "--array=1-2,4-999 --export=ALL,OFFSET=1000",
            "--array=1-500 --export=ALL,OFFSET=2000"
        ]
    );
    assert!(submissions(&["7/1000"]).is_empty());
    assert_eq!(submissions(&["1/1000000000"]).len(), 100);
}

#[test]
fn a_miscounted_shard_fails_the_check() {
    let forged = |s: u64| {
        format!(
            "607,3,56,{s},3,1,1,1,{:08x}\n",
            crc32fast::hash(format!("607 3 56 {s} 3 1 1 1").as_bytes())
        )
    };
    assert_eq!(merge(&[forged(16)]).json()[0]["h"], 13);
    merge(&[forged(17)]).fails(1, "CHECK FAILED");
    merge(&[forged(16), forged(17)]).fails(2, "disagree");
}

#[test]
fn the_last_of_a_billion_shards_ends_at_the_bound() {
    let result = &run(&[
        "compute",
        "prevprime(2^81)",
        "--shard",
        "1000000000/1000000000",
    ])
    .json()[0];
    assert_eq!(result["to"], 3_590_989_939_076u64);
    assert!(result["t"].as_u64() > Some(0));
}

/// The cuts are part of the format: a retried job must cover what the first attempt would have.
#[test]
fn stored_results_of_format_one_merge_and_are_cut_the_same_today() {
    let path = stored("shards-v1.txt");
    assert_matches_reference(
        &run(&["merge", "--format", "json", path.to_str().unwrap()]).json()[0],
    );
    let today = [
        shard("10^12+547", "1/3", "json"),
        shard("10^12+547", "2/3", "text"),
        shard("10^12+547", "3/3", "csv"),
    ];
    assert_eq!(today.concat(), std::fs::read_to_string(path).unwrap());
}
