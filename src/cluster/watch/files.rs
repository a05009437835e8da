//! The watched files, each read again only when it has changed.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{self, ErrorKind, Read},
    path::{Path, PathBuf},
    sync::Arc,
    time::{Duration, SystemTime},
};

use crate::{
    arith::Prime,
    cluster::shard::{Found, results_in},
    files::lines::Lines,
    method::{Bounds, Span, Tally},
    run::{
        Sample,
        checkpoint::{self, MAX_FILE_SIZE, Stored},
    },
};

/// A file with no sign of a checkpoint or a result in this many first bytes is a log, and is read
/// no further.
const SNIFFED_BYTES: u64 = 16 << 10;

/// What one checkpoint or one result has counted.
pub(super) struct Part {
    pub name: Arc<str>,
    pub p: Prime,
    /// The whole range that it is to count.
    pub span: Span,
    /// The position that it has reached.
    pub reached: u64,
    pub s: u64,
    pub t: u64,
    /// The counts by genus type, which only a checkpoint has.
    pub total: Option<Tally>,
    /// The number of shards in all, which only a result states.
    pub shards: Option<u64>,
    /// `None` unless this is the checkpoint of a run over every discriminant.
    pub whole_run: Option<RunHistory>,
}

/// What the checkpoint of a whole run tells of its past.
#[derive(Clone)]
pub(super) struct RunHistory {
    pub elapsed: Duration,
    /// The points of its chart.
    pub samples: Arc<[Sample]>,
}

impl Part {
    pub fn counted(&self) -> Span {
        Span {
            after: self.span.after,
            last: self.reached,
        }
    }
}

/// A file's length and time. They are compared only with their own earlier values.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
}

/// What one file held when it was last read.
#[derive(Default)]
struct Contents {
    stamp: Option<Stamp>,
    parts: Vec<Part>,
    problem: Option<String>,
}

/// What all the files hold at one moment.
pub(super) struct Scan<'a> {
    pub parts: Vec<&'a Part>,
    /// What is wrong with any of the files.
    pub problems: Vec<String>,
}

pub(super) struct Files {
    paths: Vec<PathBuf>,
    known: BTreeMap<PathBuf, Contents>,
}

impl Files {
    pub fn new(paths: Vec<PathBuf>) -> Self {
        Self {
            paths,
            known: BTreeMap::new(),
        }
    }

    /// Lists the files, and reads those that have changed.
    pub fn scan(&mut self) -> Scan<'_> {
        let mut before = std::mem::take(&mut self.known);
        let mut problems = Vec::new();
        for named in &self.paths {
            let paths = match members(named) {
                Ok(paths) => paths,
                Err(error) => {
                    problems.push(format!("{}: {error}", named.display()));
                    continue;
                }
            };
            for path in paths {
                let mut contents = before.remove(&path).unwrap_or_default();
                match refresh(&path, &mut contents) {
                    // It went between the listing and the reading.
                    Err(error) if error.kind() == ErrorKind::NotFound => continue,
                    Err(error) => {
                        contents.problem =
                            Some(format!("{}: cannot read it: {error}", path.display()))
                    }
                    Ok(()) => {}
                }
                self.known.insert(path, contents);
            }
        }
        problems.extend(
            self.known
                .values()
                .filter_map(|contents| contents.problem.clone()),
        );
        Scan {
            parts: self
                .known
                .values()
                .flat_map(|contents| &contents.parts)
                .collect(),
            problems,
        }
    }
}

/// `path` itself, or the files in it if it is a folder. Drafts and locks are hidden files, and are
/// left out.
fn members(path: &Path) -> io::Result<Vec<PathBuf>> {
    let is_hidden_sibling = |path: &PathBuf| {
        path.file_name()
            .is_some_and(|name| name.to_string_lossy().contains(".classwatch-"))
    };
    let paths = if fs::metadata(path)?.is_dir() {
        fs::read_dir(path)?
            .flatten()
            .map(|entry| entry.path())
            .collect()
    } else {
        vec![path.to_owned()]
    };
    // Opening a named pipe would wait for ever.
    Ok(paths
        .into_iter()
        .filter(|path| !is_hidden_sibling(path) && path.is_file())
        .collect())
}

fn refresh(path: &Path, contents: &mut Contents) -> io::Result<()> {
    // Opening makes NFS ask its server, where a bare `stat` may answer from a cache for a minute.
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    let stamp = Some(Stamp {
        length: metadata.len(),
        modified: metadata.modified().ok(),
    });
    if stamp != contents.stamp {
        let mut bytes = Vec::new();
        (&file).take(SNIFFED_BYTES).read_to_end(&mut bytes)?;
        let beginning = String::from_utf8_lossy(&bytes).replace('\0', "");
        let is_checkpoint = checkpoint::is_start_of_checkpoint(&beginning);
        *contents = Contents::default();
        if is_checkpoint || beginning.lines().any(could_be_result) {
            file.take(MAX_FILE_SIZE).read_to_end(&mut bytes)?;
            let name: Arc<str> = path.display().to_string().into();
            *contents = if is_checkpoint {
                read_checkpoint(&name, &bytes)
            } else {
                read_results(&name, &bytes)
            };
        }
        contents.stamp = stamp;
    }
    Ok(())
}

/// Whether `line` has the name of a field that only a shard result has, as any of its formats
/// writes it.
fn could_be_result(line: &str) -> bool {
    line.contains("\"from\"")
        || line.contains(" from=")
        || line
            .to_lowercase()
            .split([',', ';', '\t'])
            .any(|cell| cell.trim() == "checksum")
}

fn read_checkpoint(name: &Arc<str>, bytes: &[u8]) -> Contents {
    let Stored { p, record } = match checkpoint::read(bytes) {
        Ok(stored) => stored,
        Err(reason) => {
            return Contents {
                problem: Some(format!("{name}: {reason}")),
                ..Contents::default()
            };
        }
    };
    let total = record.furthest.total.clone();
    let is_whole = record.span == Bounds::of(p).all();
    let part = Part {
        name: name.clone(),
        p,
        span: record.span,
        reached: record.furthest.position,
        s: total.s(),
        t: total.t(),
        total: Some(total),
        shards: None,
        whole_run: is_whole.then(|| RunHistory {
            elapsed: record.elapsed,
            samples: record.samples_up_to(u64::MAX),
        }),
    };
    Contents {
        parts: vec![part],
        ..Contents::default()
    }
}

/// Reads shard results. A job's log may hold its result among other lines, so only what looks like
/// a damaged result is a problem.
fn read_results(name: &Arc<str>, bytes: &[u8]) -> Contents {
    let text = Lines::new(bytes).into_text().unwrap_or_default();
    let lines: Vec<&str> = text.lines().collect();
    let mut parts = Vec::new();
    let mut problem = None;
    for Found {
        line: number,
        result,
    } in results_in(&text)
    {
        let line = lines.get(number - 1).copied().unwrap_or_default();
        match result {
            Ok(result) => parts.push(Part {
                name: name.clone(),
                p: result.p,
                span: result.span,
                reached: result.span.last,
                s: result.s,
                t: result.t,
                total: None,
                shards: Some(result.shard.count),
                whole_run: None,
            }),
            Err(reason)
                if could_be_result(line)
                    || line.trim() == "{"
                    || line.matches([',', ';']).count() >= 8 =>
            {
                problem.get_or_insert(format!("{name}, line {number}: {reason}"));
            }
            Err(_) => {}
        }
    }
    Contents {
        stamp: None,
        parts,
        problem,
    }
}
