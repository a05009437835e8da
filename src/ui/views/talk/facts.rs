//! The values of the names in the captions, from the live run.

use crate::{
    arith::{Prime, forms::field_discriminant},
    method::{Bounds, Formula, Step, curves::Walk, examples::Examples},
    notation::{compact, grouped},
    phrases::{self, tied},
    ui::{
        script::Scene,
        state::{LiveRun, Talk},
    },
};

#[derive(Clone, Copy)]
pub(super) struct Facts<'a> {
    pub scene: Scene,
    /// That of the run, or of the small example that stands in for it.
    pub p: Prime,
    pub live: &'a LiveRun,
    pub examples: Option<&'a Examples>,
    /// The discriminant that the scene is about.
    pub step: Option<&'a Step>,
}

impl<'a> Facts<'a> {
    pub fn new(talk: &Talk, live: &'a LiveRun) -> Self {
        let (scene, examples) = (talk.scene(), live.illustrations.examples.as_ref());
        let p =
            examples.filter(|_| scene.shows_curves()).map_or(live.progress.p, |examples| examples.atlas.p);
        Self { scene, p, live, examples, step: talk.example(live) }
    }

    /// `None` while it is being worked out.
    pub fn value(&self, name: &str) -> Option<String> {
        let (p, progress) = (self.p, &self.live.progress);
        Some(match name {
            "p" => compact(p),
            "discriminant" => grouped(field_discriminant(p)),
            "rule" => tied(phrases::rule(Formula::of(p))),
            "congruence" => tied(phrases::congruence(Formula::of(p))),
            "four_p" => grouped(4 * p.get()),
            "count" => grouped(Bounds::of(p).all().len()),
            "last" => grouped(Bounds::of(p).last()),
            "s" => grouped(progress.total.s()),
            "t" => grouped(progress.total.t()),
            "time" => tied(phrases::time_taken(self.live.illustrations.timing?)),
            _ if self.scene.shows_curves() => Self::of_curves(self.examples?, name)?,
            "h" => grouped(progress.answer?.h()),
            _ => self.of_step(self.step?, name)?,
        })
    }

    fn of_curves(Examples { atlas, form_count, points, .. }: &Examples, name: &str) -> Option<String> {
        Some(match name {
            "h" => grouped(form_count),
            "supersingular" => grouped(atlas.labels.len()),
            "curves" => grouped(atlas.curves.len()),
            "degree" => grouped(Walk::new(atlas).degree(atlas)),
            "equation" => tied(phrases::equation(atlas.curves[0].equation)),
            "points" => grouped(points.len() + 1),
            "j" => atlas.curves[0].label.j.to_string(),
            _ => return None,
        })
    }

    fn of_step(&self, step: &Step, name: &str) -> Option<String> {
        let generators = step.genus_generators(self.p).into_iter();
        Some(match name {
            "factored" => tied(phrases::with_factors(step)),
            "legendre" => phrases::symbol(self.p, step.d.get(), step.legendre),
            "genus" => phrases::genus_name(step.genus_type).into(),
            "reason" => phrases::genus_reason(step.d),
            "generators" => tied(phrases::listed(generators.map(|generator| generator.value))),
            "symbols" => generators
                .map(|generator| phrases::generator_symbol(self.p, generator))
                .collect::<Vec<_>>()
                .join("    "),
            "mu" => step.mu.to_string(),
            "field" => phrases::field_e(step),
            "roots" => grouped(step.roots()),
            _ => return None,
        })
    }
}
