//! Tests of a run: its totals, and that no mix of commands, threads and slow readers changes them.

use std::time::{Duration, Instant};

use super::*;
use crate::{
    arith::prime_at_least,
    method::{Estimate, Tally, steps},
    patience::{PATIENCE, patiently, wait_until},
    reference,
};

fn prime(p: u128) -> Prime {
    Prime::new(p).unwrap()
}

/// The events of the run with these `options`, from its start to its end.
fn all_events(options: RunOptions, delay: Duration) -> Vec<Event> {
    patiently(move || {
        let run = options.start().unwrap();
        thread::sleep(delay);
        run.events().collect()
    })
}

fn finish(options: RunOptions) -> Progress {
    let last = all_events(options, Duration::ZERO).pop().unwrap();
    assert!(matches!(last.kind, EventKind::Finished(answer) if answer == last.progress.answer));
    last.progress
}

/// Follows a run as a screen would, and checks that its events add up to its totals.
struct Checker(Follower);

impl Checker {
    fn start(options: RunOptions) -> Self {
        Self(Follower::start(options).unwrap())
    }

    fn accept(&mut self, event: Event) {
        let mut total = self.0.progress.total.clone();
        match &event.kind {
            EventKind::Step(step) => total += &Tally::from(step),
            EventKind::Block(tally, _) => total += tally,
            EventKind::Moved(_) => total = event.progress.total.clone(),
            _ => {}
        }
        assert!(event.progress.state != State::Finished || event.progress.answer.is_some());
        assert_eq!(total, event.progress.total, "the events do not add up");
        self.0.accept(event).unwrap();
    }

    /// Sends `commands`, and listens until the run stands still. Returns how many events came.
    fn settle(&mut self, commands: &[Command]) -> usize {
        for &command in commands {
            self.0.send(command);
        }
        let deadline = Instant::now() + PATIENCE;
        let mut count = 0;
        while !self.0.is_settled() {
            assert!(Instant::now() < deadline, "the run goes on");
            self.accept(self.0.events().recv_deadline(deadline).unwrap());
            count += 1;
        }
        count
    }

    fn shown(&self) -> Shown {
        let Follower {
            progress, recent, ..
        } = &self.0;
        Shown {
            position: progress.position,
            total: progress.total.clone(),
            recent: recent.clone(),
            history: progress.history.to_vec(),
        }
    }
}

/// What a screen shows of a run, but for its times.
#[derive(Debug, PartialEq)]
struct Shown {
    position: u64,
    total: Tally,
    recent: Recent,
    history: Vec<Sample>,
}

fn assert_reference_totals(wanted: impl Fn(u128) -> bool) {
    for row in reference::rows("class-numbers").filter(|row| wanted(row.prime().get())) {
        let p = row.prime();
        let answer = patiently(move || class_number(p)).unwrap();
        let expected = ["h", "s", "t"].map(|column| Some(row.number(column)));
        assert_eq!(
            [Some(answer.h()), answer.s(), answer.t()],
            expected,
            "p = {}",
            row.prime()
        );
    }
}

#[test]
fn class_numbers_match_the_reference() {
    assert_reference_totals(|p| p < 2 * 10u128.pow(13));
}

#[test]
#[ignore = "slow without optimisation"]
fn large_class_numbers_match_the_reference() {
    assert_reference_totals(|p| p >= 2 * 10u128.pow(13));
    for row in
        reference::rows("large-class-numbers").filter(|row| row.prime().get() < 2 * 10u128.pow(18))
    {
        assert_eq!(class_number(row.prime()).unwrap().h(), row.number("h"));
    }
}

#[test]
fn the_last_resort_of_the_proof_counts_and_finds_the_same_group() {
    for row in reference::rows("class-groups").filter(|row| row.prime().get() < 100_000_000_000) {
        let group = class_group_by_counting(row.prime()).unwrap();
        assert_eq!(
            (group.cyclic_factors(), group.upper_bound()),
            (row.numbers("group"), row.number("h"))
        );
    }
}

fn assert_proof_equals_count_below(limit: u64) {
    let mut scratch = Scratch::default();
    for p in crate::arith::primes_up_to(limit)
        .into_iter()
        .map(|p| prime(p.into()))
    {
        let counted = count_if_small(p, &mut scratch).unwrap().unwrap();
        assert_eq!(
            proof::prove(p).map(|group| group.h()),
            Some(counted.h()),
            "p = {p}"
        );
    }
}

#[test]
fn the_proof_equals_the_count_for_small_primes() {
    assert_proof_equals_count_below(20_000);
}

#[test]
#[ignore = "slow without optimisation"]
fn the_proof_equals_the_count_below_a_million() {
    assert_proof_equals_count_below(1_000_000);
}

#[test]
fn two_and_three_are_counted_by_reduced_forms() {
    for (p, discriminant) in [(2, -8), (3, -3)] {
        let answer = finish(RunOptions::new(prime(p)).paused()).answer.unwrap();
        assert_eq!(
            (answer.h(), answer.discriminant(), answer.s()),
            (1, discriminant, None)
        );
    }
}

#[test]
fn any_mix_of_commands_and_threads_gives_the_same_totals() {
    let mut random = fastrand::Rng::with_seed(3);
    for p in [607, 1_000_003, 100_000_000_283].map(prime) {
        let expected: Tally = steps(p, ..).collect();
        for threads in [1, 2, 3, 8] {
            let threads = NonZeroUsize::new(threads).unwrap();
            let mut run = Checker::start(RunOptions::new(p).threads(threads));
            for _ in 0..80 {
                let place = random.u64(..Bounds::of(p).last() + 9);
                let commands = [
                    Command::Pause,
                    Command::Resume,
                    Command::Resume,
                    Command::Step,
                    Command::Back,
                    Command::Slower,
                    Command::Faster,
                    Command::Restart,
                    Command::PlayTo(place),
                    Command::SetPace(Pace::Full),
                    Command::SetPace(Pace::Lasting(Duration::from_millis(random.u64(..100)))),
                    Command::Seek(Target::Position(place)),
                    Command::Seek(Target::NextSplit),
                    Command::Seek(Target::NextPairing),
                ];
                run.0.send(random.choice(commands).unwrap());
                thread::sleep(Duration::from_micros(random.u64(..1000)));
                if random.bool() {
                    while let Ok(event) = run.0.events().try_recv() {
                        run.accept(event);
                    }
                }
            }
            run.settle(&[Command::Pause]);
            run.settle(&[
                Command::SetPace(Pace::Full),
                Command::Seek(Target::Position(u64::MAX)),
            ]);
            assert_eq!(run.0.progress.total, expected, "p = {p}, {threads} threads");
        }
    }
}

#[test]
fn stepping_forward_and_back_restores_the_same_state() {
    for (p, start) in [(607, 0), (607, 40), (1_000_000_000_547, 2_200_000)] {
        let mut run = Checker::start(RunOptions::new(prime(p)).paused());
        run.settle(&[Command::Seek(Target::Position(start))]);
        let mut trail = Vec::new();
        for _ in 0..8 {
            trail.push(run.shown());
            run.settle(&[Command::Step]);
        }
        assert_eq!(run.0.progress.position, start + 16);
        for earlier in trail.into_iter().rev() {
            run.settle(&[Command::Back, Command::Step, Command::Back]);
            assert_eq!(run.shown(), earlier);
        }
    }
}

#[test]
fn seeks_stop_at_the_next_split_and_the_next_pairing() {
    let mut run = Checker::start(RunOptions::new(prime(607)).paused());
    let split = Target::NextSplit;
    let pairing = Target::NextPairing;
    for (target, expected) in [
        (split, 4),
        (Target::Position(18), 16),
        (split, 19),
        (pairing, 52),
        (pairing, 56),
        (pairing, 56),
    ] {
        run.settle(&[Command::Seek(target)]);
        assert_eq!(run.0.progress.position, expected);
    }
}

#[test]
fn every_step_is_sent_on_request_even_to_a_slow_reader() {
    let p = prime(1_000_003);
    let options = RunOptions::new(p).range(100..).every_step();
    let received: Vec<_> = all_events(options, Duration::from_millis(30))
        .into_iter()
        .filter_map(|event| {
            if let EventKind::Step(step) = event.kind {
                Some(step)
            } else {
                None
            }
        })
        .collect();
    assert_eq!(received, steps(p, 100..).collect::<Vec<_>>());
}

#[test]
fn a_reader_that_stays_away_does_not_hold_up_the_run() {
    let folder = tempfile::tempdir().unwrap();
    let p = prime(100_003);
    let path = folder.path().join("checkpoint");
    let options = RunOptions::new(p).pace(Pace::per_second(1000));
    let checkpoint =
        Checkpoint::open(&path, p, options.span(), checkpoint::Origin::Requested).unwrap();
    let mut run = Checker::start(options.checkpoint(checkpoint));
    // The checkpoint shows the end being reached while no event has been read.
    let end = format!("\"furthest\":{{\"at\":{},", Bounds::of(p).last());
    wait_until(|| std::fs::read_to_string(&path).unwrap().contains(&end));
    let received = run.settle(&[]);
    assert!(
        received <= EVENT_CAPACITY + 4 && Bounds::of(p).all().len() > 2 * EVENT_CAPACITY as u64
    );
    assert_eq!(run.0.progress.total, steps(p, ..).collect());
}

#[test]
fn the_band_holds_the_true_class_number_nine_times_in_ten() {
    let mut random = fastrand::Rng::with_seed(4);
    let (mut held, mut tried) = (0, 0);
    let from_reference = reference::rows("class-numbers")
        .filter(|row| (1e6..2e12).contains(&(row.prime().get() as f64)));
    let mut cases: Vec<(Prime, u64)> = from_reference
        .map(|row| (row.prime(), row.number("h")))
        .collect();
    let random_primes =
        (0..100).map(|_| prime_at_least(random.u128(100_000_000..10_000_000_000)).unwrap());
    cases.extend(random_primes.map(|p| (p, class_group(p).unwrap().h())));
    for (p, h) in cases {
        let progress = finish(RunOptions::new(p));
        assert!((300..1000).contains(&progress.history.len()));
        assert_eq!(
            progress.estimate().map(|e| (e.h, e.margin, e.at_least)),
            Some((h as f64, 0.0, h))
        );
        for _ in 0..10 {
            let Sample {
                position, found, ..
            } = progress.history[random.usize(..progress.history.len())];
            if let Some(estimate) = Estimate::new(p, position, found) {
                assert!(estimate.at_least <= h);
                held += u32::from((estimate.h - h as f64).abs() <= estimate.margin);
                tried += 1;
            }
        }
    }
    assert!(tried > 1000 && held * 10 >= tried * 9, "{held} of {tried}");
}

#[test]
fn the_expected_pairings_are_near_the_true_t_at_every_stage() {
    let rows = reference::rows("class-numbers");
    let mut tried = 0;
    for row in rows.filter(|row| (1e11..2e12).contains(&(row.prime().get() as f64))) {
        let p = row.prime();
        let t = row.number("t") as f64;
        for percent in [50, 90, 97, 100] {
            let position = Bounds::of(p).last() * percent / 100;
            let mut run = Checker::start(RunOptions::new(p).paused());
            run.settle(&[Command::Seek(Target::Position(position))]);
            let progress = &run.0.progress;
            let ahead = progress.estimate().unwrap().pairings_after(p, position);
            // What is still to come may be off by four standard deviations.
            let error = progress.total.t() as f64 + ahead - t;
            assert!(
                error.abs() <= 4.0 * ahead.sqrt(),
                "{p} at {percent}%: {error}"
            );
            tried += 1;
        }
    }
    assert!(tried >= 8);
}
