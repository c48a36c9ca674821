//! The types of TPL: how they are written, compared and named, and the zero that each starts at.

use tpd_base::message::{Bilingual, phrase};
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::frame::Frame;
use super::names::Kind;
use super::{Checker, Value};
use crate::lang::common::build;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax::{self, Atom, Typed};
use crate::tree::{Expression, ExpressionKind, Function, Place, Statement, StatementKind, Step, Variable};

const MOST_DIMENSIONS: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Base {
    Integer,
    Real,
    Character,
    Text,
    Record(usize),
    Condition,
    Nothing,
    /// The type of a name whose definition has an error, so that its uses cause no further messages.
    Unknown,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Ty {
    pub base: Base,
    /// Outermost first.
    pub lengths: Vec<i64>,
}

pub struct Record<'a> {
    pub name: &'a str,
    pub fields: Vec<(&'a str, Ty)>,
    pub id: TypeId,
}

impl From<Base> for Ty {
    fn from(base: Base) -> Self {
        Self { base, lengths: Vec::new() }
    }
}

impl Base {
    pub fn is_basic(self) -> bool {
        matches!(self, Self::Integer | Self::Real | Self::Character | Self::Text)
    }

    pub fn of(self, node: Expression) -> Value {
        Value { node, ty: self.into() }
    }
}

impl Checker<'_> {
    pub(super) fn base(&mut self, name: Span) -> Base {
        match self.text(name) {
            "san" => Base::Integer,
            "drob" => Base::Real,
            "harp" => Base::Character,
            "harpl" => Base::Text,
            other => match self.known_types.get(other) {
                Some(known) => Base::Record(known.meaning),
                None => self.unknown(Kind::Type, name).unwrap_or(Base::Unknown),
            },
        }
    }

    pub(super) fn type_of(&mut self, typed: &Typed) -> Ty {
        let base = self.base(typed.element);
        self.array_of(base, &typed.lengths)
    }

    pub(super) fn array_of(&mut self, base: Base, lengths: &[syntax::Expression]) -> Ty {
        let length = |(position, length): (usize, &syntax::Expression)| {
            let is_allowed = position < MOST_DIMENSIONS && matches!(length.atom(), Some(Atom::Number));
            match self.text(length.span).parse::<i32>() {
                Ok(value @ 1..) if is_allowed => Some(i64::from(value)),
                _ => self.refuse(TplMessage::BadLength { most: MOST_DIMENSIONS }, length.span),
            }
        };
        let lengths: Option<_> = lengths.iter().enumerate().map(length).collect();
        lengths.map_or(Base::Unknown.into(), |lengths| Ty { base, lengths })
    }

    pub(super) fn id(&mut self, ty: &Ty) -> TypeId {
        let element = match ty.base {
            Base::Integer | Base::Unknown => TypeId::INTEGER,
            Base::Real => TypeId::REAL,
            Base::Character => TypeId::CHARACTER,
            Base::Text => TypeId::TEXT,
            Base::Record(record) => self.records[record].id,
            Base::Condition => TypeId::BOOLEAN,
            Base::Nothing => TypeId::VOID,
        };
        let wrap = |element, &length: &i64| self.types.intern(Type::Array { element, length: Some(length as u64) });
        ty.lengths.iter().rev().fold(element, wrap)
    }

    pub(super) fn spelling(&self, ty: &Ty) -> String {
        let element = match ty.base {
            Base::Integer => "san",
            Base::Real => "drob",
            Base::Character => "harp",
            Base::Text => "harpl",
            Base::Record(record) => self.records[record].name,
            Base::Nothing => "hiç_zat",
            Base::Condition | Base::Unknown => "?",
        };
        let lengths: Vec<_> = ty.lengths.iter().map(i64::to_string).collect();
        if lengths.is_empty() { element.into() } else { format!("({}){element}", lengths.join(", ")) }
    }

    fn describe(&self, ty: &Ty) -> Bilingual<String> {
        let name = self.spelling(ty);
        match ty.base {
            Base::Condition => phrase("bir koşul", "a condition"),
            _ => phrase(format!("bir `{name}`"), format!("a `{name}`")),
        }
    }

    pub(super) fn expect(&mut self, value: Value, wanted: &Ty) -> Option<Expression> {
        match wanted.base {
            Base::Unknown => None,
            _ if value.ty == *wanted => Some(value.node),
            _ => self.wrong_type(&value.ty, wanted, value.node.span),
        }
    }

    pub(super) fn wrong_type<T>(&mut self, found: &Ty, wanted: &Ty, span: Span) -> Option<T> {
        let name = self.spelling(wanted);
        let is_basic = |ty: &Ty| ty.base.is_basic() && ty.lengths.is_empty();
        let advice = match (found.base, wanted.base) {
            (_, Base::Condition) => phrase("Bir karşılaştırma yaz: `s > 0`.", "Write a comparison, such as `s > 0`."),
            (Base::Condition, _) => phrase(
                "Koşullar değer vermez; yalnızca `eger`, `ya` ve `ta` ile kullanılır.",
                "A condition gives no value; it is only for `eger`, `ya` and `ta`.",
            ),
            (Base::Nothing, _) | (_, Base::Nothing) => phrase(
                "Sonuç türü `hiç_zat` olan fonksiyonlar değer vermez; ötekiler `yza` önündeki değeri verir.",
                "A function whose result type is `hiç_zat` gives no value; any other gives the one before `yza`.",
            ),
            _ if is_basic(found) && is_basic(wanted) => phrase(
                format!("Türler kendiliğinden dönüşmez. Dönüştürmek için değerin önüne `({name})` yaz."),
                format!("Types never convert by themselves. To convert the value, write `({name})` before it."),
            ),
            _ => phrase(
                "Türler tam olarak aynı olmalı. Bir alanı `/` ile, bir elemanı da numarasıyla seçebilirsin.",
                "The types must be exactly the same. You can pick a field with `/`, and an element by its number.",
            ),
        };
        self.refuse(TplMessage::WrongType { wanted: self.describe(wanted), found: self.describe(found), advice }, span)
    }

    /// What a variable of this type starts as.
    pub(super) fn zero(&mut self, ty: &Ty, span: Span) -> Expression {
        let id = self.id(ty);
        let kind = match id {
            TypeId::INTEGER => ExpressionKind::Integer(0),
            TypeId::REAL => ExpressionKind::Real(0.0),
            TypeId::CHARACTER => ExpressionKind::Character('\0'),
            TypeId::TEXT => ExpressionKind::Text(String::new()),
            _ => {
                if !self.zero_makers.contains_key(&id) {
                    let maker = self.zero_maker(ty, id, span);
                    self.zero_makers.insert(id, self.functions.push(maker));
                }
                ExpressionKind::Call { function: self.zero_makers[&id], arguments: Vec::new() }
            }
        };
        build::node(kind, id, span)
    }

    fn zero_maker(&mut self, ty: &Ty, id: TypeId, span: Span) -> Function {
        let statement = |kind| Statement { kind, span };
        let mut frame = Frame::default();
        let body = if let (Base::Record(record), []) = (ty.base, &ty.lengths[..]) {
            let fields = self.records[record].fields.clone();
            let fields = fields.iter().map(|(_, ty)| Some(self.zero(ty, span))).collect();
            vec![statement(StatementKind::Return(Some(build::node(ExpressionKind::Record(fields), id, span))))]
        } else {
            let variable = Variable::Local(frame.unnamed(id, span));
            let lengths: Vec<_> = ty.lengths.iter().map(|&length| build::integer(length, span)).collect();
            let counters: Vec<_> = lengths.iter().map(|_| frame.unnamed(TypeId::INTEGER, span)).collect();
            let step =
                |&counter| Step::Index { index: build::read(Variable::Local(counter), TypeId::INTEGER, span), span };
            let element = self.zero(&ty.base.into(), span);
            let place = Place { variable, steps: counters.iter().map(step).collect(), ty: element.ty, span };
            let store = build::evaluate(build::assign(place, element, span), span);
            let fill = counters.into_iter().zip(lengths.clone()).rev().fold(store, |inner, (counter, to)| {
                statement(StatementKind::For { counter, from: build::integer(1, span), to, body: vec![inner] })
            });
            let declare = statement(StatementKind::Declare { variables: vec![variable], lengths });
            vec![declare, fill, statement(StatementKind::Return(Some(build::read(variable, id, span))))]
        };
        frame.into_function(&self.spelling(ty), span, id, body)
    }
}
