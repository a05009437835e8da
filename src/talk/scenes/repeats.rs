//! The scene that joins each split discriminant to its roots, so that s − t can be seen.

use crate::{
    curves::table::{CurveExamples, Root},
    figure::phrases::counted,
    method::Discriminant,
    talk::{drawings::gallery::difference, prelude::*},
};

pub(super) static SCENE: Scene = Scene::new(
    "repeats",
    Part::Questions,
    &[Section::new("repeats", &[blanks::SUPERSINGULAR])],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

/// No screen or page has room for more labels in a row.
const MOST_SLOTS: usize = 45;
/// More lines than this cross too often to be followed, so some are left out.
const MOST_LINES: u64 = 24;
/// The lines that stay are chosen among this many of the latest.
const MOST_CANDIDATES: usize = 60;

/// How the j are shown at the ends of the lines.
#[derive(Clone, Copy, PartialEq)]
enum Ends {
    /// Each within its own disc.
    Discs,
    /// Each under its dot.
    Dots,
}

/// Discriminants that are linked by shared roots, and their j. Both are in the order of a walk
/// along the links, so that the lines of a chain do not cross.
#[derive(Clone, Default)]
struct Group {
    discriminants: Vec<Discriminant>,
    js: Vec<u64>,
}

impl Group {
    fn slots(&self) -> usize {
        self.discriminants.len().max(self.js.len())
    }

    fn visit(&mut self, d: Discriminant, roots: &[Root]) {
        self.discriminants.push(d);
        let mut js: Vec<u64> = roots
            .iter()
            .filter(|root| root.point.d == d)
            .map(|root| root.j)
            .collect();
        js.sort_by_key(|&j| sources(roots, j).count());
        for j in js {
            if !self.js.contains(&j) {
                self.js.push(j);
            }
            if let Some(next) = sources(roots, j).find(|other| !self.discriminants.contains(other))
            {
                self.visit(next, roots);
            }
        }
    }
}

/// The discriminants that have `j` as a root.
fn sources(roots: &[Root], j: u64) -> impl Iterator<Item = Discriminant> {
    roots
        .iter()
        .filter(move |root| root.j == j)
        .map(|root| root.point.d)
}

/// The groups of `roots`, with those that share nothing first. A walk begins where there are fewest
/// links, which is at the end of a chain.
fn groups(roots: &[Root]) -> Vec<Group> {
    let links = |d: Discriminant| {
        roots
            .iter()
            .filter(|root| root.point.d == d && sources(roots, root.j).count() > 1)
            .count()
    };
    let mut starts: Vec<Discriminant> = roots.iter().map(|root| root.point.d).collect();
    starts.dedup();
    starts.sort_by_cached_key(|&d| links(d));
    let mut groups: Vec<Group> = Vec::new();
    for d in starts {
        if !groups.iter().any(|group| group.discriminants.contains(&d)) {
            let mut group = Group::default();
            group.visit(d, roots);
            groups.push(group);
        }
    }
    groups
}

/// The roots of some of the latest j, such that no D has more than two lines.
fn untangled(roots: &[Root]) -> Vec<Root> {
    let mut kept: Vec<Root> = Vec::new();
    for j in roots.iter().rev().take(MOST_CANDIDATES).map(|root| root.j) {
        let has_room = |d: Discriminant| kept.iter().filter(|root| root.point.d == d).count() < 2;
        if sources(&kept, j).next().is_none() && sources(roots, j).all(has_room) {
            kept.extend(roots.iter().filter(|root| root.j == j));
        }
    }
    kept.sort_by_key(|root| root.point.d);
    kept
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let roots = &examples.roots;
    let groups = groups(&if examples.s <= MOST_LINES {
        roots.clone()
    } else {
        untangled(roots)
    });
    let tails = (0..groups.len()).map(|first| &groups[first..]);
    let mut choices: Vec<&[Group]> = tails
        .filter(|tail| tail.iter().map(Group::slots).sum::<usize>() <= MOST_SLOTS)
        .collect();
    // The last group may itself be too wide, but one j never is.
    let j = examples.repeats().last().or(examples.roots.last())?.j;
    let single = [Group {
        discriminants: sources(&examples.roots, j).collect(),
        js: vec![j],
    }];
    choices.push(&single);
    let mut figures = Vec::new();
    for groups in choices {
        figures.extend([Ends::Discs, Ends::Dots].map(|ends| version(examples, groups, ends)));
    }
    Some(figures)
}

fn version(examples: &CurveExamples, groups: &[Group], ends: Ends) -> Figure {
    let roots = &examples.roots;
    let slots: usize = groups.iter().map(Group::slots).sum();
    // A slot is one unit wide, so the long numbers of a large p need a flatter drawing.
    let digits = f64::from(examples.curve_table.p.get().ilog10() + 1);
    let top = (slots as f64 / 7.0).max((14.0 / (digits + 2.0)).min(2.0));
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "Each split discriminant joined by a line to each of its roots",
    );
    drawing.is_fine = ends == Ends::Discs;
    drawing.label(
        point(-1.0, top),
        Anchor::Above,
        [math("D").faint().at(Click(0))],
    );
    let anchor = if ends == Ends::Discs {
        Anchor::Centre
    } else {
        Anchor::Below
    };
    drawing.label(point(-1.0, 0.0), anchor, [math("j").faint().at(Click(1))]);

    let mut left = 0.0;
    let mut lines = 0;
    for group in groups {
        // Each row is centred in the group's slots.
        let x =
            |index: usize, count: usize| left + index as f64 + (group.slots() - count) as f64 / 2.0;
        for (index, &d) in group.discriminants.iter().enumerate() {
            let from = point(x(index, group.discriminants.len()), top);
            drawing.label(from, Anchor::Above, [math(phrases::d(d)).at(Click(0))]);
            for (index, &j) in group
                .js
                .iter()
                .enumerate()
                .filter(|&(_, &j)| sources(roots, j).any(|other| other == d))
            {
                let join = [from, point(x(index, group.js.len()), 0.0)];
                lines += 1;
                drawing.line(Click(0), Tone::Root, join);
                if sources(roots, j).count() > 1 {
                    drawing.line(Click(1), Tone::Repeat, join);
                }
            }
        }
        for (index, &j) in group.js.iter().enumerate() {
            let at = point(x(index, group.js.len()), 0.0);
            let is_shared = sources(roots, j).count() > 1;
            let (tone, symbol) = if is_shared {
                (Tone::Repeat, Symbol::Diamond)
            } else {
                (Tone::Root, Symbol::Disc)
            };
            let name = [math(j).tone(tone).bold().at(Click(1))];
            if ends == Ends::Discs {
                drawing.label(at, Anchor::Inside(symbol), name);
            } else {
                drawing.dot(Click(1), tone, at, symbol);
                drawing.label(at, Anchor::Below, name);
            }
        }
        left += group.slots() as f64;
        drawing.next_panel(Break::IfNeeded);
    }
    drawing.caption = sums(examples, lines);
    drawing.into()
}

/// What stands under the drawing, of which `drawn` lines are shown.
fn sums(examples: &CurveExamples, drawn: u64) -> Vec<Entry> {
    let (s, t) = (examples.s, examples.t);
    let part = if drawn < s {
        format!(", {drawn} of them drawn")
    } else {
        String::new()
    };
    vec![
        math("s = ")
            .then(words(counted(s, "line")))
            .tone(Tone::Root)
            .then(words(part).faint())
            .at(Click(0)),
        math("t = ")
            .then(words(counted(t, "shared end") + " ◆"))
            .tone(Tone::Repeat)
            .at(Click(1)),
        difference(s, t).at(Click(2)),
    ]
}
