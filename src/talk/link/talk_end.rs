//! The talk's end of the link: it writes its place, and reads the keys of the speaker's window.

use std::{
    fs::{self, File},
    io::{self, BufRead, BufReader},
    path::{Path, PathBuf},
    time::Duration,
};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, bounded};

use super::{QUEUED_KEYS, TalkFolder};
use crate::{
    run::{RunError, spawn},
    talk::{Cue, TalkAction},
};

/// How often the keys are read until a speaker's window has come, and from then on.
const ALONE_INTERVAL: Duration = Duration::from_millis(250);
const INTERVAL: Duration = Duration::from_millis(40);

/// The longest that the talk waits at its end for its folder to be removed.
const TIME_TO_TIDY: Duration = Duration::from_millis(300);

pub(crate) struct TalkEnd {
    /// What the speaker's window asks for.
    pub actions: Receiver<TalkAction>,
    /// `None` tells the thread to end.
    cues: Sender<Option<Cue>>,
    /// The thread's side of `cues`, to take back one that it has not come to.
    unwritten: Receiver<Option<Cue>>,
    last_cue: Option<Cue>,
    has_ended: Receiver<()>,
    /// This keeps `actions` open and silent if the thread has given up.
    _actions: Sender<TalkAction>,
}

impl TalkEnd {
    pub fn open(state_folder: PathBuf) -> Result<Self, RunError> {
        let (action_sender, actions) = bounded(QUEUED_KEYS);
        let (cues, unwritten) = bounded(1);
        let (ended, has_ended) = bounded(1);
        let cues_to_write = unwritten.clone();
        let actions_read = action_sender.clone();
        spawn("link", move || {
            let folder = TalkFolder::new(&state_folder);
            remove_leftovers(&state_folder);
            // Where the folder cannot be written, the talk simply has no speaker's window.
            let _ = serve(&folder, &cues_to_write, &actions_read);
            let _ = fs::remove_dir_all(&folder.0);
            let _ = ended.send(());
        })?;
        Ok(Self {
            actions,
            cues,
            unwritten,
            last_cue: None,
            has_ended,
            _actions: action_sender,
        })
    }

    /// Has `cue` written, if it is new. It never waits.
    pub fn publish(&mut self, cue: Cue) {
        if self.last_cue.as_ref() != Some(&cue) {
            self.last_cue = Some(cue.clone());
            self.send(Some(cue));
        }
    }

    fn send(&self, cue: Option<Cue>) {
        let _ = self.unwritten.try_recv();
        let _ = self.cues.try_send(cue);
    }
}

impl Drop for TalkEnd {
    fn drop(&mut self) {
        self.send(None);
        let _ = self.has_ended.recv_timeout(TIME_TO_TIDY);
    }
}

/// Removes the folders of talks that were killed.
fn remove_leftovers(state_folder: &Path) {
    for folder in TalkFolder::all(state_folder) {
        if !folder.is_running() {
            let _ = fs::remove_dir_all(&folder.0);
        }
    }
}

/// Keeps the files of `folder` until the talk ends.
fn serve(
    folder: &TalkFolder,
    cues: &Receiver<Option<Cue>>,
    actions: &Sender<TalkAction>,
) -> io::Result<()> {
    fs::create_dir_all(&folder.0)?;
    let lock = File::create(folder.lock())?;
    // On a file system without locks, all else still works.
    let _ = lock.try_lock();
    File::create(folder.keys())?;
    let mut keys = BufReader::new(File::open(folder.keys())?);

    let mut line = Vec::new();
    let mut unwritten = None;
    let mut interval = ALONE_INTERVAL;
    loop {
        match cues.recv_timeout(interval) {
            Ok(Some(cue)) => unwritten = Some(cue),
            Ok(None) | Err(RecvTimeoutError::Disconnected) => return Ok(()),
            Err(RecvTimeoutError::Timeout) => {}
        }
        // A write that fails is tried again, as Windows may refuse it while the file is being read.
        if let Some(cue) = &unwritten
            && write_place(folder, cue).is_ok()
        {
            unwritten = None;
        }

        // A line that is only half written stays in `line` until the rest has come.
        while keys.read_until(b'\n', &mut line)? > 0 && line.ends_with(b"\n") {
            interval = INTERVAL;
            if let Ok(action) = serde_json::from_slice(&line) {
                let _ = actions.try_send(action);
            }
            line.clear();
        }
    }
}

/// Replaces the place whole. It need not outlast a power cut, so nothing waits for the disk.
fn write_place(folder: &TalkFolder, cue: &Cue) -> io::Result<()> {
    let draft = folder.0.join("draft");
    fs::write(&draft, serde_json::to_vec(cue)?)?;
    fs::rename(draft, folder.place())
}
