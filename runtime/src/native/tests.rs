//! Calls the runtime as compiled code does, and audits the heap afterwards.

use std::collections::VecDeque;
use std::sync::{Mutex, PoisonError};

use tpd_base::character::rank;
use tpd_base::message::Language;
use tpd_base::number::Number;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::{Field, Type, TypeId, Types};

use super::array::{Array, OwnArray};
use super::audit::audit;
use super::boxed::OwnDynamic;
use super::counted::{Own, retain};
use super::exports::*;
use super::frames::ReturnSites;
use super::image::{Context, Image, Positions, Site, encode};
use super::layout::{Buffer, Text, UNSET_INTEGER};
use super::start_hosted;
use super::state::{Runtime, context, runtime};
use super::value::Value;
use crate::system::SystemHost;

/// The types of the program that the tests pretend to be.
struct Samples {
    matrix: TypeId,
    /// `{ad yazı, iç {l liste, d yazı[2]}}`.
    record: TypeId,
    records: TypeId,
    lists: TypeId,
}

fn samples(types: &mut Types) -> Samples {
    let record =
        |fields: [(&str, TypeId); 2]| Type::Record(fields.map(|(name, ty)| Field { name: name.into(), ty }).into());
    let open = |element| Type::Array { element, length: None };
    let pair = types.intern(Type::Array { element: TypeId::TEXT, length: Some(2) });
    let inner = types.intern(record([("l", TypeId::LIST), ("d", pair)]));
    let record = types.intern(record([("ad", TypeId::TEXT), ("iç", inner)]));
    let row = types.intern(open(TypeId::INTEGER));
    Samples {
        matrix: types.intern(open(row)),
        record,
        records: types.intern(open(record)),
        lists: types.intern(open(TypeId::LIST)),
    }
}

/// One function at address 1000. Site 1 is inlined at site 2, and the call that returns to 1008 is site 0.
fn positions() -> Positions {
    let site = |start, inlined_at| Site { span: Span { file: 0, start, end: start }, function: 0, inlined_at };
    Positions {
        files: Vec::new(),
        is_source_hidden: false,
        language: Language::Turkish,
        heeds_environment: false,
        function_names: vec!["f".into()],
        sites: vec![site(0, None), site(1, Some(2)), site(2, None)],
        returns: vec![vec![(8, 0)]],
    }
}

/// The runtime has one state, so the tests take turns.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

/// A program that does nothing.
fn image() -> (&'static Image, Samples) {
    extern "C" fn entry() {}
    let mut types = Types::default();
    let samples = samples(&mut types);
    let (types, positions) = (encode(&types).leak(), encode(&positions()).leak());
    let image = Image {
        entry,
        // SAFETY: a context starts as zeros.
        context: Box::leak(Box::new(unsafe { std::mem::zeroed::<Context>() })),
        types: types.as_ptr(),
        types_length: types.len(),
        positions: positions.as_ptr(),
        positions_length: positions.len(),
        functions: &1000,
        adapters: std::ptr::null(),
    };
    (Box::leak(Box::new(image)), samples)
}

/// Runs `test` as a program of its own and gives the audit's verdict.
fn run(is_audited: bool, test: impl FnOnce(&Samples)) -> Result<(), String> {
    let _turn = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);
    let (image, samples) = image();
    // SAFETY: the image is leaked, and the lock keeps other tests out.
    unsafe { Runtime::install(image, SystemHost::standard(), is_audited) };
    test(&samples);
    audit(runtime())
}

/// With the quarantine and without it, since the two free along different paths.
fn check(test: impl Fn(&Samples)) {
    assert_eq!((run(true, &test), run(false, &test)), (Ok(()), Ok(())));
}

fn text(characters: &str) -> Own<Text> {
    Own::from_characters(characters)
}

fn shown(value: &OwnDynamic) -> String {
    spell(value.borrow()).0.clone()
}

fn integer(value: i64) -> OwnDynamic {
    Number::Integer(value).into()
}

fn list(elements: impl DoubleEndedIterator<Item = OwnDynamic>) -> List {
    elements.rev().fold(None, |rest, first| Some(prepend(first, rest)))
}

fn result(payload: u64) -> OwnDynamic {
    // SAFETY: an exported function has just returned this value.
    unsafe { OwnDynamic::adopt(TypeId(context().result_tag.get() as u32), payload) }
}

fn owned(buffer: Own<Buffer>) -> OwnArray {
    OwnArray { first: whole(&buffer).first, buffer }
}

fn whole(buffer: &Own<Buffer>) -> Array<'_> {
    Array::whole(buffer.borrow())
}

/// # Safety
/// The buffer holds an array of this type and these lengths.
unsafe fn boxed(ty: TypeId, buffer: &Own<Buffer>, lengths: &[u64]) -> OwnDynamic {
    // SAFETY: the caller's promise.
    unsafe { Value::array(ty, whole(buffer), lengths) }.share().unwrap()
}

#[test]
fn a_process_refuses_to_start_a_second_program() {
    let _turn = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);
    // SAFETY: the image is leaked, and the lock keeps other tests out.
    let start = || unsafe { start_hosted(image().0, SystemHost::standard()) };
    assert_eq!(start(), 0);
    assert!(std::panic::catch_unwind(start).is_err());
}

#[test]
fn texts_behave_like_values_under_any_mix_of_operations() {
    check(|_| {
        let mut seed = 1u64;
        let mut below = |limit: usize| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (seed >> 33) as usize % limit
        };
        let mut pool: Vec<_> = (0..4).map(|_| (text(""), VecDeque::new())).collect();
        for _ in 0..20_000 {
            let (mut actual, mut model) = pool.swap_remove(below(4));
            let (other, other_model) = &pool[below(3)];
            let character = if below(60) == 0 { '😀' } else { ['a', 'ş', 'Z'][below(3)] };
            let code = rank(character).into();
            match below(40) {
                0 => (actual, model) = (other.borrow().share(), other_model.clone()),
                1 => (actual, model) = (text("ığ"), "ığ".chars().collect()),
                2 | 3 if model.len() < 600 => {
                    actual = tpd_text_join(actual, other.borrow().share());
                    model.extend(other_model);
                }
                4 if model.len() < 600 => {
                    actual = tpd_text_join(other.borrow().share(), actual);
                    model = other_model.iter().chain(&model).copied().collect();
                }
                5..8 if !model.is_empty() => {
                    let offset = below(model.len());
                    // SAFETY: the offset is within the text.
                    (actual, model[offset]) = (unsafe { tpd_text_set(actual, offset, code) }, character);
                }
                // SAFETY: the text has a character.
                8..18 if model.pop_front().is_some() => actual = unsafe { tpd_text_rest(actual) },
                18..28 => {
                    actual = tpd_text_prepend(code, actual);
                    model.push_front(character);
                }
                _ => {
                    actual = tpd_text_append(actual, code);
                    model.push_back(character);
                }
            }
            assert!(actual.borrow().ranks().characters().eq(model.iter().copied()));
            assert!(
                actual.room == 0
                    || actual.data.addr() + actual.room as usize
                        == actual.borrow().pointer().addr() + actual.extent as usize
            );
            let order = model.iter().copied().map(rank).cmp(other_model.iter().copied().map(rank));
            assert_eq!(tpd_text_order(actual.borrow(), other.borrow()), order as i64);
            assert_eq!(tpd_text_equal(actual.borrow(), other.borrow()), u64::from(order.is_eq()));
            pool.push((actual, model));
        }
    });
}

#[test]
fn a_text_growing_at_both_ends_seldom_moves() {
    check(|_| {
        let (mut grown, mut moves) = (text(""), 0);
        for _ in 0..100_000 {
            let extent = grown.extent;
            // SAFETY: the text has just been given characters.
            grown = unsafe { tpd_text_rest(tpd_text_prepend(1, tpd_text_prepend(2, tpd_text_append(grown, 3)))) };
            moves += usize::from(grown.extent != extent);
        }
        assert!(grown.length == 200_000 && moves < 50, "{moves} moves");
    });
}

#[test]
fn joining_lists_leaves_shared_cells_alone() {
    check(|_| {
        let shared = OwnDynamic::from(list([text("iki").into(), integer(3)].into_iter()));
        let left = Some(prepend(integer(1), shared.borrow().share().into_list()));
        // SAFETY: the cells of a new list are unshared.
        let joined = tpd_list_join(left, unsafe { tpd_list_reverse(list((4..7).map(integer))) });
        assert_eq!(shown(&joined.into()), r#"[1, "iki", 3, 6, 5, 4]"#);
        assert_eq!(shown(&shared), r#"["iki", 3]"#);
    });
}

#[test]
fn deep_values_are_compared_and_freed_without_recursion() {
    check(|samples| {
        let nest = |inner: List, depth: u32| {
            if depth.is_multiple_of(2) {
                return list([inner.into(), integer(1)].into_iter());
            }
            let buffer = tpd_array_new(TypeId::LIST.0.into(), 1);
            // SAFETY: the one element is an empty list, which holds no reference.
            unsafe { whole(&buffer).first.cast::<List>().write(inner) };
            // SAFETY: the buffer holds one list.
            list([unsafe { boxed(samples.lists, &buffer, &[1]) }].into_iter())
        };
        let [left, right] = [(); 2].map(|()| OwnDynamic::from((0..200_000).fold(None, nest)));
        assert_eq!(tpd_dynamic_compare(Comparison::Equal as usize, left.borrow(), right.borrow()), 1);
    });
}

#[test]
fn parts_of_an_array_of_records_can_be_taken_out() {
    check(|samples| {
        let original = tpd_array_new(samples.record.0.into(), 3);
        // SAFETY: every range is within the three records, whose buffer is unshared when it is changed.
        let records = unsafe {
            let copy = tpd_array_copy(OwnArray { buffer: original.borrow().share(), first: whole(&original).first }, 2);
            let changed = tpd_array_set_row(owned(original), 3, 1, owned(copy), 2);
            boxed(samples.records, &changed, &[3])
        };
        let record = result(tpd_dynamic_index(records.borrow(), 3));
        assert_eq!(shown(&record), r#"{ad="", iç={l=[], d=("", "")}}"#);
        let inner = result(tpd_dynamic_field(record.borrow(), text("iç").borrow()));
        let pair = result(tpd_dynamic_field(inner.borrow(), text("d").borrow()));
        assert_eq!((shown(&pair).as_str(), tpd_dynamic_length(pair.borrow())), (r#"("", "")"#, 2));
    });
}

#[test]
fn marks_follow_their_elements() {
    check(|samples| {
        let matrix = tpd_array_new(TypeId::INTEGER.0.into(), 4);
        let second_row = whole(&matrix).first.wrapping_add(16);
        // SAFETY: every range is within the four elements, whose buffer is unshared when it is changed.
        let value = unsafe {
            tpd_array_mark(matrix.borrow(), second_row.wrapping_add(8));
            let row = tpd_array_copy(OwnArray { buffer: matrix.borrow().share(), first: second_row }, 2);
            let matrix = tpd_array_set_row(owned(matrix), 4, 0, owned(row), 2);
            let matrix = tpd_array_set_row(owned(matrix), 4, 2, owned(tpd_array_new(TypeId::INTEGER.0.into(), 2)), 2);
            boxed(samples.matrix, &matrix, &[2, 2])
        };
        let element = |row, column| Value::from(value.borrow()).part(row)?.part(column)?.share().map(|it| shown(&it));
        let expected = [None, Some(UNSET_INTEGER.to_string()), None, None];
        assert_eq!([element(0, 0), element(0, 1), element(1, 0), element(1, 1)], expected);
    });
}

#[test]
fn calls_come_from_inlined_sites_and_listed_return_addresses() {
    check(|_| {
        let mut stack = [0usize; 6];
        let base = stack.as_mut_ptr();
        // SAFETY: these are the first two of the three frames. The first returns into an adapter, which is not listed.
        unsafe { base.cast::<[usize; 4]>().write([base.add(2) as usize, 77, base.add(4) as usize, 1008]) };
        context().site.set(1);
        context().frame.set(base);
        context().entry_frame.set(base.wrapping_add(4));
        assert_eq!(ReturnSites::collect().frames().map(|frame| frame.span.start).collect::<Vec<_>>(), [1, 2, 0]);
    });
}

#[test]
fn the_audit_catches_each_kind_of_damage() {
    let verdict = |is_audited, damage: fn()| run(is_audited, |_| damage()).unwrap_err();
    assert!(verdict(true, || std::mem::forget(prepend(integer(1), None))).contains("leaked: 1 of 24 bytes"));
    assert!(verdict(true, || std::mem::forget(text(&"a".repeat(999)))).contains("leaked: 1 large"));
    let free_twice = || {
        let cell = prepend(integer(1), None).borrow().pointer();
        // SAFETY: the cell's chunk stays in memory.
        unsafe { runtime().heap.free(cell.cast(), 24) };
    };
    assert!(verdict(true, free_twice).contains("freed twice"));
    assert!(verdict(false, free_twice).contains("freed twice"));
    let touch = || {
        let dead = text("a").borrow().pointer();
        // SAFETY: the quarantine keeps the block in memory.
        unsafe { retain(dead, 1) };
    };
    assert!(verdict(true, touch).contains("after it was freed"));
}
