//! From the shell's words to arguments, forgiving what people type by habit.

use std::{ffi::OsString, io::Write};

use clap::{CommandFactory, Parser};

use super::Cli;
use crate::{
    cli::{failure::Failure, messages},
    notation::{echo, printable},
    system,
};

pub(in crate::cli) fn parse(mut words: Vec<OsString>) -> Result<Cli, Failure> {
    let is_ascii = words.iter().any(|word| word == "--ascii") || !system::has_utf8_locale();
    if is_ascii {
        messages::keep_to_ascii();
    }
    // −p is no flag. With a true minus sign it means the same and cannot be taken for one.
    for word in words.iter_mut().skip(1) {
        let negated = word.to_str().and_then(|text| text.strip_prefix('-'));
        if let Some(rest) = negated.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || c == '('))
        {
            *word = format!("−{rest}").into();
        }
    }
    bring_command_to_front(&mut words);
    Cli::try_parse_from(&words).map(|cli| Cli { ascii: is_ascii, ..cli }).map_err(|error| {
        if !error.use_stderr() {
            return error
                .print()
                .and_then(|()| std::io::stdout().flush())
                .map_or_else(Failure::of_output, |()| Failure::ReaderLeft);
        }
        if let Some(failure) = words.get(1).and_then(|word| mistyped_command(word.to_str()?)) {
            return failure;
        }
        // The message quotes what was typed.
        messages::write(&error.to_string().lines().map(|line| printable(line) + "\n").collect::<String>());
        Failure::AlreadyTold
    })
}

/// Lets options come before the command, as in `classwatch --ascii talk`.
fn bring_command_to_front(words: &mut [OsString]) {
    let cli = Cli::command();
    let takes_value = |word: &OsString| {
        let name = word.to_str().and_then(|word| word.strip_prefix("--"));
        cli.get_arguments()
            .any(|option| name.is_some() && option.get_long() == name && option.get_action().takes_values())
    };
    let is_operand =
        |&i: &usize| !words[i].as_encoded_bytes().starts_with(b"-") && !takes_value(&words[i - 1]);
    if let Some(i) = (1..words.len()).find(is_operand).filter(|&i| cli.find_subcommand(&words[i]).is_some()) {
        words[1..=i].rotate_right(1);
    }
}

/// A word of letters alone is no prime, so it was meant as a command.
pub(in crate::cli) fn mistyped_command(word: &str) -> Option<Failure> {
    let cli = Cli::command();
    let names: Vec<&str> = cli.get_subcommands().map(|command| command.get_name()).chain(["help"]).collect();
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
    Some(Failure::BadInput(format!("'{}' is neither a command nor a number; {advice}", echo(word))))
}
