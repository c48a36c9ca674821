//! What an instruction can do, and what the passes may assume about it.

use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::types::TypeId;
use tpd_runtime::native::layout::Slot;
use tpd_runtime::native::symbol::{self, Symbol};

use super::{FunctionId, GlobalId, Instruction, Variable};

/// The arguments of each operation are given in parentheses. Those marked `own` are consumed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Get(Variable),
    Set(Variable),

    /// `Add`, `Subtract` and `Multiply` check for overflow if they have a site, and wrap otherwise. `Divide` and
    /// `Modulo` round down; their operands have been checked.
    Integer(Arithmetic),
    /// (flag, left, right): a sum, difference or product that is checked if the flag has this value, and else wraps.
    IntegerIf(Arithmetic, bool),
    /// Whether that sum, difference or product would overflow.
    Overflows(Arithmetic),
    /// `Divide` or `Modulo` of a dividend that is not negative by a positive divisor.
    Unsigned(Arithmetic),
    /// Any operator but `Modulo`.
    Real(Arithmetic),
    RealNegate,
    RealAbsolute,
    SquareRoot,
    ToReal,
    /// Rounds toward zero, and saturates.
    Truncate,
    /// Two words or two flags.
    Compare(Comparison),
    RealCompare(Comparison),
    Not,
    And,
    Or,
    /// (flag, word if set, word otherwise), or the same with reals or flags.
    Select,
    /// (word or real): a vector with it in every lane. Sums, differences, `Or` and the operations on reals work on
    /// vectors lane by lane, and a `Load` or a `Store` of one reaches consecutive elements.
    Splat,
    /// (vector)
    Lane(u8),

    /// (flag, up to two values for the message): fails unless the flag is set.
    Check(Failure),
    /// (index, length): checks the index and gives it less one. Loads depend on it, and so stay below the check.
    Offset(Failure),
    /// (loss, dividend, divisor): unless the loss is zero, warns that the quotient does not fit this type.
    WarnInexact(TypeId),
    /// (word, least, greatest): tells the passes a fact, and becomes no code.
    Assume,

    /// (array, base, offset): a slot of element `base + offset`. With a site, it fails if the element is unset.
    Load(Access),
    /// A `Load` of a scalar that never fails, and gives whether the element is set too.
    Peek(Access),
    /// (own unshared array, base, offset, own value) gives the array. What the slot held is not released. With a site,
    /// it takes care of an integer that looks unset.
    Store(Access),
    /// A `Store` of a scalar, without a site, to as many consecutive elements as one more argument says.
    Fill(Access),
    /// (own unshared array, base, offset) gives the array and the slot's own value; a `Store` must fill the slot again.
    Take(Access),
    /// (array, start): the elements from `start` on, which lie this many bytes apart.
    Row(u32),
    /// (own array, number of elements, start, own row, its number of elements) gives an unshared array.
    SetRow,
    /// (own array, start) gives its `Row`, and two words and a flag that stand for the array. If the array was unshared,
    /// so is the row, which can then change in place. That row of the array must never be read again.
    Lend(u32),
    /// (what `Lend` gave for an array): the array, for a `SetRow` of the row that was lent.
    Reclaim,
    /// (own array, number of elements): the array, copied if anything else refers to its buffer.
    Unshare,
    /// (own array, number of elements): the array, copied if it is only a part of its buffer.
    Detach,
    /// (own array, number of elements, other array): the array, copied if it lies in the buffer of the other.
    DetachFrom,
    /// (array, first, last): notes that these elements of what may be a scratch array are about to be written.
    Dirty,
    /// (array): the same for all its elements.
    DirtyAll,
    /// (array): a guess at whether `Unshare` would be free.
    IsUnshared,
    /// (array, last, least): whether the elements up to the last exist and are known to be set. Those then need no
    /// site to be loaded or stored to, in this array and in the ones that stores make of it. It is not worth finding
    /// out if `last` is below `least`.
    AreSet(Access),

    TextLength,
    /// (text): the address of the characters, or zero if they are wide.
    TextBytes,
    /// (text, its bytes, offset)
    TextAt,

    IsEmpty,
    /// (list that is not empty), as are the next two.
    First,
    Rest,
    /// `Rest` that consumes its list.
    Pop,
    /// (own dynamic value, own list)
    Prepend,

    /// Puts this tag on a scalar, a list or a text.
    Box(TypeId),
    /// The scalar, list or text in a dynamic value that has this tag.
    Unbox(TypeId),
    HasTag(TypeId),
    /// (own slots): allocates a box with this tag.
    Pack(TypeId),
    /// (dynamic value): the slot at this offset among those of its box.
    Unpack(Slot, u32),

    /// A global that never changes once it is set.
    LoadConstant(GlobalId),
    LoadGlobal(GlobalId),
    /// Like `Take` and `Store`.
    TakeGlobal(GlobalId),
    StoreGlobal(GlobalId),

    /// The address of this many bytes on the stack, for the variables that the pieces of a long function share.
    Frame(u32),
    /// (address): the own value of the slot at this offset. If it is counted, a `StoreLocal` must fill the slot again.
    TakeLocal(Slot, u32),
    /// (address, own value)
    StoreLocal(Slot, u32),

    /// Without a site, the call does not appear among those that led to an error.
    Call(FunctionId),
    /// (function, own arguments)
    CallValue,
    Runtime(Symbol),

    Retain,
    Release,
}

/// One slot of the elements of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Access {
    pub slot: Slot,
    pub stride: u32,
    /// Bytes from the start of the element.
    pub displacement: i32,
    /// How an unset element looks, if the slot is the whole of a scalar element.
    pub unset: Option<Unset>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unset {
    Integer,
    Real,
    Character,
    Boolean,
    Handle,
}

/// How freely an instruction can be moved, merged and dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Behaviour {
    /// Depends on its arguments alone and is safe wherever they are available.
    Pure,
    /// Depends on its arguments alone, but is safe only after the tests before it.
    Guarded,
    /// Can be dropped if its result is unused, but each execution gives a result of its own.
    Fresh,
    /// May fail or warn, and does nothing new when it is repeated.
    Checked,
    /// Must stay as it is, but nothing outside the function can tell that it ran.
    Private,
    /// Can be observed from outside the function, or observes it.
    World,
}

impl Behaviour {
    pub fn is_removable(self) -> bool {
        self <= Self::Fresh
    }

    pub fn is_repeatable(self) -> bool {
        matches!(self, Self::Pure | Self::Guarded | Self::Checked)
    }
}

impl Instruction {
    pub fn behaviour(&self) -> Behaviour {
        use Behaviour::*;
        use Operation::*;
        match self.operation {
            Integer(Arithmetic::Divide | Arithmetic::Modulo) | Unsigned(_) => Guarded,
            Integer(_) | Load(_) | Offset(_) if self.site.is_some() => Checked,
            Integer(_) | Load(_) | Overflows(_) | Real(_) | RealNegate | RealAbsolute | SquareRoot | ToReal => Pure,
            Truncate | Compare(_) | RealCompare(_) | Not | And | Or | Select | Splat | Lane(_) => Pure,
            TextLength | TextBytes | IsEmpty | Box(_) | HasTag(_) => Pure,
            Peek(_) => Guarded,
            Offset(_) | Row(_) | TextAt | First | Rest | Unbox(_) | Unpack(..) | LoadConstant(_) => Guarded,
            Store(access) if super::is_counted(super::kind_of(access.slot)) => Private,
            Get(_) | Store(_) | Fill(_) | SetRow | Unshare | Detach | IsUnshared | AreSet(_) | Pack(_) => Fresh,
            // An array that nothing uses need not be made, even if there would have been no memory for it.
            DetachFrom | Runtime(Symbol::ArrayNew | Symbol::ScratchNew | Symbol::ArrayExtend) => Fresh,
            Lend(_) | Reclaim | Dirty | DirtyAll => Private,
            IntegerIf(..) | Check(_) | WarnInexact(_) | Assume => Checked,
            // A list that grows for ever runs out of memory even if nothing reads it.
            Prepend => Private,
            Set(_) | Take(_) | Pop | Retain | Release => Private,
            LoadGlobal(_) | TakeGlobal(_) | StoreGlobal(_) | Call(_) | CallValue => World,
            Frame(_) | TakeLocal(..) | StoreLocal(..) => World,
            Runtime(symbol) => match symbol.signature().effect {
                symbol::Effect::Plain => Guarded,
                symbol::Effect::Checked => Checked,
                symbol::Effect::World => World,
            },
        }
    }
}

impl Operation {
    /// Whether the operation takes over the reference of its argument at `position`. For a `Call`, the callee decides.
    pub fn consumes(self, position: usize) -> bool {
        use Operation::*;
        match self {
            Store(_) | Fill(_) | Take(_) | Unshare | Detach | Pop | Prepend | Pack(_) | StoreGlobal(_) | CallValue => {
                true
            }
            SetRow | Lend(_) => true,
            DetachFrom => position == 0,
            StoreLocal(..) => position == 1,
            Runtime(symbol) => symbol.signature().parameters[position].is_consumed,
            _ => false,
        }
    }

    /// Whether it changes a value that it consumes, and has to copy it first if it is shared. Only exhausted memory can
    /// make it fail.
    pub fn updates_in_place(self) -> bool {
        use Symbol::*;
        matches!(
            self,
            Self::Unshare
                | Self::SetRow
                | Self::Runtime(TextAppend | TextPrepend | TextJoin | TextSet | ListJoin)
                | Self::Runtime(ArrayExtend | ArrayResize | ArraySort)
        )
    }

    /// Whether it leaves no reference to the array that is its first argument anywhere, and does not change its elements.
    pub fn only_looks(self) -> bool {
        use Operation::*;
        matches!(self, Load(_) | Peek(_) | IsUnshared | AreSet(_) | Dirty | DirtyAll)
    }

    pub fn is_global_access(self) -> bool {
        matches!(self, Self::LoadGlobal(_) | Self::TakeGlobal(_) | Self::StoreGlobal(_))
    }

    /// Whether the result is the first argument in another form, so that one reference serves for both.
    pub fn is_alias(self) -> bool {
        matches!(self, Self::Box(_) | Self::Unbox(_) | Self::Row(_))
    }

    /// Whether the result is kept alive by the first argument, and comes without a reference of its own.
    pub fn is_projection(self) -> bool {
        self.is_alias() || matches!(self, Self::Load(_) | Self::First | Self::Rest | Self::Unpack(..))
    }
}
