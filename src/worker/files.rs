//! The files of the program that is run, as the page names them and counts their places.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;

use lsp_types::Range;
use tpd_base::host::{FileSystem, normalised};
use tpd_base::source::{SourceFile, Span};

use super::protocol::{Request, Start};
use crate::interpreter::debug::{Line, Order};
use crate::loader::{Loader, Sources};
use crate::source::positions::EditorText;

/// In the order of the program's files.
#[derive(Default)]
pub struct PageFiles(Vec<(String, EditorText)>);

/// The lines of each file that have a breakpoint. The first file has the empty name.
pub type Breakpoints = BTreeMap<String, Vec<u32>>;

impl Start {
    pub fn all_breakpoints(&self) -> Breakpoints {
        let others = self.others.iter().map(|file| (file.name.clone(), file.breakpoints.clone()));
        others.chain([(String::new(), self.breakpoints.clone())]).collect()
    }
}

/// Nobody can set a variable from the page, so IRCE's map is the `map.geojson` of the folder, or else the one beside
/// the program. This gives the name and the value of that setting.
pub fn map_setting(start: &Start, file_system: &dyn FileSystem) -> Option<(&'static str, OsString)> {
    const MAP: &str = "map.geojson";
    let places = [MAP.into(), Path::new(&start.name).with_file_name(MAP)];
    places.into_iter().find(|path| file_system.is_file(path)).map(|path| ("IRCE_MAP", path.into()))
}

impl PageFiles {
    /// Loads the program. A file that the page has sent takes the place of the saved one.
    pub fn load(start: &Start, file_system: &dyn FileSystem) -> (Self, Sources) {
        let as_source =
            |name: &str, text: &EditorText| SourceFile { name: name.to_owned(), text: text.normalised().to_owned() };
        let first = EditorText::new(&start.text);
        let mut typed: BTreeMap<_, _> =
            start.others.iter().map(|it| (it.name.clone(), EditorText::new(&it.text))).collect();
        let open: Vec<_> = typed.iter().map(|(name, text)| as_source(name, text)).collect();
        let sources = Loader { file_system, open: &Vec::from_iter(&open) }.load_text(as_source(&start.name, &first));
        let others = sources.files[1..].iter().map(|file| {
            let name = normalised(Path::new(&file.name)).display().to_string();
            let text = typed.remove(&name).unwrap_or_else(|| EditorText::new(&file.text));
            (name, text)
        });
        (Self([(String::new(), first)].into_iter().chain(others).collect()), sources)
    }

    /// `None` for the first file.
    pub fn name(&self, span: Span) -> Option<&str> {
        Some(self.0.get(span.file as usize)?.0.as_str()).filter(|name| !name.is_empty())
    }

    pub fn range(&self, span: Span) -> Option<Range> {
        Some(self.0.get(span.file as usize)?.1.range(span))
    }

    /// What a request asks of the debugger, if anything. `breakpoints` is kept up to date.
    pub fn order(&self, request: Request, breakpoints: &mut Breakpoints) -> Option<Order> {
        match request {
            Request::Breakpoints { file, lines } => {
                breakpoints.insert(file, lines);
                Some(Order::Breakpoints(self.lines(breakpoints)))
            }
            Request::Resume { how } => Some(Order::Resume(how)),
            Request::Pause => Some(Order::Pause),
            _ => None,
        }
    }

    pub fn lines(&self, breakpoints: &Breakpoints) -> Vec<Line> {
        let files = self.0.iter().zip(0..).filter_map(|((name, _), file)| Some((breakpoints.get(name)?, file)));
        files.flat_map(|(lines, file)| lines.iter().map(move |&number| Line { file, number })).collect()
    }
}
