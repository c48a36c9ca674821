//! Calls of the built-in functions. A few hot ones are written out in line, and the rest go to the runtime.

use tpd_base::builtin::{Builtin, Form};
use tpd_base::source::Span;
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::Lowering;
use crate::ir::{Kind, Operation, Value};
use crate::tree::Expression;

impl Lowering<'_, '_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, arguments: &[Expression], ty: TypeId, span: Span) -> Vec<Value> {
        if builtin.row().result == Form::Never {
            return self.failing_builtin(builtin, arguments, ty, span);
        }
        let (values, site) = (self.expressions(arguments), self.site(span));
        vec![match builtin {
            Builtin::BlankArray => return self.blank_array(ty, arguments[1].ty, &values, span),
            Builtin::PushElement => return self.push_element(ty, &values, span),
            Builtin::PopElement if ty == TypeId::TEXT => self.code.runtime(Symbol::TextShorten, &values, site),
            Builtin::PopElement => return self.pop_element(ty, &values, span),
            Builtin::SortElements => return vec![self.code.runtime(Symbol::ArraySort, &values, site), values[1]],
            Builtin::TypeName => self.code.runtime(Symbol::DynamicTypeName, &values, site),
            Builtin::Length if arguments[0].ty == TypeId::TEXT => {
                self.code.value(Operation::TextLength, &values, Kind::Word)
            }
            Builtin::Length => self.lengths(arguments[0].ty, &values[1..])[0],
            Builtin::First => self.first(values[0], site),
            Builtin::Rest => self.rest(values[0], site),
            Builtin::Absolute => self.code.value(Operation::RealAbsolute, &values, Kind::Real),
            Builtin::SquareRoot => self.square_root(values[0], site),
            _ if let Some(rounding) = builtin.rounding() => self.round(rounding, values[0], site),
            _ => return self.code.call_runtime(Symbol::Builtin(builtin), &values, site),
        }]
    }

    /// Calls it from a cold block that has no way out, so the passes may rely on the test that led here. The code that
    /// follows is never reached, and is given a placeholder of the type that it expects.
    fn failing_builtin(&mut self, builtin: Builtin, arguments: &[Expression], ty: TypeId, span: Span) -> Vec<Value> {
        let (cold, after) = (self.code.new_cold_block(), self.code.new_block());
        self.code.jump(cold, &[]);
        self.code.enter(cold);
        let (values, site) = (self.expressions(arguments), self.site(span));
        self.code.call_runtime(Symbol::Builtin(builtin), &values, site);
        self.code.enter(after);
        self.initial(ty, span)
    }
}
