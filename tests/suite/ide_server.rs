//! The server of `tpdc ide`: how it starts, and whom it answers.

mod checks;
pub mod client;
mod files;
mod processes;

use std::fs::{self, Permissions};
use std::net::TcpListener;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use hmac::{Hmac, Mac};
use libtest_mimic::Trial;
use serde_json::json;
use sha2::Sha256;

use self::client::{Server, eventually, scratch};
use crate::scratch::{Outcome, repository};

pub fn trials() -> Vec<Trial> {
    let own = crate::trials![
        only_loopback_is_listened_on,
        page_needs_no_token_and_is_locked_down,
        everything_else_needs_the_token,
        foreign_hosts_and_origins_are_refused,
        token_is_private_and_outlives_a_restart,
        a_pass_holds_for_one_run_of_the_server,
        renaming_and_deleting_stay_inside_and_replace_nothing,
        browser_gets_an_address_that_works_once,
        examples_are_built_in,
        obstacles_are_explained,
    ];
    own.into_iter().chain(files::trials()).chain(processes::trials()).chain(checks::trials()).collect()
}

fn only_loopback_is_listened_on() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let table = fs::read_to_string("/proc/net/tcp").unwrap();
    let listener = format!("{:08X}:{:04X} 00000000:0000 0A", u32::from_ne_bytes([127, 0, 0, 1]), server.port);
    assert!(table.contains(&listener));
}

fn page_needs_no_token_and_is_locked_down() {
    let scratch = scratch();
    scratch.write("page/başka.js", "");
    let server = Server::start(&scratch);
    for (target, name, kind) in
        [("/", "index.html", "html"), ("/app.js", "app.js", "javascript"), ("/app.css", "app.css", "css")]
    {
        let answer = server.ask(&format!("GET {target}"), &[&server.host()], "");
        assert_eq!((answer.status, &*answer.body), (200, name));
        let policy = "content-security-policy: default-src 'none'; script-src 'self';";
        for words in [&format!("text/{kind}"), policy, "frame-ancestors 'none'", "nosniff", "x-frame-options: DENY"] {
            assert!(answer.head.contains(words), "{words}: {answer:?}");
        }
    }
    for target in ["/a.tpd", "/../gizli.tpd", "/ba%C5%9Fka.js"] {
        server.get(target).assert_refuses(404, "missing");
    }
}

fn everything_else_needs_the_token() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (token, origin) = (&server.token, format!("http://127.0.0.1:{}", server.port));
    for guess in ["", &token[..47], &format!("{}x", &token[..47]), &format!("{token}0")] {
        for request in [
            "GET /api/folder",
            "GET /api/examples",
            "GET /api/file?path=a.tpd",
            "PUT /api/file?path=b.tpd",
            "DELETE /api/file?path=a.tpd",
            "POST /api/rename?path=a.tpd",
            "GET /api/course",
            "POST /api/check",
        ] {
            let bearer = format!("Authorization: Bearer {guess}");
            server.ask(request, &[&server.host(), &bearer], r#"{"text":""}"#).assert_refuses(403, "forbidden");
            server.ask(request, &[&server.host()], r#"{"text":""}"#).assert_refuses(403, "forbidden");
        }
        for target in ["/api/run".to_owned(), format!("/api/run?token={guess}"), format!("/api/lsp?token={guess}")] {
            assert_eq!(server.try_socket(&target, &origin).err(), Some(403));
        }
    }
    assert!(server.children().is_empty() && !scratch.path("iş/b.tpd").exists());
}

fn foreign_hosts_and_origins_are_refused() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (port, bearer) = (server.port, server.bearer());
    let ask = |request, headers: &[&str]| server.ask(request, &[headers, &[&bearer]].concat(), "");
    for host in [format!("site.invalid:{port}"), format!("localhost.invalid:{port}"), "127.0.0.1".to_owned()] {
        for request in ["GET /", "GET /api/folder"] {
            ask(request, &[&format!("Host: {host}")]).assert_refuses(403, "forbidden");
        }
    }
    for origin in ["http://site.invalid", "null", "http://127.0.0.1:1", &format!("http://127.0.0.1:{port}.invalid")] {
        ask("GET /api/folder", &[&server.host(), &format!("Origin: {origin}")]).assert_refuses(403, "forbidden");
        assert_eq!(server.try_socket(&format!("/api/run?token={}", server.token), origin).err(), Some(403));
    }
    let by_name = [format!("Host: localhost:{port}"), format!("Origin: http://localhost:{port}")];
    assert_eq!(ask("GET /api/folder", &[&by_name[0], &by_name[1]]).status, 200);
}

fn token_is_private_and_outlives_a_restart() {
    let (scratch, other) = (scratch(), scratch());
    let first = Server::start(&scratch);
    let memory = fs::read_dir(scratch.path("state/tpdc")).unwrap().next().unwrap().unwrap().path();
    assert_eq!(fs::metadata(&memory).unwrap().mode() & 0o777, 0o600);
    assert!(fs::read_to_string(&memory).unwrap().contains(&format!(r#""port":{}"#, first.port)));
    let second = Server::start(&scratch);
    assert!(second.token == first.token && second.port != first.port);
    assert_ne!(Server::start(&other).token, first.token);
    fs::set_permissions(&memory, Permissions::from_mode(0o644)).unwrap();
    assert_ne!(Server::start(&scratch).token, first.token);
}

fn a_pass_holds_for_one_run_of_the_server() {
    let scratch = scratch();
    let [first, second] = [(); 2].map(|()| Server::start(&scratch));
    let sign = |words: String| {
        let keyed = Hmac::<Sha256>::new_from_slice(first.token.as_bytes()).unwrap();
        format!("{:x}", keyed.chain_update(words).finalize().into_bytes())
    };
    let hello = first.ask("GET /hello?challenge=abc", &[&first.host()], "").json();
    let run = format!("{} {}", first.port, hello["run"].as_str().unwrap());
    assert_eq!(hello["proof"], sign(format!("server {run} abc")));
    let bearer = format!("Authorization: Bearer {}", sign(format!("page {run}")));
    assert_eq!([&first, &second].map(|it| it.ask("GET /api/folder", &[&it.host(), &bearer], "").status), [200, 403]);
}

fn renaming_and_deleting_stay_inside_and_replace_nothing() {
    let scratch = scratch();
    for name in ["iş/x.tpd", "iş/y.tpd", "iş/z.pdf", "dış.tpd"] {
        scratch.write(name, name);
    }
    symlink("y.tpd", scratch.path("iş/link.tpd")).unwrap();
    let server = Server::start(&scratch);
    let ask = |request: &str, to: &str| {
        server.ask(request, &[&server.host(), &server.bearer()], &format!(r#"{{ "to": "{to}" }}"#))
    };
    ask("POST /api/rename?path=x.tpd", "y.tpd").assert_refuses(409, "conflict");
    ask("POST /api/rename?path=x.tpd", "../x.tpd").assert_refuses(403, "outside");
    ask("POST /api/rename?path=w.tpd", "v.tpd").assert_refuses(404, "missing");
    ask("DELETE /api/file?path=../d%C4%B1%C5%9F.tpd", "").assert_refuses(403, "outside");
    ask("DELETE /api/file?path=z.pdf", "").assert_refuses(415, "not-a-program");
    assert_eq!(ask("POST /api/rename?path=x.tpd", "yeni/x.tpd").status, 200);
    assert_eq!(ask("DELETE /api/file?path=link.tpd", "").status, 200);
    assert_eq!([scratch.read("iş/yeni/x.tpd"), scratch.read("iş/y.tpd")], ["iş/x.tpd", "iş/y.tpd"]);
    assert!(!scratch.path("iş/x.tpd").exists() && !scratch.path("iş/link.tpd").is_symlink());
}

fn browser_gets_an_address_that_works_once() {
    let scratch = scratch();
    symlink(repository().join("tests/suite/ide_server/browser"), scratch.path("browser")).unwrap();
    let server = Server::start_with(&scratch, &[]);
    eventually(|| fs::read_to_string(scratch.path("visited")).is_ok_and(|address| address.ends_with('\n')));
    let address = scratch.read("visited");
    let target = address.trim_end().strip_prefix(&format!("http://127.0.0.1:{}", server.port)).unwrap();
    let gives_token = |target| server.ask(&format!("GET {target}"), &[&server.host()], "").head.contains(&server.token);
    assert!(!address.contains(&server.token));
    assert_eq!(["/open/0", target, target].map(gives_token), [false, true, false]);
}

fn examples_are_built_in() {
    let scratch = scratch();
    let examples = Server::start(&scratch).get("/api/examples").json();
    let text = fs::read_to_string(repository().join("examples/merhaba.tpd")).unwrap();
    assert!(examples.as_array().unwrap().contains(&json!({ "name": "merhaba.tpd", "text": text })));
}

fn obstacles_are_explained() {
    let scratch = scratch();
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let ide = |page, arguments: &[&str]| {
        let mut command = scratch.tpdc_command(&["ide", "--no-open", "--lang", "en"]);
        Outcome::of(command.args(arguments).env("TPD_IDE_PAGE", page).env("XDG_STATE_HOME", scratch.path("state")))
    };
    ide("iş", &[]).assert_fails(1, "H935");
    ide("page", &["gizli.tpd"]).assert_fails(2, "H936");
    ide("page", &["--port", &taken.local_addr().unwrap().port().to_string()]).assert_fails(2, "another program");
}
