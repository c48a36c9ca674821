//! What an installation needs: the completion scripts, tried in their shells, and the manual page.

use std::fs;
use std::path::Path;
use std::process::Command;

use libtest_mimic::Trial;

use crate::scratch::{Outcome, Scratch, repository};

const SHELLS: [&str; 3] = ["bash", "zsh", "fish"];

/// What is typed before Tab, and the arguments that the line then holds.
const COMPLETIONS: &[(&str, &str)] = &[
    ("ru", "run"),
    ("--lang en interp", "--lang|en|interpret"),
    ("--lang=en chec", "--lang=en|check"),
    ("worke", "worke"),
    ("examine", "examine"),
    ("çö", "çözüm.tpd"),
    ("run çö", "run|çözüm.tpd"),
    ("--lang en run -O 0 ilk", "--lang|en|run|-O|0|ilk ödev.tpd"),
    (r"run ilk\ ö", "run|ilk ödev.tpd"),
    ("fmt çözüm.tpd Sını\tIş", "fmt|çözüm.tpd|Sınıf 9/Işık.tup"),
    ("run notl", "run|notlar.txt"),
    ("çözüm.tpd --em", "çözüm.tpd|--emit"),
    ("çözüm.tpd --emit as", "çözüm.tpd|--emit|asm"),
    ("çözüm.tpd --cpu=na", "çözüm.tpd|--cpu=native"),
    ("çözüm.tpd -o notl", "çözüm.tpd|-o|notlar.txt"),
    ("check --message-format js", "check|--message-format|json"),
    ("ide --no-", "ide|--no-open"),
    ("ide --port notl", "ide|--port|notl"),
    ("ide Sın\tyeni", "ide|Sınıf 9/yeni"),
    ("test --cases Sın\tyeni", "test|--cases|Sınıf 9/yeni"),
    ("explain H99", "explain|H999"),
    ("completions fi", "completions|fish"),
];

/// A test that needs a program is ignored where that is missing; `.ci/run` installs them all.
pub fn trials() -> Vec<Trial> {
    let needing = |trial: Trial, programs: &[&str]| {
        trial.with_ignored_flag(programs.iter().any(|program| Command::new(program).arg("--version").output().is_err()))
    };
    let mut trials = crate::trials![
        scripts_and_manual_have_all_that_the_help_has,
        manual_has_the_documented_variables_and_statuses,
        only_the_system_modules_depend_on_the_platform,
    ];
    trials.extend(crate::trials![manual_renders_without_warnings].into_iter().map(|trial| needing(trial, &["groff"])));
    trials.extend(SHELLS.map(|shell| {
        let trial = crate::trial(format!("installation::tab_completes::{shell}"), move || tab_completes(shell));
        needing(trial, &[shell, "script"])
    }));
    trials
}

fn printed(arguments: &[&str]) -> String {
    let outcome = Scratch::with("boş", "").tpdc(arguments);
    assert!(outcome.status == Some(0) && outcome.err.is_empty(), "{outcome:#?}");
    outcome.out
}

/// The manual's source, without the escapes that hide its words.
fn manual(language: &str) -> String {
    printed(&["man", "--lang", language]).replace(r"\-", "-").replace(r"\*(Aq", "'")
}

/// Types at the shell, in a terminal. Its `tpdc` is a script that notes its arguments.
fn tab_completes(shell: &str) {
    let scratch = Scratch::with(".completion", printed(&["completions", shell]));
    for name in ["çözüm", "çözüm.tpd", "ilk ödev.tpd", "notlar.txt", "Sınav.txt", "Sınıf 9/Işık.tup"] {
        scratch.write(name, "");
    }
    scratch.write(".bin/tpdc", "#!/bin/sh\nIFS='|'\necho \"$*\" >> .arguments\n");
    let lines = COMPLETIONS.iter().map(|(typed, _)| format!("tpdc {typed}\t\r"));
    scratch.write(".keys", lines.collect::<String>() + "exit\r");
    scratch.write(".zshrc", "autoload -U compinit; compinit -uD; bindkey -e; source .completion");
    let start = match shell {
        "bash" => "bash --rcfile .completion",
        "zsh" => "zsh -d",
        _ => "fish -C 'source .completion'",
    };
    let mut command = scratch.command("sh");
    let typist = r#"chmod +x .bin/tpdc && PATH="$PWD/.bin:$PATH" exec timeout 120 script -qc "$0" /dev/null < .keys"#;
    command.args(["-c", typist, start]).env_clear().env("PATH", std::env::var_os("PATH").unwrap());
    command.env("HOME", scratch.path("")).env("LC_ALL", "C.UTF-8").env("TERM", "xterm");
    let screen = command.output().unwrap().stdout;
    let expected: Vec<_> = COMPLETIONS.iter().map(|(_, arguments)| *arguments).collect();
    let found = fs::read_to_string(scratch.path(".arguments")).unwrap_or_default();
    assert_eq!(found.lines().collect::<Vec<_>>(), expected, "{}", String::from_utf8_lossy(&screen));
}

fn scripts_and_manual_have_all_that_the_help_has() {
    for (language, heading, foreign) in [("tr", "Komutlar:", "Show this help"), ("en", "Commands:", "Bu yardımı")] {
        let help = printed(&["--help", "--lang", language]);
        let rows = help.lines().skip_while(|line| *line != heading).skip(1).take_while(|line| !line.is_empty());
        let commands: Vec<_> = rows.map(|row| row.trim().split_once(' ').unwrap()).collect();
        assert!(commands.iter().any(|(name, _)| *name == "completions"), "{help}");
        let mut helps = help.clone();
        helps.extend(commands.iter().map(|(name, _)| printed(&[name, "--help", "--lang", language])));
        let options: Vec<_> = helps.split_whitespace().filter_map(|word| word.strip_prefix("--")).collect();

        let [bash, zsh, fish] = SHELLS.map(|shell| printed(&["completions", shell, "--lang", language]));
        for (text, has_descriptions) in [(bash, false), (zsh, true), (fish, true), (manual(language), true)] {
            let has = |word: &str| text.contains(word);
            for (name, about) in &commands {
                let about = about.trim().split('\'').next().unwrap();
                assert!(has(name) && has(about) == has_descriptions, "{name}:\n{text}");
            }
            for option in &options {
                assert!(has(&format!("--{option}")) || has(&format!("-l {option}")), "{option}:\n{text}");
            }
            assert!(!has("worker") && !has("examiner") && !has(foreign), "{text}");
        }
    }
}

fn manual_has_the_documented_variables_and_statuses() {
    let document = fs::read_to_string(repository().join("docs/command-line.md")).unwrap();
    let tables = document.split("\n## ").filter(|part| part.starts_with("Environment") || part.starts_with("Exit"));
    let rows = tables.flat_map(|part| part.lines().filter_map(|line| line.strip_prefix("| ")).skip(2));
    let terms: Vec<_> = rows.map(|row| row.trim_start_matches('`').split(['`', ' ']).next().unwrap()).collect();
    assert!(terms.contains(&"TPD_LANG") && terms.contains(&"70"), "{terms:?}");
    for page in ["tr", "en"].map(manual) {
        for term in &terms {
            assert!(page.contains(&format!(".TP\n\\fB{term}\\fR\n")), "{term}");
        }
    }
}

fn manual_renders_without_warnings() {
    for (language, words) in [("tr", ["ÇIKIŞ DURUMU", "--emit"]), ("en", ["EXIT STATUS", "Alper Şahıstan"])] {
        let scratch = Scratch::with("tpdc.1", printed(&["man", "--lang", language]));
        let shown = Outcome::of(scratch.command("groff").args(["-k", "-man", "-ww", "-Tutf8", "-P-cbu", "tpdc.1"]));
        assert!(shown.err.is_empty() && words.iter().all(|words| shown.out.contains(words)), "{shown:#?}");
    }
}

fn only_the_system_modules_depend_on_the_platform() {
    fn search(path: &Path) {
        if path.is_dir() && !path.ends_with("runtime/src/system") {
            fs::read_dir(path).unwrap().for_each(|entry| search(&entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") && !path.ends_with("src/platform.rs") {
            let text = fs::read_to_string(path).unwrap();
            for sign in ["std::os::", "::unix", "(unix)", "libc::", "target_os", "target_arch", "asm!", "-Wl,"] {
                assert!(!text.contains(sign), "{} has {sign}", path.display());
            }
        }
    }
    search(&repository().join("src"));
    search(&repository().join("base/src"));
    search(&repository().join("runtime/src"));
}
