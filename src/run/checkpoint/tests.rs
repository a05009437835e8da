//! Tests of checkpoints: damage is refused, and no saved work is lost.

use std::fs;

use super::*;
use crate::method::{Bounds, Tally, steps};
use crate::run::milestones::Milestone;

fn p607() -> (Prime, Span) {
    let p = Prime::new(607).unwrap();
    (p, Bounds::of(p).all())
}

fn record_at(position: u64, seconds: u64) -> Record {
    let (p, span) = p607();
    let furthest = Milestone {
        position,
        total: steps(p, ..=position).collect::<Tally>(),
    };
    Record {
        span,
        milestones: vec![furthest.clone()],
        furthest,
        elapsed: Duration::from_secs(seconds),
    }
}

fn open(path: &Path, origin: Origin) -> Result<Checkpoint, CheckpointError> {
    Checkpoint::open(path, p607().0, p607().1, origin)
}

#[test]
fn every_changed_byte_and_every_cut_is_refused() {
    let (p, span) = p607();
    let bytes = format::encode(p, &record_at(32, 1)).into_bytes();
    assert_eq!(format::decode(&bytes, p, span), Ok(record_at(32, 1)));
    for i in 0..bytes.len() {
        let mut changed = bytes.clone();
        changed[i] ^= 1;
        assert!(format::decode(&changed, p, span).is_err(), "byte {i}");
        assert_eq!(
            format::decode(&bytes[..i], p, span).is_ok(),
            i + 1 == bytes.len(),
            "cut at {i}"
        );
    }
}

#[test]
fn line_endings_and_a_byte_order_mark_are_no_damage() {
    let (p, span) = p607();
    let text = format::encode(p, &record_at(32, 1));
    for moved in [
        text.replace('\n', "\r\n"),
        format!("\u{feff}{text}"),
        format!("{text}\n\n"),
        text.trim_end().into(),
    ] {
        assert_eq!(
            format::decode(moved.as_bytes(), p, span),
            Ok(record_at(32, 1))
        );
    }
}

#[test]
fn impossible_counts_are_refused_despite_a_good_checksum() {
    let (p, span) = p607();
    let mut record = record_at(32, 1);
    record.furthest.total.t = 1000;
    let refusal = format::decode(format::encode(p, &record).as_bytes(), p, span);
    assert_eq!(
        refusal,
        Err(Refusal::Damaged("its counts contradict each other"))
    );
}

#[test]
fn an_automatic_checkpoint_appears_after_ten_seconds_and_goes_at_the_end() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("state/607");
    assert_eq!(
        open(&path, Origin::Automatic)
            .unwrap()
            .close(&record_at(32, 9)),
        None
    );
    assert!(!folder.path().join("state").exists());

    assert_eq!(
        open(&path, Origin::Automatic)
            .unwrap()
            .close(&record_at(32, 10)),
        None
    );
    let resumed = open(&path, Origin::Automatic).unwrap();
    assert_eq!(resumed.resumes_from(), Some(32));
    assert_eq!(resumed.close(&record_at(56, 11)), None);
    assert_eq!(
        fs::read_dir(folder.path().join("state")).unwrap().count(),
        0
    );
}

#[test]
fn a_run_never_overwrites_one_that_got_further() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("607");
    let slow = open(&path, Origin::Automatic).unwrap();
    let fast = open(&path, Origin::Automatic).unwrap();
    assert_eq!(
        (
            fast.close(&record_at(48, 20)),
            slow.close(&record_at(32, 20))
        ),
        (None, None)
    );
    assert_eq!(
        open(&path, Origin::Automatic).unwrap().resumes_from(),
        Some(48)
    );
}

#[test]
fn a_failed_save_is_told_once_keeps_the_old_file_and_is_tried_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("607");
    let mut checkpoint = open(&path, Origin::Requested).unwrap();
    let before = fs::read(&path).unwrap();
    let obstacle = folder.path().join(".607.classwatch-draft");
    let mut save_now = || {
        checkpoint.interval = Duration::ZERO;
        checkpoint.save_if_due(&record_at(32, 1))
    };

    fs::create_dir(&obstacle).unwrap();
    assert!(save_now().unwrap().unwrap_err().contains("cannot write it"));
    assert_eq!(save_now(), None);
    assert_eq!(fs::read(&path).unwrap(), before);
    fs::remove_dir(&obstacle).unwrap();
    assert_eq!(save_now(), Some(Ok(())));
    assert_ne!(fs::read(&path).unwrap(), before);
}
