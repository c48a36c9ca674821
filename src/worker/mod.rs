//! Runs or debugs one program for the IDE, speaking JSON on the standard streams.

mod inbox;
mod outbox;
mod page;
mod protocol;

use std::sync::Arc;

use tpd_runtime::host::{Host, Observer};
use tpd_runtime::io::Io;
use tpd_runtime::source::SourceFile;
use tpd_runtime::status;

use self::inbox::Inbox;
use self::outbox::{Outbox, Screen};
use self::page::{Controls, Page};
use self::protocol::{Mode, Stage};
use crate::codegen::{Cpu, Job};
use crate::interpreter::debug;
use crate::ir::{self, Optimisation};
use crate::source::positions::EditorText;
use crate::{lang, source};

/// Gives the exit status. It needs the compiler's large stack.
pub fn serve() -> u8 {
    let outbox = Outbox::open();
    let inbox = Inbox::open(&outbox);
    let page = Page { outbox, text: Arc::new(EditorText::new(&inbox.start.text)) };
    let status = work(inbox, &page);
    page.exiting(status);
    status
}

fn work(Inbox { start, keyboard, orders }: Inbox, page: &Page) -> u8 {
    let (language, mut files) =
        (start.language, vec![SourceFile { name: start.name, text: page.text.normalised().into() }]);
    lang::add_included(&mut files, |name| Some(source::read_included(name.as_ref())?.0));
    let checked = lang::check(&files);
    for diagnostic in &checked.diagnostics {
        page.tell(Stage::Compile, &diagnostic.report(language), &diagnostic.fix);
    }
    let Some(program) = &checked.program else {
        page.outbox.print(&checked.output);
        return status::FAILURE;
    };

    let host = Host { io: Io::unbuffered(keyboard, Screen(page.outbox.clone())), observer: Box::new(page.clone()) };
    if start.mode == Mode::Debug {
        debug::run(
            program,
            checked.notation,
            &files,
            language,
            host,
            &start.breakpoints,
            Controls::new(page.clone(), orders),
        );
        return status::SUCCESS;
    }
    drop(orders);
    let optimisation = Optimisation::Full;
    let module = ir::build(program, optimisation);
    Job { module: &module, files: &files, language, optimisation, cpu: Cpu::Native }.load().run(Some(host))
}
