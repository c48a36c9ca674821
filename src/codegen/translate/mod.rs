//! From a function of the IR to one of Cranelift.

mod array;
mod call;
mod chance;
mod division;
mod flow;
mod heap;
mod memory;
mod number;
mod reference_counts;
mod sharing;
mod text;
mod vector;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{Block, FuncRef, GlobalValue, InstBuilder, StackSlot, Value};
use cranelift_entity::SecondaryMap;
use cranelift_frontend::FunctionBuilder;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use tpd_base::builtin::Builtin;
use tpd_base::types::TypeId;
use tpd_runtime::native::layout::BOX_HEADER;
use tpd_runtime::native::symbol::Symbol;

use self::division::Divisions;
use super::convention::Passing;
use super::state::NO_ARRAY;
use super::target::{self, registers};
use super::unit::{Callee, Unit};
use crate::ir::{self, Constant, Graph, Instruction, Operation};

/// The [`registers`] of one value of the IR, or of several in a row.
type Registers = SmallVec<[Value; 2]>;

/// The context of one function.
struct Translator<'t, 'u, 'b> {
    unit: &'t mut Unit<'u>,
    builder: &'t mut FunctionBuilder<'b>,
    module: &'u ir::Module,
    id: ir::FunctionId,
    function: &'u ir::Function,
    values: SecondaryMap<ir::Value, Registers>,
    /// For the result of a `Not`, its operand.
    negations: FxHashMap<ir::Value, ir::Value>,
    /// Whether an edge has the value among its arguments, or it is the limit that a loop compares its counter with.
    is_kept: SecondaryMap<ir::Value, bool>,
    blocks: SecondaryMap<ir::BlockId, Option<Block>>,
    /// The block being translated, and the header of the innermost loop of each block that is in one.
    current: ir::BlockId,
    headers: SecondaryMap<ir::BlockId, Option<ir::BlockId>>,
    divisions: Divisions,
    callees: FxHashMap<Callee, FuncRef>,
    state: GlobalValue,
    /// Where a word passes on its way to a thunk.
    transfer: Option<StackSlot>,
    /// Whether the code being written seldom runs.
    is_cold: bool,
}

pub fn function(unit: &mut Unit, builder: &mut FunctionBuilder, id: ir::FunctionId) {
    let function = &unit.job.module.functions[id];
    let state = unit.output.declare_data_in_func(unit.state.id, builder.func);
    let graph = Graph::of(function);
    let mut this = Translator {
        module: unit.job.module,
        unit,
        builder,
        id,
        function,
        values: SecondaryMap::new(),
        negations: FxHashMap::default(),
        is_kept: SecondaryMap::new(),
        blocks: SecondaryMap::new(),
        current: ir::Function::ENTRY,
        headers: ir::innermost_headers(&graph),
        divisions: Divisions::default(),
        callees: FxHashMap::default(),
        state,
        transfer: None,
        is_cold: false,
    };
    let order = graph.order;
    for edge in order.iter().flat_map(|&id| function.blocks[id].exit.edges()) {
        edge.arguments.iter().for_each(|&value| this.is_kept[value] = true);
    }
    for instruction in order.iter().flat_map(|&id| &function.blocks[id].instructions) {
        if let (Operation::Compare(_), &[counter, limit]) = (instruction.operation, &instruction.arguments[..]) {
            this.is_kept[limit] |= this.is_kept[counter];
        }
    }
    this.blocks[ir::Function::ENTRY] = this.builder.current_block();
    for &id in &order[1..] {
        this.is_cold = function.blocks[id].is_cold;
        this.blocks[id] = Some(this.new_block(target::flatten(&this.passing(&function.blocks[id].parameters))));
    }
    for id in order {
        this.block(id);
    }
}

impl Translator<'_, '_, '_> {
    fn block(&mut self, id: ir::BlockId) {
        let (block, target) = (&self.function.blocks[id], self.target(id));
        self.current = id;
        self.divisions.enter(block);
        self.is_cold = block.is_cold && id != ir::Function::ENTRY;
        let mut parameters = Registers::from_slice(self.builder.block_params(target));
        let passing = self.passing(&block.parameters);
        if id == ir::Function::ENTRY {
            self.check_stack();
            parameters = self.receive(&parameters, &passing);
        } else {
            self.builder.switch_to_block(target);
        }
        let parameters = self.expand(&parameters, &passing, &[]);
        self.define(&block.parameters, &parameters);
        for instruction in &block.instructions {
            let results = self.instruction(instruction);
            self.define(&instruction.results, &results);
        }
        self.exit(&block.exit);
    }

    fn define(&mut self, values: &[ir::Value], mut parts: &[Value]) {
        for &value in values {
            let own;
            (own, parts) = parts.split_at(registers(self.function.kind(value)).len());
            self.values[value] = match self.unit.conventions.value(self.id, value) {
                // Cranelift adds the size of the header in each address, and needs no register for the first element.
                Passing::Buffer => self.whole_array(own[0]),
                _ => own.into(),
            };
        }
    }

    fn value(&mut self, value: ir::Value) -> Registers {
        let Some(constant) = self.function.constant(value) else { return self.values[value].clone() };
        smallvec![match constant {
            Constant::Word(word) => self.word(word),
            Constant::Real(bits) => self.builder.ins().f64const(f64::from_bits(bits)),
            Constant::Flag(flag) => self.builder.ins().iconst(I8, i64::from(flag)),
            Constant::EmptyList => self.word(0),
            Constant::Text(text) => {
                let offset = self.unit.state.text(self.module, text);
                self.in_state(offset)
            }
            Constant::Function(id) => {
                let reference = self.callee(Callee::Program(id));
                self.builder.ins().func_addr(I64, reference)
            }
            Constant::Void => return smallvec![self.tag(TypeId::VOID), self.word(0)],
            Constant::NoArray => {
                let buffer = self.in_state(NO_ARRAY);
                return self.whole_array(buffer);
            }
        }]
    }

    fn values(&mut self, values: &[ir::Value]) -> Registers {
        values.iter().flat_map(|&value| self.value(value)).collect()
    }

    fn word(&mut self, word: i64) -> Value {
        self.builder.ins().iconst(I64, word)
    }

    fn tag(&mut self, tag: TypeId) -> Value {
        self.word(tag.0.into())
    }

    fn instruction(&mut self, instruction: &Instruction) -> Registers {
        use Operation::*;
        let (operation, site) = (instruction.operation, instruction.site);
        if let Check(failure) = operation {
            self.check(failure, instruction);
            return Registers::new();
        }
        if matches!(operation, Call(_) | CallValue) {
            return self.call(instruction);
        }
        let operands = self.values(&instruction.arguments);
        if let Some(results) = self.on_vectors(instruction, &operands) {
            return results;
        }
        let first_kind = || self.function.kind(instruction.arguments[0]);
        smallvec![match operation {
            Get(_) | Set(_) | Assume => unreachable!("the passes leave no {operation:?}"),
            Check(_) | Call(_) | CallValue | Splat | Lane(_) => unreachable!("{operation:?} is translated above"),
            // Cranelift would otherwise keep the old value of a counter alive to compare it and to count on from it,
            // and would compute a limit again in every iteration.
            Integer(_) if self.is_kept[instruction.results[0]] => {
                let result = self.compute(instruction, &operands);
                self.opaque(result)
            }
            Integer(_) | IntegerIf(..) | Overflows(_) | Unsigned(_) | Real(_) | RealNegate | RealAbsolute
            | SquareRoot | ToReal | Truncate | Compare(_) | RealCompare(_) | And | Or | Select =>
                self.compute(instruction, &operands),
            Not => {
                self.negations.insert(instruction.results[0], instruction.arguments[0]);
                self.builder.ins().icmp_imm_s(IntCC::Equal, operands[0], 0)
            }
            WarnInexact(target) => return self.warn_inexact(target, &operands, site),

            Offset(failure) => self.offset(failure, &operands, site),
            Load(access) => return self.load_element(access, &operands, site),
            Peek(access) => return self.peek_element(access, &operands),
            Store(access) => return self.store_element(access, &operands, site),
            Fill(access) => return self.fill(access, &operands),
            Take(access) => {
                return operands[..2].iter().copied().chain(self.load_element(access, &operands, None)).collect();
            }
            Row(stride) => return smallvec![operands[0], self.scaled(operands[1], operands[2], stride)],
            SetRow => return self.set_row(&operands, site),
            Lend(stride) => return self.lend(stride, &operands),
            Reclaim => return self.reclaim(&operands),
            DetachFrom => return self.detach_from(&operands, site),
            Dirty => return self.dirty(&operands),
            DirtyAll => return self.dirty_all(operands[0]),
            Unshare => return self.unshare(&operands, instruction.results[0], site),
            Detach => return self.detach(&operands, site),
            IsUnshared => self.is_unshared(operands[0]),
            AreSet(access) => self.are_set(access, &operands),

            TextLength => self.text_length(operands[0]),
            TextBytes => self.text_bytes(operands[0]),
            TextAt => self.text_at(operands[0], operands[1], operands[2]),
            Runtime(Symbol::ArrayExtend) => return self.extend(&operands, site),
            Runtime(Symbol::Builtin(Builtin::Random)) => return self.random_integer(&operands, site),
            Runtime(Symbol::TextPrepend) => self.text_prepend(&operands, site),
            Runtime(Symbol::TextRest) => self.text_rest(&operands, site),
            Runtime(Symbol::TextAppend) => self.text_append(&operands, site),
            Runtime(Symbol::TextSet) => self.text_set(&operands, site),

            IsEmpty => self.builder.ins().icmp_imm_s(IntCC::Equal, operands[0], 0),
            First => return self.first(operands[0]),
            Rest => self.rest(operands[0]),
            Pop => self.pop(operands[0]),
            Prepend => self.prepend(&operands, site),

            Box(tag) => return smallvec![self.tag(tag), self.as_word(operands[0])],
            Unbox(_) => self.reinterpret(operands[1], self.function.kind(instruction.results[0])),
            HasTag(tag) => self.builder.ins().icmp_imm_s(IntCC::Equal, operands[0], i64::from(tag.0)),
            Pack(tag) => return self.pack(tag, &operands, site),
            Unpack(slot, offset) => return self.load_slot(slot, operands[1], (BOX_HEADER as u32 + offset) as i32),

            LoadConstant(global) | LoadGlobal(global) | TakeGlobal(global) => {
                let (offset, state) = (self.unit.state.global(self.module, global), self.state());
                return self.load_slot(self.module.globals[global], state, offset as i32);
            }
            StoreGlobal(global) => {
                let (offset, state) = (self.unit.state.global(self.module, global), self.state());
                self.store_slot(self.module.globals[global], &operands, state, offset as i32);
                return Registers::new();
            }

            Frame(size) => self.frame(size),
            TakeLocal(slot, offset) => return self.load_slot(slot, operands[0], offset as i32),
            StoreLocal(slot, offset) => {
                self.store_slot(slot, &operands[1..], operands[0], offset as i32);
                return Registers::new();
            }

            Runtime(symbol) => return self.call_runtime(symbol, &operands, site),
            Retain | Release => {
                self.count(operation, first_kind(), &operands);
                return Registers::new();
            }
        }]
    }
}
