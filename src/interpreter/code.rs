//! The form in which the interpreter runs a function: a row of instructions over numbered registers.

use std::cmp::Ordering;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use tpd_base::builtin::Builtin;
use tpd_base::operator::{Arithmetic, Comparison, Rounding};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::shortcut::Shortcut;
use super::value::Value;
use crate::tree::{FunctionId, GlobalId, LocalId, Variable};

pub type Routines = PrimaryMap<FunctionId, Routine>;

/// A count of things in a program's text, such as its lines or instructions, in the 32 bits that the code has for it.
pub fn narrow(count: usize) -> u32 {
    u32::try_from(count).expect("the limit on the size of a source file keeps such counts small")
}

/// A function's locals keep their numbers as registers, and its temporaries come after them.
pub type Register = u32;

pub struct Routine {
    pub function: FunctionId,
    pub instructions: Vec<Instruction>,
    /// One for each instruction. Code for the debugger has none.
    pub shortcuts: Vec<Shortcut>,
    pub constants: Vec<Value>,
    pub register_count: usize,
    /// In code with marks, the local that was the latest in scope when each one came into scope.
    pub declared_before: SecondaryMap<LocalId, Option<LocalId>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operand {
    Register(Register),
    /// The last use of what the register holds, so the instruction takes it out.
    Moved(Register),
    Constant(u32),
}

impl Operand {
    /// Every routine's first constant is unset.
    pub const NOTHING: Self = Self::Constant(0);

    pub fn register(self) -> Option<Register> {
        match self {
            Self::Register(register) | Self::Moved(register) => Some(register),
            Self::Constant(_) => None,
        }
    }
}

/// It reads its operands in the order of the fields, and only then writes its target.
pub struct Instruction {
    pub operation: Operation,
    pub left: Operand,
    pub right: Operand,
    pub list: Box<[Operand]>,
    pub target: Register,
    /// The position of the instruction that a jump goes to.
    pub destination: u32,
    pub span: Span,
    pub has_shortcut: bool,
}

impl Instruction {
    /// The target or the destination of an instruction that has none.
    pub const NONE: u32 = u32::MAX;

    pub fn new(operation: Operation, span: Span) -> Self {
        let (left, right) = (Operand::NOTHING, Operand::NOTHING);
        let (target, destination) = (Self::NONE, Self::NONE);
        Self { operation, left, right, list: Box::new([]), target, destination, span, has_shortcut: false }
    }

    pub fn operands(&mut self) -> impl DoubleEndedIterator<Item = &mut Operand> {
        [&mut self.left, &mut self.right].into_iter().chain(&mut self.list)
    }
}

/// An operation without a comment does what the node of the checked tree with its name does, to `left` and `right`.
#[repr(u8)]
pub enum Operation {
    Copy,
    /// Lets go of what the target holds.
    Release,
    /// The state that a declaration gives this type. An array's lengths are in the list, unless the type has them all.
    Initial(TypeId),
    LoadGlobal(GlobalId),
    SetGlobal(GlobalId),
    /// Stores `left` in a part of the target, with the indexes in the list. An array keeps this many of its lengths.
    Store(u8, Box<[PathStep]>),
    /// The same for a global, which is reported at the span if it is unset.
    StoreGlobal(u8, Box<(GlobalId, Span, Box<[PathStep]>)>),
    Require(Requirement),

    AddIntegers,
    SubtractIntegers,
    MultiplyIntegers,
    ModuloIntegers,
    FloorQuotient,
    CoercedQuotient(TypeId),
    AddReals,
    SubtractReals,
    MultiplyReals,
    DivideReals,
    /// On values of any types. `Add` also joins.
    Arithmetic(Arithmetic),
    Negate,
    Plus,
    Round(Rounding),
    Absolute,
    SquareRoot,
    IntegerToReal,
    /// Coerces, unboxes or checks lengths, as the value and the type call for.
    Convert(TypeId),
    /// Converts `right` to the type of this parameter of the function in `left`.
    ConvertArgument(u32),

    /// From the elements in the list.
    List,
    /// From a list of one length for each dimension, and then the elements.
    Array(TypeId),
    /// From the fields in the list.
    Record(TypeId),
    Index,
    Field(usize),
    NamedField(Box<str>),
    /// Of a text, or of this dimension of an array, counted from 0. It is 0 inside a dimension of length 0.
    Length(u32),
    First,
    Rest,
    Prepend,
    HasTag(TypeId),
    /// These five are the intrinsics with their names.
    TypeName,
    BlankArray(TypeId),
    PushElement,
    PopElement,
    SortElements,

    /// With the arguments in the list.
    Builtin(Builtin),
    /// Writes `right` to the file in `left`.
    Write,
    /// Reads a value of this type from the file in `left`.
    Read(TypeId),
    Show,

    Jump,
    /// Jumps if the boolean is this one.
    JumpIf(bool),
    JumpIfIntegers(Orders),
    JumpIfReals(Orders),
    JumpIfCharacters(Orders),
    /// Jumps if whether the list or the text is empty is as given.
    JumpIfEmpty(bool),
    /// Jumps if comparing values of any types gives this answer.
    JumpIfCompared(Comparison, bool),
    /// If `left` is below `right`, makes the target one more than it and jumps.
    Count,
    /// With the arguments in the list.
    Call(FunctionId),
    /// Calls the function in `left`.
    CallValue,
    Return,
    MissingResult,
    /// Does nothing but tell the debugger. Only code made for the debugger has it.
    Mark(Box<Mark>),
}

pub enum Mark {
    /// The statement or the test at the span comes next.
    Step {
        /// The latest local in scope; [`Routine::declared_before`] leads to the others.
        scope: Option<LocalId>,
        /// Whether it is the test of one case among several.
        is_case: bool,
    },
    /// This part of a variable has just been written, with the indexes in the list. A local is in `left`.
    Written(Variable, Box<[PathStep]>),
}

impl Operation {
    /// Whether it takes its operands, and so empties a register that is [moved](Operand::Moved). The rest only look.
    pub fn takes_operands(&self) -> bool {
        use Operation::*;
        matches!(
            self,
            Copy | SetGlobal(_)
                | Store(..)
                | StoreGlobal(..)
                | Arithmetic(_)
                | Convert(_)
                | ConvertArgument(_)
                | List
                | Array(_)
                | Record(_)
                | Rest
                | Prepend
                | PushElement
                | PopElement
                | SortElements
                | Call(_)
                | CallValue
                | Return
        )
    }

    /// Whether the next instruction can follow it.
    pub fn goes_on(&self) -> bool {
        !matches!(self, Self::Jump | Self::Return | Self::MissingResult)
    }
}

/// What must be true of `left` for the program to go on.
#[derive(Clone, Copy)]
pub enum Requirement {
    SetVariable,
    /// It is the result of a call, and the function gave one.
    Result,
    NotNegativeLength,
    PossibleLength,
    /// It is the number of elements that the lengths in the list ask for.
    ElementCount,
    /// This dimension of the array is as long as `right` says, unless it lies inside one of length 0.
    Length(u32),
    Indexable,
    HasLength,
    HasFirst,
    HasRest,
    /// It can be put before `right`.
    Prependable,
    /// It is a function with this many parameters.
    Callable(u32),
}

#[derive(Clone, Copy)]
pub enum PathStep {
    /// An index out of range is reported at the span.
    Index(Span),
    Field(usize),
}

/// A set of the ways in which two values can be ordered.
#[derive(Clone, Copy)]
pub struct Orders(u8);

impl Orders {
    const ALL: [Option<Ordering>; 4] = [Some(Ordering::Less), Some(Ordering::Equal), Some(Ordering::Greater), None];

    /// Those for which the comparison gives `answer`.
    pub fn answering(comparison: Comparison, answer: bool) -> Self {
        Self(Self::ALL.into_iter().filter(|&order| comparison.holds(order) == answer).map(Self::bit).sum())
    }

    /// The same test with its two sides exchanged.
    pub fn reversed(self) -> Self {
        Self(Self::ALL.into_iter().filter(|&order| self.contains(order.map(Ordering::reverse))).map(Self::bit).sum())
    }

    #[inline(always)]
    pub fn contains(self, order: Option<Ordering>) -> bool {
        self.0 & Self::bit(order) != 0
    }

    #[inline(always)]
    fn bit(order: Option<Ordering>) -> u8 {
        1 << order.map_or(3, |order| order as i8 + 1)
    }
}
