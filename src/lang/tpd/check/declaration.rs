//! The items of a block. A function can be used before its definition, so a block's names, types and signatures are
//! worked out before anything else in it is checked.

use smallvec::SmallVec;
use tpd_base::source::Span;

use super::conversion::Role;
use super::function::{self, Signature};
use super::scope::{Access, BindingId, Meaning};
use super::types::Length;
use super::{Checker, node};
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpd::syntax::{self, Constant, Item, ItemKind};
use crate::tree::{Block, Expression, ExpressionKind, FunctionId, Place, Statement, StatementKind};

/// What is known of an item before the commands of its block are checked.
pub struct Hoisted {
    pub bindings: SmallVec<[BindingId; 1]>,
    function: Option<Box<(FunctionId, Signature)>>,
}

impl Checker<'_> {
    /// Checks the items in the innermost scope, and adds their statements to `block`.
    pub fn items(&mut self, items: &[Item], block: &mut Block) {
        for (item, hoisted) in items.iter().zip(self.hoist(items)) {
            self.item(item, hoisted, block);
        }
    }

    pub fn hoist(&mut self, items: &[Item]) -> Vec<Hoisted> {
        let mut hoisted: Vec<_> =
            items.iter().map(|item| Hoisted { bindings: self.bind_names_of(item), function: None }).collect();
        for (item, Hoisted { bindings, function }) in items.iter().zip(&mut hoisted) {
            match &item.kind {
                ItemKind::Type { ty, .. } => {
                    let ty = self.ty(ty);
                    self.note_if_open(ty);
                    self.scopes.define(bindings[0], ty.map(Meaning::Type));
                }
                ItemKind::Constant(constant) => {
                    self.scopes.bindings[bindings[0]].known = self.evaluate_constant(constant)
                }
                ItemKind::Function { name, function: definition } => {
                    let id = self.functions.push(function::without_body(self.spelling(*name), *name));
                    let signature = self.signature(definition);
                    let ty = self.function_type(&signature);
                    self.scopes.define(bindings[0], ty.map(|ty| Meaning::Function { id, ty }));
                    *function = Some(Box::new((id, signature)));
                }
                _ => {}
            }
        }
        hoisted
    }

    fn bind_names_of(&mut self, item: &Item) -> SmallVec<[BindingId; 1]> {
        let (names, visible_from) = match &item.kind {
            ItemKind::Variables { names, .. } => (&names[..], item.span.end),
            ItemKind::Constant(constant) => (std::slice::from_ref(&constant.name), item.span.end),
            ItemKind::Type { name, .. } => (std::slice::from_ref(name), item.span.end),
            ItemKind::Function { name, .. } => (std::slice::from_ref(name), 0),
            ItemKind::Use(_) | ItemKind::Label(_) | ItemKind::Command(_) => (&[][..], 0),
        };
        // Error recovery may have been wrong to see a declaration here, so its names get no type and clash with no
        // others.
        let is_guessed =
            !matches!(item.kind, ItemKind::Function { .. }) && self.parsed.suppressed_spans.touches(item.span);
        let bind = |&name: &Span| {
            let binding = match is_guessed {
                true => self.scopes.bind(self.spelling(name), name, visible_from, Meaning::Broken),
                false => self.bind(name, visible_from),
            };
            self.note_item(binding, item);
            binding
        };
        names.iter().map(bind).collect()
    }

    pub fn item(&mut self, item: &Item, hoisted: Hoisted, block: &mut Block) {
        let Hoisted { bindings, function } = hoisted;
        let statement = |kind| Statement { kind, span: item.span };
        match &item.kind {
            ItemKind::Variables { ty, .. } => block.extend(self.variables(&bindings, ty).map(statement)),
            ItemKind::Constant(constant) => {
                block.extend(self.constant(bindings[0], constant).into_iter().flatten().map(statement));
            }
            ItemKind::Function { function: definition, .. } => {
                let (id, signature) = *function.expect("every function is hoisted");
                self.function_body(id, definition, signature);
            }
            ItemKind::Type { .. } => {}
            ItemKind::Use(_) if self.frame.global_depth == Some(self.scopes.depth()) => {}
            ItemKind::Use(_) => {
                self.used_files.is_one_missing = true;
                self.report(NameMessage::UseInsideBlock, item.span);
            }
            ItemKind::Label(_) => self.report(SyntaxMessage::LabelOutsideIf, item.span),
            ItemKind::Command(command) => self.command(command, item.span, block),
        }
    }

    fn variables(&mut self, bindings: &[BindingId], ty: &syntax::Type) -> Option<StatementKind> {
        let (ty, shape) =
            self.computed_type(ty).and_then(|(ty, lengths)| Some((ty, self.initial_lengths(lengths)?))).unzip();
        let (lengths, open_from) = shape.unzip();
        let variables =
            self.each(bindings, |checker, &binding| checker.define_open_variable(binding, ty, open_from.flatten()));
        Some(StatementKind::Declare { variables: variables?, lengths: lengths? })
    }

    fn constant(&mut self, binding: BindingId, constant: &Constant) -> Option<Vec<StatementKind>> {
        let (ty, lengths) = self.computed_type(&constant.ty).unzip();
        let value = self.value_for(&constant.value, ty, Role::Constant);
        let literal = value.as_ref().filter(|value| self.can_stand_for_constant(value));
        let access = Access::Constant(literal.map(|literal| Box::new(literal.kind.clone())));
        let variable = self.define_variable(binding, ty, access)?;
        let (ty, lengths, value) = (ty?, lengths?, value?);
        let is_computed = |length: &Length| matches!(length, Length::Given(given) if !matches!(given.kind, ExpressionKind::Integer(_)));
        if !lengths.iter().any(is_computed) {
            return Some(vec![StatementKind::Initialise { variable, value }]);
        }
        // Only an assignment checks lengths that the type does not fix.
        let place = Box::new(Place { variable, steps: Vec::new(), ty, span: constant.name });
        let (ty, span) = (value.ty, value.span);
        let assignment = ExpressionKind::Assign { place, value: Box::new(value), value_first: false };
        let declaration = StatementKind::Declare { variables: vec![variable], lengths: self.all_given(lengths)? };
        Some(vec![declaration, StatementKind::Evaluate(node(assignment, ty, span))])
    }

    /// Whether uses of the constant may be replaced by its literal value. An earlier top-level constant may call a
    /// function that reads this one before it is set. That must fail at run time, and a literal would hide it.
    fn can_stand_for_constant(&self, value: &Expression) -> bool {
        use ExpressionKind::{Boolean, Character, Integer, Real};
        let may_be_read_early = self.frame.is_entry() && self.frame.has_called;
        matches!(value.kind, Integer(_) | Real(_) | Character(_) | Boolean(_)) && !may_be_read_early
    }
}
