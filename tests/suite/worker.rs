//! `tpdc worker`, through the lines that the IDE exchanges with it.

mod calls;
mod client;
mod debugging;
mod drawing;
mod running;
mod used_files;
mod variables;

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    [
        running::trials(),
        debugging::trials(),
        variables::trials(),
        calls::trials(),
        used_files::trials(),
        drawing::trials(),
    ]
    .into_iter()
    .flatten()
    .collect()
}
