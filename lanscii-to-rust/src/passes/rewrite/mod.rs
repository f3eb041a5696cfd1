//! Passes that change a program.

#[cfg(feature = "__lines")]
pub mod base_case;
pub mod batching;
pub mod counting;
pub mod declare;
#[cfg(feature = "translate")]
pub mod deferring;
pub mod in_place;
pub mod liveness;
pub mod measuring;
pub mod outline;
pub mod pictures;
#[cfg(feature = "__print")]
pub mod printing;
pub mod regroup;
pub mod reuse;
pub mod settling;
pub mod simplify;
pub mod tiles;
pub mod trial;
