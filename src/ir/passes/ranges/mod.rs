//! Removes the checks that the ranges of integers, and the order between them, prove unnecessary.

mod facts;
mod range;

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use tpd_base::operator::Arithmetic::{self, Add, Divide, Modulo, Multiply, Subtract};
use tpd_base::types::MAXIMUM_LENGTH;
use tpd_runtime::native::layout::UNSET_INTEGER;

use self::facts::Facts;
pub use self::range::Range;
use crate::ir::liveness::Point;
use crate::ir::{BlockId, Definitions, Exit, Function, Graph, Instruction, Kind, Operation, Renaming, Value};

/// After this many sweeps, nothing is assumed about the variables of loops.
const SWEEPS: usize = 10;

enum Finding {
    CannotFail,
    IsUnsigned(Arithmetic),
    IsDecided(bool),
    IsZero,
    IsPositive,
}

/// One pass over a function, under a guess at the ranges that the variables of its loops keep to.
struct Sweep<'a> {
    function: &'a Function,
    definitions: &'a Definitions,
    facts: Facts<'a>,
    /// What the edges seen so far pass to each parameter.
    passed: SecondaryMap<Value, Option<Range>>,
    findings: Vec<(Point, Finding)>,
}

/// Gives the offsets that keep their checks although their indexes are at least 1.
pub fn run(function: &mut Function) -> FxHashSet<Value> {
    let mut positive = FxHashSet::default();
    let findings = analyse(function);
    let mut renaming = Renaming::default();
    for (Point { block, index }, finding) in findings {
        let instruction = &mut function.blocks[block].instructions[index];
        match finding {
            Finding::CannotFail => instruction.site = None,
            Finding::IsUnsigned(operator) => instruction.operation = Operation::Unsigned(operator),
            Finding::IsDecided(holds) => renaming.insert(instruction.results[0], function.flag(holds)),
            Finding::IsPositive => _ = positive.insert(instruction.results[0]),
            Finding::IsZero => function.blocks[block].instructions[index].arguments[0] = function.word(0),
        }
    }
    renaming.apply(function);
    positive
}

fn analyse(function: &Function) -> Vec<(Point, Finding)> {
    let (graph, definitions) = (Graph::of(function), Definitions::of(function));
    let order = graph.dominator_order();
    let headers = order.iter().filter(|&&block| graph.is_loop_header(block));
    let variables: Vec<_> = headers.flat_map(|&block| &function.blocks[block].parameters).copied().collect();
    let mut guesses = SecondaryMap::<Value, Option<Range>>::new();
    let mut round = 0;
    loop {
        round += 1;
        let (facts, passed) = (Facts::new(function), guesses.clone());
        let mut sweep = Sweep { function, definitions: &definitions, facts, passed, findings: Vec::new() };
        let assumed = sweep.run(&graph, &order);
        let mut is_settled = true;
        for &variable in &variables {
            let (assumed, passed) = (assumed[variable], sweep.passed[variable].unwrap_or_default());
            is_settled &= passed == assumed;
            guesses[variable] = Some(match round {
                1 => passed,
                SWEEPS.. => Range::WORD,
                _ => assumed.widened(passed),
            });
        }
        if is_settled {
            return sweep.findings;
        }
    }
}

impl Sweep<'_> {
    /// Gives the range that each parameter was taken to have.
    fn run(&mut self, graph: &Graph, order: &[BlockId]) -> SecondaryMap<Value, Range> {
        let mut assumed = SecondaryMap::new();
        let mut scopes: Vec<(BlockId, usize)> = Vec::new();
        for &id in order {
            while let Some((_, mark)) = scopes.pop_if(|(dominator, _)| !graph.dominates(*dominator, id)) {
                self.facts.forget_since(mark);
            }
            scopes.push((id, self.facts.mark()));
            let block = &self.function.blocks[id];
            for &parameter in &block.parameters {
                assumed[parameter] = self.passed[parameter].unwrap_or_default();
                self.facts.narrow(parameter, assumed[parameter]);
            }
            if let [only] = graph.incoming[id][..] {
                self.take_edge(only.from, only.position);
            }
            for (index, instruction) in block.instructions.iter().enumerate() {
                let finding = self.instruction(instruction);
                self.findings.extend(finding.map(|finding| (Point { block: id, index }, finding)));
            }
            self.pass_arguments(id);
        }
        assumed
    }

    fn take_edge(&mut self, from: BlockId, position: usize) {
        if let Exit::Branch(flag, _) = self.function.blocks[from].exit {
            self.learn(flag, position == 0);
        }
    }

    fn pass_arguments(&mut self, from: BlockId) {
        let function = self.function;
        for (position, edge) in
            function.blocks[from].exit.edges().iter().enumerate().filter(|(_, edge)| !edge.arguments.is_empty())
        {
            let mark = self.facts.mark();
            self.take_edge(from, position);
            for (&parameter, &value) in function.blocks[edge.target].parameters.iter().zip(&edge.arguments) {
                let range = self.facts.range(value);
                self.passed[parameter] = Some(self.passed[parameter].map_or(range, |earlier| earlier.union(range)));
            }
            self.facts.forget_since(mark);
        }
    }

    fn learn(&mut self, flag: Value, holds: bool) {
        match self.definitions.get(flag) {
            Some((Operation::Compare(comparison), &[left, right])) if self.function.kind(left) == Kind::Word => {
                self.facts.learn(if holds { comparison } else { comparison.negated() }, left, right);
            }
            Some((Operation::And, operands)) if holds => operands.iter().for_each(|&operand| self.learn(operand, true)),
            _ => {}
        }
    }

    fn instruction(&mut self, instruction: &Instruction) -> Option<Finding> {
        let facts = &mut self.facts;
        match (instruction.operation, &instruction.arguments[..], &instruction.results[..]) {
            (Operation::Integer(operator) | Operation::Unsigned(operator), &[left, right], &[result]) => {
                return self.arithmetic(operator, [left, right], result, instruction.site.is_some());
            }
            (Operation::Overflows(operator), &[left, right], _) => {
                let fits = Range::apply(operator, facts.range(left), facts.range(right)).is_within(Range::WORD);
                return fits.then_some(Finding::IsDecided(false));
            }
            (Operation::Compare(comparison), &[left, right], _) if self.function.kind(left) == Kind::Word => {
                let answers = [(comparison, true), (comparison.negated(), false)];
                let (_, holds) = answers.into_iter().find(|&(comparison, _)| facts.proves(comparison, left, right))?;
                return Some(Finding::IsDecided(holds));
            }
            (Operation::Offset(_), &[index, length], &[offset]) => {
                let (is_positive, is_within) = (facts.range(index).least >= 1, facts.is_at_most(index, length, 0));
                facts.narrow(index, Range::new(1, MAXIMUM_LENGTH.into()));
                facts.order(index, length, 0);
                facts.narrow(offset, Range::new(0, facts.range(index).greatest - 1));
                return is_positive.then_some(if is_within { Finding::CannotFail } else { Finding::IsPositive });
            }
            (Operation::Store(_), &[.., value], _) => {
                return (!facts.range(value).contains(UNSET_INTEGER.into())).then_some(Finding::CannotFail);
            }
            (Operation::WarnInexact(_), &[loss, ..], _) => {
                return (facts.range(loss) == Range::new(0, 0)).then_some(Finding::IsZero);
            }
            (Operation::Assume, &[word, least, greatest], _) => {
                facts.order(least, word, 0);
                facts.order(word, greatest, 0);
            }
            (Operation::Check(_), &[flag, ..], _) => self.learn(flag, true),
            (Operation::Select, &[_, then, otherwise], &[result]) => {
                facts.narrow(result, facts.range(then).union(facts.range(otherwise)))
            }
            (Operation::TextLength | Operation::TextAt, _, &[result]) => {
                facts.narrow(result, Range::new(0, MAXIMUM_LENGTH.into()))
            }
            _ => {}
        }
        None
    }

    fn arithmetic(
        &mut self,
        operator: Arithmetic,
        [left, right]: [Value; 2],
        result: Value,
        is_checked: bool,
    ) -> Option<Finding> {
        let facts = &mut self.facts;
        let (first, second) = (facts.range(left), facts.range(right));
        let mut exact = Range::apply(operator, first, second);
        match operator {
            Subtract if facts.is_at_most(right, left, -1) => exact.least = exact.least.max(1),
            Subtract if facts.is_at_most(right, left, 0) => exact.least = exact.least.max(0),
            Multiply if left == right => exact.least = exact.least.max(0),
            _ => {}
        }
        let fits = exact.is_within(Range::WORD);
        if !fits && !is_checked {
            return None;
        }
        facts.narrow(result, exact);
        let is_unsigned = first.least >= 0 && second.least > 0;
        match operator {
            Add | Subtract => {
                let step = if operator == Add { second } else { Range::new(-second.greatest, -second.least) };
                facts.order(result, left, step.greatest);
                if step.least == step.greatest {
                    facts.order(left, result, -step.least);
                }
            }
            Divide if is_unsigned => facts.order(result, left, 0),
            Modulo => facts.order(result, right, -1),
            Multiply | Divide => {}
        }
        match operator {
            Divide | Modulo => is_unsigned.then_some(Finding::IsUnsigned(operator)),
            _ => fits.then_some(Finding::CannotFail),
        }
    }
}
