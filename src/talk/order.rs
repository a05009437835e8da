//! The running order: the scenes that a talk shows for its prime, and where the talk ends.

use std::{cmp::Reverse, sync::Arc};

use super::{CaptionedScene, Captions, scene::Part, scenes};
use crate::arith::Prime;

/// What is said at the end of the talk, where the clicker stops.
pub(crate) const MORE_SCENES: &str = "More scenes follow, for questions.";

pub(crate) struct RunningOrder {
    pub p: Prime,
    /// There is at least one.
    scenes: Vec<Arc<CaptionedScene>>,
    /// How many of the scenes are the talk itself. The rest are for questions.
    talk_length: usize,
}

impl RunningOrder {
    /// The scenes of `captions` that have something to show for `p`. It fails if there are none.
    pub fn new(captions: &Captions, p: Prime) -> Result<Self, String> {
        let mut scenes = captions.scenes.clone();
        scenes.retain(|captioned| scenes::can_show(captioned.scene, p));
        if scenes.is_empty() {
            return Err(format!(
                "every scene of this talk needs p > 3, so it has none for p = {p}"
            ));
        }
        Ok(Self {
            p,
            talk_length: talk_length(&scenes),
            scenes,
        })
    }

    pub fn scenes(&self) -> &[Arc<CaptionedScene>] {
        &self.scenes
    }

    /// The part of the talk that the scene at `index` is announced as.
    pub fn part(&self, index: usize) -> Part {
        match self.scenes[index].scene.part {
            _ if index >= self.talk_length => Part::Questions,
            Part::Questions => Part::Unnamed,
            part => part,
        }
    }

    /// How many scenes the audience is told of at `index`. Those for questions count once they are
    /// reached.
    pub fn announced_length(&self, index: usize) -> usize {
        if index < self.talk_length {
            self.talk_length
        } else {
            self.scenes.len()
        }
    }

    /// Whether the talk ends with the scene at `index`, and scenes for questions follow.
    pub fn is_before_questions(&self, index: usize) -> bool {
        index + 1 == self.talk_length && index + 1 < self.scenes.len()
    }

    /// Where the scene at `index` of an `earlier` order is in this one, if it is still there.
    ///
    /// Among scenes of one name, it is the one that has kept the most of its words and neighbours.
    pub fn find_again(&self, earlier: &Self, index: usize) -> Option<usize> {
        let wanted = &earlier.scenes[index];
        let likeness = |&candidate: &usize| {
            let is_kept =
                |&offset: &isize| self.name_at(candidate, offset) == earlier.name_at(index, offset);
            let neighbours = [-1, 1].into_iter().filter(is_kept).count();
            let words = usize::from(self.scenes[candidate].has_the_words_of(wanted));
            (
                words + neighbours,
                words,
                Reverse(candidate.abs_diff(index)),
            )
        };
        (0..self.scenes.len())
            .filter(|&candidate| self.scenes[candidate].name == wanted.name)
            .max_by_key(likeness)
    }

    /// The scene that takes the place of one that is gone: the next after the last that is left.
    pub fn replacement(&self, earlier: &Self, index: usize) -> usize {
        let mut before = (0..index).rev();
        let last_left = before.find_map(|before| self.find_again(earlier, before));
        last_left.map_or(0, |left| (left + 1).min(self.scenes.len() - 1))
    }

    fn name_at(&self, index: usize, offset: isize) -> Option<&str> {
        Some(&self.scenes.get(index.checked_add_signed(offset)?)?.name)
    }

    /// The index of the first scene that has `choice` as its name or its number. An error lists
    /// those that there are.
    pub fn find(&self, choice: &str) -> Result<usize, String> {
        let count = self.scenes.len();
        let names: Vec<&str> = self.scenes.iter().map(|scene| &*scene.name).collect();
        let index = match choice.parse::<usize>() {
            Ok(number) => number.checked_sub(1).filter(|&index| index < count),
            Err(_) => names
                .iter()
                .position(|name| name.to_lowercase() == choice.to_lowercase()),
        };
        index.ok_or_else(|| {
            let names = names.join(", ");
            format!("for p = {} they go from 1 to {count}: {names}", self.p)
        })
    }
}

/// How many of `scenes` are the talk itself. If its story closes with the summary, it ends before
/// the next scene for questions. In any other order the clicker goes through all of them.
fn talk_length(scenes: &[Arc<CaptionedScene>]) -> usize {
    let mut length = scenes.len();
    for (index, captioned) in scenes.iter().enumerate().rev() {
        match captioned.scene.part {
            Part::Questions => length = index,
            Part::Unnamed => {}
            _ if scenes::is_summary(captioned.scene) => return length,
            _ => break,
        }
    }
    scenes.len()
}
