//! Uses of the library: which row a call means, and what its arguments must be.

mod dispatch;
mod mistakes;
mod signatures;
mod templates;

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use tpd_base::builtin::{Builtin, Form, Plain, Section};
use tpd_base::number::Number;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use self::dispatch::Dispatcher;
use self::templates::Instances;
use super::call::folded;
use super::conversion::{Role, literal};
use super::name::Usage;
use super::scope::Meaning;
use super::{Checker, constant_evaluation, function, node};
use crate::lang::common::build;
use crate::lang::tpd::syntax;
use crate::tree::{Declaration, Expression, ExpressionKind, Function, FunctionId, Statement, StatementKind, Variable};

/// The span of all that is made up for the library, apart from its templates.
const MADE_UP: Span = Span { file: Span::LIBRARY_FILE, start: 0, end: 0 };

/// The functions that have been made for the library so far.
#[derive(Default)]
pub struct Library {
    instances: Instances,
    dispatchers: Vec<Dispatcher>,
    /// Those that stand for a row as a value, with their types.
    values: FxHashMap<&'static str, (FunctionId, TypeId)>,
}

impl Library {
    pub fn type_of_value(&self, name: &str) -> Option<TypeId> {
        self.values.get(name).map(|&(_, ty)| ty)
    }
}

fn rows(name: &str) -> impl Iterator<Item = Builtin> {
    Builtin::in_library().filter(move |(_, known)| known.spelling == name).map(|(builtin, _)| builtin)
}

fn spelling(builtin: Builtin) -> &'static str {
    builtin.row().name.map_or("", |name| name.spelling)
}

pub fn constant(name: &str) -> Option<Number> {
    match rows(name).find(|row| row.is_constant())?.call(&[], None)? {
        Ok(Plain::Real(real)) => Some(Number::Real(real)),
        _ => None,
    }
}

/// The result of a call in a constant expression, such as the size in `tamsayı[üs(2, 10)]`.
pub fn evaluate(name: &str, arguments: &[Number]) -> Option<Number> {
    let row = rows(name).find(|row| row.row().parameters.len() == arguments.len())?;
    Some(Number::Integer(match (row, arguments) {
        (_, &[argument]) => return constant_evaluation::apply(row, argument),
        (Builtin::Lesser, &[Number::Integer(one), Number::Integer(other)]) => one.min(other),
        (Builtin::Greater, &[Number::Integer(one), Number::Integer(other)]) => one.max(other),
        (Builtin::FloorQuotient, &[Number::Integer(one), Number::Integer(other @ 1..)]) => one.div_euclid(other),
        (Builtin::Power, &[Number::Integer(base), Number::Integer(power)]) => {
            base.checked_pow(power.try_into().ok()?)?
        }
        _ => return None,
    }))
}

impl Checker<'_> {
    pub fn library_name(&self, callee: &syntax::Expression) -> Option<&'static str> {
        let syntax::ExpressionKind::Name = *callee.kind else { return None };
        let Meaning::Library(name) = self.peek(callee.span)?.meaning else { return None };
        Some(name).filter(|name| constant(name).is_none())
    }

    /// `element` is the element type of the array that the result is wanted as, if it is wanted as one.
    pub fn call_library(
        &mut self,
        name: &'static str,
        callee: Span,
        given: &[syntax::Expression],
        element: Option<TypeId>,
        span: Span,
    ) -> Option<Expression> {
        self.frame.effects += 1;
        self.can_resize = true;
        let Some(builtin) = rows(name).find(|row| row.row().parameters.len() == given.len()) else {
            if rows(name).next().is_some() {
                return self.refuse_argument_count(name, callee, given, span);
            }
            // Only the templates can see those among them that have no row.
            let arguments = self.each(given, Self::value)?;
            return self.call_template(name, &arguments, span).or_else(|| self.refuse_instance(span));
        };
        let arguments = self.library_arguments(builtin, callee, given, element)?;
        if builtin.row().section == Section::Functions {
            let result = builtin.row().result.ty()?;
            return folded(builtin, &arguments, span).or_else(|| Some(build::call(builtin, arguments, result, span)));
        }
        self.frame.has_called |= builtin == Builtin::SortBy;
        match self.specialise(builtin, &arguments, span) {
            Ok(call) => Some(call),
            Err(position) => self.refuse_argument(builtin, callee, position, &arguments[position]),
        }
    }

    /// Converts the arguments whose types are settled by the row, or by the first argument.
    fn library_arguments(
        &mut self,
        builtin: Builtin,
        callee: Span,
        given: &[syntax::Expression],
        wanted_element: Option<TypeId>,
    ) -> Option<Vec<Expression>> {
        let mut first = None;
        self.each(given.iter().zip(builtin.row().parameters).zip(1..), |checker, ((argument, parameter), number)| {
            let role = Role::Argument(callee, number);
            let wanted = match parameter.form {
                Form::Text => return checker.text_argument(argument, role),
                Form::Element => first.and_then(|first| checker.element_of(first)),
                Form::Storable => wanted_element,
                form => form.ty(),
            };
            let value = match wanted {
                Some(wanted) => checker.value_as(argument, wanted, role),
                None => checker.value(argument),
            };
            value.inspect(|value| first = first.or((number == 1).then_some(value.ty)))
        })
    }

    /// A character will do for a text, as in `yinele('*', 5)`.
    fn text_argument(&mut self, argument: &syntax::Expression, role: Role) -> Option<Expression> {
        let value = self.value(argument)?;
        if value.ty != TypeId::CHARACTER {
            return self.convert(value, TypeId::TEXT, role);
        }
        let span = value.span;
        Some(node(ExpressionKind::Join { left: build::text("", span).into(), right: value.into() }, TypeId::TEXT, span))
    }

    /// What the elements of an array or a text are.
    fn element_of(&self, sequence: TypeId) -> Option<TypeId> {
        match self.types[sequence] {
            Type::Array { element, .. } => Some(element),
            Type::Text => Some(TypeId::CHARACTER),
            _ => None,
        }
    }

    /// A name of the library that is not being called.
    pub fn library_value(&mut self, name: &'static str, span: Span) -> Option<Expression> {
        if let Some(number) = constant(name) {
            return Some(literal(number, span));
        }
        let (id, ty) = match (self.library.values.get(name), &rows(name).collect::<Vec<_>>()[..]) {
            (Some(&known), _) => known,
            (None, &[only]) if only.row().section == Section::Functions => self.wrap(only)?,
            _ => {
                self.report_unknown(span, Usage::Value, None);
                return None;
            }
        };
        Some(node(ExpressionKind::Function(id), ty, span))
    }

    /// Makes a function that does nothing but call the row.
    fn wrap(&mut self, builtin: Builtin) -> Option<(FunctionId, TypeId)> {
        let parameters = builtin.row().parameters.iter().map(|it| it.form.ty()).collect::<Option<Vec<_>>>()?;
        let result = builtin.row().result.ty()?;
        let (mut function, arguments) = made_up_function(spelling(builtin), &parameters, result);
        let call = build::call(builtin, arguments, result, MADE_UP);
        function.body.push(if result == TypeId::VOID { build::evaluate(call, MADE_UP) } else { give(call) });
        let value = (self.functions.push(function), self.types.intern(Type::Function { parameters, result }));
        self.library.values.insert(spelling(builtin), value);
        Some(value)
    }
}

/// A function without a body, and the expressions that read its parameters.
fn made_up_function(name: &str, parameters: &[TypeId], result: TypeId) -> (Function, Vec<Expression>) {
    let locals: PrimaryMap<_, _> = parameters.iter().map(|&ty| Declaration::new(None, ty, MADE_UP)).collect();
    let reads = locals.iter().map(|(local, it)| build::read(Variable::Local(local), it.ty, MADE_UP)).collect();
    (Function { parameter_count: locals.len(), locals, result, ..function::without_body(name, MADE_UP) }, reads)
}

fn give(value: Expression) -> Statement {
    Statement { kind: StatementKind::Return(Some(value)), span: MADE_UP }
}
