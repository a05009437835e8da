//! One count on many machines: its shards, their merging, and watching their files.

pub(crate) mod shard;
pub(crate) mod watch;
