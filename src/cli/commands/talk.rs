//! `classwatch talk`, on screen or as an export.

use std::path::{Path, PathBuf};

use super::screens;
use crate::{
    cli::{
        args::{ScreenArgs, TalkArgs},
        failure::Failure,
        files::{TextFile, read_words},
        input::single_prime,
        messages::{Verbosity, say},
        output::{Destination, Subject, print},
        progress_bar::ProgressBar,
    },
    figure::text::Background,
    quote::quoted,
    system,
    talk::{
        Captions, RunningOrder, default_prime,
        export::{ExportOptions, Stage, export},
    },
    ui::{Charset, Opening, Settings, View},
};

pub(super) fn run(args: TalkArgs, charset: Charset) -> Result<(), Failure> {
    if args.print_captions {
        return print(Captions::OURS.as_bytes());
    }
    if args.notes {
        let settings = Settings {
            state_folder: system::state_folder(),
            ..args.screen.settings(View::Notes)
        };
        return screens::open(settings, args.screen.style.theme(charset), None, None);
    }
    let p = single_prime(&args.screen.prime)?.unwrap_or_else(default_prime);
    let destination = args
        .export
        .map(|path| Destination::new(Subject::Talk, path, args.captions.as_deref()))
        .transpose()?;
    let captions = args.captions.as_deref().map(read_captions).transpose()?;
    let captions = captions.unwrap_or_default();
    let order = RunningOrder::new(&captions, p).map_err(Failure::BadInput)?;
    let Some(destination) = destination else {
        let scene = args.scene.as_deref().unwrap_or("1");
        let first_scene = order.find(scene).map_err(|known| {
            Failure::BadInput(format!("there is no scene {}; {known}", quoted(scene)))
        })?;
        // A pipe cannot be read a second time.
        let can_be_followed = |path: &PathBuf| path != Path::new("-") && path.is_file();
        let opening = Opening {
            captions,
            file: args.captions.filter(can_be_followed),
            scene: first_scene,
        };
        let settings = Settings {
            opening: Some(opening),
            state_folder: system::state_folder(),
            ..args.screen.settings(View::Talk)
        };
        return screens::open(settings, args.screen.style.theme(charset), Some(p), None);
    };

    let ScreenArgs {
        threads,
        duration,
        style,
        ..
    } = args.screen;
    let options = ExportOptions {
        order,
        threads: threads.get(),
        duration,
    };
    write_export(&options, style.theme, &destination)
}

fn write_export(
    options: &ExportOptions,
    background: Background,
    destination: &Destination,
) -> Result<(), Failure> {
    let bar = ProgressBar::new(options.order.p, Verbosity::Normal);
    let report = |stage: Stage| match stage {
        Stage::Counting(share) => bar.show_task("counting", share),
        Stage::Scene { number, count } => {
            bar.show_task(
                &format!("scene {number} of {count}"),
                (number - 1) as f64 / count as f64,
            );
        }
    };
    let export = export(options, destination.format, background, &report)
        .map_err(|error| Failure::Error(error.to_string()))?;
    drop(bar);

    destination.write(&export.contents)?;
    let name = destination.path.display();
    for remark in export.remarks {
        say(format!("{name}: {remark}"));
    }
    Ok(())
}

fn read_captions(path: &Path) -> Result<Captions, Failure> {
    let TextFile { name, text } = read_words(path)?;
    Captions::with(&text).map_err(|error| {
        Failure::BadInput(format!("{name}, line {}: {}", error.line, error.reason))
    })
}
