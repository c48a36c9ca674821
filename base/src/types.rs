//! The types of a program. They are interned, so structural equivalence is equality of [`TypeId`]s.

use std::collections::HashMap;
use std::ops::Index;

use serde::{Deserialize, Serialize};

/// No array is longer than this in any dimension; asking for more is exhausted memory.
pub const MAXIMUM_LENGTH: i64 = 1 << 40;

/// Past this many bytes, the rest of a type's name is left out.
const LONG_NAME: usize = 160;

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
    /// An array among the fields is open in each dimension that has no length.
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
    entries: Vec<Entry>,
    #[serde(skip)]
    ids: HashMap<Type, TypeId>,
}

/// A type and what is known about it. Types share their parts, so working this out anew could take exponential time.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Entry {
    ty: Type,
    tag: TypeId,
    has_text: bool,
    is_comparable: bool,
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
        let id = TypeId(self.count());
        let all_parts = |holds: fn(&Self, TypeId) -> bool| match &ty {
            Type::Array { element, .. } => holds(self, *element),
            Type::Record(fields) => fields.iter().all(|field| holds(self, field.ty)),
            Type::Function { .. } | Type::Void => false,
            _ => true,
        };
        let has_text = ty != Type::File && all_parts(Self::has_text);
        let is_comparable = all_parts(Self::is_comparable);
        self.entries.push(Entry { ty: ty.clone(), tag: tag.unwrap_or(id), has_text, is_comparable });
        self.ids.insert(ty, id);
        id
    }

    /// The type that a value of type `id` has once it is boxed: a natural number becomes an integer, and an array
    /// leaves its lengths to the value.
    pub fn tag(&self, id: TypeId) -> TypeId {
        self.entries[id.0 as usize].tag
    }

    /// Whether values of this type can be written: it is not, and has no part that is, a file or a function. What a
    /// list or a dynamic value holds is checked while the program runs, here and in the next.
    pub fn has_text(&self, id: TypeId) -> bool {
        self.entries[id.0 as usize].has_text
    }

    /// Whether `=` takes values of this type: it is not, and has no part that is, a function.
    pub fn is_comparable(&self, id: TypeId) -> bool {
        self.entries[id.0 as usize].is_comparable
    }

    /// The type as TPD spells it, with `…` for the parts of a huge one. The void and the dynamic type have no
    /// spelling, and are `-` and `?`.
    pub fn name(&self, id: TypeId) -> String {
        let mut name = String::new();
        self.spell(id, &mut name);
        name
    }

    fn spell(&self, id: TypeId, name: &mut String) {
        match &self[id] {
            Type::Integer => name.push_str("tamsayı"),
            Type::Real => name.push_str("gerçel"),
            Type::Character => name.push_str("karakter"),
            Type::Boolean => name.push_str("doğruluk"),
            Type::File => name.push_str("dosya"),
            Type::Void => name.push('-'),
            Type::Natural => name.push_str("doğal"),
            Type::Dynamic => name.push('?'),
            Type::List => name.push_str("liste"),
            Type::Text => name.push_str("yazı"),
            _ if name.len() > LONG_NAME => name.push('…'),
            Type::Array { .. } => {
                let (element, lengths) = self.dimensions(id);
                self.spell(element, name);
                spell_each(&lengths, "", name, |length, name| {
                    name.push_str(&length.map_or_else(|| "[]".to_owned(), |length| format!("[{length}]")));
                });
            }
            Type::Record(fields) => {
                name.push_str("kayıt {");
                spell_each(fields, ", ", name, |field, name| {
                    self.spell(field.ty, name);
                    name.push(' ');
                    name.push_str(&field.name);
                });
                name.push('}');
            }
            Type::Function { parameters, result } => {
                name.push_str("fonksiyon(");
                spell_each(parameters, ", ", name, |&parameter, name| self.spell(parameter, name));
                if *result != TypeId::VOID {
                    name.push_str(if parameters.is_empty() { "-> " } else { " -> " });
                    self.spell(*result, name);
                }
                name.push(')');
            }
        }
    }

    fn count(&self) -> u32 {
        u32::try_from(self.entries.len()).expect("a source file has room for fewer types")
    }

    pub fn ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.count()).map(TypeId)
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

fn spell_each<T>(parts: &[T], separator: &str, name: &mut String, spell: impl Fn(&T, &mut String)) {
    for (position, part) in parts.iter().enumerate() {
        if position > 0 {
            name.push_str(separator);
            if name.len() > LONG_NAME {
                return name.push('…');
            }
        }
        spell(part, name);
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.entries[id.0 as usize].ty
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_spelled_as_in_the_source() {
        let mut types = Types::default();
        let row = types.intern(Type::Array { element: TypeId::INTEGER, length: Some(3) });
        let table = types.intern(Type::Array { element: row, length: Some(2) });
        let function = types.intern(Type::Function { parameters: vec![table], result: TypeId::TEXT });
        assert_eq!(types.name(function), "fonksiyon(tamsayı[2][3] -> yazı)");
        assert_eq!(types.name(types.tag(table)), "tamsayı[][]");
    }

    #[test]
    fn a_type_of_exponential_size_is_quick_to_describe() {
        let mut types = Types::default();
        let huge = (0..100).fold(TypeId::FILE, |ty, _| {
            types.intern(Type::Record(["a", "b"].map(|name| Field { name: name.to_owned(), ty }).to_vec()))
        });
        assert!(types.name(huge).len() < 3 * LONG_NAME);
        assert!(types.is_comparable(huge) && !types.has_text(huge));
    }
}
