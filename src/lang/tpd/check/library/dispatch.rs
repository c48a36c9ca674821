//! Calls of a template with a dynamic argument, such as `ters(ilki(l))`.
//!
//! They go through a *dispatcher*, a function that tests the argument's tag and calls the instance for it. Which tags
//! there can be is known only when the whole program has been checked, so the tests are added last.

use rustc_hash::FxHashSet;
use tpd_base::builtin::{Builtin, Form};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::signatures::admits;
use super::{MADE_UP, give, made_up_function, spelling};
use crate::lang::common::build;
use crate::lang::tpd::check::conversion::{boxed, unboxed};
use crate::lang::tpd::check::{Checker, node};
use crate::tree::{DynamicOperation, Expression, ExpressionKind, FunctionId, Statement, StatementKind};

/// `dolu_dizi` makes a new type of each that it is given, which is one more tag for every dispatcher. So the adding has
/// to stop somewhere: this is how deeply its calls with a dynamic element can nest.
const ROUNDS: usize = 4;

pub struct Dispatcher {
    function: FunctionId,
    builtin: Builtin,
    parameters: Vec<Expression>,
    /// That of the argument that it looks into.
    position: usize,
    covered: FxHashSet<TypeId>,
}

impl Checker<'_> {
    pub(super) fn call_dispatcher(
        &mut self,
        builtin: Builtin,
        given: &[Expression],
        position: usize,
        span: Span,
    ) -> Expression {
        let types: Vec<_> = given.iter().map(|argument| argument.ty).collect();
        let result = builtin.row().result.ty().unwrap_or(TypeId::DYNAMIC);
        let serves = |it: &&Dispatcher| it.builtin == builtin && it.parameters.iter().map(|it| &it.ty).eq(&types);
        let function = self.library.dispatchers.iter().find(serves).map(|it| it.function).unwrap_or_else(|| {
            let (mut function, parameters) = made_up_function(spelling(builtin), &types, result);
            let otherwise = vec![self.wrong_argument(builtin, position, &parameters)];
            function.body.push(Statement { kind: StatementKind::If { arms: Vec::new(), otherwise }, span: MADE_UP });
            let (function, covered) = (self.functions.push(function), FxHashSet::default());
            self.library.dispatchers.push(Dispatcher { function, builtin, parameters, position, covered });
            function
        });
        node(ExpressionKind::Call { function, arguments: given.to_vec() }, result, span)
    }

    pub fn complete_dispatchers(&mut self) {
        for _ in 0..if self.library.dispatchers.is_empty() { 0 } else { ROUNDS } {
            let can_be_boxed = |&ty: &TypeId| ![TypeId::VOID, TypeId::DYNAMIC].contains(&self.types.dimensions(ty).0);
            let tags: Vec<_> = self.types.ids().filter(|&ty| self.types.tag(ty) == ty).filter(can_be_boxed).collect();
            // An arm may need a further dispatcher, for another argument.
            let mut next = 0;
            while next < self.library.dispatchers.len() {
                tags.iter().for_each(|&tag| self.add_arm(next, tag));
                next += 1;
            }
        }
    }

    fn add_arm(&mut self, dispatcher: usize, tag: TypeId) {
        let Dispatcher { function, builtin, position, ref parameters, ref mut covered } =
            self.library.dispatchers[dispatcher];
        if !covered.insert(tag) || !admits(builtin.row().parameters[position].form, tag, parameters[0].ty, &self.types)
        {
            return;
        }
        let (mut arguments, operands) = (parameters.clone(), vec![parameters[position].clone()]);
        arguments[position] = unboxed(operands[0].clone(), tag);
        let statement = match self.specialise(builtin, &arguments, MADE_UP) {
            Ok(call) if self.functions[function].result == TypeId::DYNAMIC => give(boxed(call)),
            Ok(call) => give(call),
            Err(unsuitable) => self.wrong_argument(builtin, unsuitable, &arguments),
        };
        let test = ExpressionKind::Dynamic { operation: DynamicOperation::HasTag(tag), operands };
        if let StatementKind::If { arms, .. } = &mut self.functions[function].body[0].kind {
            arms.push((node(test, TypeId::BOOLEAN, MADE_UP), vec![statement]));
        }
    }

    fn wrong_argument(&self, builtin: Builtin, position: usize, arguments: &[Expression]) -> Statement {
        let form: Form = builtin.row().parameters[position].form;
        let [number, form] = [position as i64 + 1, form as i64].map(|number| build::integer(number, MADE_UP));
        let details =
            vec![build::text(spelling(builtin), MADE_UP), number, form, self.type_name(arguments[position].clone())];
        build::evaluate(build::call(Builtin::WrongArgument, details, TypeId::VOID, MADE_UP), MADE_UP)
    }
}
