//! What the running talk tells the speaker's window.

use itertools::Itertools;

use super::Talk;
use crate::{
    notation::compact,
    talk::{Cue, Listed, NextClick, Place, Slide},
};

/// The speaker's window has room for this many of the lines on screen.
const LATEST_LINES: usize = 3;

impl Talk {
    pub fn place(&self) -> Place {
        let last_click = self.captioned().last_click(self.runs.facts(self.scene()));
        Place {
            part: self.order.part(self.index),
            index: self.index,
            announced_length: self.order.announced_length(self.index),
            click: self.click.min(last_click),
            last_click,
        }
    }

    /// `is_in_front` tells whether the audience sees the slide, and not another view or a question.
    pub fn cue(&self, is_in_front: bool) -> Cue {
        let slide = Slide::without_figure(self.captioned(), self.runs.facts(self.scene()));
        let place = self.place();
        let shown = slide.headline.iter().chain(slide.lines_at(place.click));
        let listed = self.order.scenes().iter().enumerate();
        let listed = listed.map(|(index, scene)| Listed {
            name: scene.name.clone(),
            part: self.order.part(index),
        });
        Cue {
            started: self.started,
            place,
            scenes: listed.collect(),
            subject: slide.subjects().swap_remove(0),
            lines: shown.tail(LATEST_LINES).cloned().collect(),
            next: if is_in_front {
                self.next_click(&slide, place)
            } else {
                NextClick::SameScene
            },
            title: slide.title,
            notes: slide.notes,
            prime_set_aside: self.runs.prime_set_aside().map(compact),
            mistake: self.mistake.clone(),
            remark: self.private_remark.clone(),
        }
    }

    fn next_click(&self, slide: &Slide, place: Place) -> NextClick {
        let foreseen = |index: usize| {
            let captioned = self.order.scenes().get(index)?;
            let facts = self.runs.facts_ahead(captioned.scene);
            Some(Slide::without_figure(captioned, facts))
        };
        if self.runs.is_with_audience() {
            foreseen(place.index).map_or(NextClick::End, |interrupted| {
                NextClick::AfterAudience(interrupted.title)
            })
        } else if place.click < place.last_click {
            NextClick::Line(slide.lines[place.click + 1].clone())
        } else if self.order.is_before_questions(place.index) {
            NextClick::Stop
        } else {
            foreseen(place.index + 1).map_or(NextClick::End, |next| NextClick::Scene {
                title: next.title,
                lines: next
                    .headline
                    .into_iter()
                    .chain(next.lines.into_iter().take(1))
                    .collect(),
            })
        }
    }
}
