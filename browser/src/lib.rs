//! The exports of `tpdc.wasm`. `editors/web/src/engine/core.ts` is their other side, and `tpdc::browser` does the work.
//!
//! WebAssembly passes only numbers. So JavaScript first writes each text that a function takes, as UTF-8, into the room
//! that [`argument`] gives it. The comment of each function lists those texts. An instance serves one channel or check.

#![cfg(target_family = "wasm")]

mod allocator;
mod imports;

use std::cell::RefCell;
use std::sync::LazyLock;

use tpd_base::message::Language;
use tpdc::browser::{self, Crash, Folder, LanguageServer, Next, Outside, Run, Service};

use self::imports::JavaScript;

static FOLDER: LazyLock<Folder> = LazyLock::new(Folder::default);

thread_local! {
    static ARGUMENTS: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
    static SERVICE: RefCell<Option<Box<dyn Service>>> = const { RefCell::new(None) };
}

fn arguments<const COUNT: usize>() -> [String; COUNT] {
    let texts: [_; COUNT] = ARGUMENTS.take().try_into().expect("JavaScript gives the texts that a function takes");
    texts.map(|bytes| String::from_utf8(bytes).expect("JavaScript writes UTF-8"))
}

fn language(name: &str) -> Language {
    Language::from_name(name).unwrap_or_default()
}

fn with_service<T>(work: impl FnOnce(&mut dyn Service) -> T) -> T {
    SERVICE.with_borrow_mut(|service| work(service.as_deref_mut().expect("a channel has been opened")))
}

/// The first call.
#[unsafe(no_mangle)]
extern "C" fn prepare() {
    imports::report_panics();
}

/// Room for the next text of the next call.
#[unsafe(no_mangle)]
extern "C" fn argument(length: usize) -> *mut u8 {
    ARGUMENTS.with_borrow_mut(|texts| texts.push_mut(vec![0; length]).as_mut_ptr())
}

/// Takes a path and a text.
#[unsafe(no_mangle)]
extern "C" fn put_file() {
    let [path, text] = arguments();
    FOLDER.put(&path, text);
}

/// Takes a path.
#[unsafe(no_mangle)]
extern "C" fn remove_file() {
    let [path] = arguments();
    FOLDER.remove(&path);
}

#[unsafe(no_mangle)]
extern "C" fn open_run() {
    SERVICE.set(Some(Box::new(Run::new(&JavaScript, FOLDER.clone()))));
}

/// Takes the language of the messages.
#[unsafe(no_mangle)]
extern "C" fn open_language_server() {
    let [name] = arguments();
    SERVICE.set(Some(Box::new(LanguageServer::new(&JavaScript, &FOLDER, language(&name)))));
}

/// Takes a message of the channel.
#[unsafe(no_mangle)]
extern "C" fn receive() {
    let [message] = arguments();
    with_service(|service| service.receive(message.as_bytes()));
}

/// Gives the milliseconds until the next call: infinity to wait for a message, or -1 if the channel has ended.
#[unsafe(no_mangle)]
extern "C" fn advance() -> f64 {
    match with_service(|service| service.advance()) {
        Next::After(time) => time.as_secs_f64() * 1000.0,
        Next::OnMessage => f64::INFINITY,
        Next::Never => -1.0,
    }
}

#[unsafe(no_mangle)]
extern "C" fn stop() {
    with_service(|service| service.stop());
}

/// Takes the language of the messages, and a solution as JSON.
#[unsafe(no_mangle)]
extern "C" fn check_solution() {
    let [name, solution] = arguments();
    browser::check_solution(&JavaScript, &FOLDER, solution.as_bytes(), language(&name));
}

/// Sends the text of `contents.json`.
#[unsafe(no_mangle)]
extern "C" fn send_contents() {
    JavaScript.send(&browser::contents());
}

/// The one function that may be called after a trap.
#[unsafe(no_mangle)]
extern "C" fn is_out_of_memory() -> bool {
    allocator::has_failed()
}

/// Takes the language of the messages, why another instance has crashed (`stack`, `memory` or `other`), and where.
#[unsafe(no_mangle)]
extern "C" fn send_last_words() {
    let [name, cause, place] = arguments();
    let crash = match cause.as_str() {
        "stack" => Crash::StackOverflow,
        "memory" => Crash::OutOfMemory,
        _ => Crash::Internal(place),
    };
    browser::last_words(&JavaScript, crash, language(&name));
}
