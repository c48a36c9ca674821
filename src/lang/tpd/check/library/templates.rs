//! Makes a function of a [template](crate::lang::tpd::library) for the types that it is called with.

use std::mem;

use rustc_hash::FxHashMap;
use tpd_base::builtin::{Builtin, Form};
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::signatures::{admits, decides};
use crate::diagnostic::Diagnostic;
use crate::lang::common::build;
use crate::lang::tpd::check::conversion::Role;
use crate::lang::tpd::check::scope::{Meaning, Scopes};
use crate::lang::tpd::check::{Checker, function, node};
use crate::lang::tpd::library::{self, Template};
use crate::lang::tpd::syntax::{self, TypeKind};
use crate::tree::{Expression, ExpressionKind, FunctionId};

/// By the span of the template and the types of the parameters. `None` if the template does not work for those.
pub type Instances = FxHashMap<(Span, Vec<TypeId>), Option<FunctionId>>;

/// What the names of types in a template stand for.
type TypeNames = Vec<(&'static str, TypeId)>;

impl Checker<'_> {
    /// The call of a template's row, or the position of the argument that does not suit it.
    pub(super) fn specialise(
        &mut self,
        builtin: Builtin,
        given: &[Expression],
        span: Span,
    ) -> Result<Expression, usize> {
        let (first, forms) = (given[0].ty, builtin.row().parameters.iter().map(|parameter| parameter.form));
        let mut typed = forms.clone().zip(given.iter().map(|argument| argument.ty));
        if let Some(position) = typed.clone().position(|(form, ty)| !admits(form, ty, first, &self.types)) {
            return Err(position);
        }
        if let Some(position) = typed.position(|(form, ty)| ty == TypeId::DYNAMIC && decides(form, first)) {
            return Ok(self.call_dispatcher(builtin, given, position, span));
        }
        let mut arguments = given.to_vec();
        if let Some((position, element)) =
            forms.clone().position(|form| form == Form::Element).zip(self.element_of(first))
        {
            let value = given[position].clone();
            arguments[position] = self.quietly(|this| this.convert(value, element, Role::Element)).ok_or(position)?;
        }
        let last_undecided = forms.clone().rposition(|form| form.ty().is_none()).unwrap_or(0);
        self.call_template(super::spelling(builtin), &arguments, span).ok_or(last_undecided)
    }

    /// Calls the first template with this name that works for the arguments.
    pub(super) fn call_template(&mut self, name: &str, given: &[Expression], span: Span) -> Option<Expression> {
        let is_candidate = |it: &Template| it.name == name && it.function.parameters.len() == given.len();
        let (function, parameters) = library::templates().filter(is_candidate).find_map(|template| {
            let mut names = vec![("dynamic", TypeId::DYNAMIC)];
            let pairs = template.function.parameters.iter().zip(given);
            let parameters = pairs.map(|(parameter, argument)| self.fit(&parameter.ty, argument.ty, &mut names));
            let parameters: Vec<_> = parameters.collect::<Option<_>>()?;
            Some((self.instance(template, &parameters, names)?, parameters))
        })?;
        let arguments =
            self.each(given.iter().zip(parameters), |this, (it, ty)| this.convert(it.clone(), ty, Role::Element))?;
        Some(node(ExpressionKind::Call { function, arguments }, self.functions[function].result, span))
    }

    /// The type of a parameter, if an argument of type `found` fits its pattern and loses nothing.
    fn fit(&mut self, pattern: &syntax::Type, found: TypeId, names: &mut TypeNames) -> Option<TypeId> {
        match (&pattern.kind, &self.types[found]) {
            (TypeKind::Basic(TypeId::REAL), _) if found.is_number() => Some(TypeId::REAL),
            (&TypeKind::Basic(basic), _) => (basic == self.types.tag(found)).then_some(basic),
            (TypeKind::Array { element: inner, .. }, &Type::Array { element, .. }) => {
                self.fit(inner, element, names).filter(|&fitted| fitted == element)?;
                Some(self.types.intern(Type::Array { element, length: None }))
            }
            (TypeKind::Named, _) => {
                let name = &library::TEXT[pattern.span.range()];
                match names.iter().find(|(known, _)| *known == name) {
                    Some(&(_, ty)) => (self.types.tag(ty) == self.types.tag(found)).then_some(ty),
                    None => Some(found).inspect(|&found| names.push((name, found))),
                }
            }
            _ => None,
        }
    }

    fn instance(&mut self, template: Template, parameters: &[TypeId], names: TypeNames) -> Option<FunctionId> {
        let key = (template.span, parameters.to_vec());
        if let Some(&known) = self.library.instances.get(&key) {
            return known;
        }
        let id = self.functions.push(function::without_body(template.name, template.span));
        let scopes = mem::replace(&mut self.scopes, scopes_of_template(names));
        let (parsed, index) = (mem::replace(&mut self.parsed, &library::PARSED), self.index.take());
        let instance = self.quietly(|this| {
            let signature = this.signature(template.function);
            this.function_body(id, template.function, signature);
            Some(id)
        });
        (self.scopes, self.parsed, self.index) = (scopes, parsed, index);
        if instance.is_none() {
            self.functions[id] = function::without_body(template.name, template.span);
        }
        self.library.instances.insert(key, instance);
        instance
    }

    /// Reports nothing, and fails if there would have been an error.
    fn quietly<T>(&mut self, attempt: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let reported = mem::take(&mut self.diagnostics);
        let outcome = attempt(self);
        let found = mem::replace(&mut self.diagnostics, reported).finish();
        outcome.filter(|_| !found.iter().any(Diagnostic::is_error))
    }

    /// The intrinsics that only templates call. They are trusted to do so with the right types.
    pub fn call_intrinsic(&mut self, builtin: Builtin, given: &[syntax::Expression], span: Span) -> Option<Expression> {
        let mut arguments = self.each(given, Self::value)?;
        let result = match builtin {
            Builtin::TypeName => return Some(self.type_name(arguments.remove(0))),
            Builtin::BlankArray => self.array_type(arguments[1].ty, &[None], span)?,
            _ => arguments[0].ty,
        };
        Some(build::call(builtin, arguments, result, span))
    }

    /// The value is a variable, so nothing is lost if it is not evaluated.
    pub(super) fn type_name(&self, value: Expression) -> Expression {
        match value {
            Expression { ty: TypeId::DYNAMIC, span, .. } => {
                build::call(Builtin::TypeName, vec![value], TypeId::TEXT, span)
            }
            Expression { ty, span, .. } => build::text(self.types.name(ty), span),
        }
    }
}

/// A template sees nothing of the program. It sees the other templates, the rows without a name, and its types.
fn scopes_of_template(types: TypeNames) -> Scopes<'static> {
    let mut scopes = Scopes::new();
    library::templates().for_each(|template| scopes.bind_library(template.name));
    for &builtin in Builtin::ALL.iter().filter(|builtin| builtin.row().name.is_none()) {
        scopes.bind(builtin.row().identifier, Span::default(), 0, Meaning::Predefined(builtin));
    }
    for (name, ty) in types {
        scopes.bind(name, Span::default(), 0, Meaning::Type(ty));
    }
    scopes
}
