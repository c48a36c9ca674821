//! The one table of runtime functions that compiled code calls. The built-in functions join it from their own.

use tpd_base::builtin::Builtin;

/// How one value crosses the boundary. Every function is `extern "C"` and takes only 64-bit words and reals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An integer, a character's rank, a file, a type id, an address, or the index of a `numbered` enum.
    Word,
    Real,
    /// A word that is 0 or 1.
    Flag,
    List,
    Text,
    /// As a parameter, the buffer and the first element's address. As a result, a buffer whose first element is meant.
    Array,
    /// As a parameter, the tag and the payload. As a result, the payload, with the tag in the context's `result_tag`.
    Dynamic,
    /// A vector of two words or two reals. These never leave the loop that computes them.
    Words,
    Reals,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub kind: Kind,
    /// Whether the function takes over the caller's reference. Results are always the caller's own.
    pub is_consumed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Never fails or allocates, and so needs no site.
    Plain,
    /// May fail, warn or allocate, but depends on its arguments alone.
    Checked,
    /// Reads or changes the world outside the program.
    World,
}

#[derive(Clone, Copy, Debug)]
pub struct Signature {
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    pub result: Option<Kind>,
    pub effect: Effect,
}

macro_rules! builtin_symbols {
    (@kind Real) => { Kind::Real };
    (@kind Boolean) => { Kind::Flag };
    (@kind Text) => { Kind::Text };
    (@kind Values) => { Kind::List };
    (@kind $word:ident) => { Kind::Word };
    (@result Nothing) => { None };
    (@result Never) => { None };
    (@result $form:ident) => { Some(builtin_symbols!(@kind $form)) };
    (intrinsics $intrinsics:tt templates $templates:tt functions {$(
        $(#[$doc:meta])*
        $variant:ident($($parameter:ident: $form:ident $($label:literal)?),*) -> $result:ident
        = $purity:ident $function:path
        $(, $namespace:ident $(($topic:ident))? $spelling:literal example $example:literal tr $turkish:literal en $english:literal)?;
    )*}) => {
        const EXPORTED_BUILTINS: &[Builtin] = &[$(Builtin::$variant),*];

        fn builtin_signature(builtin: Builtin) -> Signature {
            match builtin {
                $(Builtin::$variant => Signature {
                    name: concat!("tpd_builtin_", stringify!($variant)),
                    parameters: &[$(Parameter { kind: builtin_symbols!(@kind $form), is_consumed: false }),*],
                    result: builtin_symbols!(@result $result),
                    effect: if builtin.row().has_effects { Effect::World } else { Effect::Checked },
                },)*
                _ => unreachable!("an intrinsic is always compiled in line"),
            }
        }
    };
}

tpd_base::builtin_table!(builtin_symbols);

macro_rules! symbols {
    (@consumed own) => { true };
    (@consumed) => { false };
    (@result $kind:ident) => { Some(Kind::$kind) };
    (@result) => { None };
    (@inferred $parameter:ident) => { _ };
    ($(
        $(#[$doc:meta])*
        $variant:ident = $effect:ident $name:ident($($parameter:ident: $kind:ident $($own:ident)?),*) $(-> $result:ident)?;
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Symbol {
            $($(#[$doc])* $variant,)*
            /// Any but an intrinsic or a template.
            Builtin(Builtin),
        }

        impl Symbol {
            pub fn all() -> impl Iterator<Item = Self> {
                [$(Self::$variant,)*].into_iter().chain(EXPORTED_BUILTINS.iter().copied().map(Self::Builtin))
            }

            pub fn signature(self) -> Signature {
                match self {
                    Self::Builtin(builtin) => builtin_signature(builtin),
                    $(
                    Self::$variant => Signature {
                        name: stringify!($name),
                        parameters: &[$(Parameter { kind: Kind::$kind, is_consumed: symbols!(@consumed $($own)?) }),*],
                        result: symbols!(@result $($result)?),
                        effect: Effect::$effect,
                    },
                )*}
            }
        }

        /// Where a function is in this process, for code that is compiled into memory.
        pub fn address(symbol: Symbol) -> *const u8 {
            match symbol {
                Symbol::Builtin(builtin) => super::builtin::address(builtin),
                $(
                // The first cast checks the number of parameters against the table.
                Symbol::$variant => {
                    super::exports::$name as unsafe extern "C" fn($(symbols!(@inferred $parameter)),*) -> _ as *const u8
                }
            )*}
        }
    };
}

symbols! {
    /// Reports a [`Failure`](tpd_base::fault::Failure) and exits.
    Fail = Checked tpd_fail(failure: Word, first: Word, second: Word);

    /// A block of `size` bytes. Compiled code takes small blocks from the free lists itself while there are any.
    Allocate = Checked tpd_allocate(size: Word) -> Word;
    /// Frees an object whose count has just reached zero, and releases what it holds.
    FreeList = Plain tpd_free_list(cell: Word);
    FreeText = Plain tpd_free_text(text: Word);
    FreeBuffer = Plain tpd_free_buffer(buffer: Word);
    /// The same for the list, text or box of a dynamic value.
    FreeDynamic = Plain tpd_free_dynamic(tag: Word, payload: Word);

    /// Coerces to `target`, the integer or the natural type. Warns, once for each place, if something is lost.
    CoerceReal = Checked tpd_coerce_real(value: Real, target: Word) -> Word;
    CoerceToNatural = Checked tpd_coerce_to_natural(value: Word) -> Word;
    /// The same for the exact quotient of two integers.
    CoerceQuotient = Checked tpd_coerce_quotient(dividend: Word, divisor: Word, target: Word) -> Word;
    RealModulo = Checked tpd_real_modulo(dividend: Real, divisor: Real) -> Real;
    /// Compares by value, without rounding the integer.
    CompareMixed = Plain tpd_compare_mixed(comparison: Word, left: Word, right: Real) -> Flag;

    /// `length` elements in their initial state. `length` is not negative, but may be far more than fits in memory.
    ArrayNew = Checked tpd_array_new(element: Word, length: Word) -> Array;
    /// The product of two lengths, or the largest integer if it overflows.
    ArrayLength = Plain tpd_array_length(rows: Word, columns: Word) -> Word;
    /// The `length` elements of a shared array, in a buffer of their own.
    ArrayCopy = Checked tpd_array_copy(array: Array own, length: Word) -> Array;
    /// Overwrites `row_length` of an array's `length` elements, from number `start` on. Gives the array's own buffer if
    /// that could be done in place, and else that of a copy. Either is unshared.
    ArraySetRow = Checked tpd_array_set_row(array: Array own, length: Word, start: Word, row: Array own, row_length: Word) -> Array;
    /// An unshared array with one more element, whose slots must all be stored next.
    ArrayExtend = Checked tpd_array_extend(array: Array own, length: Word) -> Array;
    /// The first `new_length` elements, or all of them and then more in their initial state.
    ArrayResize = Checked tpd_array_resize(array: Array own, length: Word, new_length: Word) -> Array;
    /// Sorts integers or texts, which are all set.
    ArraySort = Checked tpd_array_sort(array: Array own, length: Word) -> Array;
    /// Like `ArrayNew`, but with an empty dirty range, so that the buffer can be used again if little of it is written.
    ScratchNew = Checked tpd_scratch_new(element: Word, length: Word) -> Array;
    /// Makes the dirty range include the elements from `first` to `last` that exist, or all if `first` is the greater.
    ScratchWiden = Plain tpd_scratch_widen(buffer: Word, first: Word, last: Word);
    /// Stores a scalar of `size` bytes in `length` elements of an unshared array, from `address` on.
    ArrayFill = Plain tpd_array_fill(address: Word, length: Word, value: Word, size: Word);
    /// Extends the buffer's `known_set` up to the first scalar element that looks unset.
    ArrayFindSet = Plain tpd_array_find_set(buffer: Word);
    /// Notes that the element at `address` holds `UNSET_INTEGER` as an ordinary number.
    ArrayMark = Checked tpd_array_mark(buffer: Word, address: Word);
    ArrayIsMarked = Plain tpd_array_is_marked(buffer: Word, address: Word) -> Flag;
    /// Fails as for an unset element unless the element at `address` has that mark.
    ArrayRequireMark = Checked tpd_array_require_mark(buffer: Word, address: Word);

    /// Without a copy if the text is unshared or owns that end of its block, in amortised constant time a character; likewise the next two.
    TextAppend = Checked tpd_text_append(text: Text own, character: Word) -> Text;
    TextPrepend = Checked tpd_text_prepend(character: Word, text: Text own) -> Text;
    /// Grows whichever operand is unshared, the longer one if both are.
    TextJoin = Checked tpd_text_join(left: Text own, right: Text own) -> Text;
    /// All but the first character of a text that has one, in constant time.
    TextRest = Checked tpd_text_rest(text: Text own) -> Text;
    /// All but the last, likewise.
    TextShorten = Checked tpd_text_shorten(text: Text own) -> Text;
    /// Replaces the character at a valid `offset`, counted from 0.
    TextSet = Checked tpd_text_set(text: Text own, offset: Word, character: Word) -> Text;
    TextEqual = Plain tpd_text_equal(left: Text, right: Text) -> Flag;
    /// -1, 0 or 1.
    TextOrder = Plain tpd_text_order(left: Text, right: Text) -> Word;
    /// Appends the text of a value.
    TextAppendValue = Checked tpd_text_append_value(text: Text own, value: Dynamic) -> Text;

    /// Reuses the cells of `left` as far as they are unshared.
    ListJoin = Checked tpd_list_join(left: List own, right: List own) -> List;
    /// Reverses, in place, a list whose cells are all unshared.
    ListReverse = Plain tpd_list_reverse(list: List own) -> List;

    /// The operations on dynamic values follow. This one includes joining texts and lists.
    DynamicArithmetic = Checked tpd_dynamic_arithmetic(operator: Word, left: Dynamic own, right: Dynamic own) -> Dynamic;
    DynamicCompare = Checked tpd_dynamic_compare(comparison: Word, left: Dynamic, right: Dynamic) -> Flag;
    /// Unary minus if `negates`, otherwise unary plus.
    DynamicSign = Checked tpd_dynamic_sign(negates: Flag, value: Dynamic) -> Dynamic;
    DynamicRound = Checked tpd_dynamic_round(rounding: Word, value: Dynamic) -> Word;
    DynamicPrepend = Checked tpd_dynamic_prepend(first: Dynamic own, rest: Dynamic own) -> Dynamic;
    DynamicIndex = Checked tpd_dynamic_index(base: Dynamic, index: Word) -> Dynamic;
    DynamicField = Checked tpd_dynamic_field(record: Dynamic, name: Text) -> Dynamic;
    DynamicLength = Checked tpd_dynamic_length(value: Dynamic) -> Word;
    DynamicTypeName = Checked tpd_dynamic_type_name(value: Dynamic) -> Text;
    DynamicFirst = Checked tpd_dynamic_first(value: Dynamic) -> Dynamic;
    DynamicRest = Checked tpd_dynamic_rest(value: Dynamic own) -> Dynamic;
    /// The value with the tag of `target`: a number is coerced, and an array's lengths are checked.
    DynamicConvert = Checked tpd_dynamic_convert(value: Dynamic own, target: Word) -> Dynamic;
    /// Checks that `callee` is a function of `arity` parameters, and gives the adapter of its type.
    DynamicCallee = Checked tpd_dynamic_callee(callee: Dynamic, arity: Word) -> Word;
    /// Converts an argument to the type of the checked callee's parameter at `position`, counted from 0.
    DynamicArgument = Checked tpd_dynamic_argument(callee: Dynamic, position: Word, value: Dynamic own) -> Dynamic;

    /// From here on, file 0 is the screen or the keyboard.
    WriteInteger = World tpd_write_integer(file: Word, value: Word);
    WriteCharacter = World tpd_write_character(file: Word, value: Word);
    WriteText = World tpd_write_text(file: Word, value: Text);
    WriteValue = World tpd_write_value(file: Word, value: Dynamic);
    /// `target` is the integer or the natural type.
    ReadInteger = World tpd_read_integer(file: Word, target: Word) -> Word;
    ReadReal = World tpd_read_real(file: Word) -> Real;
    ReadCharacter = World tpd_read_character(file: Word) -> Word;
    ReadLine = World tpd_read_line(file: Word) -> Text;
}
