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

const PROMOTE: Step = each!(promote_variables::run);
const PRUNE: Step = each!(dead_code::run);
const CLEAN_UP: Step = |pipeline| pipeline.for_each(clean_up);
const RANGES: Step = each!(ranges::run);
const FINISH: Step = each!(drop_assumptions);

const SIMPLIFY: Step = |pipeline| pipeline.for_each(value_numbering::run);
const COUNT: Step = |pipeline| {
    let borrows = borrow::Borrows::of(pipeline.module);
    pipeline.for_each(|function, _| reference_counts::run(function, &borrows));
};
const BORROW: Step = |pipeline| borrow::run(pipeline.module);
const VERSION: Step = |pipeline| {
    pipeline.for_each(|function, shared| {
        loop_versioning::run(function, &FxHashSet::default());
        clean_up(function, shared);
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
    promote_variables: [] => PROMOTE;
    dead_code: [PROMOTE] => PRUNE;
    constant_parameters: [PROMOTE, PRUNE] => each!(constant_parameters::run, dead_code::run);
    fold: [PROMOTE, PRUNE] => SIMPLIFY;
    value_numbering: [PROMOTE, PRUNE] => SIMPLIFY;
    constants: [PROMOTE, CLEAN_UP] => |pipeline| {
        constants::run(pipeline.module);
        CLEAN_UP(pipeline);
    };
    specialise: [PROMOTE, CLEAN_UP] => |pipeline| {
        specialise::run(pipeline.module);
        CLEAN_UP(pipeline);
    };
    jump_threading: [PROMOTE, CLEAN_UP] => |pipeline| pipeline.for_each(thread_jumps);
    purity: [PROMOTE, CLEAN_UP] => |pipeline| {
        pipeline.is_pure = purity::find(pipeline.module);
        CLEAN_UP(pipeline);
    };
    inline: [PROMOTE, CLEAN_UP] => |pipeline| {
        let (id, references) = (FunctionId::from_u32(2), inline::use_counts(pipeline.module));
        inline::others(pipeline.module, id, &references);
        CLEAN_UP(pipeline);
    };
    inline_recursion: [PROMOTE, CLEAN_UP, RANGES, CLEAN_UP] => |pipeline| {
        inline::recursion(pipeline.module, FunctionId::from_u32(1));
        CLEAN_UP(pipeline);
    };
    signature: [PROMOTE, CLEAN_UP] => |pipeline| {
        signature::run(pipeline.module);
        CLEAN_UP(pipeline);
    };
    signature_through_recursion: [PROMOTE, CLEAN_UP] => |pipeline| {
        signature::run(pipeline.module);
        CLEAN_UP(pipeline);
    };
    unroll: [PROMOTE, CLEAN_UP] => |pipeline| {
        pipeline.for_each(|function, _| _ = unroll::run(function));
        CLEAN_UP(pipeline);
    };
    release_early: [PROMOTE, CLEAN_UP] => each!(release_early::run);
    release_early_row: [PROMOTE, CLEAN_UP] => each!(release_early::run, dead_code::run);
    delay_updates: [PROMOTE, CLEAN_UP] => each!(delay_updates::run);
    redirect_reads: [PROMOTE, CLEAN_UP] => each!(redirect_reads::run);
    sink_allocations: [PROMOTE, CLEAN_UP] => each!(sink_allocations::run);
    scratch_arrays: [PROMOTE, CLEAN_UP, each!(uniqueness::run), CLEAN_UP] => |pipeline| {
        scratch_arrays::run(pipeline.module);
        CLEAN_UP(pipeline);
    };
    constant_tables: [PROMOTE, CLEAN_UP] => |pipeline| {
        pipeline.for_each(|function, shared| _ = constant_tables::run(function, shared.tables));
        CLEAN_UP(pipeline);
    };
    uniqueness: [PROMOTE, CLEAN_UP] => each!(uniqueness::run, dead_code::run);
    uniqueness_across_calls: [PROMOTE, CLEAN_UP] => |pipeline| uniqueness::across_calls(pipeline.module);
    ranges: [PROMOTE, CLEAN_UP] => RANGES;
    loop_versioning: [PROMOTE, CLEAN_UP] => VERSION;
    loop_versioning_invariant_load: [PROMOTE, CLEAN_UP] => VERSION;
    fill: [PROMOTE, CLEAN_UP, each!(uniqueness::run, ranges::run), CLEAN_UP] => each!(fill::run, dead_code::run);
    if_conversion: [PROMOTE, CLEAN_UP] => each!(if_conversion::run, dead_code::run);
    loop_rotation: [PROMOTE, CLEAN_UP] => each!(loop_rotation::run, dead_code::run);
    duplicate_loop_test: [PROMOTE, CLEAN_UP, each!(loop_rotation::run), CLEAN_UP] => each!(duplicate_loop_test::run, dead_code::run);
    loop_splitting: [PROMOTE, CLEAN_UP] => |pipeline| {
        pipeline.for_each(|function, _| _ = loop_splitting::run(function));
        CLEAN_UP(pipeline);
    };
    store_forwarding: [PROMOTE, CLEAN_UP, each!(uniqueness::run, ranges::run), CLEAN_UP] => each!(store_forwarding::run, dead_code::run);
    grouping: [PROMOTE, CLEAN_UP, RANGES, CLEAN_UP] => each!(grouping::run, address::run, dead_code::run);
    grouping_with_vectors: [PROMOTE, CLEAN_UP, each!(uniqueness::run, ranges::run), CLEAN_UP] => each!(grouping::run, address::run, dead_code::run);
    rebase: [PROMOTE, CLEAN_UP, RANGES, CLEAN_UP] => each!(rebase::run, dead_code::run);
    address: [PROMOTE, CLEAN_UP, RANGES, CLEAN_UP] => each!(address::run, dead_code::run);
    borrow: [PROMOTE, CLEAN_UP, FINISH] => BORROW;
    reference_counts: [PROMOTE, CLEAN_UP, FINISH] => COUNT;
    ownership: [PROMOTE, CLEAN_UP, FINISH, BORROW] => COUNT;
}
