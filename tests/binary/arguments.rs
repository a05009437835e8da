//! Tests of arguments as people type them, of refusals, and of the generated documents.

use std::process::Command;

use crate::{BINARY, Folder, Job, run, run_with_input, scenes};

#[test]
fn a_prime_needs_no_quotes_and_may_be_negated() {
    let spellings: [&[&str]; 6] = [
        &["10^11+283"],
        &["1e11", "+", "283"],
        &["100", "000", "000", "283"],
        &["-100000000283"],
        &["-100,000,000,283"],
        &["p", "=", "10¹¹+283"],
    ];
    for words in spellings {
        assert_eq!(
            run(&[&["compute", "--quiet"], words].concat()).output(),
            "88847\n",
            "{words:?}"
        );
        assert_eq!(
            run(words).output(),
            "h(-100000000283) = 88847\n",
            "{words:?}"
        );
    }
    assert_eq!(
        run(&["--threads", "1", "compute", "101", "103", "-q"]).output(),
        "14\n5\n"
    );
}

#[test]
fn a_name_that_begins_like_a_negative_number_arrives_as_typed() {
    let folder = Folder::new();
    let run_in_folder = |args: &[&str]| {
        Job::start(Command::new(BINARY).args(args).current_dir(folder.path(""))).finish()
    };
    assert_eq!(
        run_in_folder(&["compute", "-607", "--checkpoint", "-1.ck", "-q"]).output(),
        "13\n"
    );
    assert!(std::fs::exists(folder.path("-1.ck")).unwrap());

    folder.write("-2.csv", "n,p\n1,-20\n");
    assert_eq!(
        run_in_folder(&["prove", "--input", "-2.csv", "-q"]).output(),
        "2\n"
    );

    folder.write(
        "-3.json",
        run(&["compute", "607", "--shard", "1/1"]).output(),
    );
    assert_eq!(
        run_in_folder(&["merge", "-q", "--", "-3.json"]).output(),
        "13\n"
    );

    let from = |start: &str| run(&["trace", "607", "--from", start]).output();
    assert_eq!(from("-56"), from("56"));
}

#[test]
fn lists_ranges_fields_and_discriminants_are_taken() {
    let spellings: [&[&str]; 9] = [
        &["163 167"],
        &["163,", "167"],
        &["163", ",", "167"],
        &["163, 167"],
        &["[163,", "167]"],
        &["160..170"],
        &["163", "..", "1e2+67"],
        &["Q(sqrt(-163))", "h(-167)"],
        &["-163", "nextprime(", "164", ")"],
    ];
    for words in spellings {
        let finished = run(&[&["compute", "--quiet"], words].concat());
        assert_eq!(
            (finished.stderr.clone(), finished.output()),
            (String::new(), "1\n11\n".into()),
            "{words:?}"
        );
    }
    assert_eq!(run(&["compute", "-q", "1.009, 2.003"]).output(), "20\n9\n");
    assert_eq!(
        run(&["compute", "-20", "-52"]).output(),
        "h(-20) = 2\nh(-52) = 2\n"
    );
    for words in [&["-23", "-31", "-47"][..], &["-23 -31 -47"]] {
        assert_eq!(
            run(&[&["compute", "--quiet"], words].concat()).output(),
            "3\n3\n5\n"
        );
    }
    assert_eq!(
        run(&["compute", "--quiet", "10^3", "-393"]).output(),
        "13\n"
    );
    assert_eq!(
        run(&["compute", "--quiet", "10^2..10^2+1", "-23"]).output(),
        "14\n3\n"
    );
}

#[test]
fn a_note_says_which_of_two_primes_was_taken() {
    for (args, answer, note) in [
        (
            ["prove", "-10^12+39"],
            "h(-3999999999844)",
            "for p = 1000000000039 write -(10^12+39)",
        ),
        (["compute", "7,919"], "h(-7919)", "for a list, write 7, 919"),
        (["compute", "24..28"], "", "there is no prime from 24 to 28"),
    ] {
        let finished = run(&args);
        assert!(
            finished.stderr.contains(note) && finished.output().starts_with(answer),
            "{args:?}"
        );
    }
}

#[test]
fn a_remedy_for_an_argument_gives_the_primes_when_it_is_typed() {
    let cases: [(&str, &str, &[&str]); 5] = [
        ("101 107", "without spaces, or ", &["101", "107"]),
        ("7,919", "for a list, write ", &["7", "919"]),
        ("-10^12+39", "write ", &["1000000000039"]),
        ("-28", "for the field, give ", &["7"]),
        ("-63", "for the field, give ", &["7"]),
    ];
    for (argument, before, primes) in cases {
        let said = run(&["prove", argument]).stderr;
        let remedy = said.split_once(before).unwrap().1.trim();
        let answers = run(&["prove", remedy, "--format", "json"]).json();
        assert_eq!(
            Vec::from_iter(answers.iter().map(|answer| answer["p"].as_str().unwrap())),
            primes
        );
    }
}

#[test]
fn a_refusal_names_its_cause_and_has_status_two() {
    let past_the_last_scene = (scenes().len() + 1).to_string();
    let scene_range = format!("from 1 to {}", scenes().len());
    let deep = "(".repeat(5000);
    let cases: &[(&[&str], &str)] = &[
        (
            &["561"],
            "divisible by 3; the nearest primes are 557 and 563",
        ),
        (&["compute", "318665857834031151167461"], "is not prime"),
        (&["compute", "-4"], "not of the form"),
        (&["roots", "101", "107"], "could be one number or two"),
        (&["trace", "101 107"], "could be one number or two"),
        (&["compute", "101 107"], "could be one number or two"),
        (
            &["compute", "[47, 5; 71, 7]"],
            "is not a list like [163, 607]",
        ),
        (&["compute", "3-100"], "written with two dots"),
        (&["prove", "2–199"], "written with two dots"),
        (&["prove", "13#+1"], "unexpected '#'"),
        (&["prove", "-1676"], "Z[√−419]"),
        (&["roots", "100..200"], "takes one prime"),
        (&["compute", "200..100"], "from a lower to a higher"),
        (&["compute", "2..2^82"], "below 2^81"),
        (&["compute", "2..1e9", "--algorithm", "1"], "Algorithm 3"),
        (
            &["compute", "100..200", "--checkpoint", "unused"],
            "one prime",
        ),
        (&["talk", "--scene", &past_the_last_scene], &scene_range),
        (&["talk", "--scene", "repeat"], "summary, repeats, skipped"),
        (&["talk", "--export", "607"], "ends in .html or .tex"),
        (&["compute", "1.5"], "not a whole number"),
        (&["compute", ""], "it is empty"),
        (&["compute", "9^9^9"], "below 2^81"),
        (&["compute", &deep], "the limit is"),
        (&["comptue", "607"], "did you mean 'compute'?"),
        (
            &["trcae", "607", "--only", "split"],
            "did you mean 'trace'?",
        ),
        (&["163", "607"], "takes one prime"),
        (&[], "give a prime"),
        (&["curves", "607"], "needs a terminal"),
        (&["compute", "607", "--threads", "0"], "from 1 to 1024"),
        (&["607", "--duration", "soon"], "such as 30s"),
        (&["compute", "10^8+7", "--algorithm", "1"], "Algorithm 3"),
        (&["roots", "10^14+31"], "below 10^14"),
        (&["compute", "10^13+37", "--algorithm", "2"], "Algorithm 3"),
        (&["trace", "3"], "needs p > 3"),
        (
            &["trace", "607", "--from", "9", "--to", "4"],
            "is past --to",
        ),
        (
            &["compute", "607", "--shard", "0/4"],
            "I must be from 1 to 4",
        ),
        (&["compute", "607", "--shard", "1/1000000001"], "10^9"),
        (&["compute", "607", "163", "--shard", "1/2"], "one prime"),
        (
            &["compute", "--input", "no such file"],
            "cannot read no such file",
        ),
    ];
    for (args, cause) in cases {
        run(args).fails(2, cause);
    }
}

#[test]
fn control_characters_are_never_echoed_raw() {
    let evil = "7\u{1b}]0;x\u{7}\u{9b}";
    let runs = [
        run(&["compute", evil]),
        run(&["compute", "--input", evil]),
        run(&["compute", "7", "--format", evil]),
        run(&["compute", &format!("--{evil}")]),
        run_with_input(&["compute", "--input", "-"], format!("a{evil}\n{evil}")),
    ];
    for finished in runs {
        assert!(
            finished.status == 2
                && !finished
                    .stderr
                    .contains(|c: char| c.is_control() && c != '\n'),
            "{finished:?}"
        );
    }
}

#[test]
fn ascii_covers_messages_too() {
    let finished = run(&["compute", "--ascii", "-28"]);
    assert!(
        finished.stderr.is_ascii() && finished.stderr.contains("'-28'"),
        "{finished:?}"
    );
}

#[test]
fn help_man_page_and_completions_name_the_options() {
    assert!(run(&["--help"]).output().contains("classwatch step 607"));
    let man = run(&["man"]).output();
    assert!(
        man.contains(".TH classwatch 1")
            && man.contains("CLASSWATCH MERGE")
            && man.contains("\\-\\-shard")
    );
    assert!(
        man.contains("[\\fB\\-\\-shard\\fR\\ \\fII/N\\fR]") && man.contains("\\fIPATH\\fR..."),
        "{man}"
    );
    for shell in ["bash", "zsh", "fish"] {
        assert!(run(&["completions", shell]).output().contains("checkpoint"));
    }
}
