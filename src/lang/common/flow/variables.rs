//! Finds the variables that are never read, and those that are read when they cannot have a value yet.
//!
//! The walk follows the order of evaluation. A read with no store before it is a *suspect*. It is cleared only if a
//! later store in the same loop can run before it on the next iteration. A store that every path reaches only through
//! such a read does not count, since the program fails at the read. That is how `toplam <- toplam + 1.` in a loop is
//! found.

use cranelift_entity::SecondaryMap;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId, Types};

use crate::diagnostic::Diagnostic;
use crate::diagnostic::warnings::Warning;
use crate::tree::{Expression, ExpressionKind, Function, LocalId, Place, Statement, StatementKind, Variable};

/// A stretch of the function that may be skipped or repeated, numbered as they are entered.
type Region = usize;

#[derive(Clone, Default)]
struct Usage {
    /// The number of loops around its `Declare`. Parameters, counters and constants have none.
    declared_in_loops: Option<usize>,
    /// Whether the variable is used. Reading input into it counts, since that is how a program skips a value.
    is_used: bool,
    is_stored: bool,
    may_be_set: bool,
    suspect: Option<Suspect>,
    /// A region in which the variable was read while unset. Until the region ends, every path has failed at that read.
    failed_in: Option<Region>,
}

#[derive(Clone, Copy)]
struct Suspect {
    span: Span,
    /// The outermost loop around the read that keeps the variable from one iteration to the next.
    outer_loop: Option<Region>,
}

struct Walk<'a> {
    types: &'a Types,
    usages: SecondaryMap<LocalId, Usage>,
    is_open: Vec<bool>,
    region: Region,
    loops: Vec<Region>,
}

pub fn warnings(function: &Function, types: &Types) -> Vec<Diagnostic> {
    let mut walk = Walk { types, usages: SecondaryMap::new(), is_open: vec![true], region: 0, loops: Vec::new() };
    walk.block(&function.body);
    let warnings = function.locals.iter().filter_map(|(local, declaration)| {
        let usage = &walk.usages[local];
        let name = usage.declared_in_loops.and(declaration.name.clone())?;
        if let Some(Suspect { span, .. }) = usage.suspect {
            let is_whole = walk.can_be_unset(declaration.ty);
            let message = if is_whole { Warning::ReadBeforeSet { name } } else { Warning::PartReadBeforeSet { name } };
            let label = ["burada değersiz olarak tanımlanıyor", "declared here, without a value"];
            return Some(Diagnostic::new(message, span).with_related(declaration.span, label));
        }
        let message = if usage.is_stored { Warning::UnreadVariable { name } } else { Warning::UnusedVariable { name } };
        (!usage.is_used).then(|| Diagnostic::new(message, declaration.span))
    });
    warnings.collect()
}

impl Walk<'_> {
    fn block(&mut self, block: &[Statement]) {
        block.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declare { variables, lengths } => {
                lengths.iter().for_each(|length| self.expression(length));
                for local in variables.iter().copied().filter_map(local) {
                    self.usages[local].declared_in_loops = Some(self.loops.len());
                }
            }
            StatementKind::Initialise { variable, value } => {
                self.expression(value);
                self.store(*variable);
            }
            StatementKind::If { arms, otherwise } => {
                for (position, (condition, body)) in arms.iter().enumerate() {
                    match position {
                        0 => self.expression(condition),
                        _ => self.region(|walk| walk.expression(condition)),
                    }
                    self.region(|walk| walk.block(body));
                }
                self.region(|walk| walk.block(otherwise));
            }
            StatementKind::While { condition, body } => self.repeated(|walk| {
                walk.expression(condition);
                walk.region(|walk| walk.block(body));
            }),
            StatementKind::Repeat { body, until } => self.repeated(|walk| {
                walk.region(|walk| walk.block(body));
                walk.expression(until);
            }),
            StatementKind::For { from, to, body, .. } => {
                self.expression(from);
                self.expression(to);
                self.repeated(|walk| walk.block(body));
            }
            StatementKind::Numbered(blocks) => {
                self.repeated(|walk| blocks.iter().for_each(|block| walk.region(|walk| walk.block(block))));
            }
            StatementKind::Read { file, places } => {
                file.iter().for_each(|file| self.expression(file));
                for place in places {
                    self.indexes(place);
                    self.store(place.variable);
                    self.mark_used(place.variable);
                }
            }
            _ => statement.expressions().into_iter().for_each(|expression| self.expression(expression)),
        }
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.kind {
            ExpressionKind::Variable(_) | ExpressionKind::Index { .. } | ExpressionKind::Field { .. } => {
                if let Some(variable) = self.selection(expression).filter(|_| self.can_be_unset(expression.ty)) {
                    self.read(variable, expression.span);
                }
            }
            ExpressionKind::Assign { place, value, value_first } => {
                if *value_first {
                    self.expression(value);
                    self.indexes(place);
                } else {
                    self.indexes(place);
                    self.expression(value);
                }
                self.store(place.variable);
            }
            ExpressionKind::Conditional { condition, then, otherwise } => {
                self.expression(condition);
                self.region(|walk| walk.expression(then));
                self.region(|walk| walk.expression(otherwise));
            }
            _ => {
                for child in expression.children() {
                    self.expression(child);
                }
            }
        }
    }

    /// Walks a chain of indexes and fields, and gives the variable whose element or field it picks.
    fn selection(&mut self, expression: &Expression) -> Option<Variable> {
        match &expression.kind {
            ExpressionKind::Variable(variable) => {
                self.mark_used(*variable);
                Some(*variable)
            }
            ExpressionKind::Field { record, .. } => self.selection(record),
            ExpressionKind::Index { base, index } => {
                let variable = self.selection(base);
                self.expression(index);
                variable.filter(|_| base.ty != TypeId::TEXT)
            }
            _ => {
                self.expression(expression);
                None
            }
        }
    }

    fn indexes(&mut self, place: &Place) {
        place.indexes().for_each(|index| self.expression(index));
    }

    /// Whether merely reading a value of the type fails until one is stored.
    fn can_be_unset(&self, ty: TypeId) -> bool {
        !matches!(self.types[ty], Type::List | Type::Text | Type::Array { .. } | Type::Record(_))
    }

    fn mark_used(&mut self, variable: Variable) {
        if let Some(local) = local(variable) {
            self.usages[local].is_used = true;
        }
    }

    fn read(&mut self, variable: Variable, span: Span) {
        let Some(usage) = local(variable).map(|local| &mut self.usages[local]) else { return };
        let Some(depth) = usage.declared_in_loops.filter(|_| !usage.may_be_set) else { return };
        usage.suspect.get_or_insert(Suspect { span, outer_loop: self.loops.get(depth).copied() });
        usage.failed_in = usage.failed_in.filter(|&region| self.is_open[region]).or(Some(self.region));
    }

    fn store(&mut self, variable: Variable) {
        let Some(usage) = local(variable).map(|local| &mut self.usages[local]) else { return };
        let is_open = |region: Option<Region>| region.is_some_and(|region| self.is_open[region]);
        usage.is_stored = true;
        if !is_open(usage.failed_in) {
            usage.may_be_set = true;
            usage.suspect.take_if(|suspect| is_open(suspect.outer_loop));
        }
    }

    fn region(&mut self, walk: impl FnOnce(&mut Self)) {
        let (outer, inner) = (self.region, self.is_open.len());
        self.is_open.push(true);
        self.region = inner;
        walk(self);
        self.is_open[inner] = false;
        self.region = outer;
    }

    fn repeated(&mut self, body: impl FnOnce(&mut Self)) {
        self.region(|walk| {
            walk.loops.push(walk.region);
            body(walk);
            walk.loops.pop();
        });
    }
}

fn local(variable: Variable) -> Option<LocalId> {
    match variable {
        Variable::Local(local) => Some(local),
        Variable::Global(_) => None,
    }
}
