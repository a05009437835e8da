//! The speaker's end of the link: it reads the place of the latest talk, and passes keys to it.

use std::{
    error::Error,
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
    time::Duration,
};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, bounded};

use super::{QUEUED_KEYS, TalkFolder};
use crate::{
    run::spawn,
    talk::{Cue, TalkAction},
};

/// How often the place is read. A talk answers a key within this time.
const INTERVAL: Duration = Duration::from_millis(100);

pub(crate) struct NotesEnd {
    /// What there is to show, each time that it has changed.
    pub seen: Receiver<Seen>,
    actions: Sender<TalkAction>,
}

/// What the files say at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Seen {
    pub running_talks: usize,
    /// The cue of the latest of them, unless another version of classwatch has written it.
    pub cue: Option<Cue>,
    /// The time on its clock, in whole seconds.
    pub elapsed: Duration,
}

impl NotesEnd {
    /// Begins to follow the talks. It fails if no talk could write its files.
    pub fn open(state_folder: PathBuf) -> Result<Self, Box<dyn Error>> {
        let trial = TalkFolder::new(&state_folder);
        fs::create_dir_all(&trial.0)
            .and_then(|()| fs::remove_dir(&trial.0))
            .map_err(|error| {
                let folder = state_folder.display();
                format!("cannot write in {folder}, where the two windows meet: {error}")
            })?;
        let (sender, seen) = bounded(1);
        let (actions, to_pass_on) = bounded(QUEUED_KEYS);
        spawn("link", move || follow(&state_folder, &sender, &to_pass_on))?;
        Ok(Self { seen, actions })
    }

    /// Passes `action` to the talk, if there is one. It never waits.
    pub fn ask(&self, action: TalkAction) {
        let _ = self.actions.try_send(action);
    }
}

/// The talk that is being followed.
struct Followed {
    folder: TalkFolder,
    /// The place as it was last read, and what that says.
    bytes: Vec<u8>,
    cue: Option<Cue>,
}

fn follow(state_folder: &Path, sender: &Sender<Seen>, actions: &Receiver<TalkAction>) {
    let mut followed: Option<Followed> = None;
    let mut sent = None;
    loop {
        let mut running = TalkFolder::all(state_folder);
        running.retain(TalkFolder::is_running);
        if running.last() != followed.as_ref().map(|followed| &followed.folder) {
            followed = running.last().cloned().map(Followed::new);
        }
        let cue = followed.as_mut().and_then(Followed::read);
        let elapsed = cue.as_ref().and_then(|cue| cue.started.elapsed().ok());
        let seen = Seen {
            running_talks: running.len(),
            cue,
            elapsed: Duration::from_secs(elapsed.unwrap_or_default().as_secs()),
        };
        if sent.as_ref() != Some(&seen) && sender.try_send(seen.clone()).is_ok() {
            sent = Some(seen);
        }

        match (actions.recv_timeout(INTERVAL), &followed) {
            (Err(RecvTimeoutError::Disconnected), _) => return,
            (Ok(action), Some(followed)) => {
                // This fails when the talk has just ended, which the next look shows.
                let _ = followed.append(&serde_json::to_string(&action).unwrap_or_default());
            }
            _ => {}
        }
    }
}

impl Followed {
    fn new(folder: TalkFolder) -> Self {
        let followed = Self {
            folder,
            bytes: Vec::new(),
            cue: None,
        };
        // The talk then reads its keys more often.
        let _ = followed.append("");
        followed
    }

    /// The latest cue. A place that is being replaced just now leaves the one before.
    fn read(&mut self) -> Option<Cue> {
        if let Ok(bytes) = fs::read(self.folder.place())
            && bytes != self.bytes
        {
            self.cue = serde_json::from_slice(&bytes).ok();
            self.bytes = bytes;
        }
        self.cue.clone()
    }

    /// Adds a line in one write, so that the keys of two windows cannot mix.
    fn append(&self, line: &str) -> io::Result<()> {
        let mut keys = File::options().append(true).open(self.folder.keys())?;
        keys.write_all(format!("{line}\n").as_bytes())
    }
}
