//! Titles and captions, from the templates in `assets/talk.txt`.

use crate::{
    arith::forms::field_discriminant,
    notation::{compact, grouped},
    ui::{
        draw::strong,
        state::{LiveRun, Scene},
    },
};

const TEMPLATES: &str = include_str!("../../../../assets/talk.txt");

/// The title and the caption.
pub(super) fn for_scene(scene: Scene, live: &LiveRun) -> (String, String) {
    let heading = format!("[{}]", section(scene, live));
    let mut lines =
        TEMPLATES.lines().skip_while(|&line| line != heading).skip(1).map(|template| filled(template, live));
    (lines.next().unwrap_or_default(), lines.next().unwrap_or_default())
}

fn section(scene: Scene, live: &LiveRun) -> String {
    let variant = |applies: bool, suffix: &'static str| if applies { suffix } else { "" };
    let tiny = variant(live.progress.end == 0, "-tiny");
    let none = variant(live.illustrations.examples.is_some() && scene.example(live).is_none(), "-none");
    let done = variant(live.result().is_some(), "-done");
    match scene {
        Scene::Question => format!("question{tiny}"),
        Scene::Bound => "bound".into(),
        Scene::Example(outcome) => format!("{outcome}{none}"),
        Scene::Sweep => "sweep".into(),
        Scene::Pairing => format!("pairing{none}"),
        Scene::Picture => "picture".into(),
        Scene::Result if live.result().is_none() => "counting".into(),
        Scene::Result => format!("result{tiny}"),
        Scene::Finale => format!("finale{done}"),
        Scene::Audience => format!("audience{done}"),
    }
}

fn filled(template: &str, live: &LiveRun) -> String {
    let values = [
        ("{p}", compact(live.p)),
        ("{discriminant}", grouped(field_discriminant(live.p))),
        ("{count}", grouped(live.bounds.all().len())),
        ("{s}", grouped(live.progress.total.s())),
        ("{h}", live.progress.answer.map(|answer| grouped(answer.h())).unwrap_or_default()),
    ];
    let text =
        values.iter().fold(template.replace('~', "\u{a0}"), |text, (name, value)| text.replace(name, value));
    text.split('*')
        .enumerate()
        .map(|(i, part)| if i % 2 == 1 { strong(part) } else { part.to_owned() })
        .collect()
}
