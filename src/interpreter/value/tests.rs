//! Changes many versions of an array or a text at random, and compares each with a plain vector.

use std::iter::once;

use tpd_base::types::TypeId;

use super::text::Text;
use super::{Composite, Value, list, memory};
use crate::interpreter::stop::Outcome;

const LIMIT: usize = 1 << 28;

/// A linear congruential generator, with Knuth's constants.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }
}

#[track_caller]
fn ok<T>(outcome: Outcome<T>) -> T {
    outcome.ok().expect("the operation succeeds")
}

/// Also checks that all the memory is given back, and no more than was taken.
fn with_memory(test: impl FnOnce()) {
    memory::set_limit(LIMIT);
    test();
    assert!(memory::require_room(LIMIT).is_ok() && memory::require_room(LIMIT + 1).is_err());
}

#[test]
fn versions_of_an_array_behave_as_separate_vectors() {
    for (seed, length) in (0..).zip([1, 128, 129, 160, 1023, 1024, 1025, 5000, 32_768, 32_769]) {
        with_memory(|| {
            let mut random = Random(seed);
            let declare =
                || (Value::Array(ok(Composite::repeated(TypeId::VOID, length, Value::Integer(-1)))), vec![-1; length]);
            let mut versions = vec![declare(); 3];
            let mut forms = [false; 2];
            for step in 0..6000 {
                let (one, other, position) = (random.below(3), random.below(3), random.below(length));
                let (array, model) = &mut versions[one];
                forms[usize::from(array.composite().overlay.is_some())] = true;
                match random.below(1000) {
                    0 => versions[one] = declare(),
                    1..4 => assert!(array.composite().iter().map(Value::integer).eq(model.iter().copied())),
                    4..60 => versions[one] = versions[other].clone(),
                    60..500 => (*ok(array.part_mut(position)), model[position]) = (Value::Integer(step), step),
                    _ => assert_eq!(ok(array.element(position as i64 + 1)).integer(), model[position]),
                }
            }
            assert!(forms[1] == (length > 128) && (forms[0] || length > 5000), "the forms of {length} elements");
            for (array, model) in versions {
                assert!(array.composite().iter().map(Value::integer).eq(model), "{length} elements");
                assert!(array.element(0).is_err() && array.element(length as i64 + 1).is_err());
            }
        });
    }
}

#[test]
fn versions_of_a_text_behave_as_separate_vectors() {
    for seed in 0..20 {
        with_memory(|| {
            let mut random = Random(seed);
            let mut versions = vec![(Value::from(ok(Text::new(""))), Vec::new()); 3];
            for rank in 0..1500 {
                let (one, (other, other_model)) = (random.below(3), versions[random.below(3)].clone());
                let choice = random.below(20);
                let other = (choice < 3).then_some(other);
                let (text, mut model) = std::mem::take(&mut versions[one]);
                let text = match (choice, other) {
                    (0, Some(other)) if model.len() + other_model.len() < 300 => {
                        model.extend(other_model);
                        ok(text.into_text().join(other.into_text())).into()
                    }
                    (_, Some(other)) => {
                        model = other_model;
                        other
                    }
                    (3..7, _) if !model.is_empty() => {
                        model.remove(0);
                        ok(text.rest())
                    }
                    (7..14, _) if !model.is_empty() => {
                        let offset = random.below(model.len().min(1 << (choice - 5)));
                        model[offset] = rank;
                        ok(text.into_text().replace(offset, rank)).into()
                    }
                    (14..17, _) => {
                        model.insert(0, rank);
                        ok(text.prepend(Value::Character(rank)))
                    }
                    _ => {
                        model.push(rank);
                        ok(text.into_text().append(once(rank))).into()
                    }
                };
                versions[one] = (text, model);
                assert!(versions.iter().all(|(text, model)| text.ranks().eq(model.iter().copied())), "seed {seed}");
            }
        });
    }
}

#[test]
fn dropping_does_not_recurse_through_overlays() {
    with_memory(|| {
        let mut nest = Value::List(None);
        for depth in 0..30_000 {
            let (base, part) = if depth % 2 == 0 { (nest, Value::Unset) } else { (Value::Unset, nest) };
            let mut array = Value::Array(ok(Composite::repeated(TypeId::VOID, 1000, base)));
            *ok(array.part_mut(999)) = part;
            nest = Value::List(ok(list::prepend(array, None)));
        }
    });
}
