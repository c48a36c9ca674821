//! A second, compact form of the commonest instructions, which runs faster.
//!
//! A shortcut does only what its instruction does when all goes well: the integers do not overflow, the index is in
//! range, the array is not shared. In any other case it changes nothing and declines, and the instruction itself runs. So
//! every error and every unusual case has one home, and a program means the same without any shortcuts.

use tpd_base::types::TypeId;

use super::code::Orders;
use crate::tree::{FunctionId, GlobalId};

/// Shortcuts reach only this many of a call's registers, so that no [`Slot`] needs a test of its range.
pub const WINDOW: usize = 1 << Slot::BITS;

/// One of the registers in the window.
pub type Slot = u8;

#[derive(Clone, Copy)]
pub enum Source {
    Register(Slot),
    /// A register whose value the instruction takes out.
    Moved(Slot),
    Constant(u8),
}

/// One step from an array or a record to a part of it.
#[derive(Clone, Copy)]
pub enum Selector {
    /// The index is in this register, and counts from 1.
    Index(Slot),
    /// A field, or a constant index. It counts from 0.
    Position(u8),
}

/// A target comes first and a jump's destination last. One without a comment stands for the operation with its name, and
/// one that ends in `Constant` has the value of a constant operand in itself.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Shortcut {
    None,
    Copy(Slot, Source),
    Release(Slot),
    LoadGlobal(Slot, GlobalId),
    RequireSet(Slot),
    RequireList(Slot),
    /// A conversion of a value that has the type already.
    Convert(Slot, Source, TypeId),

    AddIntegers(Slot, Slot, Slot),
    AddConstant(Slot, Slot, i64),
    SubtractIntegers(Slot, Slot, Slot),
    SubtractFromConstant(Slot, Slot, i64),
    MultiplyIntegers(Slot, Slot, Slot),
    MultiplyByConstant(Slot, Slot, i64),
    ModuloIntegers(Slot, Slot, Slot),
    ModuloConstant(Slot, Slot, i64),
    FloorQuotient(Slot, Slot, Slot),
    FloorQuotientByConstant(Slot, Slot, i64),
    /// A coerced quotient that is whole and not negative.
    ExactQuotient(Slot, Source, Source),
    AddReals(Slot, Source, Source),
    SubtractReals(Slot, Source, Source),
    MultiplyReals(Slot, Source, Source),
    DivideReals(Slot, Source, Source),
    SquareRoot(Slot, Slot),
    IntegerToReal(Slot, Slot),

    /// Reads a part of an array or a record, or a character of a text.
    Part(Slot, Slot, Selector),
    /// These two stand for a row of instructions, whose length comes last, and hold nothing that lies on the way.
    PartOfPart(Slot, Slot, [Selector; 2], u8),
    DeepPart(Slot, Slot, [Selector; 3], u8),
    /// These three store a value that holds no memory, one, two or three steps deep.
    Store(Slot, Source, Selector),
    StoreInPart(Slot, Source, [Selector; 2]),
    DeepStore(Slot, Source, [Selector; 3]),
    Length(Slot, Slot),
    /// These three are only for lists.
    First(Slot, Slot),
    Rest(Slot, Source),
    Prepend(Slot, Source, Source),

    Jump(u32),
    JumpIf(Slot, bool, u32),
    JumpIfIntegers(Slot, Slot, Orders, u32),
    JumpIfConstant(Slot, Orders, i32, u32),
    JumpIfReals(Source, Source, Orders, u32),
    JumpIfCharacters(Source, Source, Orders, u32),
    JumpIfEmptyList(Slot, bool, u32),
    Count(Slot, Slot, Source, u32),
    /// The arguments of these two stay in the instruction.
    Call(FunctionId),
    CallValue(Slot),
    Return(Source),
}

const _: () = assert!(size_of::<Shortcut>() <= 16);
