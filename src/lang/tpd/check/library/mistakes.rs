//! The messages about uses of the library.

use tpd_base::builtin::{Builtin, Form};
use tpd_base::message::phrase;
use tpd_base::source::Span;
use tpd_base::types::Type;

use super::rows;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::types::TypeMessage;
use crate::diagnostic::warnings::Warning;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::common::spans::before;
use crate::lang::tpd::check::Checker;
use crate::lang::tpd::mistakes::{Context, decimal_comma};
use crate::lang::tpd::syntax::{self, ExpressionKind as Syntax};
use crate::tree::{Expression, ExpressionKind, Place, Step};

impl Checker<'_> {
    pub(super) fn refuse_argument_count<T>(
        &mut self,
        name: &'static str,
        callee: Span,
        given: &[syntax::Expression],
        span: Span,
    ) -> Option<T> {
        self.each(given, Self::value);
        for parameters in rows(name).map(|builtin| builtin.row().parameters) {
            let takes_real = |position: usize| {
                parameters.get(position).is_some_and(|it| matches!(it.form, Form::Real | Form::Number | Form::Ordered))
            };
            self.fail_on(decimal_comma::in_values(self, given, parameters.len() as u64, takes_real))?;
        }
        let examples = rows(name).filter_map(|builtin| builtin.row().name?.help.example.split("   !").next());
        let examples: Vec<_> = examples.map(|example| format!("`{}`", example.trim_end_matches('.'))).collect();
        let examples = [" ya da ", " or "].map(|or| examples.join(or));
        self.refuse(TypeMessage::LibraryArgumentCount { name: self.quote(callee), found: given.len(), examples }, span)
    }

    pub(super) fn refuse_argument<T>(
        &mut self,
        builtin: Builtin,
        callee: Span,
        position: usize,
        argument: &Expression,
    ) -> Option<T> {
        let (name, form) = (self.quote(callee), builtin.row().parameters[position].form);
        if form != Form::Comparator {
            self.no_uncalled_function(argument)?;
        }
        let advice = match form {
            Form::Sortable if self.types.is_array(argument.ty) => phrase(
                "Hangi elemanın önce geleceğini söyleyen bir fonksiyon da ver: `sırala(d, önce_mi)`.",
                "Also give a function that tells which element comes first: `sırala(d, önce_mi)`.",
            ),
            _ => {
                let example =
                    builtin.row().name.map_or("", |name| name.help.example).split("   !").next().unwrap_or_default();
                phrase(format!("Örnek: `{example}`"), format!("For example: `{example}`"))
            }
        };
        let (source, found) = (self.quote(argument.span), self.types.name(argument.ty));
        let message = TypeMessage::LibraryArgument {
            name,
            number: position + 1,
            wanted: form.description(),
            source,
            found,
            advice,
        };
        self.refuse(message, argument.span)
    }

    /// Makes the template that is being tried fail. Nobody sees the message.
    pub(super) fn refuse_instance<T>(&mut self, span: Span) -> Option<T> {
        self.refuse(TypeMessage::NotCallable { source: self.quote(span), found: String::new() }, span)
    }

    /// Such a name in a place that takes no function, like `hız` in `yol / hız`, is most likely a forgotten variable.
    pub fn is_library_function_with_parameters(&self, value: &Expression) -> bool {
        matches!(value.kind, ExpressionKind::Function(id) if self.functions[id].span.is_in_library())
            && matches!(&self.types[value.ty], Type::Function { parameters, .. } if !parameters.is_empty())
            && !value.span.is_in_library()
    }

    /// The row that an expression calls, and the first argument.
    fn library_call<'e>(&self, call: &'e syntax::Expression) -> Option<(Builtin, &'e syntax::Expression)> {
        let Syntax::Call { callee, arguments } = &*call.without_parentheses().kind else { return None };
        let builtin = rows(self.library_name(callee)?).find(|it| it.row().parameters.len() == arguments.len())?;
        Some((builtin, arguments.first()?))
    }

    /// Warns of `sırala(d).` as a command, written in the belief that it changes `d`.
    pub fn warn_of_dropped_result(&mut self, command: &syntax::Expression) {
        let Some((builtin, first)) = self.library_call(command) else { return };
        let is_variable = self.declared_type(first).is_some() && !matches!(*first.kind, Syntax::Call { .. });
        if is_variable && builtin.row().result == builtin.row().parameters[0].form {
            let warning = Warning::DroppedResult { name: self.quote(first.span), call: self.quote(command.span) };
            let stored = format!("{} <- ", self.spelling(first.span));
            self.emit(Diagnostic::new(warning, command.span).with_edit(before(command.span), stored));
            self.incomplete_functions.insert(self.frame.id);
        }
    }

    /// Fails on `d <- sona_ekle(d, x)` if `d` has to keep its length, since that could never work.
    pub fn no_resizing_of_fixed_array(&mut self, place: &Place, value: &syntax::Expression) -> Option<()> {
        let (Type::Array { length, .. }, Some((Builtin::Append | Builtin::RemoveLast, first))) =
            (self.types[place.ty].clone(), self.library_call(value))
        else {
            return Some(());
        };
        let (is_open, advice) = match place.steps.last() {
            Some(Step::Index { .. }) => (
                false,
                phrase(
                    "Bir tablonun satırları hep aynı boydadır. Boyları farklı olacaksa her satırı bir kayda koy: \
                     `tür satır kayıt {tamsayı[] sayılar} olsun.`",
                    "The rows of a table are all equally long. If they are to differ, put each in a record: \
                     `tür satır kayıt {tamsayı[] sayılar} olsun.`",
                ),
            ),
            step => (
                if step.is_some() { length.is_none() } else { self.declaration(place.variable).open_from == Some(0) },
                phrase(
                    "Tanımında köşeli parantezin içini boş bırak: `tamsayı[]` gibi. Böyle bir dizi boş başlar ve büyüyebilir.",
                    "Leave the brackets in its declaration empty, as in `tamsayı[]`. Such an array starts empty and can grow.",
                ),
            ),
        };
        if is_open || self.spelling(first.span) != self.spelling(place.span) {
            return Some(());
        }
        self.refuse(TypeMessage::FixedLength { name: self.quote(place.span), advice }, value.span)
    }
}
