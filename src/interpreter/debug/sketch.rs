//! Abridged copies of values. A sketch has a bounded size and shares no memory with the value, so keeping one neither
//! keeps the value alive nor makes the program copy it.

use std::iter::successors;
use std::rc::Rc;

use tpd_base::types::TypeId;

use crate::interpreter::value::Value;

/// How many parts of one array or list are shown: the first limit is for simple parts, the second for composite ones.
const MOST_ITEMS: usize = 100;
const MOST_ROWS: usize = 25;
const LONGEST_TEXT: usize = 200;

/// Finding the length of a list takes time, so only this many cells are counted between two pauses, and a few more for
/// each list. A loop that builds a long list would otherwise take quadratic time.
const COUNTED_CELLS: usize = 50_000_000;
const COUNTED_CELLS_OF_EACH_LIST: usize = 100;

#[derive(Clone, Default)]
pub enum Sketch {
    /// Stands for a variable that has not been declared yet.
    #[default]
    Absent,
    /// Stands for a value that is no longer known, or for a record that there is no room for.
    Elided,
    /// A value that holds no memory, such as a number.
    Simple(Value),
    /// The first characters, and how many there are in all.
    Text(Rc<[u32]>, u32),
    Composite(Rc<Parts>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Array,
    List,
    Record(TypeId),
}

#[derive(Clone)]
pub struct Parts {
    pub kind: Kind,
    pub shown: Vec<Sketch>,
    pub omitted: usize,
    /// Whether counting stopped before the end of the list.
    pub has_more: bool,
    /// How many stores have gone to the omitted parts.
    pub hidden_stores: u64,
}

/// How much of a value may be shown. Its parts share it equally.
#[derive(Clone, Copy)]
struct Room {
    cells: usize,
    levels: u8,
}

impl Room {
    const OF_A_VARIABLE: Self = Self { cells: 800, levels: 8 };
    const OF_A_RESULT: Self = Self { cells: 32, levels: 4 };

    fn of_each(self, count: usize) -> Self {
        let levels = self.levels.saturating_sub(1);
        Self { cells: if levels == 0 { 0 } else { self.cells / count.max(1) }, levels }
    }

    fn items(self, first: Option<&Value>) -> usize {
        let has_rows = matches!(first, Some(Value::Array(_) | Value::List(_) | Value::Record(_)));
        self.cells.min(if has_rows { MOST_ROWS } else { MOST_ITEMS })
    }
}

pub struct Sketcher {
    countable_cells: usize,
}

impl Sketcher {
    pub fn new() -> Self {
        Self { countable_cells: COUNTED_CELLS }
    }

    /// Brings the sketch of a variable up to date after a store to the part at these offsets.
    pub fn update(&mut self, sketch: &mut Sketch, value: &Value, offsets: &[usize]) {
        self.update_part(sketch, value, offsets, Room::OF_A_VARIABLE);
    }

    fn update_part(&mut self, sketch: &mut Sketch, value: &Value, offsets: &[usize], room: Room) {
        let (Sketch::Composite(parts), [offset, deeper @ ..]) = (&mut *sketch, offsets) else {
            *sketch = self.sketch(value, room);
            return;
        };
        let parts = Rc::make_mut(parts);
        let room = room.of_each(parts.shown.len());
        match parts.shown.get_mut(*offset) {
            Some(part) => {
                self.update_part(part, value.composite().get(*offset).expect("it was just stored to"), deeper, room)
            }
            None => parts.hidden_stores += 1,
        }
    }

    fn sketch(&mut self, value: &Value, room: Room) -> Sketch {
        match value {
            Value::Text(..) => {
                let ranks = value.ranks();
                let shown = ranks.len().min(LONGEST_TEXT).min(16 + 4 * room.cells);
                Sketch::Text(ranks.clone().take(shown).collect(), u32::try_from(ranks.len()).unwrap_or(u32::MAX))
            }
            Value::Record(_) if room.cells == 0 => Sketch::Elided,
            Value::Record(record) => {
                self.composite(Kind::Record(record.ty), record.iter(), [record.length(); 2], false, room)
            }
            Value::Array(array) => {
                let (length, most) = (array.length(), room.items(array.get(0)));
                self.composite(Kind::Array, array.iter(), [length.min(most), length], false, room)
            }
            Value::List(list) => {
                let items = || successors(list.as_deref(), |cell| cell.rest.as_deref()).map(|cell| &cell.first);
                let most = room.items(items().next());
                let mut uncounted = items();
                let length = uncounted.by_ref().take(most + COUNTED_CELLS_OF_EACH_LIST + self.countable_cells).count();
                self.countable_cells = self.countable_cells.saturating_sub(length);
                self.composite(Kind::List, items(), [length.min(most), length], uncounted.next().is_some(), room)
            }
            simple => Sketch::Simple(simple.clone()),
        }
    }

    fn composite<'v>(
        &mut self,
        kind: Kind,
        parts: impl Iterator<Item = &'v Value>,
        [count, length]: [usize; 2],
        has_more: bool,
        room: Room,
    ) -> Sketch {
        let (mut shown, room) = (Vec::with_capacity(count), room.of_each(count));
        shown.extend(parts.take(count).map(|part| self.sketch(part, room)));
        Sketch::Composite(Rc::new(Parts { kind, shown, omitted: length - count, has_more, hidden_stores: 0 }))
    }
}

impl Sketch {
    /// Enough of a value for one short line. A long list is not counted to its end.
    pub fn of_result(value: &Value) -> Self {
        Sketcher { countable_cells: 0 }.sketch(value, Room::OF_A_RESULT)
    }

    pub fn looks_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Elided, Self::Elided) => true,
            (Self::Simple(one), Self::Simple(other)) => is_same(one, other),
            (Self::Text(one, length), Self::Text(other, other_length)) => one == other && length == other_length,
            (Self::Composite(one), Self::Composite(other)) => {
                one.has_outline_of(other)
                    && one.shown.iter().zip(&other.shown).all(|(one, other)| one.looks_like(other))
            }
            _ => false,
        }
    }
}

impl Parts {
    pub fn length(&self) -> usize {
        self.shown.len() + self.omitted
    }

    /// Whether the two can differ only in parts that are shown.
    pub fn has_outline_of(&self, old: &Self) -> bool {
        self.kind == old.kind && self.length() == old.length() && self.hidden_stores <= old.hidden_stores
    }
}

fn is_same(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::Unset, Value::Unset) => true,
        (Value::Integer(one), Value::Integer(other)) => one == other,
        (Value::Real(one), Value::Real(other)) => one.to_bits() == other.to_bits(),
        (Value::Character(one), Value::Character(other)) => one == other,
        (Value::Boolean(one), Value::Boolean(other)) => one == other,
        (Value::File(one), Value::File(other)) => one == other,
        (Value::Function(one, _), Value::Function(other, _)) => one == other,
        _ => false,
    }
}
