//! Takes the text of the source out of a program's positions, and keeps every line and column.

use std::collections::BTreeMap;
use std::iter::repeat_n;

use tpd_runtime::native::image::Positions;

/// Replaces each file by line ends and just enough spaces to reach its sites, and moves the sites along. Spans keep
/// their order and stay distinct, so the same warnings are given and the same calls are listed.
pub fn hide_source(positions: &mut Positions) {
    positions.is_source_hidden = true;
    let mut offsets = vec![BTreeMap::new(); positions.files.len()];
    for site in positions.sites.iter().filter(|site| !site.span.is_in_library()) {
        offsets[site.span.file as usize].extend([(site.span.start, 0), (site.span.end, 0)]);
    }
    for (file, offsets) in positions.files.iter_mut().zip(&mut offsets) {
        let (mut blank, mut done) = (String::new(), 0);
        for (&old, new) in offsets {
            let passed = &file.text[done..file.text.floor_char_boundary(old as usize)];
            blank.extend(passed.matches('\n'));
            blank.extend(repeat_n(' ', passed.chars().rev().take_while(|&character| character != '\n').count()));
            done += passed.len();
            *new = blank.len() as u32;
        }
        file.text = blank;
    }
    for site in positions.sites.iter_mut().filter(|site| !site.span.is_in_library()) {
        let moved = &offsets[site.span.file as usize];
        (site.span.start, site.span.end) = (moved[&site.span.start], moved[&site.span.end]);
    }
}
