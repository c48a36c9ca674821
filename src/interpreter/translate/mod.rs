//! From the checked tree to the interpreter's [code](super::code).

mod condition;
mod constant;
mod expression;
mod jump;
mod lifetime;
mod marks;
mod register_set;
mod shortcuts;
mod statement;
mod variable;

use rustc_hash::FxHashSet;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId, Types};

use self::marks::Marks;
use super::code::{Instruction, Operand, Operation, Register, Requirement, Routine, Routines, narrow};
use super::value::Value;
use crate::tree::{Function, FunctionId, LocalId, Program};

/// The debugger asks for code `with_marks`.
pub fn translate(program: &Program, with_marks: bool) -> Routines {
    let mut routines: Routines = program.functions.keys().map(|id| routine(program, id, with_marks)).collect();
    if !with_marks {
        for Routine { instructions, shortcuts, constants, .. } in routines.values_mut() {
            *shortcuts = shortcuts::choose(instructions, constants);
        }
    }
    routines
}

fn routine(program: &Program, id: FunctionId, with_marks: bool) -> Routine {
    let function = &program.functions[id];
    // The debugger takes a call of the library in one step.
    let with_marks = with_marks && !function.span.is_in_library();
    let mut translator = Translator::translate(program, function, with_marks, FxHashSet::default());
    // Such an assignment is met only after the operands that it would disturb.
    if !translator.assigned_in_expressions.is_empty() {
        translator = Translator::translate(program, function, with_marks, translator.assigned_in_expressions);
    }
    let Translator { lines, label_count, constants, holds_memory, marks, .. } = translator;
    let instructions = lifetime::finish(lines, label_count, &holds_memory, function);
    let (declared_before, register_count) = (marks.declared_before, holds_memory.len());
    Routine { function: id, instructions, shortcuts: Vec::new(), constants, register_count, declared_before }
}

/// Until the code is finished, the destination of a jump is one of these.
type Label = u32;

enum Line {
    Label(Label),
    Instruction(Instruction),
}

struct Loop {
    next: Label,
    after: Label,
}

/// The context of one function.
struct Translator<'p> {
    program: &'p Program,
    types: &'p Types,
    function: &'p Function,
    lines: Vec<Line>,
    label_count: Label,
    constants: Vec<Value>,
    /// For each register, whether its values can share memory with others.
    holds_memory: Vec<bool>,
    /// The temporaries that are free, first those that hold no memory and then those that can.
    free_temporaries: [Vec<Register>; 2],
    loops: Vec<Loop>,
    numbered: Vec<jump::Numbered>,
    /// The locals that are certainly set at this point, and the order in which that came to be known.
    set_locals: FxHashSet<LocalId>,
    learnt: Vec<LocalId>,
    /// The locals that can change between being read and being used, as in `a + (a <- 1)`.
    assigned_in_expressions: FxHashSet<LocalId>,
    marks: Marks,
}

fn holds_memory(ty: TypeId, types: &Types) -> bool {
    matches!(types[ty], Type::Dynamic | Type::List | Type::Text | Type::Array { .. } | Type::Record(_))
}

impl<'p> Translator<'p> {
    fn translate(
        program: &'p Program,
        function: &'p Function,
        with_marks: bool,
        assigned_in_expressions: FxHashSet<LocalId>,
    ) -> Self {
        let types = &program.types;
        let mut translator = Self {
            program,
            types,
            function,
            lines: Vec::new(),
            label_count: 0,
            constants: vec![Value::Unset],
            holds_memory: function.locals.values().map(|local| holds_memory(local.ty, types)).collect(),
            free_temporaries: Default::default(),
            loops: Vec::new(),
            numbered: Vec::new(),
            set_locals: function.parameters().map(|(local, _)| local).collect(),
            learnt: Vec::new(),
            assigned_in_expressions,
            marks: Marks::new(with_marks),
        };
        translator.mark_parameters();
        translator.statements(&function.body);
        translator.mark_end();
        let end = if function.result == TypeId::VOID { Operation::Return } else { Operation::MissingResult };
        translator.perform(instruction(end, &[], function.end));
        translator
    }

    fn constant(&mut self, value: Value) -> Operand {
        self.constants.push(value);
        Operand::Constant(narrow(self.constants.len() - 1))
    }

    fn temporary(&mut self, ty: TypeId) -> Register {
        let holds_memory = holds_memory(ty, self.types);
        self.free_temporaries[usize::from(holds_memory)].pop().unwrap_or_else(|| {
            self.holds_memory.push(holds_memory);
            narrow(self.holds_memory.len() - 1)
        })
    }

    /// Frees the operand's register, if it is a temporary.
    fn discard(&mut self, operand: Operand) {
        if let Some(register) = operand.register().filter(|&register| register as usize >= self.function.locals.len()) {
            self.free_temporaries[usize::from(self.holds_memory[register as usize])].push(register);
        }
    }

    /// Adds an instruction whose operands will be used again.
    fn add(&mut self, instruction: Instruction) {
        self.lines.push(Line::Instruction(instruction));
    }

    /// Adds an instruction and discards its operands.
    fn perform(&mut self, mut instruction: Instruction) {
        instruction.operands().for_each(|operand| self.discard(*operand));
        self.add(instruction);
    }

    /// The same for one with a result, which goes to `wanted` or else to a temporary.
    fn compute(&mut self, mut instruction: Instruction, ty: TypeId, wanted: Option<Register>) -> Operand {
        instruction.operands().for_each(|operand| self.discard(*operand));
        self.compute_keeping_operands(instruction, ty, wanted)
    }

    fn compute_keeping_operands(&mut self, instruction: Instruction, ty: TypeId, wanted: Option<Register>) -> Operand {
        let target = wanted.unwrap_or_else(|| self.temporary(ty));
        self.add(Instruction { target, ..instruction });
        Operand::Register(target)
    }

    /// Brings a value that is already at hand to the register that is wanted, if one is.
    fn deliver(&mut self, value: Operand, wanted: Option<Register>, span: Span) -> Operand {
        let Some(target) = wanted else { return value };
        self.perform(Instruction { target, ..instruction(Operation::Copy, &[value], span) });
        Operand::Register(target)
    }

    fn require(&mut self, requirement: Requirement, operands: &[Operand], span: Span) {
        self.add(instruction(Operation::Require(requirement), operands, span));
    }

    fn new_label(&mut self) -> Label {
        self.label_count += 1;
        self.label_count - 1
    }

    fn place_label(&mut self, label: Label) {
        self.lines.push(Line::Label(label));
    }

    fn jump(&mut self, destination: Label, span: Span) {
        self.add(Instruction { destination, ..Instruction::new(Operation::Jump, span) });
    }
}

/// With up to two operands.
fn instruction(operation: Operation, operands: &[Operand], span: Span) -> Instruction {
    let [left, right] = [0, 1].map(|position| operands.get(position).copied().unwrap_or(Operand::NOTHING));
    Instruction { left, right, ..Instruction::new(operation, span) }
}

fn instruction_with_list(operation: Operation, left: Operand, list: &[Operand], span: Span) -> Instruction {
    Instruction { left, list: list.into(), ..Instruction::new(operation, span) }
}
