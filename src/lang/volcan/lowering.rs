//! Makes a function of the checked tree from each predicate, and one from the program's own commands.

use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::builtin::volcan::{TRUTH, UNSET};
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId, Types};

use super::analysis::{Analysis, VariableId};
use super::messages::VolcanMessage;
use super::syntax::{self, always_returns};
use super::variable::Slots;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::build::integer;
use crate::tree::{
    Block, Declaration, Expression, Function, FunctionId, LocalId, Program, Statement, StatementKind, Variable,
};

pub struct Lowering<'a> {
    pub syntax: &'a syntax::Program,
    pub analysis: &'a Analysis<'a>,
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub list_type: TypeId,
    /// The text that holds the input which has been read but not yet used.
    pub pending_input: Variable,
    pub scope: usize,
    pub locals: PrimaryMap<LocalId, Declaration>,
    pub slots: FxHashMap<VariableId, Slots>,
    /// The variables that are set on every way to the current command, and the order in which that was learnt.
    pub surely_set: FxHashSet<VariableId>,
    pub learnt: Vec<VariableId>,
    /// No store from this offset on can run before the current command.
    pub horizon: u32,
    /// The variables already reported as having no value.
    pub reported: FxHashSet<VariableId>,
}

pub fn lower(syntax: &syntax::Program, analysis: &Analysis, diagnostics: &mut Vec<Diagnostic>) -> Program {
    let (mut types, mut globals) = (Types::default(), PrimaryMap::new());
    let list_type = types.intern(Type::Array { element: TypeId::BOOLEAN, length: None });
    let pending_input = globals.push(Declaration::new(None, TypeId::TEXT, Span::default()));
    let function = |scope| {
        let lowering = Lowering {
            syntax,
            analysis,
            diagnostics,
            list_type,
            pending_input: Variable::Global(pending_input),
            scope,
            locals: PrimaryMap::new(),
            slots: FxHashMap::default(),
            surely_set: analysis.parameters(scope).iter().copied().collect(),
            learnt: Vec::new(),
            horizon: 0,
            reported: FxHashSet::default(),
        };
        lowering.function()
    };
    let functions = (0..analysis.scopes.len()).map(function).collect();
    Program { types, globals, functions, entry: FunctionId::new(syntax.predicates.len()) }
}

pub fn declare(variable: Variable, lengths: Vec<Expression>, span: Span) -> Statement {
    Statement { kind: StatementKind::Declare { variables: vec![variable], lengths }, span }
}

pub fn initialise(variable: Variable, value: Expression, span: Span) -> Statement {
    Statement { kind: StatementKind::Initialise { variable, value }, span }
}

impl<'a> Lowering<'a> {
    /// `None` among the program's own commands.
    pub fn predicate(&self) -> Option<&'a syntax::Predicate> {
        self.syntax.predicates.get(self.scope)
    }

    fn function(mut self) -> Function {
        let first_command = self.syntax.body.first().map(|statement| statement.span).unwrap_or_default();
        let span = self.predicate().map_or(first_command, |predicate| predicate.name);
        let (parameter_count, mut body) = self.variables(span);
        let (name, result, end) = if let Some(predicate) = self.predicate() {
            let name = self.analysis.spelling(span);
            self.statements(&predicate.body, &mut body);
            if !always_returns(&predicate.body) {
                self.report(Diagnostic::new(VolcanMessage::MissingReturn { name: name.into() }, predicate.end));
            }
            (name, TypeId::BOOLEAN, predicate.end)
        } else {
            body.push(declare(self.pending_input, Vec::new(), span));
            self.statements(&self.syntax.body, &mut body);
            ("program", TypeId::VOID, span)
        };
        Function { name: name.into(), span, parameter_count, locals: self.locals, result, body, end }
    }

    /// Makes the slots of every variable. Gives how many are parameters, and the statements that prepare the others.
    ///
    /// A parameter that can hold a list is passed as all of its slots, and any other as its truth value alone.
    fn variables(&mut self, span: Span) -> (usize, Block) {
        let scope = &self.analysis.scopes[self.scope];
        let (parameters, others) = scope.variables.split_at(scope.parameter_count);
        let passed: Vec<_> = (parameters.iter())
            .map(|&parameter| {
                let (truth, list) = self.value_slots(parameter);
                (parameter, truth, list, list.map(|_| self.temporary(TypeId::INTEGER, span)))
            })
            .collect();
        let (parameter_count, mut block) = (self.locals.len(), Vec::new());
        for (parameter, truth, list, shape) in passed {
            let shape = shape.unwrap_or_else(|| self.temporary_with(integer(TRUTH, span), &mut block));
            self.slots.insert(parameter, Slots { truth, list, shape });
        }
        for &variable in others {
            let (truth, list) = self.value_slots(variable);
            block.push(declare(truth, Vec::new(), span));
            block.extend(list.map(|list| declare(list, vec![integer(0, span)], span)));
            let shape = self.temporary_with(integer(UNSET, span), &mut block);
            self.slots.insert(variable, Slots { truth, list, shape });
        }
        (parameter_count, block)
    }

    fn value_slots(&mut self, variable: VariableId) -> (Variable, Option<Variable>) {
        let variable = &self.analysis.variables[variable];
        let (name, span) = (Some(variable.name), variable.first_store.unwrap_or_default());
        let truth = self.local(name.filter(|_| variable.holds.truth), TypeId::BOOLEAN, span);
        (Variable::Local(truth), variable.holds.lists.map(|_| Variable::Local(self.local(name, self.list_type, span))))
    }

    pub fn local(&mut self, name: Option<&str>, ty: TypeId, span: Span) -> LocalId {
        self.locals.push(Declaration::new(name.map(String::from), ty, span))
    }

    fn temporary(&mut self, ty: TypeId, span: Span) -> Variable {
        Variable::Local(self.local(None, ty, span))
    }

    pub fn temporary_with(&mut self, value: Expression, block: &mut Block) -> Variable {
        let (temporary, span) = (self.temporary(value.ty, value.span), value.span);
        block.push(initialise(temporary, value, span));
        temporary
    }

    pub fn has_room_for_mistakes(&self) -> bool {
        self.diagnostics.len() < MOST_MISTAKES
    }

    pub fn report(&mut self, mistake: Diagnostic) {
        if self.has_room_for_mistakes() {
            self.diagnostics.push(mistake);
        }
    }
}
