//! Finds the innermost function around an offset.

use tpd_base::source::Span;

use crate::lang::tpd::syntax::{
    Command, Expression, ExpressionKind, Function, Header, Item, ItemKind, Label, Type, TypeKind,
};

pub struct Found<'a> {
    pub name: Option<Span>,
    pub function: &'a Function,
}

pub fn defined_by(item: &Item) -> Option<Found<'_>> {
    let ItemKind::Function { name, function } = &item.kind else { return None };
    Some(Found { name: Some(*name), function })
}

pub fn in_item(item: &Item, offset: u32) -> Option<Found<'_>> {
    if !(item.span.start..item.span.end).contains(&offset) {
        return None;
    }
    match &item.kind {
        ItemKind::Function { function, .. } => in_items(&function.body.items, offset).or_else(|| defined_by(item)),
        ItemKind::Variables { ty, .. } | ItemKind::Type { ty, .. } => in_type(ty, offset),
        ItemKind::Constant(constant) => in_type(&constant.ty, offset).or_else(|| in_any([&constant.value], offset)),
        ItemKind::Label(Label::Test(_, operand)) => in_any([operand], offset),
        ItemKind::Command(command) => in_command(command, offset),
        ItemKind::Label(_) | ItemKind::Use(_) => None,
    }
}

fn in_items(items: &[Item], offset: u32) -> Option<Found<'_>> {
    items.iter().find_map(|item| in_item(item, offset))
}

fn in_command(command: &Command, offset: u32) -> Option<Found<'_>> {
    match command {
        Command::Block(block) => in_items(&block.items, offset),
        Command::If { subject, cases } => in_any([subject], offset).or_else(|| in_items(&cases.items, offset)),
        Command::Loop { header, body } => in_command(&body.kind, offset).or_else(|| match &**header {
            Header::While(condition) | Header::Until(condition) => in_any([&condition.value], offset),
            Header::For { from, to, .. } => in_any([from, to], offset),
        }),
        Command::Evaluate(value) | Command::Begin(value) | Command::Give(value) => in_any([value], offset),
        Command::Assign { place, value } => in_any([place, value], offset),
        Command::Write { file, values } | Command::Read { file, places: values } => {
            in_any(file.iter().chain(values), offset)
        }
        Command::Exit | Command::Break | Command::Continue | Command::Broken => None,
    }
}

fn in_type(ty: &Type, offset: u32) -> Option<Found<'_>> {
    match &ty.kind {
        TypeKind::Array { element, sizes } => {
            in_type(element, offset).or_else(|| in_any(sizes.iter().flat_map(|size| &size.kind), offset))
        }
        TypeKind::Record(fields) => fields.iter().find_map(|field| in_type(&field.ty, offset)),
        TypeKind::Basic(_) | TypeKind::Named | TypeKind::Function { .. } => None,
    }
}

/// An offset at the very start of an unnamed function is outside it, since a command of the outer one may start there.
fn in_any<'a>(expressions: impl IntoIterator<Item = &'a Expression>, offset: u32) -> Option<Found<'a>> {
    let around = expressions.into_iter().find(|it| it.span.start < offset && offset < it.span.end)?;
    match &*around.kind {
        ExpressionKind::Function(function) => {
            in_items(&function.body.items, offset).or(Some(Found { name: None, function }))
        }
        ExpressionKind::Array { ty, elements } => in_type(ty, offset).or_else(|| in_any(elements, offset)),
        _ => in_any(operands(around), offset),
    }
}

/// The expressions that are evaluated as parts of this one.
pub fn operands(expression: &Expression) -> Vec<&Expression> {
    use ExpressionKind::*;
    match &*expression.kind {
        Name | Literal(_) | Function(_) => Vec::new(),
        Parenthesised(operand) | Field { record: operand, .. } | Postfix { operand, .. } | Signed { operand, .. } => {
            vec![operand]
        }
        List(elements) | Array { elements, .. } => elements.iter().collect(),
        Record(fields) => fields.iter().flat_map(|(_, value)| value).collect(),
        Call { callee, arguments } => [callee].into_iter().chain(arguments).collect(),
        Index { base, index } => vec![base, index],
        Infix { left, right, .. } => vec![left, right],
        Assign { place, value, .. } => vec![place, value],
        Conditional { condition, then, otherwise } => vec![condition, then, otherwise],
    }
}
