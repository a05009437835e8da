//! Tests that random primes, written in random ways, give exactly those primes or an error.

use fastrand::Rng;
use itertools::Itertools;
use serde_json::{Value, json};

use super::read;
use crate::arith::prime_at_least;

/// A file, and whether it is one that nobody would hesitate over.
struct Written {
    text: String,
    column: Option<String>,
    is_ordinary: bool,
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

fn grouped(p: u128, mark: &str) -> String {
    let digits = p.to_string().into_bytes();
    digits
        .rchunks(3)
        .rev()
        .map(|group| String::from_utf8_lossy(group))
        .collect::<Vec<_>>()
        .join(mark)
}

fn one_a_line(random: &mut Rng, primes: &[u128]) -> Written {
    let mark = pick(random, &["", "", ",", " ", ".", "'", "_", "\u{202f}"]);
    let label = pick(random, &["", "", "", "p = ", "%1 = ", "-"]);
    let end = pick(random, &["", "", "", ";", "  # a note, 7"]);
    let text = primes
        .iter()
        .map(|&p| format!("{label}{}{end}\n", grouped(p, mark)))
        .collect();
    Written {
        text,
        column: None,
        is_ordinary: !matches!(mark, "," | " "),
    }
}

/// A numbered or bulleted list, with one prime or, as R prints it, several after each marker.
fn marked(random: &mut Rng, primes: &[u128]) -> Written {
    let marker = pick(random, &["N.", "N)", "(N)", "[N]", "*", "-", "•", ">"]);
    let width = if marker == "[N]" {
        random.usize(4..8)
    } else {
        1
    };
    let mut text = String::new();
    for (row, items) in primes.chunks(width).enumerate() {
        let marker = marker.replace('N', &(row * width + 1).to_string());
        text += &format!("{marker} {}\n", items.iter().join(" "));
    }
    Written {
        text,
        column: None,
        is_ordinary: width == 1,
    }
}

/// Rows of labelled values, or our own text.
fn labelled(random: &mut Rng, primes: &[u128]) -> Written {
    let row = pick(
        random,
        &["p=P;h=11", "h=11;p=P", "n=2;prime=P;group=[11]", "h(-P)=11"],
    );
    let row = row
        .replace('=', pick(random, &["=", " = ", ": "]))
        .replace(';', pick(random, &[" ", ", ", ",", "; ", "\t"]));
    let line = |p: &u128| row.replace('P', &p.to_string()) + "\n";
    Written {
        text: primes.iter().map(line).collect(),
        column: None,
        is_ordinary: true,
    }
}

fn json(random: &mut Rng, primes: &[u128]) -> Written {
    let is_quoted = random.bool();
    let is_pretty = random.bool();
    let value = |p: u128| {
        if is_quoted {
            json!(p.to_string())
        } else {
            json!(p)
        }
    };
    let objects = primes
        .iter()
        .map(|&p| json!({"h": 13, "note": "see [7, 11]", "p": value(p), "s": [5, 3]}));
    let documents: Vec<Value> = match random.usize(..3) {
        0 => objects.collect(),
        1 => vec![objects.collect()],
        _ => vec![json!({"count": 7, "primes": Vec::from_iter(primes.iter().map(|&p| value(p)))})],
    };
    let write = |document| {
        if is_pretty {
            format!("{document:#}\n")
        } else {
            format!("{document}\n")
        }
    };
    Written {
        text: documents.iter().map(write).collect(),
        column: None,
        is_ordinary: true,
    }
}

fn list(random: &mut Rng, primes: &[u128]) -> Written {
    let [open, close] =
        [["", ""], ["[", "]"], ["[ ", " ]"], ["{", "}"], ["(", ")"]][random.usize(..5)];
    let label = pick(
        random,
        &[
            "",
            "",
            "primes: ",
            "%3 = ",
            "L := ",
            "Out[1]= ",
            "A002145: ",
        ],
    );
    let separator = pick(random, &[", ", ", ", ",", " ", "; ", "\t"]);
    let end = pick(random, &["", "", ";", "."]);
    let width = if random.bool() {
        primes.len()
    } else {
        random.usize(1..6)
    };
    // Without ", " to be seen, grouped digits would be the very text of another list.
    let mark = if separator == ", " && width.min(primes.len()) > 1 {
        pick(random, &["", "", "", ",", " "])
    } else {
        ""
    };
    let lines: Vec<String> = primes
        .chunks(width)
        .map(|line| {
            line.iter()
                .map(|&p| grouped(p, mark))
                .collect::<Vec<_>>()
                .join(separator)
        })
        .collect();
    let text = format!(
        "{label}{open}{}{close}{end}\n",
        lines.join(&format!("{}\n", separator.trim()))
    );
    let is_plain = separator == ", " || separator == "," && open.starts_with(['[', '{']);
    Written {
        text,
        column: None,
        is_ordinary: is_plain && mark.is_empty() && primes.len() > 1,
    }
}

fn table(random: &mut Rng, primes: &[u128]) -> Written {
    let width = random.usize(2..5);
    let style = random.usize(..8);
    let [open, delimiter, close] = [
        ["", ",", ""],
        ["", ";", ""],
        ["", "\t", ""],
        ["", " ", ""],
        ["| ", " | ", " |"],
        ["", ", ", ""],
        ["[", ", ", "]"],
        ["(", ", ", "),"],
    ][style];
    let index = random.usize(..width);
    let has_header = random.bool();
    let has_option = random.bool();
    let kinds: Vec<usize> = (0..width)
        .map(|_| random.usize(..if style == 3 { 3 } else { 5 }))
        .collect();
    let mark = if matches!(style, 1 | 2 | 4) {
        pick(random, &["", ",", " "])
    } else {
        ""
    };
    let row = |cell: &mut dyn FnMut(usize) -> String| {
        format!(
            "{open}{}{close}\n",
            (0..width).map(cell).collect::<Vec<_>>().join(delimiter)
        )
    };
    let mut text = if has_header {
        row(&mut |i| {
            if i == index {
                "p".into()
            } else {
                format!("c{i}")
            }
        })
    } else {
        String::new()
    };
    text += if has_header && style == 4 {
        "|---|---|\n"
    } else {
        ""
    };
    for (number, &p) in (1..).zip(primes) {
        text += &row(&mut |i| match kinds[i] {
            _ if i == index => grouped(p, mark),
            0 => number.to_string(),
            1 => pick(random, &["5", "7", "13", "101", "12"]).into(),
            2 if style < 6 => format!("#{number}"),
            3 if style != 4 => "\"see 163, or \"\"67\"\"\"".into(),
            _ => "word".into(),
        });
    }
    let number = index + 1;
    let column = has_option.then(|| {
        if has_header {
            "p".into()
        } else {
            number.to_string()
        }
    });
    // With nothing to name the column, one row is a list, and so are wide rows of nothing but
    // primes.
    let is_named = has_header || has_option;
    if !is_named && (primes.len() == 1 || width >= 4 || style == 3 && width > 2) {
        return table(random, primes);
    }
    Written {
        text,
        column,
        is_ordinary: is_named && style != 3,
    }
}

#[test]
fn random_files_give_exactly_their_primes_or_a_complaint() {
    let mut random = Rng::with_seed(11);
    let mut answered = 0;
    let mut wrong = Vec::new();
    const FILES: usize = 20_000;
    for _ in 0..FILES {
        let digits = random.u32(1..10);
        let prime = |random: &mut Rng| {
            prime_at_least(random.u128(..10u128.pow(random.clone().u32(digits.min(3)..=digits))))
                .unwrap()
                .get()
        };
        let primes: Vec<u128> = (0..random.usize(1..8))
            .map(|_| prime(&mut random))
            .collect();
        let Written {
            text,
            column,
            is_ordinary,
        } = [one_a_line, marked, labelled, list, table, json][random.usize(..6)](
            &mut random,
            &primes,
        );
        let title = pick(
            &mut random,
            &[
                "",
                "",
                "",
                "primes\n",
                "Some large primes\n\n",
                "# from GP, 2027\n",
                "Table 3\n",
                "My list of primes:\n",
            ],
        );
        let text = format!("{title}{text}").replace('\n', pick(&mut random, &["\n", "\n", "\r\n"]));

        let rows = read(&text, column.as_deref());
        let found: Option<Vec<u128>> = rows.iter().map(|row| row.parse().ok()).collect();
        answered += usize::from(found.is_some());
        if found.map_or(is_ordinary, |found| found != primes) {
            wrong.push(format!("{text:?} with {column:?} gave {rows:?}"));
        }
    }
    assert!(
        wrong.is_empty(),
        "{} files, such as\n{}",
        wrong.len(),
        wrong[..wrong.len().min(25)].join("\n")
    );
    assert!(answered > FILES * 4 / 5, "{answered}");
}
