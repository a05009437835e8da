//! Elementary number theory. Nothing here knows of the paper.

mod factor;
pub(crate) mod field;
pub(crate) mod forms;
pub(crate) mod modular_polynomial;
pub(crate) mod polynomial;
mod prime;
pub(crate) mod roots;
pub(crate) mod symbols;

pub use factor::PrimePower;
pub(crate) use factor::{factor, inverse_mod_word, primes_up_to};
pub(crate) use prime::primes_in;
pub use prime::{Prime, PrimeError};
pub(crate) use prime::{is_prime, prime_at_least, prime_at_most};
