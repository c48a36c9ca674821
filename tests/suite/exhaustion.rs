//! When memory, the disk or a file fails a program, it ends with a run-time error and loses nothing it wrote before.

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Stdio;

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};

/// Writes to the screen and to a file that it leaves open, and then does the task named in the file `iş`.
/// Its loops look at what they build, because a value that is never used is never made.
const PROGRAM: &str = r#"
fonksiyon ayır(tamsayı n -> tamsayı[]) { d tamsayı[n] olsun. d[n] <- n. d ver. }
fonksiyon kare(tamsayı n -> tamsayı[][]) { d tamsayı[n][n] olsun. d[n][n] <- n. d ver. }
fonksiyon doldur(dosya f) { doğru oldukça f dosyasına "0123456789" yaz. }
fonksiyon ana() {
    iş, s yazı olsun. l liste olsun. f dosya olsun.
    aç("iş", "oku") dosyasından iş oku.
    aç("günlük", "yaz") dosyasına "önce" yaz.
    ekrana "önce" yaz.
    eğer iş {
        "huge array" ise: ekrana ayır(1000000000000) yaz.
        "largest array" ise: ekrana ayır(9223372036854775807) yaz.
        "overflowing matrix" ise: ekrana kare(4294967296) yaz.
        "list" ise: l =/ [0] oldukça l <- 1 : l.
        "unread list" ise: doğru oldukça l <- 1 : l.
        "nested list" ise: l =/ [0] oldukça l <- [l].
        "string" ise: s =/ "son" oldukça s <- s + "çğıöşüçğıöşüçğıöşüçğıöşü".
        "doubled string" ise: s =/ "son" oldukça s <- s + s + "a".
        "arrays" ise: l =/ [0] oldukça l <- ayır(1000) : l.
        "endless line" ise: aç("/dev/zero", "oku") dosyasından s oku.
        "endless edit" ise: doldur(aç("eski", "r+")).
        "full disk" ise: doldur(aç("/dev/full", "yaz")).
        "full disk on closing" ise: { f <- aç("/dev/full", "yaz"). f dosyasına 1 yaz. kapat(f). }
        "full disk at exit" ise: aç("/dev/full", "yaz") dosyasına 1 yaz.
        "large file" ise: doldur(aç("yeni", "yaz")).
        "large edit" ise: { f <- aç("eski", "r+"). 1 ile 9999 arasındaki i için f dosyasına i yaz. kapat(f). }
        "screen" ise: doğru oldukça ekrana "0123456789" yaz.
        "nothing" ise: çık.
        hiçbiri değilse: aç(iş, "oku") dosyasından s oku.
    }
    ekrana l, s yaz.
}
başla ana().
"#;

/// Under a limit of 16 MiB, each step takes most of it and then frees all but every `aralık`th of its values.
const REUSING: &str = r#"
fonksiyon sayılar(tamsayı n, tamsayı aralık -> liste) {
    hepsi, kalan liste olsun.
    1 ile n arasındaki i için { hepsi <- i : hepsi. eğer i // aralık { 0 ise: kalan <- i : kalan. } }
    ekrana ilki(hepsi), " " yaz.
    kalan ver.
}
fonksiyon yazılar(tamsayı n) {
    d yazı[n] olsun.
    1 ile n arasındaki i için d[i] <- "sayı " + i.
    ekrana d[n], " " yaz.
}
fonksiyon topla(liste l -> tamsayı) {
    t tamsayı olsun. t <- 0.
    l =/ [] oldukça { t <- t + ilki(l). l <- gerisi(l). }
    t ver.
}
fonksiyon büyük(tamsayı n) { d tamsayı[n] olsun. d[n] <- n. ekrana d[n], " " yaz. }
fonksiyon ana() {
    n, aralık tamsayı olsun. a, b liste olsun.
    klavyeden n, aralık oku.
    a <- sayılar(5 * n, aralık). büyük(15 * n).
    b <- sayılar(5 * n, aralık). yazılar(n). büyük(15 * n).
    ekrana topla(a + b) yaz.
}
başla ana().
"#;

pub fn trials() -> Vec<Trial> {
    crate::trials_on_every_backend![
        memory_runs_out,
        freed_memory_stops_counting,
        disk_fills_up,
        file_cannot_be_read,
        closed_pipe_ends_quietly
    ]
}

struct Subject {
    scratch: Scratch,
    words: Vec<String>,
}

impl Subject {
    fn new(backend: Backend) -> Self {
        let scratch = Scratch::with("a.tpd", PROGRAM);
        Self { words: scratch.prepare(backend, "a.tpd"), scratch }
    }

    /// Does `task` after the shell command `setting`.
    fn run(&self, setting: &str, task: &str) -> Outcome {
        self.scratch.write("iş", task);
        self.scratch.write("günlük", "");
        self.scratch.write("eski", "eski satır\n");
        let script = format!(r#"{setting} && exec "$@""#);
        let outcome = Outcome::of(self.scratch.command("sh").args(["-c", &script, "sh"]).args(&self.words));
        assert_eq!(self.scratch.read("günlük"), "önce", "{setting}, {task}: {outcome:#?}");
        outcome
    }

    #[track_caller]
    fn assert_stops(&self, setting: &str, task: &str, code: &str) {
        let outcome = self.run(setting, task);
        let is_reported = outcome.status == Some(3) && outcome.err.contains(code);
        let has_place = outcome.err.contains("a.tpd:") || task.ends_with("at exit");
        assert!(is_reported && has_place && outcome.out.starts_with("önce"), "{setting}, {task}: {outcome:#?}");
    }
}

fn memory_runs_out(backend: Backend) {
    let subject = Subject::new(backend);
    for task in ["huge array", "largest array", "overflowing matrix"] {
        subject.assert_stops("true", task, "H433");
    }
    // The audit of the heap is left out because it takes memory of its own.
    for limit in ["ulimit -v 150000", "export TPD_MEMORY_MB=8"] {
        let setting = format!("unset TPD_CHECK_HEAP && {limit}");
        for task in ["list", "unread list", "nested list", "string", "doubled string", "arrays"] {
            subject.assert_stops(&setting, task, "H433");
        }
        subject.assert_stops(&setting, "endless line", "H507");
        subject.assert_stops(&setting, "endless edit", "H520");
    }
}

fn freed_memory_stops_counting(backend: Backend) {
    let scratch = Scratch::with("a.tpd", REUSING);
    let words = scratch.prepare(backend, "a.tpd");
    let run = |input: String| {
        scratch.write("input", input);
        let mut command = scratch.command(&words[0]);
        command.args(&words[1..]).env("TPD_MEMORY_MB", "16").stdin(fs::File::open(scratch.path("input")).unwrap());
        Outcome::of(&mut command)
    };
    // The interpreter's values are larger.
    let n = if backend == Backend::Interpreted { 30_000 } else { 100_000 };
    let (cells, elements) = (5 * n, 15 * n);
    for gap in [100, 1_000_000] {
        let kept: usize = (0..=cells).step_by(gap).sum();
        let expected = format!("{cells} {elements} {cells} sayı {n} {elements} {}", 2 * kept);
        assert_eq!(run(format!("{n} {gap}")), Outcome::printing(&expected));
    }
    let keeping_all = run("100000 1".to_owned());
    assert!(keeping_all.status == Some(3) && keeping_all.err.contains("H433"), "{keeping_all:#?}");
}

fn disk_fills_up(backend: Backend) {
    let subject = Subject::new(backend);
    for task in ["full disk", "full disk on closing", "full disk at exit"] {
        subject.assert_stops("true", task, "diskte yer kalmadı");
    }
    for task in ["large file", "large edit"] {
        subject.assert_stops("ulimit -f 8", task, "dosya çok büyüdü");
    }
    assert!(subject.scratch.read("yeni").starts_with("01234567890123456789"));
    assert_eq!(subject.scratch.read("eski"), "eski satır\n");
    for task in ["screen", "nothing"] {
        subject.run("exec >/dev/full", task).assert_fails(3, "Ekrana yazamadım: diskte yer kalmadı");
    }
}

fn file_cannot_be_read(backend: Backend) {
    let subject = Subject::new(backend);
    let scratch = &subject.scratch;
    scratch.write("klasör/gizli", "sır");
    symlink("döngü", scratch.path("döngü")).unwrap();
    for (path, words) in [("yok", "H511"), ("klasör", "klasör."), ("eski/yok", "klasör değil"), ("döngü", "H512")]
    {
        subject.assert_stops("true", path, words);
    }
    fs::set_permissions(scratch.path("klasör/gizli"), Permissions::from_mode(0o200)).unwrap();
    // The superuser reads it all the same.
    if fs::read(scratch.path("klasör/gizli")).is_err() {
        subject.assert_stops("true", "klasör/gizli", "izin verilmiyor");
    }
}

fn closed_pipe_ends_quietly(backend: Backend) {
    let Subject { scratch, words } = Subject::new(backend);
    scratch.write("iş", "screen");
    let mut command = scratch.command(&words[0]);
    let mut child = command.args(&words[1..]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), String::from_utf8_lossy(&output.stderr).as_ref()), (Some(0), ""));
    assert_eq!(scratch.read("günlük"), "önce");
}
