//! The exit statuses of `tpdc` and of the programs that it makes.

pub const SUCCESS: u8 = 0;
/// A program that does not compile, or other work that could not be done or did not pass.
pub const FAILURE: u8 = 1;
pub const WRONG_COMMAND_LINE: u8 = 2;
pub const RUN_TIME_ERROR: u8 = 3;
/// `EX_SOFTWARE`: the compiler is at fault, not the program.
pub const INTERNAL_ERROR: u8 = 70;
/// What a shell reports after Ctrl+C.
pub const INTERRUPTED: u8 = 130;
