//! The sockets, and the life of the processes behind them.

use libtest_mimic::Trial;
use serde_json::json;

use super::client::{Server, Socket, eventually, parent_of_living, receive, scratch, send};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        language_server_answers_through_its_socket,
        program_runs_in_the_folder_and_reads_its_input,
        process_ends_with_its_socket,
        process_ends_when_the_server_is_killed,
        oversized_frame_ends_the_socket_and_its_process,
        number_of_processes_is_bounded,
    ]
}

fn run(server: &Server, text: &str) -> Socket {
    let mut socket = server.socket("run").unwrap();
    let start =
        json!({ "type": "start", "mode": "run", "language": "en", "name": "a.tpd", "text": text, "breakpoints": [] });
    send(&mut socket, &start);
    socket
}

/// The socket and the id of a process that would never end by itself.
fn endless_program(server: &Server) -> (Socket, u32) {
    let mut socket = run(server, "fonksiyon ana() { s yazı olsun. klavyeden s oku. doğru oldukça {} } başla ana().");
    receive(&mut socket, |event| event["type"] == "waiting");
    send(&mut socket, &json!({ "type": "input", "text": "\n" }));
    let [id] = server.children()[..] else { panic!("one process should be running") };
    (socket, id)
}

fn language_server_answers_through_its_socket() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let mut socket = server.socket("lsp").unwrap();
    send(
        &mut socket,
        &json!({ "jsonrpc": "2.0", "id": "çağrı", "method": "initialize", "params": { "capabilities": {} } }),
    );
    assert!(receive(&mut socket, |answer| answer["id"] == "çağrı")["result"]["capabilities"].is_object());
}

fn program_runs_in_the_folder_and_reads_its_input() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let text =
        r#"fonksiyon ana() { s yazı olsun. klavyeden s oku. aç("not.txt", "yaz") dosyasına s yaz. } başla ana()."#;
    let mut socket = run(&server, text);
    send(&mut socket, &json!({ "type": "input", "text": "Çağrı\n" }));
    assert_eq!(receive(&mut socket, |event| event["type"] == "exit")["status"], 0);
    assert_eq!(scratch.read("iş/not.txt"), "Çağrı");
}

fn process_ends_with_its_socket() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (socket, id) = endless_program(&server);
    drop(socket);
    eventually(|| parent_of_living(id).is_none());
}

fn process_ends_when_the_server_is_killed() {
    let scratch = scratch();
    let mut server = Server::start(&scratch);
    let (_socket, id) = endless_program(&server);
    server.process.kill().unwrap();
    eventually(|| parent_of_living(id).is_none());
}

fn oversized_frame_ends_the_socket_and_its_process() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (mut socket, id) = endless_program(&server);
    // The server hangs up as soon as it has read the length.
    let _ = socket.send(json!({ "type": "input", "text": "a".repeat(21 << 20) }).to_string().into());
    eventually(|| parent_of_living(id).is_none());
    assert_eq!(server.get("/api/folder").status, 200);
}

fn number_of_processes_is_bounded() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let mut sockets: Vec<_> = (0..32).map(|_| server.socket("run").unwrap()).collect();
    assert_eq!(server.socket("lsp").err(), Some(503));
    sockets.pop();
    eventually(|| server.socket("lsp").is_ok());
}
