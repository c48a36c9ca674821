//! Starts `tpdc ide` on a scratch folder, with a stand-in for the page, and talks to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};
use std::time::Duration;
use std::{fs, thread};

use serde_json::{Value, json};
use tungstenite::client::IntoClientRequest;
use tungstenite::{HandshakeError, WebSocket};

use crate::scratch::Scratch;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub const PROGRAM: &str = "başla 6 * 7.\n";

pub type Socket = WebSocket<TcpStream>;

/// The served folder is `iş`, and `gizli.tpd` lies outside it.
pub fn scratch() -> Scratch {
    let scratch = Scratch::with("iş/a.tpd", PROGRAM);
    scratch.write("gizli.tpd", "gizli");
    for name in ["index.html", "app.js", "app.css"] {
        scratch.write(&format!("page/{name}"), name);
    }
    scratch
}

pub struct Server {
    pub process: Child,
    pub port: u16,
    pub token: String,
}

#[derive(Debug)]
pub struct Answer {
    pub status: u16,
    pub head: String,
    pub body: String,
}

impl Answer {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap_or_else(|_| panic!("{self:?}"))
    }

    #[track_caller]
    pub fn assert_refuses(&self, status: u16, error: &str) {
        assert!(self.status == status && self.json()["error"] == error, "{self:?}");
    }
}

impl Server {
    pub fn start(scratch: &Scratch) -> Self {
        Self::start_with(scratch, &["--no-open"])
    }

    /// The browser is the script `browser` in the scratch folder.
    pub fn start_with(scratch: &Scratch, options: &[&str]) -> Self {
        let mut command = scratch.tpdc_command(&["ide", "iş"]);
        command.env("TPD_IDE_PAGE", scratch.path("page")).env("XDG_STATE_HOME", scratch.path("state"));
        command.env("BROWSER", scratch.path("browser")).env("PATH", "");
        let mut process = command.args(options).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        let (port, token) = line.trim_end().strip_prefix("http://127.0.0.1:").unwrap().split_once("/#token=").unwrap();
        Self { process, port: port.parse().unwrap(), token: token.to_owned() }
    }

    fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream
    }

    pub fn host(&self) -> String {
        format!("Host: 127.0.0.1:{}", self.port)
    }

    pub fn bearer(&self) -> String {
        format!("Authorization: Bearer {}", self.token)
    }

    /// Sends no header of its own but those about the body and the connection.
    pub fn ask(&self, request: &str, headers: &[&str], body: &str) -> Answer {
        let headers: String = headers.iter().map(|header| format!("{header}\r\n")).collect();
        let about = format!("Connection: close\r\nContent-Type: application/json\r\nContent-Length: {}", body.len());
        let (mut stream, mut answer) = (self.connect(), Vec::new());
        // The server may refuse, and hang up, before it has taken the whole body.
        let _ = stream.write_all(format!("{request} HTTP/1.1\r\n{headers}{about}\r\n\r\n{body}").as_bytes());
        let _ = stream.read_to_end(&mut answer);
        let (head, body) = str::from_utf8(&answer).unwrap().split_once("\r\n\r\n").unwrap();
        Answer { status: head[9..12].parse().unwrap(), head: head.to_owned(), body: body.to_owned() }
    }

    pub fn get(&self, target: &str) -> Answer {
        self.ask(&format!("GET {target}"), &[&self.host(), &self.bearer()], "")
    }

    pub fn open(&self, path: &str) -> Answer {
        self.get(&file_target(path))
    }

    pub fn save(&self, path: &str, text: &str, version: &Value) -> Answer {
        let body = json!({ "text": text, "version": version }).to_string();
        self.ask(&format!("PUT {}", file_target(path)), &[&self.host(), &self.bearer()], &body)
    }

    /// Checks `text` as a solution of an exercise, with the messages in English.
    pub fn check(&self, exercise: &str, text: &str) -> Answer {
        let body = json!({ "exercise": exercise, "text": text }).to_string();
        self.ask("POST /api/check?lang=en", &[&self.host(), &self.bearer()], &body)
    }

    /// The socket, or the status with which it was refused.
    pub fn try_socket(&self, target: &str, origin: &str) -> Result<Socket, u16> {
        let mut request = format!("ws://127.0.0.1:{}{target}", self.port).into_client_request().unwrap();
        request.headers_mut().insert("Origin", origin.parse().unwrap());
        match tungstenite::client(request, self.connect()) {
            Ok((socket, _)) => Ok(socket),
            Err(HandshakeError::Failure(tungstenite::Error::Http(refusal))) => Err(refusal.status().as_u16()),
            Err(error) => panic!("{error}"),
        }
    }

    pub fn socket(&self, route: &str) -> Result<Socket, u16> {
        let target = format!("/api/{route}?lang=en&token={}", self.token);
        self.try_socket(&target, &format!("http://127.0.0.1:{}", self.port))
    }

    /// The ids of the processes that the server has started.
    pub fn children(&self) -> Vec<u32> {
        let ids = fs::read_dir("/proc").unwrap().filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok());
        ids.filter(|&id| parent_of_living(id) == Some(self.process.id())).collect()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

fn file_target(path: &str) -> String {
    format!("/api/file?path={}", path.bytes().map(|byte| format!("%{byte:02X}")).collect::<String>())
}

pub fn parent_of_living(id: u32) -> Option<u32> {
    let status = fs::read_to_string(format!("/proc/{id}/stat")).ok()?;
    let mut fields = status.rsplit_once(") ")?.1.split(' ');
    fields.next().filter(|&state| state != "Z").and(fields.next()?.parse().ok())
}

pub fn send(socket: &mut Socket, message: &Value) {
    socket.send(format!("{message:#}").into()).unwrap();
}

/// The next message that is `wanted`.
pub fn receive(socket: &mut Socket, wanted: impl Fn(&Value) -> bool) -> Value {
    let frames = std::iter::repeat_with(|| socket.read().unwrap()).filter(tungstenite::Message::is_text);
    frames.map(|frame| serde_json::from_slice(&frame.into_data()).unwrap()).find(wanted).unwrap()
}

#[track_caller]
pub fn eventually(condition: impl Fn() -> bool) {
    let pause = Duration::from_millis(20);
    let tries = PATIENCE.as_millis() / pause.as_millis();
    assert!((0..tries).inspect(|_| thread::sleep(pause)).any(|_| condition()), "it never happened");
}
