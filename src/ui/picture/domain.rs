//! The picture for a small p: the modular fundamental domain to scale, with each point labelled by
//! its j.
//!
//! The domain goes up for ever, so above a break in its sides the points keep only their order.

use super::strip::RunPicture;
use crate::{
    curves::{
        ShownRange,
        picture::{BOTTOM, Tau},
        table::CurveTable,
    },
    figure::{
        Anchor, Appears, Drawing, Scale, Symbol,
        domain::{Axis, Domain, Grain, UNIT, add_root},
        point,
        text::{Tone, words},
    },
    ui::widgets::{figure::Plot, prelude::*},
};

/// Im τ at the foot of the drawing, a little below the corners of the domain.
const FOOT: f64 = 0.84;
/// The columns on either side that are kept for labels.
const MARGIN: u16 = 8;
/// Up to this many points are drawn in the domain however little room there is.
const FEW: usize = 24;

pub(super) struct LabelledDomain<'a> {
    pub charset: Charset,
    pub picture: RunPicture<'a>,
    /// The table from which the labels take their j, once it is ready.
    pub curve_table: Option<&'a CurveTable>,
}

/// How the rows of the drawing are shared out.
#[derive(Clone, Copy)]
struct Rows {
    /// All but the row of labels at the bottom.
    count: u16,
    above_break: u16,
    /// Rows for each unit of Im τ, and so columns for each half unit of Re τ.
    unit: u16,
}

impl Rows {
    fn new(area: Rect) -> Self {
        let count = area.height.saturating_sub(1);
        // Where rows are few, less is drawn to scale, so that the arc keeps a size at which it is
        // round.
        let (high_tenths, unit_tenths) = if count < 16 { (5, 18) } else { (3, 12) };
        let above_break = count * high_tenths / 10;
        let unit = ((count - above_break) * unit_tenths / 10)
            .min((area.width / 2).saturating_sub(MARGIN))
            .max(1);
        Self {
            count,
            above_break,
            unit,
        }
    }

    /// Im τ at `row`, if all were to scale. The middle of the top row is 0.
    fn height_at(self, row: f64) -> f64 {
        FOOT + (f64::from(self.count) - 0.5 - row) / f64::from(self.unit)
    }

    fn domain(self) -> Domain {
        Domain {
            axis: Axis::Height,
            left: -0.5,
            top: self.height_at(0.0),
            bottom: 1.0 / BOTTOM,
        }
    }
}

impl LabelledDomain<'_> {
    /// Whether the points are few enough to be told apart in `area`.
    pub fn suits(picture: RunPicture, area: Rect) -> bool {
        let rows = Rows::new(area);
        let most = FEW.max(usize::from(rows.unit) * usize::from(rows.count) / 7);
        ShownRange::of(picture.progress) == ShownRange::WHOLE
            && picture.sample.is_some_and(|sample| sample.one_in == 1)
            && (1..=most).contains(&picture.all().len())
    }

    /// Where each point is drawn. Those past the break share the rows above it by their rank.
    fn taus(&self, rows: Rows) -> Vec<Tau> {
        let p = self.picture.progress.p;
        let mut taus: Vec<Tau> = self.picture.all().iter().map(|root| root.tau(p)).collect();
        let ceiling = rows.height_at(f64::from(rows.above_break) + 0.5);
        let high = taus.partition_point(|tau| tau.im >= ceiling);
        for (rank, tau) in taus[..high].iter_mut().enumerate() {
            tau.im = rows.height_at((rank * usize::from(rows.above_break) / high) as f64);
        }
        taus
    }
}

/// The domain with no points, in a place this `width` wide.
fn outline(rows: Rows, width: u16) -> Drawing {
    let domain = rows.domain();
    let mut drawing = domain.drawing("The fundamental domain, with each root as a point");
    let mut write = |re, im, anchor, text| {
        let line = words(text).faint().at(Appears::Click(0));
        drawing.label(domain.place(re, im), anchor, [line]);
    };
    for (re, name) in [(-0.5, "−½"), (0.0, "0"), (0.5, "½")] {
        write(
            re,
            rows.height_at(f64::from(rows.count) - 1.0),
            Anchor::Below,
            name,
        );
    }
    for re in [-0.5, 0.5] {
        write(
            re,
            rows.height_at(rows.above_break.into()),
            Anchor::Centre,
            "≈",
        );
    }
    if width / 2 >= rows.unit + 14 {
        write(
            -0.5 - 4.5 / f64::from(rows.unit),
            1.0,
            Anchor::Centre,
            "Im τ = 1",
        );
    }
    drawing
}

impl Widget for LabelledDomain<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let rows = Rows::new(area);
        let domain = rows.domain();
        let rows_per_unit = f64::from(rows.unit) / UNIT;
        let scale = Scale::through(
            domain.place(0.0, domain.top),
            point((area.width / 2).into(), 0.0),
            (2.0 * rows_per_unit, -rows_per_unit).into(),
        );
        let mut plot = Plot::new(self.charset, outline(rows, area.width), scale);
        plot.position = self.picture.progress.position;

        // What comes first has the first choice of place: the new j, the pairings, then the twists.
        let mut marks = Vec::new();
        for (&root, tau) in self.picture.all().iter().zip(self.taus(rows)) {
            let at = domain.place_of(tau);
            add_root(&mut plot.drawing, root, at, Grain::Symbols);
            if self.picture.is_marked(&root) {
                plot.styles.push((at, SELECTED));
            }
            let tone = if root.mirror.is_some() {
                Tone::Repeat
            } else {
                Tone::Plain
            };
            marks.push((root, at, tone));
        }
        marks.sort_by_key(|(root, ..)| root.mirror.is_some());
        for (root, at, _) in marks.clone() {
            if root.x > 0 && root.mirror.is_none() {
                let twist = point(-at.x, at.y);
                plot.drawing.dot(
                    Appears::Position(root.d.abs()),
                    Tone::Faint,
                    twist,
                    Symbol::Circle,
                );
                marks.push((root, twist, Tone::Faint));
            }
        }
        if let Some(curve_table) = self.curve_table {
            for (root, at, tone) in marks {
                let j = words(curve_table.j_at(root).to_string()).tone(tone);
                plot.drawing
                    .label(at, Anchor::Beside, [j.at(Appears::Position(root.d.abs()))]);
            }
        }
        plot.render(area, buffer);
    }
}
