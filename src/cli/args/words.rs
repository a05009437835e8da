//! The parsing of the shell's words into arguments, which forgives what people type by habit.

use std::{
    ffi::{OsStr, OsString},
    io::Write,
};

use clap::{Command, CommandFactory, Parser};

use super::Cli;
use crate::{
    cli::{failure::Failure, messages},
    quote::{printable, quoted},
    system,
};

pub(in crate::cli) fn parse(mut words: Vec<OsString>) -> Result<Cli, Failure> {
    let is_ascii = words.iter().any(|word| word == "--ascii") || !system::has_utf8_locale();
    if is_ascii {
        messages::keep_to_ascii();
    }
    let cli = Cli::command();
    bring_command_to_front(&cli, &mut words);
    let words = protect_minus_signs(&cli, words);
    match Cli::try_parse_from(&words) {
        Ok(cli) => Ok(Cli {
            ascii: is_ascii,
            ..cli
        }),
        Err(error) => Err(report(&error, &words)),
    }
}

/// Prints what clap has to say of `words`, which is the help, the version or an error.
fn report(error: &clap::Error, words: &[OsString]) -> Failure {
    if !error.use_stderr() {
        return match error.print().and_then(|()| std::io::stdout().flush()) {
            Ok(()) => Failure::OutputClosed,
            Err(error) => Failure::of_output(error),
        };
    }
    if let Some(failure) = words
        .get(1)
        .and_then(|word| mistyped_command(word.to_str()?))
    {
        return failure;
    }
    // The message quotes what was typed.
    messages::write(
        &error
            .to_string()
            .lines()
            .map(|line| printable(line) + "\n")
            .collect::<String>(),
    );
    Failure::AlreadyReported
}

/// Whether `word` is an option of `command` whose value is the next word.
fn takes_value(command: &Command, word: &OsStr) -> bool {
    let Some(name) = word.to_str().and_then(|word| word.strip_prefix("--")) else {
        return false;
    };
    command
        .get_arguments()
        .any(|option| option.get_long() == Some(name) && option.get_action().takes_values())
}

/// Lets options come before the command, as in `classwatch --ascii talk`.
fn bring_command_to_front(cli: &Command, words: &mut [OsString]) {
    let is_operand = |&i: &usize| {
        !words[i].as_encoded_bytes().starts_with(b"-") && !takes_value(cli, &words[i - 1])
    };
    if let Some(i) = (1..words.len())
        .find(is_operand)
        .filter(|&i| cli.find_subcommand(&words[i]).is_some())
    {
        words[1..=i].rotate_right(1);
    }
}

/// Keeps clap from taking a word such as `-163` or `-(10^12+39)` for flags.
///
/// An option's value is attached to the option with `=`, and so arrives as it was typed. A prime
/// gets a true minus sign, which means the same. Any other word may name a file, and is left alone.
fn protect_minus_signs(cli: &Command, words: Vec<OsString>) -> Vec<OsString> {
    let command = words
        .get(1)
        .and_then(|name| cli.find_subcommand(name))
        .unwrap_or(cli);
    let takes_primes = command.get_positionals().any(|operand| {
        operand
            .get_value_names()
            .is_some_and(|names| names == ["P"])
    });
    let mut protected: Vec<OsString> = Vec::new();
    for word in words {
        let is_negative = matches!(word.as_encoded_bytes(), [b'-', b'0'..=b'9' | b'(', ..]);
        match protected.last_mut() {
            Some(option) if is_negative && takes_value(command, option) => {
                option.push("=");
                option.push(word);
            }
            Some(_) if is_negative && takes_primes => {
                protected.push(word.to_string_lossy().replacen('-', "−", 1).into());
            }
            _ => protected.push(word),
        }
    }
    protected
}

/// The message for `word` if it is letters alone, which make no prime and so were meant as a
/// command.
pub(in crate::cli) fn mistyped_command(word: &str) -> Option<Failure> {
    let cli = Cli::command();
    let names: Vec<&str> = cli
        .get_subcommands()
        .map(|command| command.get_name())
        .chain(["help"])
        .collect();
    if word.len() < 2
        || !word.chars().all(char::is_alphabetic)
        || names.contains(&word)
        || word.ends_with("prime")
    {
        return None;
    }
    let distance = |name: &&&str| strsim::damerau_levenshtein(&word.to_lowercase(), name);
    let advice = match names
        .iter()
        .min_by_key(distance)
        .filter(|name| distance(name) <= 2 || name.starts_with(word))
    {
        Some(name) => format!("did you mean '{name}'?"),
        None => format!("the commands are {}", names.join(", ")),
    };
    Some(Failure::BadInput(format!(
        "'{}' is neither a command nor a number; {advice}",
        quoted(word)
    )))
}
