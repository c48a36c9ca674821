//! The marks by which the debugger follows a program: where each step begins, and what has been written.

use std::iter::successors;

use cranelift_entity::{EntitySet, SecondaryMap};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Translator, instruction_with_list};
use crate::interpreter::code::{Instruction, Mark, Operand, Operation, PathStep};
use crate::tree::{Expression, LocalId, Statement, StatementKind, Variable};

pub struct Marks {
    are_wanted: bool,
    /// The latest local in scope.
    pub scope: Option<LocalId>,
    pub declared_before: SecondaryMap<LocalId, Option<LocalId>>,
    ever_in_scope: EntitySet<LocalId>,
    latest_statement: Option<Span>,
}

impl Marks {
    pub fn new(are_wanted: bool) -> Self {
        let (declared_before, ever_in_scope) = (SecondaryMap::new(), EntitySet::new());
        Self { are_wanted, scope: None, declared_before, ever_in_scope, latest_statement: None }
    }
}

impl Translator<'_> {
    pub(super) fn mark_parameters(&mut self) {
        for (parameter, declaration) in self.function.parameters() {
            self.bring_into_scope(parameter);
            self.mark_written(Variable::Local(parameter), declaration.span);
        }
    }

    /// The end of a function is a step, so that what its last statement did can be seen. The program's end is shown anyway.
    pub(super) fn mark_end(&mut self) {
        let is_entry = std::ptr::eq(self.function, &self.program.functions[self.program.entry]);
        if self.function.result == TypeId::VOID && !is_entry {
            self.mark_step(self.function.end, false);
        }
    }

    /// Gives whether the statement is a further piece of the command that the one before it came from.
    pub(super) fn mark_statement(&mut self, statement: &Statement) -> bool {
        use StatementKind::*;
        let is_sequel = self.marks.latest_statement.replace(statement.span) == Some(statement.span);
        match &statement.kind {
            // Their tests are the steps.
            If { .. } | While { .. } | Repeat { .. } | For { .. } => {}
            Numbered(_) => {}
            Initialise { variable, value } if !self.has_name(*variable) => self.mark_step(value.span, false),
            Evaluate(value) | Show(value) if is_sequel => self.mark_step(value.span, false),
            _ => self.mark_step(statement.span, false),
        }
        is_sequel
    }

    /// What is shown of a counting loop while it counts, in whatever order the language writes the three.
    pub(super) fn loop_header(&self, counter: LocalId, from: &Expression, to: &Expression) -> Span {
        let cover = |all: Span, one: Span| Span { start: all.start.min(one.start), end: all.end.max(one.end), ..all };
        [to.span, self.function.locals[counter].span].into_iter().fold(from.span, cover)
    }

    pub(super) fn mark_step(&mut self, span: Span, is_case: bool) {
        if self.marks.are_wanted {
            let mark = Mark::Step { scope: self.marks.scope, is_case };
            self.add(Instruction::new(Operation::Mark(Box::new(mark)), span));
        }
    }

    pub(super) fn mark_written(&mut self, variable: Variable, span: Span) {
        self.mark_part_written(variable, Box::new([]), &[], span);
    }

    /// The mark is a use of the variable, so the debugger sees even a value that nothing else reads.
    pub(super) fn mark_part_written(
        &mut self,
        variable: Variable,
        path: Box<[PathStep]>,
        indexes: &[Operand],
        span: Span,
    ) {
        if self.marks.are_wanted && self.has_name(variable) {
            let value = match variable {
                Variable::Local(local) => Operand::Register(local.as_u32()),
                Variable::Global(_) => Operand::NOTHING,
            };
            let mark = Operation::Mark(Box::new(Mark::Written(variable, path)));
            self.add(instruction_with_list(mark, value, indexes, span));
        }
    }

    pub(super) fn bring_declared_into_scope(&mut self, statement: &Statement) {
        let variables = match &statement.kind {
            StatementKind::Declare { variables, .. } => variables,
            StatementKind::Initialise { variable, .. } => std::slice::from_ref(variable),
            _ => return,
        };
        for variable in variables {
            if let Variable::Local(local) = *variable {
                self.bring_into_scope(local);
            }
        }
    }

    /// A local that is in scope already keeps its place, or the chain of those declared before would run in a circle.
    pub(super) fn bring_into_scope(&mut self, local: LocalId) {
        let Marks { are_wanted: true, scope, declared_before, ever_in_scope, .. } = &mut self.marks else { return };
        let is_in_scope = ever_in_scope.contains(local)
            && successors(*scope, |&later| declared_before[later]).any(|other| other == local);
        if !is_in_scope {
            ever_in_scope.insert(local);
            declared_before[local] = scope.replace(local);
        }
    }

    fn has_name(&self, variable: Variable) -> bool {
        self.program.declaration(self.function, variable).name.is_some()
    }
}
