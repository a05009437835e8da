//! `classwatch roots`.

use super::{prime_above_three, within_limit};
use crate::{
    cli::{
        args::RootsArgs,
        failure::Failure,
        output::{JInvariant, Output},
        progress_bar::ProgressBar,
    },
    method::{ClassNumber, algorithm1, curves},
    run::polynomials::supersingular_set,
};

pub(super) fn run(args: RootsArgs) -> Result<(), Failure> {
    let p = prime_above_three(&args.listing.prime)?;
    within_limit(p.get(), 1, algorithm1::LIMIT_EXPONENT).map_err(Failure::BadInput)?;
    let bar = ProgressBar::new(p, false);
    let set = supersingular_set(p, args.threads.get(), move |share| bar.show_share(share))?;
    // A list of the wrong length would fail the check of the class number it implies.
    ClassNumber::from_supersingular(p, set.len() as u64)?;
    let labels = if curves::are_offered_for(p) { curves::labels(p)? } else { Vec::new() };
    let mut output = Output::new(args.listing.format);
    for (j, discriminants) in set.iter() {
        output.write(&JInvariant { j, discriminants, label: labels.iter().find(|label| label.j == j) })?;
    }
    output.flush()
}
