//! Tests of watching: checkpoints and results are written to a folder, and the snapshots are
//! checked.

use std::{fs, path::Path};

use super::{
    Activity::{Done, NotBegun, Running, Stalled},
    *,
};
use crate::{
    cluster::shard::{Shard, ShardResult},
    method::{Bounds, GenusType, Outcome, Span, Tally, steps},
    patience::PATIENCE,
    reference,
    run::{
        Command, Follower, RunOptions, Target,
        checkpoint::{Checkpoint, Origin},
    },
};

const P: &str = "100000000283";

fn span(p: Prime, shard: &str) -> Span {
    shard.parse::<Shard>().unwrap().span(p)
}

/// Runs a shard, or with "" the whole count, for `share` of its way, and leaves its checkpoint in
/// `folder`.
pub(crate) fn checkpoint(folder: &Path, p: &str, shard: &str, share: f64) -> u64 {
    let p: Prime = p.parse().unwrap();
    let span = if shard.is_empty() {
        Bounds::of(p).all()
    } else {
        span(p, shard)
    };
    let options = RunOptions::new(p)
        .range(span.after + 1..=span.last)
        .totals_only()
        .paused();
    let path = folder.join(format!("{p}-{}.checkpoint", shard.replace('/', "of")));
    let checkpoint = Checkpoint::open(&path, p, options.span(), Origin::Requested).unwrap();
    let goal = span.after + ((span.last - span.after) as f64 * share) as u64;
    let mut run = Follower::start(options.checkpoint(checkpoint)).unwrap();
    run.send(Command::Seek(Target::Position(goal)));
    while !run.is_settled() {
        run.accept(run.events().recv_timeout(PATIENCE).unwrap())
            .unwrap();
    }
    run.progress.position
}

fn write_result(folder: &Path, shard: &str) {
    let (p, shard): (Prime, Shard) = (P.parse().unwrap(), shard.parse().unwrap());
    let span = shard.span(p);
    let total: Tally = steps(p, span.after + 1..=span.last).collect();
    let result = ShardResult {
        p,
        shard,
        span,
        s: total.s(),
        t: total.t(),
    };
    let numbers = result.numbers().map(|number| number.to_string()).join(",");
    let text = format!(
        "{}\n{p},{numbers},{}\n",
        ShardResult::FIELD_NAMES.join(","),
        result.checksum()
    );
    fs::write(
        folder.join(format!("{}of{}.csv", shard.index, shard.count)),
        text,
    )
    .unwrap();
}

fn count_at(watcher: &mut Watcher, now: Instant) -> WatchedCount {
    watcher.snapshot(now).count.unwrap()
}

#[test]
fn shards_are_named_from_their_checkpoints_and_stall_by_what_is_seen() {
    let folder = tempfile::tempdir().unwrap();
    let start = Instant::now();
    let mut watcher = Watcher::new(vec![folder.path().into()]);
    assert!(watcher.snapshot(start).count.is_none());
    for (shard, share) in [("1/8", 1.0), ("2/8", 0.5), ("3/8", 0.0), ("7/8", 0.3)] {
        checkpoint(folder.path(), P, shard, share);
    }
    let names = |count: &WatchedCount| {
        [&count.running, &count.stalled, &count.missing].map(ToString::to_string)
    };
    let first = count_at(&mut watcher, start);
    assert_eq!(
        (first.shards, names(&first)),
        (Some(8), ["2-3,7", "", "4-6,8"].map(String::from))
    );
    let expected = [
        (1, 100.0, Done),
        (2, 50.0, Running),
        (3, 0.0, Running),
        (4, 0.0, NotBegun),
        (7, 30.0, Running),
    ];
    for (index, percent, activity) in expected {
        let progress = first.progress_of(index..=index);
        assert_eq!(
            ((100.0 * progress.share).round(), progress.activity),
            (percent, activity),
            "shard {index}"
        );
    }
    assert!((first.progress_of(1..=8).share - first.share).abs() < 1e-9);

    checkpoint(folder.path(), P, "7/8", 0.6);
    count_at(&mut watcher, start + Duration::from_secs(10));
    let before = checkpoint(folder.path(), P, "7/8", 0.6);
    let after = checkpoint(folder.path(), P, "7/8", 0.9);
    let later = count_at(&mut watcher, start + Duration::from_secs(20));
    assert_eq!(names(&later), ["7", "2-3", "4-6,8"]);
    assert_eq!(later.progress_of(1..=8).activity, Stalled);
    assert_eq!(
        later.rate,
        Some(
            Span {
                after: before,
                last: after
            }
            .len() as f64
                / 10.0
        )
    );
    assert!(
        later.answer.is_none()
            && later.remaining.is_some()
            && later.trend.last().unwrap().share == later.share
    );
}

#[test]
fn overlaps_count_once_and_the_end_is_the_reference_answer() {
    let folder = tempfile::tempdir().unwrap();
    let p = P.parse().unwrap();
    let mut watcher = Watcher::new(vec![folder.path().into(), folder.path().into()]);
    // A finer cut of shard 1, a stale checkpoint of it, and shard 3 both as a checkpoint and as a
    // result.
    for shard in ["1/6", "2/6", "3/3"] {
        write_result(folder.path(), shard);
    }
    checkpoint(folder.path(), P, "1/3", 0.8);
    checkpoint(folder.path(), P, "3/3", 1.0);
    let count = count_at(&mut watcher, Instant::now());
    let [first, third] = ["1/3", "3/3"]
        .map(|shard| steps(p, span(p, shard).after + 1..=span(p, shard).last).collect::<Tally>());
    assert_eq!(
        (count.s, count.t),
        (first.s() + third.s(), first.t() + third.t())
    );
    assert_eq!(
        count.by_genus.count(GenusType::QI, Outcome::Split),
        third.count(GenusType::QI, Outcome::Split)
    );
    let row = reference::rows("class-numbers")
        .find(|row| row.text("p") == P)
        .unwrap();
    let estimate = count.estimate.unwrap();
    assert!(
        (estimate.h - row.number("h") as f64).abs() < 2.0 * estimate.margin
            && estimate.margin < 0.01 * estimate.h
    );

    write_result(folder.path(), "2/3");
    let answer = count_at(&mut watcher, Instant::now()).result().unwrap();
    assert_eq!(
        [Some(answer.h()), answer.s(), answer.t()],
        ["h", "s", "t"].map(|column| Some(row.number(column)))
    );
    fs::remove_file(folder.path().join("2of3.csv")).unwrap();
    assert!(count_at(&mut watcher, Instant::now()).answer.is_none());
}

#[test]
fn logs_and_drafts_are_passed_over_and_damage_is_named() {
    let folder = tempfile::tempdir().unwrap();
    for shard in ["1/3", "2/3"] {
        write_result(folder.path(), shard);
    }
    checkpoint(folder.path(), "607", "1/2", 1.0);
    let good = fs::read_to_string(folder.path().join("2of3.csv")).unwrap();
    let files = [
        (
            "log.txt",
            "classwatch: it is damaged: its checksum does not match, from 3\n".to_owned(),
        ),
        ("empty.json", String::new()),
        (".part.classwatch-draft", "classwatch checkpoint 1 0".into()),
        (
            "cut.checkpoint",
            "classwatch checkpoint 1 00000000\n{".into(),
        ),
        ("edited.csv", good.replace(",2,3,1,", ",3,3,1,")),
    ];
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let snapshot = Watcher::new(vec![folder.path().into(), folder.path().join("absent")])
        .snapshot(Instant::now());
    let expected = [
        "absent: ",
        "cut.checkpoint: it is damaged",
        "edited.csv, line 2: it is damaged",
        "another prime, p = 607",
    ];
    assert!(
        snapshot.problems.len() == 4
            && snapshot
                .problems
                .iter()
                .zip(expected)
                .all(|(found, part)| found.contains(part)),
        "{:?}",
        snapshot.problems
    );
    assert_eq!(snapshot.count.unwrap().missing.to_string(), "3");
}

#[test]
fn a_whole_run_has_all_that_its_dashboard_shows() {
    let folder = tempfile::tempdir().unwrap();
    let p = P.parse().unwrap();
    let position = checkpoint(folder.path(), P, "", 0.95);
    let whole = count_at(
        &mut Watcher::new(vec![folder.path().into()]),
        Instant::now(),
    )
    .whole
    .unwrap();
    assert_eq!(
        (whole.progress.position, &whole.progress.total),
        (position, &steps(p, ..=position).collect())
    );
    assert!(
        whole.recent.steps.last() == steps(p, ..=position).next_back().as_ref()
            && whole.progress.trend().len() > 300
    );
}
