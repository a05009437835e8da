//! One file for each panel: a widget that borrows what it shows, and knows nothing of the program's
//! state.

mod answer;
mod chart;
mod curve;
mod cycles;
mod domain;
mod gauge;
mod genus;
mod headline;
mod labelled_strip;
mod latest;
mod mu;
mod new_roots;
mod pairings;
mod point;
mod pseudocode;
mod roots;
mod shards;
mod strip;
mod working;

pub(super) use self::{
    answer::Answer,
    chart::EstimateChart,
    curve::CurveCard,
    cycles::CycleMap,
    domain::Domain,
    gauge::{Gauge, rate_and_eta},
    genus::Genus,
    headline::Headline,
    labelled_strip::LabelledStrip,
    latest::Latest,
    mu::Mu,
    new_roots::NewRoots,
    pairings::Pairings,
    point::PointCard,
    pseudocode::Pseudocode,
    roots::Roots,
    shards::Shards,
    strip::{RunPicture, Strip},
    working::Working,
};
