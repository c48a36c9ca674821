//! The warnings that follow from the order in which things happen. They read only the checked tree, so they serve
//! every language, and each takes one walk over a function.

mod coverage;
mod reach;
mod variables;

use tpd_base::types::Types;

use crate::diagnostic::Diagnostic;
use crate::tree::Function;

/// The function must be all there: one that lost a command to a mistake would raise false alarms.
pub fn warnings(function: &Function, types: &Types) -> Vec<Diagnostic> {
    let mut warnings = reach::warnings(function, types);
    warnings.extend(variables::warnings(function, types));
    warnings
}
