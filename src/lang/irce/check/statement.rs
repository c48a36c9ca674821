//! Checks statements.

use std::slice;

use tpd_base::types::TypeId;

use super::Checker;
use crate::lang::common::build;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::irce::messages::IrceMessage;
use crate::lang::irce::syntax::{self, Group, StatementKind as Written};
use crate::lang::irce::types::{Type, spell};
use crate::tree::{Block, Expression, ExpressionKind, Statement, StatementKind};

impl Checker<'_> {
    pub(super) fn block(&mut self, statements: &[syntax::Statement]) -> Block {
        let mut block = Block::new();
        for statement in statements {
            let kind = self.statement(statement, &mut block);
            block.extend(kind.map(|kind| Statement { kind, span: statement.span }));
        }
        block
    }

    fn inner_block(&mut self, statements: &[syntax::Statement]) -> Block {
        self.frame.depth += 1;
        let block = self.block(statements);
        self.frame.depth -= 1;
        block
    }

    /// What must run first goes into `before`.
    fn statement(&mut self, statement: &syntax::Statement, before: &mut Block) -> Option<StatementKind> {
        match &statement.kind {
            Written::Declare { variable, groups } => {
                let value = self.first_value(&variable.ty, groups);
                self.declare(variable, value)
            }
            Written::Assign { name, value } => {
                let binding = self.binding(*name)?;
                Some(binding.assign(*name, self.single(value, &binding.ty)?))
            }
            Written::If { condition, then, otherwise } => {
                let condition = self.expecting(condition, &Type::Truth);
                let (then, otherwise) = (self.inner_block(then), self.inner_block(otherwise));
                Some(StatementKind::If { arms: vec![(condition?, then)], otherwise })
            }
            Written::While { condition, body } => {
                let (condition, body) = (self.expecting(condition, &Type::Truth), self.inner_block(body));
                Some(StatementKind::While { condition: condition?, body })
            }
            Written::For { first, condition, step, body } => {
                before.extend(self.block(slice::from_ref(first)));
                let (condition, mut body) = (self.expecting(condition, &Type::Truth), self.inner_block(body));
                body.extend(self.inner_block(slice::from_ref(step)));
                Some(StatementKind::While { condition: condition?, body })
            }
            Written::Function(_) => None,
            Written::Return(value) => match (value, self.frame.result.clone()) {
                (Some(value), Some(result)) => Some(StatementKind::Return(Some(self.expecting(value, &result)?))),
                (Some(value), None) => {
                    before.push(build::evaluate(self.value(value)?.node, statement.span));
                    Some(StatementKind::Return(None))
                }
                (None, None | Some(Type::Nothing)) => Some(StatementKind::Return(None)),
                (None, Some(_)) => {
                    self.refuse(IrceMessage::NoValue { source: self.quote(statement.span) }, statement.span)
                }
            },
            Written::Evaluate(expression) => match &expression.kind {
                syntax::ExpressionKind::Call { name, arguments } => self.command(*name, arguments, expression.span),
                _ => Some(StatementKind::Evaluate(self.value(expression)?.node)),
            },
        }
    }

    fn single(&mut self, group: &Group, ty: &Type) -> Option<Expression> {
        self.exactly(group, slice::from_ref(ty), || ty.to_string())?.pop()
    }

    fn first_value(&mut self, ty: &Type, groups: &[Group]) -> Option<Expression> {
        let elements = match ty {
            Type::Array(element) => {
                self.values(&groups[0], |_| Some(element)).into_iter().collect::<Option<Vec<_>>>()?
            }
            Type::Graph(columns) => {
                let shape = || format!("({})", spell(columns).replace(' ', ","));
                let points: Vec<_> = groups.iter().map(|point| self.exactly(point, columns, shape)).collect();
                points.into_iter().collect::<Option<Vec<_>>>()?.into_iter().flatten().collect()
            }
            _ => return self.single(&groups[0], ty),
        };
        Some(list(elements, groups[0].span.to(groups.last()?.span)))
    }
}

pub fn list(elements: Vec<Expression>, span: tpd_base::source::Span) -> Expression {
    let boxed = |element: Expression| build::node(ExpressionKind::Box(element.into()), TypeId::DYNAMIC, span);
    build::node(ExpressionKind::List(elements.into_iter().map(boxed).collect()), TypeId::LIST, span)
}
