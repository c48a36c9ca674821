//! Shows the interpreter's values to the rules that it shares with compiled programs.

use tpd_base::number::Number;
use tpd_base::rules::view::{Shape, View};
use tpd_base::types::TypeId;

use super::characters::Ranks;
use super::list::Cell;
use super::{Composite, Value};

impl<'a> View for &'a Value {
    type Characters = Ranks<'a>;
    type Parts = Parts<'a>;

    #[inline(always)]
    fn ty(self) -> TypeId {
        match self {
            Value::Unset => TypeId::VOID,
            Value::Integer(_) => TypeId::INTEGER,
            Value::Real(_) => TypeId::REAL,
            Value::Character(_) => TypeId::CHARACTER,
            Value::Boolean(_) => TypeId::BOOLEAN,
            Value::File(_) => TypeId::FILE,
            Value::Function(_, ty) => *ty,
            Value::List(_) => TypeId::LIST,
            Value::Text(..) => TypeId::TEXT,
            Value::Array(whole) | Value::Record(whole) => whole.ty,
        }
    }

    #[inline(always)]
    fn shape(self) -> Shape<Self> {
        match self {
            Value::Unset => Shape::Unset,
            Value::Integer(integer) => Shape::Number(Number::Integer(*integer)),
            Value::Real(real) => Shape::Number(Number::Real(*real)),
            Value::Character(rank) => Shape::Character(*rank),
            Value::Boolean(truth) => Shape::Boolean(*truth),
            Value::File(file) => Shape::File(*file),
            Value::Function(..) => Shape::Function,
            Value::List(list) => Shape::List(Parts::Cells(list.as_deref())),
            Value::Text(..) => Shape::Text(self.ranks()),
            Value::Array(array) => Shape::Array(array.length() as u64, Parts::Stored(array, 0)),
            Value::Record(record) => Shape::Record(Parts::Stored(record, 0)),
        }
    }
}

pub enum Parts<'a> {
    Cells(Option<&'a Cell>),
    /// With the position of the next part.
    Stored(&'a Composite, usize),
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a Value;

    #[inline]
    fn next(&mut self) -> Option<&'a Value> {
        match self {
            Self::Cells(next) => {
                let cell = (*next)?;
                *next = cell.rest.as_deref();
                Some(&cell.first)
            }
            Self::Stored(whole, next) => whole.get(*next).inspect(|_| *next += 1),
        }
    }
}
