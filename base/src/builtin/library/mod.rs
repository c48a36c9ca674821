//! The functions of TPD's library that have one signature each. Their results are the same on every system.

pub(super) mod chance;
mod drawing_file;
mod generator;
pub(super) mod mathematics;
pub(super) mod refusals;
pub(super) mod rounding;
pub(super) mod text;
pub(super) mod time;
pub(super) mod turtle;

pub use generator::Generator;
pub use refusals::LibraryFault;

type Checked<T> = Result<T, LibraryFault>;
