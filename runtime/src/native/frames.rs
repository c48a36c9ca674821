//! Finds the calls that are under way, from the machine's stack and the compiler's tables.

use tpd_base::fault::trace::Frame;

use super::image::{Positions, Site};
use super::state::{context, runtime};

/// The address that each call of the source program returns to, with the site of that call, in order of address.
pub(super) struct ReturnSites(Vec<(usize, u32)>);

impl ReturnSites {
    pub fn collect() -> Self {
        let mut sites = Vec::new();
        for (function, returns) in runtime().positions().returns.iter().enumerate() {
            // SAFETY: the image has the address of each function that the positions list.
            let start = unsafe { runtime().image.functions.add(function).read() };
            sites.extend(returns.iter().map(|&(offset, site)| (start + offset as usize, site)));
        }
        sites.sort_unstable();
        Self(sites)
    }

    /// From the current site outward to the program's entry.
    pub fn frames(&self) -> Frames<'_> {
        let (site, frame, entry_frame) = (context().site.get(), context().frame.get(), context().entry_frame.get());
        Frames { positions: runtime().positions(), returns: &self.0, site: Some(site as u32), frame, entry_frame }
    }
}

#[derive(Clone)]
pub(super) struct Frames<'a> {
    positions: &'a Positions,
    returns: &'a [(usize, u32)],
    site: Option<u32>,
    /// The machine frame that holds `site`.
    frame: *const usize,
    entry_frame: *const usize,
}

impl Frames<'_> {
    /// Steps out to the nearest machine frame that is at a call of the source program, and gives that call's site.
    fn caller(&mut self) -> Option<u32> {
        // The stack grows downward. An entry that has not yet stored its frame has called nothing, and leaves null.
        while !self.frame.is_null() && self.frame < self.entry_frame {
            // SAFETY: every frame of compiled code begins with its caller's frame pointer and the return address.
            let [outer, address] = unsafe { self.frame.cast::<[usize; 2]>().read() };
            self.frame = outer as *const usize;
            if let Ok(found) = self.returns.binary_search_by_key(&address, |&(address, _)| address) {
                return Some(self.returns[found].1);
            }
        }
        None
    }

    /// Passes over at most `most` frames and gives how many. A runaway recursion has hundreds of millions, so whole
    /// machine frames are counted without being listed.
    fn pass_over(&mut self, most: usize) -> usize {
        let sites = &self.positions.sites;
        let depth =
            |site| std::iter::successors(Some(site), |site: &&Site| sites.get(site.inlined_at? as usize)).count();
        let depths: Vec<_> = sites.iter().map(depth).collect();
        let mut passed = 0;
        while let Some(depth) =
            self.site.and_then(|site| depths.get(site as usize)).filter(|&depth| passed + depth <= most)
        {
            passed += depth;
            self.site = self.caller();
        }
        while passed < most && self.next().is_some() {
            passed += 1;
        }
        passed
    }
}

impl<'a> Iterator for Frames<'a> {
    type Item = Frame<'a>;

    fn next(&mut self) -> Option<Frame<'a>> {
        let site = self.positions.sites.get(self.site? as usize)?;
        self.site = site.inlined_at.or_else(|| self.caller());
        Some(Frame { function: &self.positions.function_names[site.function as usize], span: site.span })
    }

    fn nth(&mut self, skipped: usize) -> Option<Frame<'a>> {
        self.pass_over(skipped);
        self.next()
    }

    fn count(mut self) -> usize {
        self.pass_over(usize::MAX)
    }
}
