//! `classwatch completions` and `classwatch man`, both made from the grammar of the command line.

use std::io::{self, Write};

use clap::{Arg, Command, CommandFactory};
use clap_mangen::Man;

use crate::cli::{args::Cli, failure::Failure, output::print};

pub(super) fn completions(shell: clap_complete::Shell) -> Result<(), Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "classwatch", &mut script);
    print(&script)
}

pub(super) fn man_page() -> Result<(), Failure> {
    print(&one_page().map_err(Failure::of_output)?)
}

/// The synopsis of `command`. The one that `clap_mangen` writes leaves out the options' values.
fn synopsis(name: &str, command: &Command) -> String {
    let item = |arg: &Arg| {
        let long = arg
            .get_long()
            .map(|long| format!("\\fB\\-\\-{}\\fR", long.replace('-', "\\-")));
        let value = match arg.get_value_names() {
            Some(names) if arg.get_action().takes_values() => Some(format!("\\fI{}\\fR", names[0])),
            _ => None,
        };
        let words = long
            .into_iter()
            .chain(value)
            .collect::<Vec<_>>()
            .join("\\ ");
        let more = if arg.is_positional()
            && arg.get_id() != "prime"
            && arg
                .get_num_args()
                .is_some_and(|count| count.max_values() > 1)
        {
            "..."
        } else {
            ""
        };
        if arg.is_required_set() {
            format!(" {words}{more}")
        } else {
            format!(" [{words}{more}]")
        }
    };
    let args = command
        .get_arguments()
        .filter(|arg| !arg.is_positional())
        .chain(command.get_positionals());
    format!("\\fB{name}\\fR{}", args.map(item).collect::<String>())
}

/// Every command on one page, where the generator would refer to a page for each.
fn one_page() -> io::Result<Vec<u8>> {
    let mut cli = Cli::command().disable_help_subcommand(true);
    cli.build();
    let top = Man::new(cli.clone());
    let mut page = Vec::new();
    top.render_title(&mut page)?;
    top.render_name_section(&mut page)?;
    writeln!(
        page,
        ".SH SYNOPSIS\n{}\n.br\n\\fBclasswatch\\fR \\fICOMMAND\\fR ...",
        synopsis("classwatch", &cli)
    )?;
    top.render_description_section(&mut page)?;
    top.render_options_section(&mut page)?;
    for command in cli.get_subcommands() {
        let man = Man::new(command.clone());
        let mut section = Vec::new();
        man.render_description_section(&mut section)?;
        writeln!(
            section,
            ".PP\n{}",
            synopsis(&format!("classwatch {}", command.get_name()), command)
        )?;
        man.render_options_section(&mut section)?;
        writeln!(
            page,
            ".SH \"CLASSWATCH {}\"",
            command.get_name().to_uppercase()
        )?;
        for line in String::from_utf8_lossy(&section).lines() {
            writeln!(
                page,
                "{}",
                if line.starts_with(".SH") { ".PP" } else { line }
            )?;
        }
    }
    let examples = cli
        .get_after_help()
        .map(ToString::to_string)
        .unwrap_or_default();
    writeln!(
        page,
        ".SH EXAMPLES\n.nf\n{}\n.fi",
        examples
            .trim_start_matches("Examples:\n")
            .replace('-', "\\-")
    )?;
    Ok(page)
}
