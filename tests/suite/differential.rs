//! Runs generated programs on every back end, and compares all that a user could see with what the interpreter gives.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;
use std::{env, fs, path};

use libtest_mimic::Trial;

use crate::generator::{Program, generate};
use crate::scratch::{Backend, Outcome, Scratch};

const USUAL_SEEDS: Range<u64> = 0..300;
/// Linking takes longer than all the rest, so only one seed in this many gets an executable.
const LINKING_INTERVAL: u64 = 10;
const SOURCE: &str = "generated.tpd";

const WORDS: &str = "arasındaki, başla, bırak, bitmedi, bitti, çık, değerini ver, değil, değilse, değişkenini, devam et, \
    dizi, doğal, doğal sayı, doğru, doğruluk, doğruluk değeri, doğruysa, dosya, dosyasına, dosyasından, eğer, ekrana, \
    fonksiyon, fonksiyondan çık, gerçek, gerçel, gerçel sayı, hiçbiri değilse, için, ile, ise, karakter, kayıt, \
    klavyeden, liste, oku, olana kadar, oldukça, olsun, sabit, ta ki, tamsayı, tür, ve, ver, veya, yanlış, yanlışsa, yap, \
    yaz, yazı, boyu, ilki, gerisi, taban, tavan, yuvarla, mutlak, karekök, aç, kapat, 9223372036854775807, \
    9223372036854775808, sona ekle, sondan sil, sırala, karıştır, rastgele, üs, değiştir, ileri";

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![programs_use_every_keyword, programs_print_and_fail_in_many_ways];
    trials.extend(seeds().map(|seed| crate::trial(format!("differential::seed_{seed}"), move || compare(seed))));
    trials
}

fn seeds() -> Range<u64> {
    let Ok(setting) = env::var("TPD_SEEDS") else { return USUAL_SEEDS };
    let range = setting.split_once("..").and_then(|(first, end)| Some(first.parse().ok()?..end.parse().ok()?));
    range.unwrap_or_else(|| panic!("TPD_SEEDS must be a range such as 0..5000, not `{setting}`"))
}

/// What a run shows, and the name and contents of each file that it leaves.
fn observe(program: &Program, backend: Backend) -> (Outcome, Vec<(String, String)>) {
    let mut scratch = Scratch::with(SOURCE, &program.source);
    if let Some(binary) = env::var_os("TPD_BINARY") {
        scratch.use_compiler(path::absolute(binary).unwrap());
    }
    let outcome = scratch.run(backend, SOURCE, program.input.as_bytes());
    let files = scratch.names().into_iter().filter(|name| name.ends_with(".txt") || name.ends_with(".svg"));
    (outcome, files.map(|name| (name.clone(), scratch.read(&name))).collect())
}

fn compare(seed: u64) {
    let program = generate(seed);
    let Some(complaint) = disagreement(&program, seed.is_multiple_of(LINKING_INTERVAL)) else { return };
    let saved = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("seed_{seed}.tpd"));
    fs::create_dir_all(saved.parent().unwrap()).unwrap();
    fs::write(&saved, &program.source).unwrap();
    fs::write(saved.with_extension("in"), &program.input).unwrap();
    panic!("seed {seed}, saved as {} with its input beside it: {complaint}", saved.display());
}

fn disagreement(program: &Program, is_linked: bool) -> Option<String> {
    let (expected, expected_files) = observe(program, Backend::Interpreted);
    if !matches!(expected.status, Some(0 | 3)) {
        return Some(format!("the interpreter ended with {:?}\n{}", expected.status, expected.err));
    }
    let mut backends =
        [Backend::UnoptimisedJit, Backend::Jit].into_iter().chain(is_linked.then_some(Backend::Compiled));
    backends.find_map(|backend| {
        let (found, files) = observe(program, backend);
        let difference = if found.status != expected.status {
            format!("status {:?}, not {:?}\n{}", found.status, expected.status, found.err)
        } else {
            first_difference("output", &expected.out, &found.out)
                .or_else(|| first_difference("messages", &expected.err, &found.err))
                .or_else(|| first_difference("files", &format!("{expected_files:#?}"), &format!("{files:#?}")))?
        };
        Some(format!("{} differs from the interpreter in its {difference}", backend.name()))
    })
}

fn first_difference(what: &str, expected: &str, found: &str) -> Option<String> {
    let line = expected.split('\n').zip(found.split('\n')).take_while(|(left, right)| left == right).count();
    let [wanted, got] = [expected, found].map(|text| text.split('\n').nth(line));
    (expected != found).then(|| format!("{what}, at line {}\nexpected {wanted:?}\n   found {got:?}", line + 1))
}

fn programs_use_every_keyword() {
    let sources: String = USUAL_SEEDS.map(|seed| generate(seed).source).collect();
    let words = sources.split(|character: char| !character.is_alphanumeric()).collect::<Vec<_>>().join(" ");
    let missing: Vec<_> = WORDS.split(", ").filter(|word| !words.contains(&format!(" {word} "))).collect();
    assert!(missing.is_empty(), "no program has {missing:?}");
}

fn programs_print_and_fail_in_many_ways() {
    let outcomes: Vec<_> = USUAL_SEEDS.map(|seed| observe(&generate(seed), Backend::Interpreted).0).collect();
    let percent = |test: fn(&Outcome) -> bool| 100 * outcomes.iter().filter(|it| test(it)).count() / outcomes.len();
    let (failing, talkative) = (percent(|it| it.status == Some(3)), percent(|it| it.out.len() >= 40));
    assert!((25..=45).contains(&failing), "{failing}% of the programs fail");
    assert!(talkative >= 80, "only {talkative}% of the programs print much");

    let headings = outcomes.iter().flat_map(|outcome| outcome.err.lines());
    let codes: BTreeSet<_> =
        headings.filter_map(|line| line.split_once("]: ")?.0.split_once('[')).map(|it| it.1).collect();
    for (family, least) in [("H40", 3), ("H41", 4), ("H42", 3), ("H44", 4), ("H45", 2), ("H5", 2), ("U40", 4)] {
        assert!(codes.iter().filter(|code| code.starts_with(family)).count() >= least, "few of {family} in {codes:?}");
    }
}
