//! Faults on request, so that tests of the real binary can show what a dying thread or a file
//! system without locks does.

/// Whether the variable `CLASSWATCH_FAULT` names `place`. It never does in a release build.
pub(crate) fn is_injected(place: &str) -> bool {
    cfg!(debug_assertions)
        && std::env::var_os("CLASSWATCH_FAULT").is_some_and(|wanted| wanted == place)
}

/// Panics if a fault is injected at `place`.
pub(crate) fn fault_point(place: &str) {
    assert!(!is_injected(place), "fault injected in {place}");
}
