//! The types of a program. They are interned, so structural equivalence is equality of [`TypeId`]s.

use std::collections::HashMap;
use std::ops::Index;

use serde::{Deserialize, Serialize};

/// No array is longer than this in any dimension; asking for more is exhausted memory.
pub const MAXIMUM_LENGTH: i64 = 1 << 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TypeId(pub u32);

/// The types that every program has. Compiled code relies on the order: boxed values from `LIST` on are counted.
impl TypeId {
    pub const INTEGER: Self = Self(0);
    pub const REAL: Self = Self(1);
    pub const CHARACTER: Self = Self(2);
    pub const BOOLEAN: Self = Self(3);
    pub const FILE: Self = Self(4);
    pub const VOID: Self = Self(5);
    pub const NATURAL: Self = Self(6);
    pub const DYNAMIC: Self = Self(7);
    pub const LIST: Self = Self(8);
    pub const TEXT: Self = Self(9);

    pub fn is_whole_number(self) -> bool {
        matches!(self, Self::INTEGER | Self::NATURAL)
    }

    pub fn is_number(self) -> bool {
        self.is_whole_number() || self == Self::REAL
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Type {
    Integer,
    Real,
    Character,
    Boolean,
    File,
    /// The result of a function that gives no value.
    Void,
    Natural,
    /// A boxed value, whose type is known only while the program runs.
    Dynamic,
    List,
    Text,
    /// The element may be an array in turn. `length` is `None` where it is not known while compiling.
    Array {
        element: TypeId,
        length: Option<u64>,
    },
    /// Every array among the fields has all of its lengths.
    Record(Vec<Field>),
    Function {
        parameters: Vec<TypeId>,
        result: TypeId,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Field {
    pub name: String,
    pub ty: TypeId,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Types {
    /// Each type with its [tag](Self::tag).
    entries: Vec<(Type, TypeId)>,
    #[serde(skip)]
    ids: HashMap<Type, TypeId>,
}

impl Default for Types {
    fn default() -> Self {
        use Type::*;
        let mut types = Self { entries: Vec::new(), ids: HashMap::new() };
        for ty in [Integer, Real, Character, Boolean, File, Void, Natural, Dynamic, List, Text] {
            types.intern(ty);
        }
        types
    }
}

impl Types {
    pub fn intern(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.ids.get(&ty) {
            return id;
        }
        let tag = match ty {
            Type::Natural => Some(TypeId::INTEGER),
            Type::Array { element, length } => {
                let open_element = if self.is_array(element) { self.tag(element) } else { element };
                (length.is_some() || open_element != element)
                    .then(|| self.intern(Type::Array { element: open_element, length: None }))
            }
            _ => None,
        };
        let id = TypeId(self.entries.len() as u32);
        self.entries.push((ty.clone(), tag.unwrap_or(id)));
        self.ids.insert(ty, id);
        id
    }

    /// The type that a value of type `id` has once it is boxed: a natural number becomes an integer, and an array
    /// leaves its lengths to the value.
    pub fn tag(&self, id: TypeId) -> TypeId {
        self.entries[id.0 as usize].1
    }

    pub fn ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.entries.len() as u32).map(TypeId)
    }

    pub fn is_array(&self, id: TypeId) -> bool {
        matches!(self[id], Type::Array { .. })
    }

    /// The innermost element type and the length of each dimension, outermost first. Other types have no dimensions.
    pub fn dimensions(&self, mut id: TypeId) -> (TypeId, Vec<Option<u64>>) {
        let mut lengths = Vec::new();
        while let Type::Array { element, length } = self[id] {
            lengths.push(length);
            id = element;
        }
        (id, lengths)
    }

    /// The fields of a record type. Other types have none.
    pub fn fields(&self, id: TypeId) -> &[Field] {
        match &self[id] {
            Type::Record(fields) => fields,
            _ => &[],
        }
    }

    /// Whether a variable, element or field of this type starts unset, so that reading it needs a check. Arrays and
    /// records leave that to their parts; lists and texts start empty.
    pub fn starts_unset(&self, id: TypeId) -> bool {
        !matches!(self[id], Type::List | Type::Text | Type::Array { .. } | Type::Record(_) | Type::Void)
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.entries[id.0 as usize].0
    }
}
