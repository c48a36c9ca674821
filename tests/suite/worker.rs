//! `tpdc worker`, through the lines that the IDE exchanges with it.

mod client;
mod debugging;
mod running;
mod variables;

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    [running::trials(), debugging::trials(), variables::trials()].into_iter().flatten().collect()
}
