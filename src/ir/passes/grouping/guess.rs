//! Finds which integers must be small, and how small, for no check in a group to fail.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::Arithmetic::{self, Divide, Modulo, Multiply};
use tpd_runtime::native::layout::UNSET_INTEGER;

use super::body::{Body, Motion};
use crate::ir::passes::ranges::Range;
use crate::ir::{Function, Instruction, Kind, Operation, Value};

/// The bits allowed to a factor and to any other word, from the most generous. 30 bits hold the remainders by
/// 1,000,000,007, and 60 bits hold 10^18.
const WIDTHS: [[u32; 2]; 4] = [[31, 60], [30, 60], [28, 56], [19, 48]];

/// A guess at an unsigned width rules out the sentinel too.
const _: () = assert!(UNSET_INTEGER < 0);

pub struct Guess {
    /// The words that are taken to be natural numbers of at most so many bits. A parameter is tested only as the
    /// group begins.
    pub widths: FxHashMap<Value, u32>,
    /// The quotients and remainders whose dividends are then never negative.
    pub unsigned: FxHashSet<Value>,
}

impl Guess {
    pub fn of(function: &Function, body: &Body, iterations: i64) -> Option<Self> {
        let inputs = inputs(function, body);
        WIDTHS.into_iter().find_map(|[narrow, wide]| {
            let widths = inputs.iter().map(|(&word, &is_factor)| (word, if is_factor { narrow } else { wide }));
            let mut guess = Self { widths: widths.collect(), unsigned: FxHashSet::default() };
            guess.prove(function, body, iterations, wide).then_some(guess)
        })
    }

    /// Follows the ranges through a group. A stored word that could still be the sentinel joins the guess.
    fn prove(&mut self, function: &Function, body: &Body, iterations: i64, wide: u32) -> bool {
        let mut ranges: FxHashMap<_, _> =
            self.widths.iter().map(|(&word, &bits)| (word, Range::new(0, (1 << bits) - 1))).collect();
        let range = |ranges: &FxHashMap<Value, Range>, word: Value| match function.as_word(word) {
            Some(constant) => Range::new(constant.into(), constant.into()),
            None => ranges.get(&word).copied().unwrap_or_default(),
        };
        let (mut signed, mut doubtful) = (FxHashSet::default(), Vec::new());
        for _ in 0..iterations {
            for instruction in &body.instructions {
                let last = |back: usize| instruction.arguments[instruction.arguments.len() - back];
                let found = match (instruction.operation, operator(instruction)) {
                    (Operation::Store(_), _) if instruction.site.is_some() => {
                        doubtful.extend(range(&ranges, last(1)).contains(UNSET_INTEGER.into()).then(|| last(1)));
                        continue;
                    }
                    _ if instruction.results.iter().all(|result| self.widths.contains_key(result)) => continue,
                    (Operation::Select, _) => range(&ranges, last(2)).union(range(&ranges, last(1))),
                    (_, Some(operator)) => {
                        let left = range(&ranges, last(2));
                        if matches!(operator, Divide | Modulo) {
                            if left.least < 0 { &mut signed } else { &mut self.unsigned }
                                .insert(instruction.results[0]);
                        }
                        Range::apply(operator, left, range(&ranges, last(1)))
                    }
                    _ => continue,
                };
                let fits = found.is_within(Range::WORD);
                if !fits && instruction.site.is_some() {
                    return false;
                }
                ranges.insert(instruction.results[0], if fits { found } else { Range::WORD });
            }
            let passed: Vec<_> = body.passed.iter().map(|&next| range(&ranges, next)).collect();
            ranges.extend(body.parameters.iter().copied().zip(passed));
        }
        self.unsigned.retain(|result| !signed.contains(result));
        // A parameter would be tested only in the first iteration.
        let can_test = !doubtful.iter().any(|word| body.parameters.contains(word));
        self.widths.extend(doubtful.into_iter().map(|word| (word, wide)));
        can_test
    }
}

fn operator(instruction: &Instruction) -> Option<Arithmetic> {
    match instruction.operation {
        Operation::Integer(operator) | Operation::IntegerIf(operator, _) | Operation::Unsigned(operator) => {
            Some(operator)
        }
        _ => None,
    }
}

/// The words that the checked results are computed from, each with whether it goes into a product.
fn inputs(function: &Function, body: &Body) -> FxHashMap<Value, bool> {
    let checked = body.instructions.iter().filter(|instruction| instruction.site.is_some());
    let results = checked.filter_map(|instruction| instruction.results.first());
    let mut pending: Vec<_> =
        results.filter(|&&result| function.kind(result) == Kind::Word).map(|&result| (result, false)).collect();
    let (mut seen, mut inputs) = (FxHashSet::default(), FxHashMap::default());
    while let Some((word, is_factor)) = pending.pop() {
        if function.constant(word).is_some() || !seen.insert((word, is_factor)) {
            continue;
        }
        let definition = body.definition(word).filter(|_| body.motion(word) != Motion::Fixed);
        match definition.map(|definition| (definition, operator(definition))) {
            Some((_, Some(Modulo))) => {}
            Some((definition, operator)) if operator.is_some() || definition.operation == Operation::Select => {
                let operands = definition.arguments.iter().rev().take(2);
                pending.extend(operands.map(|&operand| (operand, is_factor || operator == Some(Multiply))));
            }
            _ => {
                *inputs.entry(word).or_default() |= is_factor;
                let place = body.parameters.iter().position(|&parameter| parameter == word);
                pending.extend(place.map(|place| (body.passed[place], is_factor)));
            }
        }
    }
    inputs
}
