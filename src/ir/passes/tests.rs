//! Golden tests. Each snapshot shows a program from `tests/passes`, and its IR before and after one pass.

use std::fs;

use rustc_hash::FxHashSet;
use tpd_base::source::SourceFile;

use super::*;
use crate::ir::lower::lower;
use crate::lang;

type Step = fn(&mut Pipeline);

fn golden(name: &str, preparation: &[Step], pass: Step) {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/passes");
    let text = fs::read_to_string(format!("{folder}/{name}.tpd")).unwrap();
    let checked = lang::check(&[SourceFile { name: name.to_owned(), text: text.clone() }]);
    let mut module = lower(&checked.program.unwrap_or_else(|| panic!("{:?}", checked.diagnostics)));
    let mut pipeline = Pipeline { module: &mut module, is_pure: SecondaryMap::new() };
    preparation.iter().for_each(|step| step(&mut pipeline));
    let before = listing(pipeline.module);
    pass(&mut pipeline);
    let after = listing(pipeline.module);
    assert_ne!(before, after, "the pass finds nothing to do");
    insta::with_settings!({ snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, format!("{text}\n--- before\n{before}\n\n--- after\n{after}"));
    });
}

/// The functions that the program defines.
fn listing(module: &Module) -> String {
    let text = module.to_string();
    let is_shown =
        |function: &&str| !["function start.", "function başla."].iter().any(|name| function.starts_with(name));
    text.trim_end().split("\n\n").filter(is_shown).collect::<Vec<_>>().join("\n\n")
}

/// A step that does this to each function.
macro_rules! each {
    ($($pass:path),+) => { |pipeline| pipeline.for_each(|function, _| { $(_ = $pass(function);)+ }) };
}

const PROMOTE: Step = each!(promote::run);
const PRUNE: Step = each!(prune::run);
const TIDY: Step = |pipeline| pipeline.for_each(tidy);
const RANGES: Step = each!(ranges::run);
const FINISH: Step = each!(drop_assumptions);

const SIMPLIFY: Step = |pipeline| pipeline.for_each(simplify::run);
const COUNT: Step = |pipeline| {
    let borrows = borrow::Borrows::of(pipeline.module);
    pipeline.for_each(|function, _| count::run(function, &borrows));
};
const BORROW: Step = |pipeline| borrow::run(pipeline.module);
const VERSION: Step = |pipeline| {
    pipeline.for_each(|function, shared| {
        version::run(function, &FxHashSet::default());
        tidy(function, shared);
    });
};

macro_rules! golden_tests {
    ($($name:ident: [$($preparation:expr),*] => $pass:expr;)*) => {$(
        #[test]
        fn $name() {
            golden(stringify!($name), &[$($preparation),*], $pass);
        }
    )*};
}

golden_tests! {
    split: [] => |pipeline| split::run(pipeline.module, split::Limits { function: 20, whole_loop: 20, piece: 10 });
    promote: [] => PROMOTE;
    prune: [PROMOTE] => PRUNE;
    settle: [PROMOTE, PRUNE] => each!(settle::run, prune::run);
    fold: [PROMOTE, PRUNE] => SIMPLIFY;
    simplify: [PROMOTE, PRUNE] => SIMPLIFY;
    constants: [PROMOTE, TIDY] => |pipeline| {
        constants::run(pipeline.module);
        TIDY(pipeline);
    };
    specialise: [PROMOTE, TIDY] => |pipeline| {
        specialise::run(pipeline.module);
        TIDY(pipeline);
    };
    thread: [PROMOTE, TIDY] => |pipeline| pipeline.for_each(super::thread);
    purity: [PROMOTE, TIDY] => |pipeline| {
        pipeline.is_pure = purity::find(pipeline.module);
        TIDY(pipeline);
    };
    inline: [PROMOTE, TIDY] => |pipeline| {
        let (id, references) = (FunctionId::from_u32(2), inline::reference_counts(pipeline.module));
        inline::others(pipeline.module, id, &references);
        TIDY(pipeline);
    };
    inline_recursion: [PROMOTE, TIDY, RANGES, TIDY] => |pipeline| {
        inline::recursion(pipeline.module, FunctionId::from_u32(1));
        TIDY(pipeline);
    };
    signature: [PROMOTE, TIDY] => |pipeline| {
        signature::run(pipeline.module);
        TIDY(pipeline);
    };
    unroll: [PROMOTE, TIDY] => |pipeline| {
        pipeline.for_each(|function, _| _ = unroll::run(function));
        TIDY(pipeline);
    };
    take: [PROMOTE, TIDY] => each!(take::run);
    unique: [PROMOTE, TIDY] => each!(unique::run, prune::run);
    ranges: [PROMOTE, TIDY] => RANGES;
    version: [PROMOTE, TIDY] => VERSION;
    version_steady_load: [PROMOTE, TIDY] => VERSION;
    fill: [PROMOTE, TIDY, each!(unique::run, ranges::run), TIDY] => each!(fill::run, prune::run);
    select: [PROMOTE, TIDY] => each!(select::run, prune::run);
    rotate: [PROMOTE, TIDY] => each!(rotate::run, prune::run);
    tail: [PROMOTE, TIDY, each!(rotate::run), TIDY] => each!(tail::run, prune::run);
    rebase: [PROMOTE, TIDY, RANGES, TIDY] => each!(rebase::run, prune::run);
    address: [PROMOTE, TIDY, RANGES, TIDY] => each!(address::run, prune::run);
    borrow: [PROMOTE, TIDY, FINISH] => BORROW;
    count: [PROMOTE, TIDY, FINISH] => COUNT;
    ownership: [PROMOTE, TIDY, FINISH, BORROW] => COUNT;
}
