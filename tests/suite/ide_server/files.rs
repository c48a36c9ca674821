//! Listing, opening and saving files, and keeping all three inside the folder.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::client::{PROGRAM, Server, scratch};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        folder_lists_its_programs_and_texts,
        nothing_outside_the_folder_is_reached,
        only_programs_and_texts_are_reached,
        save_replaces_the_file_and_keeps_its_permissions_and_links,
        file_changed_on_disk_is_not_overwritten,
        encoding_and_line_ends_are_kept_where_they_can_be,
        oversized_and_malformed_requests_are_refused,
    ]
}

fn folder_lists_its_programs_and_texts() {
    let scratch = scratch();
    for name in ["iş/alt/o\u{308}dev.tpd", "iş/veri.txt", "iş/resim.png", "iş/.git/b.tpd"] {
        scratch.write(name, PROGRAM);
    }
    symlink("../gizli.tpd", scratch.path("iş/bağ.tpd")).unwrap();
    symlink(".", scratch.path("iş/döngü")).unwrap();
    let server = Server::start(&scratch);
    let folder = server.get("/api/folder").json();
    assert_eq!(folder["files"], json!(["a.tpd", "alt/ödev.tpd", "veri.txt"]));
    assert_eq!([&folder["name"], &folder["language"], &folder["extensions"][0]], ["iş", "tr", "tpd"]);
    assert!(folder["uri"].as_str().unwrap().ends_with("/i%C5%9F"), "{folder}");
    assert_eq!(server.open("alt/ödev.tpd").json()["text"], PROGRAM);
    server.open("yok.tpd").assert_refuses(404, "missing");
}

fn nothing_outside_the_folder_is_reached() {
    let scratch = scratch();
    for (target, link) in [("../gizli.tpd", "bağ.tpd"), ("..", "üst"), ("../yeni.tpd", "boş.tpd")] {
        symlink(target, scratch.path("iş").join(link)).unwrap();
    }
    let (server, absolute) = (Server::start(&scratch), scratch.path("gizli.tpd"));
    let plain = ["../gizli.tpd", "yok/../../yeni.tpd", absolute.to_str().unwrap()];
    for path in plain.into_iter().chain(["bağ.tpd", "üst/gizli.tpd", "üst/yeni/a.tpd", "boş.tpd"]) {
        server.open(path).assert_refuses(403, "outside");
        server.save(path, PROGRAM, &Value::Null).assert_refuses(403, "outside");
    }
    assert_eq!(scratch.read("gizli.tpd"), "gizli");
    assert_eq!(scratch.names(), ["gizli.tpd", "iş", "page", "state"]);
}

fn only_programs_and_texts_are_reached() {
    let scratch = scratch();
    scratch.write("iş/betik.sh", "betik");
    scratch.write("iş/resim.tpd", b"\x89PNG\0\0\0\0");
    symlink("betik.sh", scratch.path("iş/bağ.tpd")).unwrap();
    assert!(scratch.command("mkfifo").arg("iş/boru.tpd").status().unwrap().success());
    let server = Server::start(&scratch);
    for path in ["betik.sh", "yeni.sh", "bağ.tpd", "resim.tpd", "boru.tpd", "", "a\0.tpd"] {
        server.open(path).assert_refuses(415, "not-a-program");
        server.save(path, PROGRAM, &Value::Null).assert_refuses(415, "not-a-program");
    }
    assert_eq!(scratch.read("iş/betik.sh"), "betik");
}

fn save_replaces_the_file_and_keeps_its_permissions_and_links() {
    let scratch = scratch();
    let path = scratch.path("iş/a.tpd");
    fs::set_permissions(&path, Permissions::from_mode(0o660)).unwrap();
    symlink("a.tpd", scratch.path("iş/bağ.tpd")).unwrap();
    let (server, old) = (Server::start(&scratch), fs::File::open(&path).unwrap());
    let saved = server.save("bağ.tpd", "yeni\n", &server.open("bağ.tpd").json()["version"]).json();
    assert_eq!(server.open("a.tpd").json(), json!({ "text": "yeni\n", "version": saved["version"] }));
    assert_eq!(fs::metadata(&path).unwrap().mode() & 0o777, 0o660);
    assert_eq!(std::io::read_to_string(old).unwrap(), PROGRAM, "a reader never sees a file half written");
    assert_eq!(fs::read_dir(scratch.path("iş")).unwrap().count(), 2);

    assert_eq!(server.save("alt/b.tpd", PROGRAM, &Value::Null).status, 200);
    assert_eq!(scratch.read("iş/alt/b.tpd"), PROGRAM);
}

fn file_changed_on_disk_is_not_overwritten() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let opened = server.open("a.tpd").json();
    scratch.write("iş/a.tpd", "başla 6 * 8.\n");
    for version in [&opened["version"], &Value::Null] {
        server.save("a.tpd", "benim", version).assert_refuses(409, "conflict");
    }
    let conflict = server.save("a.tpd", "benim", &opened["version"]).json();
    assert_eq!(conflict["text"], "başla 6 * 8.\n");
    assert_eq!(server.save("a.tpd", "benim", &conflict["version"]).status, 200);
    assert_eq!(scratch.read("iş/a.tpd"), "benim");
}

fn encoding_and_line_ends_are_kept_where_they_can_be() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    for (old, text, new) in [
        (&b"\xFE\r\n"[..], "ğ\n\n", &b"\xF0\r\n\r\n"[..]),
        (b"\xFF\xFE\x5F\x01\n\0", "ğ\n", b"\xFF\xFE\x1F\x01\n\0"),
        (b"\xEF\xBB\xBF\xC5\x9F\r", "ğ\n", b"\xEF\xBB\xBF\xC4\x9F\r"),
        (b"\xFE\r\n", "ğ←\n", "ğ←\r\n".as_bytes()),
    ] {
        scratch.write("iş/a.tpd", old);
        let opened = server.open("a.tpd").json();
        assert_eq!(opened["text"], "ş\n");
        assert_eq!(server.save("a.tpd", text, &opened["version"]).status, 200);
        assert_eq!(fs::read(scratch.path("iş/a.tpd")).unwrap(), new);
    }
}

fn oversized_and_malformed_requests_are_refused() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let put = |body: &str| server.ask("PUT /api/file?path=b.tpd", &[&server.host(), &server.bearer()], body);
    put(&" ".repeat((20 << 20) + 1)).assert_refuses(413, "too-large");
    put(&format!(r#"{{"text":"{}"}}"#, "a".repeat((16 << 20) + 1))).assert_refuses(413, "too-large");
    put("{").assert_refuses(400, "failed");
    assert!(!scratch.path("iş/b.tpd").exists());
}
