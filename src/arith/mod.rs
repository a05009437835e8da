//! Elementary number theory. Nothing here knows of the paper.

mod factor;
#[cfg(feature = "cli")]
pub(crate) mod field;
pub(crate) mod forms;
#[cfg(feature = "cli")]
pub(crate) mod modular_polynomial;
#[cfg(feature = "cli")]
pub(crate) mod polynomial;
mod prime;
pub(crate) mod roots;
pub(crate) mod symbols;

pub use factor::PrimePower;
pub(crate) use factor::{factor, primes_up_to};
#[cfg(feature = "cli")]
pub(crate) use prime::primes_in;
pub use prime::{Prime, PrimeError};
pub(crate) use prime::{is_prime, prime_at_least, prime_at_most};
