//! `classwatch talk`.

use std::{fs, path::Path};

use super::screens;
use crate::{
    cli::{
        args::TalkArgs,
        failure::Failure,
        input::{read_words, single_prime},
        output::print,
    },
    notation::echo,
    talk::{Captions, default_prime, find_scene},
    ui::{self, Mode, Settings},
};

pub(super) fn run(args: TalkArgs, ascii: bool) -> Result<(), Failure> {
    if args.print_captions {
        return print(Captions::OURS.as_bytes());
    }
    let p = single_prime(&args.screen.prime)?.unwrap_or_else(default_prime);
    let scene = args.scene.as_deref().unwrap_or("1");
    let first_scene = find_scene(p, scene)
        .map_err(|known| Failure::BadInput(format!("there is no scene {}; {known}", echo(scene))))?;
    let captions = args.captions.as_deref().map(read_captions).transpose()?;
    let settings = Settings { captions, first_scene, ..args.screen.settings(Mode::Talk) };
    let Some(path) = args.export else {
        return screens::open(settings, args.screen.look.theme(ascii), Some(p), None);
    };

    // A forgotten file name must not turn the prime or the captions into the page.
    if !path
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("html") || ending.eq_ignore_ascii_case("htm"))
    {
        return Err(Failure::BadInput(format!(
            "--export writes a web page, so give a name that ends in .html, not {}",
            path.display()
        )));
    }
    let page = ui::export(settings, args.screen.look.theme(false), p).map_err(Failure::Error)?;
    fs::write(&path, page)
        .map_err(|error| Failure::Error(format!("cannot write {}: {error}", path.display())))
}

fn read_captions(path: &Path) -> Result<Captions, Failure> {
    let (name, text) = read_words(path)?;
    Captions::with(&text)
        .map_err(|mistake| Failure::BadInput(format!("{name}, line {}: {}", mistake.line, mistake.reason)))
}
