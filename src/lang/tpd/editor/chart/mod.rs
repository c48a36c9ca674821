//! The flowchart of a TPD function. It is made from the syntax tree, so it shows the commands as they were written, and
//! a mistake of names or types does not stand in its way.

mod commands;
mod search;
mod wording;

use tpd_base::source::Span;

use self::commands::Builder;
use self::search::Found;
use self::wording::Wording;
use crate::diagnostic::Diagnostic;
use crate::lang::chart::{Caption, Chart, Obstacle};
use crate::lang::common::spelling;
use crate::lang::tpd::parser;
use crate::lang::tpd::syntax::{Command, ExpressionKind, Item, ItemKind};

/// On a constant or `başla` outside the functions, the chart is of these. Between the definitions, it is that of the
/// main function.
pub fn chart(text: &str, offset: u32) -> Result<Chart, Obstacle> {
    let parsed = parser::parse(text, 0);
    if parsed.diagnostics.iter().any(Diagnostic::is_error) {
        return Err(Obstacle::Broken);
    }
    let (items, wording) = (&parsed.items, &Wording::new(text));
    // The cursor may also stand just after an item.
    let here = items.iter().rfind(|item| (item.span.start..=item.span.end).contains(&offset));
    if let Some(found) = here.and_then(|item| search::in_item(item, offset).or_else(|| search::defined_by(item))) {
        return of_function(found, wording);
    }
    match main_function(items, text) {
        Some(main) if !here.is_some_and(is_run_at_top_level) => of_function(main, wording),
        _ => of_top_level(items, wording),
    }
}

fn of_function(Found { name, function }: Found, wording: &Wording) -> Result<Chart, Obstacle> {
    let braces = function.body.span;
    let span = name.unwrap_or(Span { end: braces.start + 1, ..braces });
    let name = name.map_or_else(|| "fonksiyon".to_owned(), |name| wording.of(name));
    let parameters: Vec<_> = function.parameters.iter().map(|parameter| wording.of(parameter.name)).collect();
    let heading = wording::caption(&format!("{name}({})", parameters.join(", ")), span);
    let body = Builder::new(wording).parts_of(&function.body.items)?;
    Ok(Chart { name, heading, body, end: Span { start: braces.end - 1, ..braces } })
}

fn of_top_level(items: &[Item], wording: &Wording) -> Result<Chart, Obstacle> {
    let mut run: Vec<_> = items.iter().filter(|item| is_run_at_top_level(item)).collect();
    // The constants are set first, wherever `başla` stands.
    run.sort_by_key(|item| matches!(item.kind, ItemKind::Command(_)));
    let (first, last) = run.first().zip(run.last()).ok_or(Obstacle::Empty)?;
    let heading = Caption { text: String::new(), span: Span { end: first.span.start, ..first.span } };
    let end = Span { start: last.span.end, ..last.span };
    Ok(Chart { name: "başla".to_owned(), heading, body: Builder::new(wording).parts_of(run)?, end })
}

fn is_run_at_top_level(item: &Item) -> bool {
    matches!(item.kind, ItemKind::Constant(_) | ItemKind::Command(Command::Begin(_)))
}

/// The function that `başla` calls, or else the first.
fn main_function<'a>(items: &'a [Item], text: &str) -> Option<Found<'a>> {
    let folded = |name: Span| spelling::fold(&text[name.range()]);
    let called = items.iter().find_map(|item| match &item.kind {
        ItemKind::Command(Command::Begin(value)) if let ExpressionKind::Call { callee, .. } = &*value.kind => {
            Some(folded(callee.span))
        }
        _ => None,
    });
    let functions = || items.iter().filter_map(search::defined_by);
    functions().find(|found| found.name.map(folded) == called).or_else(|| functions().next())
}
