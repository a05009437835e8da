//! Deadlines for the waits of unit and integration tests alike, so that a hang is a failure.

use std::{
    panic::resume_unwind,
    thread,
    time::{Duration, Instant},
};

/// Only a hung program takes this long; no test measures speed.
pub const PATIENCE: Duration = Duration::from_secs(180);

#[track_caller]
pub fn wait_until(mut condition: impl FnMut() -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !condition() {
        assert!(Instant::now() < deadline, "waited in vain");
        thread::sleep(Duration::from_millis(1));
    }
}

/// The result of `work`, which waits in a way that takes no deadline.
#[track_caller]
pub fn patiently<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let worker = thread::spawn(work);
    wait_until(|| worker.is_finished());
    worker.join().unwrap_or_else(|panic| resume_unwind(panic))
}
