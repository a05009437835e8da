//! The state of the speaker's window, which has no run of its own.

use std::{cell::Cell, error::Error, path::PathBuf};

use crate::{
    talk::link::{NotesEnd, Seen},
    ui::live_run::Update,
};

pub(in crate::ui) struct Notes {
    pub link: NotesEnd,
    pub seen: Seen,
    /// The first row of the notes that is shown. Drawing limits it to what there is to see.
    pub scroll: Cell<u16>,
}

impl Notes {
    pub fn start(state_folder: Option<PathBuf>) -> Result<Self, Box<dyn Error>> {
        let folder =
            state_folder.ok_or("there is no home folder for the two windows to meet in")?;
        Ok(Self {
            link: NotesEnd::open(folder)?,
            seen: Seen::default(),
            scroll: Cell::new(0),
        })
    }

    /// What the talk has said to the last key.
    pub fn remark(&self) -> Option<String> {
        self.seen.cue.as_ref()?.remark.clone()
    }

    /// Which talk is followed, if there are several.
    pub fn warning(&self) -> Option<String> {
        let count = self.seen.running_talks;
        let which = match count {
            0 | 1 => return None,
            2 => "later",
            _ => "latest",
        };
        Some(format!(
            "{count} talks are running. This follows the {which} one."
        ))
    }

    /// Takes in what the files say now, if that is new.
    pub fn take_update(&mut self) -> Option<Update> {
        let seen = self.link.seen.try_recv().ok()?;
        let scene = |seen: &Seen| seen.cue.as_ref().map(|cue| cue.place.index);
        if scene(&seen) != scene(&self.seen) {
            self.scroll.set(0);
        }
        self.seen = seen;
        Some(Update::default())
    }
}
