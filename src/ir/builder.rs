//! Appending instructions to a function.

use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_runtime::native::symbol::{Effect, Symbol};

use super::{BlockId, Constant, Edge, Exit, Function, Instruction, Kind, Operation, SiteId, Value, Variable};

pub struct Builder<'a> {
    pub function: &'a mut Function,
    /// The block being appended to.
    pub block: BlockId,
}

impl<'a> Builder<'a> {
    pub fn at(function: &'a mut Function, block: BlockId) -> Self {
        Self { function, block }
    }

    pub fn emit(
        &mut self,
        operation: Operation,
        arguments: &[Value],
        kinds: &[Kind],
        site: Option<SiteId>,
    ) -> Vec<Value> {
        let results: Vec<_> = kinds.iter().map(|&kind| self.function.new_value(kind)).collect();
        self.function.blocks[self.block].instructions.push(Instruction::new(operation, arguments, &results, site));
        results
    }

    /// An instruction with one result and no site.
    pub fn value(&mut self, operation: Operation, arguments: &[Value], kind: Kind) -> Value {
        self.emit(operation, arguments, &[kind], None)[0]
    }

    /// An instruction with one result and a site.
    pub fn value_at(&mut self, operation: Operation, arguments: &[Value], kind: Kind, site: SiteId) -> Value {
        self.emit(operation, arguments, &[kind], Some(site))[0]
    }

    pub fn word(&mut self, word: i64) -> Value {
        self.function.word(word)
    }

    pub fn real(&mut self, real: f64) -> Value {
        self.function.intern(Constant::Real(real.to_bits()))
    }

    pub fn wrapping(&mut self, operator: Arithmetic, left: Value, right: Value) -> Value {
        self.value(Operation::Integer(operator), &[left, right], Kind::Word)
    }

    pub fn compare(&mut self, comparison: Comparison, left: Value, right: Value) -> Value {
        let is_real = self.function.kind(left) == Kind::Real;
        let operation = if is_real { Operation::RealCompare(comparison) } else { Operation::Compare(comparison) };
        self.value(operation, &[left, right], Kind::Flag)
    }

    pub fn compare_to(&mut self, comparison: Comparison, left: Value, right: i64) -> Value {
        let right = self.word(right);
        self.compare(comparison, left, right)
    }

    pub fn not(&mut self, flag: Value) -> Value {
        self.value(Operation::Not, &[flag], Kind::Flag)
    }

    pub fn and(&mut self, left: Value, right: Value) -> Value {
        self.value(Operation::And, &[left, right], Kind::Flag)
    }

    pub fn or(&mut self, left: Value, right: Value) -> Value {
        self.value(Operation::Or, &[left, right], Kind::Flag)
    }

    pub fn select(&mut self, flag: Value, then: Value, otherwise: Value) -> Value {
        self.value(Operation::Select, &[flag, then, otherwise], self.function.kind(then))
    }

    pub fn check(&mut self, flag: Value, failure: Failure, details: &[Value], site: SiteId) {
        self.emit(Operation::Check(failure), &[&[flag], details].concat(), &[], Some(site));
    }

    pub fn assume(&mut self, word: Value, least: Value, greatest: Value) {
        self.emit(Operation::Assume, &[word, least, greatest], &[], None);
    }

    /// Calls the runtime, and gives the result if there is one.
    pub fn call_runtime(&mut self, symbol: Symbol, arguments: &[Value], site: SiteId) -> Vec<Value> {
        let signature = symbol.signature();
        let site = (signature.effect != Effect::Plain).then_some(site);
        self.emit(Operation::Runtime(symbol), arguments, signature.result.as_slice(), site)
    }

    pub fn runtime(&mut self, symbol: Symbol, arguments: &[Value], site: SiteId) -> Value {
        self.call_runtime(symbol, arguments, site)[0]
    }

    pub fn get(&mut self, variable: Variable) -> Value {
        self.value(Operation::Get(variable), &[], self.function.variables[variable])
    }

    pub fn set(&mut self, variable: Variable, value: Value) {
        self.emit(Operation::Set(variable), &[value], &[], None);
    }

    pub fn new_block(&mut self) -> BlockId {
        self.function.new_block(&[])
    }

    pub fn new_cold_block(&mut self) -> BlockId {
        let block = self.new_block();
        self.function.blocks[block].is_cold = true;
        block
    }

    /// Goes on in `block`, and gives its parameters.
    pub fn enter(&mut self, block: BlockId) -> Vec<Value> {
        self.block = block;
        self.function.blocks[block].parameters.clone()
    }

    pub fn exit(&mut self, exit: Exit) {
        self.function.blocks[self.block].exit = exit;
    }

    pub fn jump(&mut self, target: BlockId, arguments: &[Value]) {
        self.exit(Exit::Jump(Edge { target, arguments: arguments.to_vec() }));
    }

    pub fn branch(&mut self, flag: Value, then: BlockId, otherwise: BlockId) {
        self.exit(Exit::Branch(flag, [Edge::to(then), Edge::to(otherwise)]));
    }

    /// Passes `value` to `join` if `flag` is set, and otherwise goes on in `otherwise`.
    pub fn finish_if(&mut self, flag: Value, join: BlockId, value: Value, otherwise: BlockId) {
        self.exit(Exit::Branch(flag, [Edge { target: join, arguments: vec![value] }, Edge::to(otherwise)]));
        self.enter(otherwise);
    }

    /// Gives `usual` if `flag` is set, and otherwise what `rare` computes out of line.
    pub fn unless_rare(&mut self, flag: Value, usual: Value, rare: impl FnOnce(&mut Self) -> Value) -> Value {
        let (cold, join) = (self.new_cold_block(), self.function.new_block(&[self.function.kind(usual)]));
        self.finish_if(flag, join, usual, cold);
        let value = rare(self);
        self.jump(join, &[value]);
        self.enter(join)[0]
    }
}
