//! Panics on request, so that tests of the real binary can show what a dying thread does.

/// Panics if `CLASSWATCH_FAULT` is `place`. Release builds have no such thing.
pub(crate) fn fault_point(place: &str) {
    if cfg!(debug_assertions) && std::env::var_os("CLASSWATCH_FAULT").is_some_and(|wanted| wanted == place) {
        panic!("fault injected in {place}");
    }
}
