//! Writes the loop over groups, and the tests that lead into it.

use std::collections::BTreeMap;

use tpd_base::operator::Arithmetic::{Add, Divide, Multiply, Subtract};
use tpd_base::operator::Comparison;

use super::body::{Body, Motion, Reference};
use super::guess::Guess;
use super::shape::{Hazard, LANES, Shape, as_sum};
use crate::ir::builder::Builder;
use crate::ir::passes::repair_ssa::Substitution;
use crate::ir::{BlockId, Edge, Exit, Function, Instruction, Kind, Operation, Value};

/// The references whose positions differ only by constants.
#[derive(Clone, Copy)]
struct Stream {
    words: [Option<Value>; 2],
    motion: Motion,
    /// The position in the first iteration, and how far it moves in each.
    first: Value,
    step: Value,
    /// The part of the position that never changes, and the part that does, as it is now.
    base: Value,
    offset: Value,
}

/// For each width, the union of the bits of the words that must fit in it, apart for scalars and vectors.
#[derive(Default)]
struct Evidence(BTreeMap<(u32, bool), Value>);

struct Emitter<'a> {
    code: Builder<'a>,
    body: &'a Body,
    shape: &'a Shape,
    guess: &'a Guess,
    /// What the body's values are called in the iteration being written.
    names: Substitution,
    streams: Vec<Stream>,
    evidence: Evidence,
    /// The stores that wait for the test, each with its place in the body.
    stores: Vec<(usize, [Value; 3])>,
    /// For each running total of integers, by its place among the parameters, the vector of what the group adds to it.
    sums: BTreeMap<usize, Value>,
}

/// `entrance` is empty, and has the parameters of the loop.
pub fn groups(function: &mut Function, entrance: BlockId, body: &Body, shape: &Shape, guess: &Guess) {
    let firsts = function.blocks[entrance].parameters.clone();
    let (names, streams, evidence, stores, sums) = Default::default();
    let code = Builder::at(function, entrance);
    let mut emitter = Emitter { code, body, shape, guess, names, streams, evidence, stores, sums };
    let stop = emitter.prepare(&firsts);
    emitter.repeat(&firsts, stop);
}

impl Evidence {
    fn add(&mut self, code: &mut Builder, word: Value, bits: u32) {
        let kind = code.function.kind(word);
        let union = self.0.entry((bits, kind == Kind::Words));
        union.and_modify(|union| *union = code.value(Operation::Or, &[*union, word], kind)).or_insert(word);
    }

    /// Adds a vector whose lanes are all ones where something is wrong.
    fn add_mask(&mut self, code: &mut Builder, comparison: Comparison, reals: [Value; 2]) {
        let mask = code.value(Operation::RealCompare(comparison), &reals, Kind::Words);
        self.add(code, mask, 0);
    }

    /// Whether every word fits. `None` if there are none.
    fn verdict(self, code: &mut Builder) -> Option<Value> {
        let mut excess = None;
        for ((bits, is_vector), mut union) in self.0 {
            if is_vector {
                union = across_lanes(code, Operation::Or, union);
            }
            let limit = code.word(1 << bits);
            let high = code.wrapping(Divide, union, limit);
            excess = Some(excess.map_or(high, |excess| code.value(Operation::Or, &[excess, high], Kind::Word)));
        }
        excess.map(|excess| code.compare_to(Comparison::Equal, excess, 0))
    }
}

fn across_lanes(code: &mut Builder, operation: Operation, vector: Value) -> Value {
    let lanes = [0, 1].map(|lane| code.value(Operation::Lane(lane), &[vector], Kind::Word));
    code.value(operation, &lanes, Kind::Word)
}

fn vector_of(kind: Kind) -> Kind {
    if matches!(kind, Kind::Real | Kind::Reals) { Kind::Reals } else { Kind::Words }
}

impl Emitter<'_> {
    fn plus(&mut self, word: Value, constant: i64) -> Value {
        let constant = self.code.word(constant);
        self.code.wrapping(Add, word, constant)
    }

    /// Whether the counter comes to `first` before `second`.
    fn precedes(&mut self, first: Value, second: Value) -> Value {
        self.code.compare(if self.body.step > 0 { Comparison::Less } else { Comparison::Greater }, first, second)
    }

    /// Goes on if `flag` is set, and otherwise leaves the rest to the original loop.
    fn require(&mut self, flag: Value, arguments: &[Value]) {
        let (next, original) = (self.code.new_block(), Edge { target: self.body.block, arguments: arguments.to_vec() });
        self.code.exit(Exit::Branch(flag, [Edge::to(next), original]));
        self.code.enter(next);
    }

    /// Gives the value of the counter at which no more groups begin. The original is left at least one iteration.
    fn prepare(&mut self, firsts: &[Value]) -> Value {
        let (body, first) = (self.body, firsts[self.body.counter]);
        let stop = self.plus(body.limit, -self.shape.iterations * body.step);
        let has_room = self.precedes(first, stop);
        self.require(has_room, firsts);

        let second = self.plus(first, body.step);
        let [later, names] = [second, first].map(|counter| self.regular_words(counter));
        self.names = names;
        for reference in &body.references {
            if self.streams.iter().all(|stream| stream.words != reference.words) {
                self.add_stream(reference, &later, first);
            }
        }
        let mut is_safe = self.precedes(stop, body.limit);
        for hazard in &self.shape.hazards {
            let is_clear = self.is_clear(hazard, first);
            is_safe = self.code.and(is_safe, is_clear);
        }
        let mut fixed: Vec<_> = self.guess.widths.keys().filter(|&&word| body.motion(word) == Motion::Fixed).collect();
        fixed.sort();
        fixed.into_iter().for_each(|&word| self.witness(word));
        if let Some(fits) = std::mem::take(&mut self.evidence).verdict(&mut self.code) {
            is_safe = self.code.and(is_safe, fits);
        }
        self.require(is_safe, firsts);
        stop
    }

    /// Computes the values that depend on nothing but the counter.
    fn regular_words(&mut self, counter: Value) -> Substitution {
        let (body, mut names) = (self.body, Substitution::default());
        names.insert(body.parameters[body.counter], counter);
        for instruction in &body.instructions {
            if instruction.results.first().is_some_and(|&result| body.motion(result) != Motion::Irregular) {
                let copy = names.instruction(self.code.function, instruction);
                self.code.function.blocks[self.code.block].instructions.push(copy);
            }
        }
        names
    }

    fn add_stream(&mut self, &Reference { words, motion, .. }: &Reference, later: &Substitution, counter: Value) {
        let code = &mut self.code;
        let zero = code.word(0);
        let [first, second] = [&self.names, later].map(|names| {
            let [base, offset] = words.map(|word| word.map_or(zero, |word| names.get(word)));
            code.wrapping(Add, base, offset)
        });
        let base = match motion {
            Motion::Fixed => first,
            Motion::WithCounter => code.wrapping(Subtract, first, counter),
            _ => zero,
        };
        let step = code.wrapping(Subtract, second, first);
        self.streams.push(Stream { words, motion, first, step, base, offset: zero });
    }

    fn stream(&self, reference: &Reference) -> Stream {
        *self.streams.iter().find(|stream| stream.words == reference.words).expect("each reference has a stream")
    }

    fn is_clear(&mut self, hazard: &Hazard, counter: Value) -> Value {
        let [load, store] = [hazard.load, hazard.store].map(|place| {
            let reference = &self.body.references[place];
            self.plus(self.stream(reference).first, reference.addend)
        });
        let code = &mut self.code;
        let direction = code.word(self.body.step.signum());
        let mut lead = |ahead, behind| {
            let difference = code.wrapping(Subtract, ahead, behind);
            code.wrapping(Multiply, difference, direction)
        };
        let (distance, least, end) = match &hazard.distances {
            Some(distances) => (lead(store, load), distances.start, code.word(distances.end)),
            None => (lead(load, store), 0, lead(self.body.limit, counter)),
        };
        let is_short = code.compare_to(Comparison::Less, distance, least);
        let is_long = code.compare(Comparison::GreaterOrEqual, distance, end);
        // A distance to the limit that does not fit in a word has wrapped round.
        let is_sound = code.compare_to(Comparison::Greater, end, 0);
        let is_beyond = code.and(is_long, is_sound);
        code.or(is_short, is_beyond)
    }

    /// Has the next test cover this value of the body, if the guess says anything about it.
    fn witness(&mut self, value: Value) {
        if let Some(&bits) = self.guess.widths.get(&value) {
            self.evidence.add(&mut self.code, self.names.get(value), bits);
        }
    }

    /// The positions that move by steps of their own are carried round the loop, after its parameters.
    fn linear_streams(&mut self) -> impl Iterator<Item = &mut Stream> {
        self.streams.iter_mut().filter(|stream| stream.motion == Motion::Linear)
    }

    fn repeat(&mut self, firsts: &[Value], stop: Value) {
        let body = self.body;
        let entering: Vec<_> = firsts.iter().copied().chain(self.linear_streams().map(|stream| stream.first)).collect();
        let header = self.code.function.new_block(&self.code.function.kinds(&entering));
        self.code.jump(header, &entering);
        let mut starts = self.code.enter(header);
        let positions = starts.split_off(firsts.len());
        self.linear_streams().zip(positions).for_each(|(stream, position)| stream.offset = position);

        let mut nexts = self.group(&starts);
        if let Some(fits) = std::mem::take(&mut self.evidence).verdict(&mut self.code) {
            self.require(fits, &starts);
        }
        for (index, [base, offset, value]) in std::mem::take(&mut self.stores) {
            let origin = body.reference(index).map(|reference| reference.origin);
            let place = body.parameters.iter().position(|&parameter| Some(parameter) == origin);
            let array = &mut nexts[place.expect("an array that changes is a parameter")];
            *array = self.code.value(body.instructions[index].operation, &[*array, base, offset, value], Kind::Array);
        }
        for (place, terms) in std::mem::take(&mut self.sums) {
            let sum = across_lanes(&mut self.code, Operation::Integer(Add), terms);
            nexts[place] = self.code.wrapping(Add, nexts[place], sum);
        }
        nexts[body.counter] = self.plus(starts[body.counter], self.shape.iterations * body.step);
        let goes_on = self.precedes(nexts[body.counter], stop);
        let arguments = nexts.iter().copied().chain(self.linear_streams().map(|stream| stream.offset)).collect();
        let edges = [Edge { target: header, arguments }, Edge { target: body.block, arguments: nexts }];
        self.code.exit(Exit::Branch(goes_on, edges));
    }

    /// Writes all but the stores and the sums of vectors of integers, and gives the parameters as that leaves them.
    fn group(&mut self, starts: &[Value]) -> Vec<Value> {
        let (body, counter) = (self.body, starts[self.body.counter]);
        let mut current = starts.to_vec();
        let lanes = if self.shape.uses_vectors { LANES } else { 1 };
        for iteration in (0..self.shape.iterations / lanes).map(|round| round * lanes) {
            current[body.counter] = self.plus(counter, iteration * body.step);
            body.parameters.iter().zip(&current).for_each(|(&parameter, &value)| self.names.insert(parameter, value));
            if iteration == 0 {
                body.parameters.iter().for_each(|&parameter| self.witness(parameter));
            }
            // A vector begins at its lowest element, which a loop that counts down reaches last.
            let lowest = iteration * body.step - if body.step < 0 { lanes - 1 } else { 0 };
            for (index, instruction) in body.instructions.iter().enumerate() {
                if instruction.results.first().is_some_and(|&result| body.motion(result) == Motion::Fixed) {
                    continue;
                }
                match body.reference(index) {
                    Some(reference) => self.access(reference, counter, lowest),
                    None if self.shape.uses_vectors => self.compute_vector(instruction, &mut current),
                    None => self.compute_scalar(instruction),
                }
                instruction.results.iter().for_each(|&result| self.witness(result));
            }
            if !self.shape.uses_vectors {
                current = body.passed.iter().map(|&next| self.names.get(next)).collect();
            }
            for stream in self.streams.iter_mut().filter(|stream| stream.motion == Motion::Linear) {
                stream.offset = self.code.wrapping(Add, stream.offset, stream.step);
            }
        }
        current
    }

    /// The element is that of the iteration whose counter is `counter + ahead`.
    fn access(&mut self, reference: &Reference, counter: Value, ahead: i64) {
        let (instruction, stream) = (&self.body.instructions[reference.index], self.stream(reference));
        let offset = match stream.motion {
            Motion::WithCounter => self.plus(counter, reference.addend.wrapping_add(ahead)),
            _ => self.plus(stream.offset, reference.addend),
        };
        let (array, result) = (self.names.get(reference.origin), instruction.results[0]);
        if reference.is_store {
            let value = self.operand(instruction.arguments[3]);
            if stream.motion == Motion::Fixed {
                // An accumulating element needs only its last value.
                self.stores.retain(|&(index, _)| index != reference.index);
            }
            self.stores.push((reference.index, [stream.base, offset, value]));
            return self.names.insert(result, array);
        }
        let kind = self.code.function.kind(result);
        let has_lanes = self.shape.uses_vectors && stream.motion != Motion::Fixed;
        let loaded_kind = if has_lanes { vector_of(kind) } else { kind };
        let loaded = self.code.value(instruction.operation, &[array, stream.base, offset], loaded_kind);
        self.names.insert(result, loaded);
        if instruction.site.is_some() && kind == Kind::Real {
            // An unset real is not a number, and so differs from itself.
            let reals = [self.operand(result); 2];
            self.evidence.add_mask(&mut self.code, Comparison::NotEqual, reals);
        }
    }

    /// A value of the body, as a vector if the group uses them.
    fn operand(&mut self, value: Value) -> Value {
        let value = self.names.get(value);
        match self.code.function.kind(value) {
            kind @ (Kind::Word | Kind::Real) if self.shape.uses_vectors => {
                self.code.value(Operation::Splat, &[value], vector_of(kind))
            }
            _ => value,
        }
    }

    fn compute_scalar(&mut self, instruction: &Instruction) {
        let mut copy = Instruction { site: None, ..self.names.instruction(self.code.function, instruction) };
        match copy.operation {
            Operation::IntegerIf(operator, _) => {
                copy.operation = Operation::Integer(operator);
                copy.arguments.remove(0);
            }
            Operation::Integer(operator) if self.guess.unsigned.contains(&instruction.results[0]) => {
                copy.operation = Operation::Unsigned(operator);
            }
            _ => {}
        }
        self.code.function.blocks[self.code.block].instructions.push(copy);
    }

    fn compute_vector(&mut self, instruction: &Instruction, totals: &mut [Value]) {
        let body = self.body;
        if let Some((place, term)) = as_sum(body, instruction) {
            let (term, code) = (self.operand(term), &mut self.code);
            if instruction.operation == Operation::Real(Add) {
                for lane in if body.step > 0 { [0, 1] } else { [1, 0] } {
                    let real = code.value(Operation::Lane(lane), &[term], Kind::Real);
                    totals[place] = code.value(instruction.operation, &[totals[place], real], Kind::Real);
                }
                return;
            }
            let add = |terms: &mut Value| *terms = code.value(instruction.operation, &[*terms, term], Kind::Words);
            self.sums.entry(place).and_modify(add).or_insert(term);
            return;
        }
        match instruction.operation {
            Operation::Check(_) => {
                let test = body.definition(instruction.arguments[0]).expect("the body tests the divisor");
                let reals = [0, 1].map(|side| self.operand(test.arguments[side]));
                self.evidence.add_mask(&mut self.code, Comparison::Equal, reals);
            }
            Operation::Compare(_) | Operation::RealCompare(_) => {}
            _ if body.motion(instruction.results[0]) != Motion::Irregular => {}
            operation => {
                let operands: Vec<_> = instruction.arguments.iter().map(|&value| self.operand(value)).collect();
                let result = self.code.value(operation, &operands, self.code.function.kind(operands[0]));
                self.names.insert(instruction.results[0], result);
            }
        }
    }
}
