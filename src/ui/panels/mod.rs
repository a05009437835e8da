//! One file for each panel. A panel draws into the room it is given, or gives its lines to a view.

pub(super) mod chart;
pub(super) mod genus;
pub(super) mod header;
pub(super) mod hints;
pub(super) mod latest;
pub(super) mod mu;
pub(super) mod pairings;
pub(super) mod phrases;
pub(super) mod poster;
pub(super) mod progress;
pub(super) mod pseudocode;
pub(super) mod roots;
pub(super) mod story;
pub(super) mod strip;
pub(super) mod summary;
