//! The generator's types. They know more than those of TPD: how large a number may be, and what a list holds.

use super::Generator;

#[derive(Clone, PartialEq)]
pub enum Type {
    /// Small enough that the product of two cannot overflow.
    Integer,
    WideInteger,
    Natural,
    /// Small enough to become an `Integer`.
    Real,
    /// May be infinite or undefined.
    WideReal,
    Character,
    Boolean,
    Text,
    /// Open for writing.
    File,
    List(Box<Type>),
    /// A list of printable values of any types.
    MixedList,
    Array(Box<Type>, i64),
    Record(Vec<Type>),
    Function(Vec<Type>, Option<Box<Type>>),
}

use Type::*;

pub const FIELD_NAMES: [&str; 4] = ["ön", "orta", "arka", "uç"];
pub const SIMPLE_TYPES: [Type; 12] =
    [Integer, Integer, Integer, WideInteger, Natural, Real, Real, WideReal, Character, Boolean, Text, Text];

impl Type {
    /// Whether `wanted` is this type, or that of an element or field at any depth.
    pub fn has_part(&self, wanted: &Type) -> bool {
        self == wanted
            || match self {
                Array(element, length) => *length > 0 && element.has_part(wanted),
                Record(fields) => fields.iter().any(|field| field.has_part(wanted)),
                _ => false,
            }
    }

    pub fn is_printable(&self) -> bool {
        match self {
            File | Function(..) => false,
            List(element) | Array(element, _) => element.is_printable(),
            Record(fields) => fields.iter().all(Self::is_printable),
            _ => true,
        }
    }

    /// The type of the innermost elements, and the length of each dimension.
    pub fn dimensions(&self) -> (&Type, Vec<i64>) {
        let (mut ty, mut lengths) = (self, Vec::new());
        while let Array(element, length) = ty {
            lengths.push(*length);
            ty = element;
        }
        (ty, lengths)
    }

    /// How many expressions it takes to write a value out.
    fn size(&self) -> i64 {
        match self {
            List(element) => 2 * element.size(),
            Array(element, length) => length * element.size(),
            Record(fields) => fields.iter().map(Self::size).sum(),
            Function(..) | MixedList => 3,
            _ => 1,
        }
    }
}

impl Generator {
    /// Gives the definitions of the types that got a name.
    pub fn choose_palette(&mut self) -> String {
        let mut code = String::new();
        while self.palette.len() < 3 {
            let ty = self.composite_type();
            if ty.size() > 9 {
                continue;
            }
            if matches!(ty, Record(_)) || self.dice.chance(20) {
                let name = self.name("Tür");
                code += &format!("tür {name} {} olsun.\n", self.spell(&ty));
                self.aliases.push((ty.clone(), name));
            }
            self.palette.push(ty);
        }
        code
    }

    fn composite_type(&self) -> Type {
        let part = || if self.dice.chance(4) { File } else { self.any_type() };
        let parts = |least, most| (0..self.dice.between(least, most)).map(|_| part()).collect();
        match self.dice.below(12) {
            0..3 => Array(Box::new(part()), self.dice.between(1, 4)),
            3 => Array(Box::new(Array(Box::new(part()), self.dice.between(1, 3))), self.dice.between(2, 3)),
            4..7 => Record(parts(1, 4)),
            7..9 => List(Box::new(part())),
            9 => MixedList,
            _ => Function(parts(0, 2), self.dice.chance(85).then(|| Box::new(part()))),
        }
    }

    pub fn any_type(&self) -> Type {
        let favoured = self.dice.pick_any(&self.palette).filter(|_| self.dice.chance(50));
        favoured.cloned().unwrap_or_else(|| self.dice.pick(&SIMPLE_TYPES))
    }

    pub fn printable_type(&self) -> Type {
        Some(self.any_type()).filter(Type::is_printable).unwrap_or(Integer)
    }

    /// The type itself, or that of an element or field.
    pub fn part_type(&self, ty: &Type) -> Type {
        match ty {
            Array(element, 1..) if self.dice.chance(65) => self.part_type(element),
            Record(fields) if self.dice.chance(65) => self.part_type(&self.dice.pick(fields)),
            _ => ty.clone(),
        }
    }

    pub fn spell(&self, ty: &Type) -> String {
        if let Some((_, name)) = self.aliases.iter().find(|(named, _)| named == ty && self.dice.chance(90)) {
            return name.clone();
        }
        let spellings: &[&str] = match ty {
            Integer | WideInteger => &["tamsayı"],
            Natural => &["doğal", "doğal sayı"],
            Real | WideReal => &["gerçel", "gerçel", "gerçel sayı", "gerçek", "gerçek sayı"],
            Character => &["karakter"],
            Boolean => &["doğruluk", "doğruluk değeri"],
            Text => &["yazı"],
            File => &["dosya"],
            List(_) | MixedList => &["liste"],
            Array(..) => {
                let (element, lengths) = ty.dimensions();
                return lengths.iter().fold(self.spell(element), |code, length| format!("{code}[{length}]"));
            }
            Record(fields) => {
                let fields = fields.iter().zip(FIELD_NAMES).map(|(ty, name)| format!("{} {name}", self.spell(ty)));
                return format!("kayıt {{{}}}", commas(fields));
            }
            Function(parameters, result) => {
                let arrow = result.as_ref().map(|ty| format!(" -> {}", self.spell(ty))).unwrap_or_default();
                return format!("fonksiyon({}{arrow})", commas(parameters.iter().map(|ty| self.spell(ty))));
            }
        };
        self.dice.pick(spellings).to_owned()
    }

    /// For a signature, where lengths may be left open.
    pub fn spell_open(&self, ty: &Type) -> String {
        let (element, lengths) = ty.dimensions();
        let size = |length| if self.dice.chance(65) { "[]".to_owned() } else { format!("[{length}]") };
        self.spell(element) + &lengths.into_iter().map(size).collect::<String>()
    }

    /// For a variable or an aggregate, where lengths may be computed.
    pub fn spell_computed(&mut self, ty: &Type) -> String {
        let (element, lengths) = ty.dimensions();
        let sizes: String = lengths.into_iter().map(|length| format!("[{}]", self.literal_or_input(length))).collect();
        self.spell(element) + &sizes
    }
}

pub fn commas(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(", ")
}
