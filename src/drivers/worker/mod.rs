//! Runs or debugs one program for the IDE, speaking JSON on the standard streams.

mod inbox;
mod outbox;
mod page;

use std::sync::mpsc::Receiver;
use std::sync::{Arc, Mutex};

use tpd_base::status;
use tpd_runtime::system::{BlockingConsole, Disk, SystemHost};

use self::inbox::Inbox;
use self::outbox::Outbox;
use self::page::Page;
use crate::codegen::{Cpu, Job};
use crate::interpreter::debug::{Debugger, Status};
use crate::interpreter::{Script, Session};
use crate::ir::{self, Optimisation};
use crate::loader::Sources;
use crate::worker::files::{Breakpoints, PageFiles, map_setting};
use crate::worker::protocol::{Mode, Request, Stage, Start};

/// A step can take long, so the debugger looks for new orders often.
const STEPS_BETWEEN_ORDERS: u32 = 8;

/// Gives the exit status. It needs the compiler's large stack.
pub fn serve() -> u8 {
    let outbox = Outbox::open();
    let Inbox { start, keyboard, orders } = Inbox::open(&outbox);
    let (files, sources) = PageFiles::load(&start, &Disk);
    let page = Page { outbox, files: Arc::new(files), keyboard: Arc::new(Mutex::new(keyboard)) };
    let status = work(start, sources, orders, &page);
    page.exiting(status);
    status
}

fn work(start: Start, sources: Sources, orders: Receiver<Request>, page: &Page) -> u8 {
    let (checked, files, language) = (sources.check(), sources.files, start.language);
    for diagnostic in &checked.diagnostics {
        page.tell(Stage::Compile, &diagnostic.report(language), &diagnostic.fix);
    }
    let Some(program) = &checked.program else {
        page.outbox.print(&checked.output);
        return status::FAILURE;
    };

    let host = SystemHost::with_defaults(page.clone(), Vec::from_iter(map_setting(&start, &Disk)));
    if start.mode == Mode::Debug {
        let (mut session, script) = (Session::new(host), Script::for_debugger(program, &files, language));
        let breakpoints = start.all_breakpoints();
        let debugger = Debugger::new(&mut session, &script, checked.notation, &page.files.lines(&breakpoints));
        debug(debugger, breakpoints, &orders, page);
        return status::SUCCESS;
    }
    drop(orders);
    let optimisation = Optimisation::Full;
    let module = ir::build(program, optimisation);
    Job { module: &module, files: &files, language, optimisation, cpu: Cpu::Native, hides_source: false }
        .load()
        .run(host)
}

/// Drives the debugger until the page goes away.
fn debug(mut debugger: Debugger, mut breakpoints: Breakpoints, orders: &Receiver<Request>, page: &Page) {
    let mut give = |debugger: &mut Debugger, request| {
        if let Some(order) = page.files.order(request, &mut breakpoints) {
            debugger.give(order);
        }
    };
    let mut output_length = 0;
    let mut end_step = || {
        if std::mem::replace(&mut output_length, page.outbox.length()) != output_length {
            page.outbox.end_step();
        }
        output_length
    };
    loop {
        orders.try_iter().for_each(|order| give(&mut debugger, order));
        match debugger.resume(STEPS_BETWEEN_ORDERS, &mut end_step) {
            Status::OutOfSteps => {}
            Status::Blocked(wait) => page.wait(wait),
            Status::Paused(pause) => page.show(pause),
            Status::NeedsOrder => match orders.recv() {
                Ok(order) => give(&mut debugger, order),
                Err(_) => return,
            },
        }
    }
}
