//! The whole public API, used as another crate uses it. Every release must pass this file
//! unchanged; add to it, but take nothing out.
//!
//! The numbers are PARI/GP's, as in `tests/data`.

use std::{
    collections::{BTreeSet, HashSet},
    error::Error,
    fmt::Debug,
    io::{self, Write},
    num::{NonZeroU64, NonZeroUsize},
    process,
    sync::mpsc,
    thread,
    time::Duration,
};

use classwatch::{
    CheckError, ClassGroup, ClassNumber, Command, Discriminant, Estimate, Event, EventKind,
    Generator, GenusType, Outcome, Pace, Pairing, ParsePrimeError, Prime, PrimeError, PrimePower,
    Progress, Recent, Run, RunError, RunOptions, State, Step, Tally, Target, class_group,
    class_number, steps,
};

fn prime(n: u128) -> Prime {
    Prime::new(n).unwrap()
}

/// Fails the tests unless it is dropped within three minutes, as `Run::events` takes no deadline.
fn deadline() -> mpsc::Sender<()> {
    let (sender, receiver) = mpsc::channel();
    let test = thread::current();
    thread::spawn(move || {
        if receiver.recv_timeout(Duration::from_secs(180)) == Err(mpsc::RecvTimeoutError::Timeout) {
            // The harness would keep a printed message until the test ends.
            let _ = writeln!(io::stderr(), "{:?} waited in vain", test.name());
            process::exit(1);
        }
    });
    sender
}

/// The answer that `run` finishes with.
fn finish(run: &Run) -> Option<ClassNumber> {
    match run.events().last().map(|event| event.kind) {
        Some(EventKind::Finished(answer)) => answer,
        other => panic!("the run ended with {other:?}"),
    }
}

/// Sends `command`, and waits until the run is paused at `position`.
fn pause_at(run: &Run, command: Command, position: u64) -> Progress {
    run.send(command);
    let mut reports = run.events().map(|event| event.progress);
    reports
        .find(|progress| progress.position == position && progress.state == State::Paused)
        .unwrap()
}

#[test]
fn every_way_to_an_answer_gives_an_equal_one() {
    let _deadline = deadline();
    // The check differs on either side of 2^32, and the threads begin near 5·10^10.
    for n in [
        2,
        3,
        5,
        607,
        3299,
        4_294_967_291,
        4_294_967_311,
        100_000_000_283,
    ] {
        let (p, answer) = (prime(n), class_number(prime(n)).unwrap());
        for options in [
            RunOptions::new(p),
            RunOptions::new(p).totals_only().threads(NonZeroUsize::MIN),
        ] {
            let finished = finish(&options.start().unwrap()).unwrap();
            assert_eq!(finished, answer);
            assert_eq!(format!("{finished:?}"), format!("{answer:?}"));
        }
        assert_eq!(class_group(p).unwrap().h(), answer.h());
    }
    assert_ne!(class_number(prime(7)), class_number(prime(163)));
}

#[test]
fn an_answer_and_a_group_tell_their_parts() {
    let answer = class_number(prime(607)).unwrap();
    assert_eq!(
        (answer.p().get(), answer.discriminant(), answer.h()),
        (607, -607, 13)
    );
    assert_eq!(
        (answer.s(), answer.t(), answer.supersingular()),
        (Some(16), Some(3), Some(13))
    );
    let tiny = class_number(prime(2)).unwrap();
    assert_eq!(
        (
            tiny.discriminant(),
            tiny.h(),
            tiny.s(),
            tiny.supersingular()
        ),
        (-8, 1, None, None)
    );

    let group: ClassGroup = class_group(prime(3299)).unwrap();
    assert_eq!(
        (group.p().get(), group.discriminant(), group.h()),
        (3299, -3299, 27)
    );
    assert_eq!(
        (group.cyclic_factors(), group.forms().len()),
        (vec![9, 3], 2)
    );
    assert!(
        group
            .forms()
            .iter()
            .all(|(a, b)| (b * b + 3299) % (4 * a) == 0)
    );
    assert!((27..81).contains(&group.upper_bound()));
}

#[test]
fn primes_are_read_and_refused() {
    let p: Prime = "10^11+283".parse().unwrap();
    assert_eq!(
        (p.get(), p.to_string()),
        (100_000_000_283, "100000000283".into())
    );
    assert_eq!(Prime::new(1), Err(PrimeError::TooSmall(1)));
    assert_eq!(Prime::new(Prime::LIMIT), Err(PrimeError::TooLarge));
    let Err(PrimeError::Composite {
        n,
        factor,
        below,
        above,
        ..
    }) = Prime::new(561)
    else {
        panic!("561 = 3·11·17")
    };
    assert_eq!(
        (n, factor, below, above),
        (561, Some(3), prime(557), Some(prime(563)))
    );
    let error: ParsePrimeError = "561".parse::<Prime>().unwrap_err();
    assert!(error.to_string().contains("divisible by 3"));
}

#[test]
fn steps_tell_each_discriminant_and_add_up() {
    let step: Step = steps(prime(607), ..).next_back().unwrap();
    assert_eq!(
        (step.d.get(), step.d.abs(), step.d.to_string()),
        (-56, 56, "-56".into())
    );
    assert_eq!((step.legendre, step.mu, step.roots()), (-1, 2, 2));
    assert_eq!(
        (step.genus_type, step.outcome),
        (GenusType::of(step.d), Outcome::Split)
    );
    assert_eq!(
        format!("{} {}", step.genus_type, step.outcome),
        "Q(sqrt2) split"
    );
    assert!(
        matches!(step.factors[..], [PrimePower { prime: 2, exponent: 3, .. }, seven] if seven.value() == 7)
    );
    assert!(matches!(
        step.generators[..],
        [Generator {
            radicand: 2,
            symbol: 1,
            ..
        }]
    ));
    let pairings: Vec<_> = step
        .pairings()
        .map(|Pairing { d1, d2, x, .. }| (d1.get(), d2.get(), x))
        .collect();
    assert_eq!(pairings, [(-44, -56, 6), (-52, -56, 22)]);

    let mut total = Tally::default();
    total += &steps(prime(607), ..56).collect();
    total += &Tally::from(&step);
    assert_eq!(
        (
            total.s(),
            total.t(),
            total.supersingular(),
            total.discriminants()
        ),
        (16, 3, 13, 28)
    );
    assert_eq!([1, 2, 3].map(|mu| total.split_with_mu(mu)), [10, 3, 0]);
    let by_outcome = Outcome::ALL.map(|outcome| {
        GenusType::ALL
            .into_iter()
            .map(|genus_type| total.count(genus_type, outcome).unwrap())
            .sum::<u64>()
    });
    assert_eq!((by_outcome.iter().sum::<u64>(), by_outcome[2]), (28, 13));
}

#[test]
fn a_run_obeys_every_command() {
    let _deadline = deadline();
    let slow = Pace::PerSecond(NonZeroU64::new(500).unwrap());
    let run = RunOptions::new(prime(607))
        .pace(slow)
        .paused()
        .start()
        .unwrap();
    let Event { kind, progress, .. } = run.events().next().unwrap();
    assert!(
        matches!(kind, EventKind::Moved(Recent { steps, pairings, .. }) if steps.len() + pairings.len() == 0)
    );
    assert_eq!(
        (progress.p.get(), progress.position, progress.end),
        (607, 0, 56)
    );
    assert_eq!(
        (progress.state, progress.pace, progress.share()),
        (State::Paused, slow, 0.0)
    );
    assert_eq!(
        (progress.elapsed, progress.rate, progress.remaining),
        (Duration::ZERO, None, None)
    );
    assert!(progress.estimate().is_none() && run.try_event().is_none());

    pause_at(&run, Command::Step, 3);
    pause_at(&run, Command::Seek(Target::NextSplit), 4);
    pause_at(&run, Command::PlayTo(32), 32);
    assert_eq!(
        pause_at(&run, Command::Seek(Target::NextPairing), 52)
            .total
            .t(),
        1
    );
    pause_at(&run, Command::Back, 51);
    let Estimate {
        h,
        margin,
        at_least,
        ..
    } = pause_at(&run, Command::Seek(Target::Position(47)), 47)
        .estimate()
        .unwrap();
    assert!(at_least == 12 && (h - 13.0).abs() <= margin);

    for command in [
        Command::Pause,
        Command::Slower,
        Command::Faster,
        Command::SetPace(Pace::Full),
    ] {
        run.send(command);
    }
    run.send(Command::Resume);
    assert_eq!(finish(&run).map(|answer| answer.h()), Some(13));
    run.send(Command::Seek(Target::NextPairing));
    assert!(
        run.events()
            .any(|event| matches!(event.kind, EventKind::NotFound(Target::NextPairing)))
    );
    run.send(Command::SetPace(Pace::Lasting(Duration::from_millis(10))));
    run.send(Command::Restart);
    assert_eq!(finish(&run).map(|answer| answer.h()), Some(13));
    run.send(Command::Cancel);
    assert_eq!(run.events().count(), 0);
}

#[test]
fn the_events_of_a_range_add_up_to_its_steps() {
    let _deadline = deadline();
    let p = prime(1_000_000_000_547);
    for options in [RunOptions::new(p).every_step(), RunOptions::new(p)] {
        let mut total = Tally::default();
        for event in options
            .range(2_200_000..2_201_000)
            .start()
            .unwrap()
            .events()
        {
            match event.kind {
                EventKind::Step(step) => total += &Tally::from(&step),
                EventKind::Block(tally, _) => total += &tally,
                EventKind::Finished(answer) => {
                    assert_eq!((answer, event.progress.state), (None, State::Finished))
                }
                EventKind::Moved(_) | EventKind::Status => {
                    assert!(!matches!(event.progress.state, State::Seeking(_)))
                }
                EventKind::SaveFailed(reason) => panic!("nothing is saved, yet {reason:?}"),
                EventKind::Failed(RunError::Check(error)) => panic!("{error}"),
                EventKind::Failed(RunError::NoThread(reason)) => panic!("{reason}"),
                EventKind::Failed(RunError::ThreadDied) => panic!("a thread died"),
                other => panic!("{other:?}"),
            }
        }
        assert_eq!(total, steps(p, 2_200_000..2_201_000).collect());
    }
}

/// This holds if it compiles: the traits that callers may rely on.
const _: fn() = || {
    fn value<T: Clone + Debug + PartialEq + Send + Sync + 'static>() {}
    fn small<T: Copy + Debug + Eq + Send + Sync + 'static>() {}
    fn error<T: Clone + Eq + Error + Send + Sync + 'static>() {}
    fn report<T: Clone + Debug + Send + Sync + 'static>() {}
    fn handle<T: Debug + Send + Sync + 'static>() {}

    let _ = [
        small::<Prime>,
        small::<PrimePower>,
        small::<ClassNumber>,
        small::<Discriminant>,
        small::<Pairing>,
    ];
    let _ = [small::<Generator>, small::<GenusType>, small::<Outcome>];
    let _ = [
        small::<Command>,
        small::<Target>,
        small::<State>,
        small::<Pace>,
    ];
    let _ = [
        value::<Step>,
        value::<Tally>,
        value::<Recent>,
        value::<Estimate>,
        value::<ClassGroup>,
    ];
    let _ = [
        error::<PrimeError>,
        error::<ParsePrimeError>,
        error::<CheckError>,
        error::<RunError>,
    ];
    let _ = [
        report::<Event>,
        report::<EventKind>,
        report::<Progress>,
        handle::<Run>,
        handle::<RunOptions>,
    ];
    let _: fn(CheckError) -> RunError = RunError::from;
    let _ = BTreeSet::<(Prime, Discriminant)>::from_iter([]);
    let _ = HashSet::<(Prime, Discriminant, GenusType, Outcome)>::from_iter([]);
};
