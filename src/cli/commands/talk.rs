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
    ui::{
        self, Mode, Settings,
        script::{Captions, default_prime, scene_count},
    },
};

pub(super) fn run(args: TalkArgs, ascii: bool) -> Result<(), Failure> {
    if args.print_captions {
        return print(Captions::OURS.as_bytes());
    }
    let p = single_prime(&args.screen.prime)?.unwrap_or_else(default_prime);
    let (scene, count) = (args.scene.unwrap_or(1), scene_count(p));
    if !(1..=count).contains(&scene) {
        return Err(Failure::BadInput(format!(
            "there is no scene {scene}; for p = {p} they go from 1 to {count}"
        )));
    }
    let captions = args.captions.as_deref().map(read_captions).transpose()?.unwrap_or_default();
    let settings = Settings { script: Some((captions, scene - 1)), ..args.screen.settings(Mode::Talk) };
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
        .map_err(|(line, reason)| Failure::BadInput(format!("{name}, line {line}: {reason}")))
}
