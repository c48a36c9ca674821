//! Plays the page's part.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::scratch::Scratch;

/// A program whose `ana` has these lines, the first of which is line 1.
pub fn program(lines: &[&str]) -> String {
    format!("fonksiyon ana() {{\n{}\n}}\nbaşla ana().\n", lines.join("\n"))
}

pub struct Client {
    pub scratch: Scratch,
    pub child: Child,
    events: BufReader<ChildStdout>,
    /// The text of each output event that `event` has met.
    pub output: Vec<String>,
}

impl Client {
    pub fn new() -> Self {
        let scratch = Scratch::with("notlar.txt", "");
        let mut command = scratch.tpdc_command(&["worker"]);
        command.env("TPD_MEMORY_MB", "100").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        Self { scratch, events: BufReader::new(child.stdout.take().unwrap()), child, output: Vec::new() }
    }

    pub fn start(mut self, mode: &str, text: &str, breakpoints: &[u32]) -> Self {
        self.send(json!({
            "type": "start", "mode": mode, "language": "en", "name": "a.tpd", "text": text, "breakpoints": breakpoints
        }));
        self
    }

    pub fn run(text: &str) -> Self {
        Self::new().start("run", text, &[])
    }

    /// With its first pause.
    pub fn debug(text: &str, breakpoints: &[u32]) -> (Self, Value) {
        let mut client = Self::new().start("debug", text, breakpoints);
        let pause = client.pause();
        (client, pause)
    }

    /// A worker that has ended takes no more, which the next event shows.
    pub fn send(&mut self, request: Value) {
        let _ = self.child.stdin.as_mut().unwrap().write_all(format!("{request}\n").as_bytes());
    }

    /// `None` at the end.
    pub fn any_event(&mut self) -> Option<Value> {
        let line = (&mut self.events).lines().next()?;
        Some(serde_json::from_str(&line.unwrap()).unwrap())
    }

    /// The next one that is neither output nor a warning of the compiler.
    pub fn event(&mut self) -> Value {
        loop {
            let event = self.any_event().expect("the worker goes on");
            if event["type"] == "output" {
                self.output.push(event["text"].as_str().unwrap().to_owned());
                self.send(json!({"type": "ack"}));
            } else if event["stage"] != "compile" || event["severity"] != "warning" {
                return event;
            }
        }
    }

    #[track_caller]
    pub fn expect(&mut self, kind: &str) -> Value {
        let event = self.event();
        assert_eq!(event["type"], kind, "{event}");
        event
    }

    #[track_caller]
    pub fn pause(&mut self) -> Value {
        self.expect("paused")
    }

    pub fn resume(&mut self, how: &str) {
        self.send(json!({"type": "resume", "how": how}));
    }

    #[track_caller]
    pub fn go(&mut self, how: &str) -> Value {
        self.resume(how);
        self.pause()
    }

    /// The most memory that the worker has held, in mebibytes.
    #[cfg(target_os = "linux")]
    pub fn peak_memory(&self) -> u64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
        peak.trim_end_matches("kB").trim().parse::<u64>().unwrap() >> 10
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

pub fn line(pause: &Value) -> u64 {
    pause["frames"][0]["range"]["start"]["line"].as_u64().unwrap()
}

/// The variables of a frame, with `?` for what is unset, `*` after what has changed and `+N` for what is omitted.
pub fn variables_of(frame: &Value) -> String {
    named(&frame["variables"])
}

pub fn variables(pause: &Value) -> String {
    variables_of(&pause["frames"][0])
}

fn named(parts: &Value) -> String {
    let part = |part: &Value| format!("{}={}", part["name"].as_str().unwrap(), spelled(&part["value"]));
    parts.as_array().unwrap().iter().map(part).collect::<Vec<_>>().join(" ")
}

fn spelled(value: &Value) -> String {
    let items = || {
        let omitted = (value["omitted"] != 0).then(|| format!("+{}", value["omitted"]));
        value["items"].as_array().unwrap().iter().map(spelled).chain(omitted).collect::<Vec<_>>().join(" ")
    };
    let text = match value["kind"].as_str().unwrap() {
        "unset" => "?".to_owned(),
        "scalar" => value["text"].as_str().unwrap().to_owned(),
        "array" => format!("({})", items()),
        "list" => format!("[{}]", items()),
        "record" => format!("{{{}}}", named(&value["fields"])),
        other => panic!("{other}"),
    };
    if value["changed"] == true { text + "*" } else { text }
}
