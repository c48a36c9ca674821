//! Calls, and the adapters through which dynamic values are called.

use tpd_base::fault::Failure;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};
use tpd_runtime::native::layout::Slot;
use tpd_runtime::native::symbol::Symbol;

use super::{Lowering, Shared, kinds};
use crate::ir::{Exit, Function, Kind, Operation, SiteId, Value};
use crate::tree::Expression;

impl Lowering<'_, '_> {
    pub(super) fn call(&mut self, operation: Operation, arguments: &[Value], result: TypeId, span: Span) -> Vec<Value> {
        let site = self.site(span);
        let value = self.code.emit(operation, arguments, &kinds(self.types, result), Some(site));
        self.assume_type(result, &value);
        value
    }

    pub(super) fn call_dynamic(
        &mut self,
        callee: &Expression,
        arguments: &[Expression],
        needs_value: bool,
        span: Span,
    ) -> Value {
        let (callee, values, site) = (self.scalar(callee), self.expressions(arguments), self.site(span));
        self.shared.dynamic_calls.entry(arguments.len()).or_insert(site);
        let arity = self.code.word(arguments.len() as i64);
        let adapter = self.code.runtime(Symbol::DynamicCallee, &[callee, arity], site);
        let mut operands = vec![adapter, self.code.value(Operation::Unpack(Slot::Word, 0), &[callee], Kind::Word)];
        for (position, (argument, value)) in arguments.iter().zip(values).enumerate() {
            let (position, site) = (self.code.word(position as i64), self.site(argument.span));
            operands.push(self.code.runtime(Symbol::DynamicArgument, &[callee, position, value], site));
        }
        let result = self.code.value_at(Operation::CallValue, &operands, Kind::Dynamic, site);
        if needs_value {
            let is_void = self.code.value(Operation::HasTag(TypeId::VOID), &[result], Kind::Flag);
            let has_value = self.code.not(is_void);
            self.code.check(has_value, Failure::NoValue, &[], site);
        }
        result
    }
}

impl Shared<'_> {
    pub(super) fn add_adapters(&mut self) {
        let types = &self.program.types;
        for ty in types.ids() {
            if let Type::Function { parameters, result } = &types[ty]
                && let Some(&site) = self.dynamic_calls.get(&parameters.len())
            {
                let adapter = self.adapter(parameters, *result, site);
                self.module.adapters.push((ty, self.module.functions.push(adapter)));
            }
        }
    }

    /// Takes a function and its converted arguments, and boxes the result. Only exhausted memory is reported at `site`.
    fn adapter(&mut self, parameters: &[TypeId], result: TypeId, site: SiteId) -> Function {
        let boxes: Vec<_> = [Kind::Word].into_iter().chain(parameters.iter().map(|_| Kind::Dynamic)).collect();
        let mut function = Function::new("adapter".to_owned(), None, &boxes, vec![Kind::Dynamic]);
        let mut lowering = Lowering::new(self, self.program.entry, &mut function);
        let received = lowering.code.enter(Function::ENTRY);
        let mut operands = vec![received[0]];
        for (&value, &ty) in received[1..].iter().zip(parameters) {
            operands.extend(lowering.contents(value, ty));
        }
        let value = lowering.code.emit(Operation::CallValue, &operands, &kinds(lowering.types, result), None);
        let value = lowering.boxed(result, &value, site);
        lowering.code.exit(Exit::Return(vec![value]));
        function
    }
}
