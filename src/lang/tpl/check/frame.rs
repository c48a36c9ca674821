//! The function that is being built: its variables and its temporaries.

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::types::Ty;
use crate::lang::common::build;
use crate::tree::{Block, Declaration, Expression, Function, LocalId, Statement, StatementKind, Variable};

#[derive(Default)]
pub struct Frame<'a> {
    pub locals: PrimaryMap<LocalId, Declaration>,
    pub parameter_count: usize,
    pub variables: FxHashMap<&'a str, (LocalId, Ty)>,
    /// `None` outside any function.
    pub result: Option<Ty>,
    /// How many `eger` and `ta` blocks are open.
    pub open_blocks: usize,
    /// How many expressions are open.
    pub depth: usize,
    temporaries: FxHashMap<(TypeId, usize), LocalId>,
}

#[derive(Clone, Copy)]
pub struct Temporary {
    variable: Variable,
    ty: TypeId,
    span: Span,
}

impl Temporary {
    pub fn set(self, value: Expression) -> Expression {
        build::assign(build::place(self.variable, self.ty, self.span), value, self.span)
    }

    pub fn get(self) -> Expression {
        build::read(self.variable, self.ty, self.span)
    }
}

impl Frame<'_> {
    pub fn unnamed(&mut self, ty: TypeId, span: Span) -> LocalId {
        self.locals.push(Declaration::new(None, ty, span))
    }

    /// Holds a value only until another part of the program is evaluated.
    pub fn scratch(&mut self, ty: TypeId, span: Span) -> Temporary {
        self.temporary(ty, 0, span)
    }

    /// Holds an integer while the operands of the open expression are evaluated.
    pub fn keeper(&mut self, span: Span) -> Temporary {
        self.temporary(TypeId::INTEGER, self.depth, span)
    }

    fn temporary(&mut self, ty: TypeId, level: usize, span: Span) -> Temporary {
        let local = self.temporaries.get(&(ty, level)).copied().unwrap_or_else(|| self.unnamed(ty, span));
        self.temporaries.insert((ty, level), local);
        Temporary { variable: Variable::Local(local), ty, span }
    }

    pub fn into_function(self, name: &str, span: Span, result: TypeId, mut body: Block) -> Function {
        let mut variables: Vec<_> = self.temporaries.into_values().map(Variable::Local).collect();
        variables.sort();
        let declare = |variable| StatementKind::Declare { variables: vec![variable], lengths: Vec::new() };
        body.splice(..0, variables.into_iter().map(|variable| Statement { kind: declare(variable), span }));
        let Self { locals, parameter_count, .. } = self;
        Function { name: name.into(), span, parameter_count, locals, result, body, end: span }
    }
}
