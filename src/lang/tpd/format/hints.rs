//! Reads from the syntax tree what the tokens alone do not tell about the layout.

use crate::lang::tpd::syntax::{
    Block, Command, Expression, ExpressionKind, Function, Header, Item, ItemKind, Label, Node, Type, TypeKind,
};
use crate::lang::tpd::token::{Lexeme, Token};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Placement {
    /// It starts a line if it did in the source.
    #[default]
    AsWritten,
    NewLine,
    /// The token stays on the line of the one before it, unless a comment stands between them.
    SameLine,
}

/// How one token is laid out.
#[derive(Clone, Copy, Default)]
pub struct Hint {
    pub placement: Placement,
    /// No space goes before it.
    pub is_tight: bool,
    /// It is a brace of a block, not of a record.
    pub is_of_block: bool,
    /// It starts a command that belongs to a case's label.
    pub is_under_label: bool,
    /// The end of the command or unnamed function that it starts, whose further lines are indented from its line.
    pub anchors_until: Option<u32>,
}

/// A hint for each token.
pub fn find(text: &str, lexemes: &[Lexeme], items: &[Item]) -> Vec<Hint> {
    let mut finder = Finder { text, lexemes, hints: vec![Hint::default(); lexemes.len()], new_lines: 0 };
    finder.items(items);
    finder.hints
}

struct Finder<'a> {
    text: &'a str,
    lexemes: &'a [Lexeme],
    hints: Vec<Hint>,
    /// How many tokens have been told to start a line.
    new_lines: usize,
}

impl Finder<'_> {
    /// The position of the first token from `offset` on.
    fn position(&self, offset: u32) -> usize {
        self.lexemes.partition_point(|lexeme| lexeme.span.start < offset)
    }

    fn at(&mut self, offset: u32) -> &mut Hint {
        let position = self.position(offset);
        &mut self.hints[position]
    }

    fn place(&mut self, offset: u32, placement: Placement) {
        self.new_lines += usize::from(placement == Placement::NewLine);
        self.at(offset).placement = placement;
    }

    fn items(&mut self, items: &[Item]) {
        let (mut has_seen_label, mut follows_label) = (false, false);
        for item in items {
            let is_label = matches!(item.kind, ItemKind::Label(_));
            let placement = match item.kind {
                ItemKind::Command(Command::Block(_)) if follows_label => Placement::SameLine,
                _ if follows_label && !is_label => Placement::AsWritten,
                _ => Placement::NewLine,
            };
            self.place(item.span.start, placement);
            let first = self.at(item.span.start);
            first.anchors_until = Some(item.span.end);
            first.is_under_label = has_seen_label && !is_label;
            self.item(item);
            (has_seen_label, follows_label) = (has_seen_label || is_label, is_label);
        }
    }

    fn item(&mut self, item: &Item) {
        match &item.kind {
            ItemKind::Variables { ty, .. } | ItemKind::Type { ty, .. } => self.ty(ty),
            ItemKind::Constant(constant) => {
                self.ty(&constant.ty);
                self.expression(&constant.value);
            }
            ItemKind::Function { name, function } => {
                self.place(name.start, Placement::SameLine);
                self.attach(name.end);
                self.function(function);
            }
            ItemKind::Use(_) => {}
            ItemKind::Label(label) => {
                if let Label::Test(_, operand) = label {
                    self.expression(operand);
                }
                self.attach(item.span.end - 1);
            }
            ItemKind::Command(command) => self.command(command),
        }
    }

    /// Joins the first token from `offset` on to the one before it.
    fn attach(&mut self, offset: u32) {
        self.place(offset, Placement::SameLine);
        self.at(offset).is_tight = true;
    }

    fn function(&mut self, function: &Function) {
        function.parameters.iter().map(|parameter| &parameter.ty).chain(&function.result).for_each(|ty| self.ty(ty));
        self.body(&function.body);
    }

    /// A block whose opening brace ends the line of what it belongs to.
    fn body(&mut self, block: &Block) {
        self.place(block.span.start, Placement::SameLine);
        self.block(block);
    }

    fn block(&mut self, block: &Block) {
        let closing = block.span.end - 1;
        self.at(block.span.start).is_of_block = true;
        self.at(closing).is_of_block = true;
        self.items(&block.items);
        if block.items.is_empty() { self.attach(closing) } else { self.place(closing, Placement::NewLine) }
    }

    fn command(&mut self, command: &Command) {
        match command {
            Command::Block(block) => self.block(block),
            Command::If { subject, cases } => {
                self.expression(subject);
                self.body(cases);
            }
            Command::Loop { header, body } => self.repetition(header, body),
            Command::Evaluate(value) | Command::Begin(value) | Command::Give(value) => self.expression(value),
            Command::Assign { place, value } => self.expressions([place, value]),
            Command::Write { file, values: operands } | Command::Read { file, places: operands } => {
                self.expressions(file.iter().chain(operands));
            }
            Command::Exit | Command::Break | Command::Continue | Command::Broken => {}
        }
    }

    fn repetition(&mut self, header: &Header, body: &Node<Command>) {
        match header {
            Header::While(condition) | Header::Until(condition) => self.expression(&condition.value),
            Header::For { from, to, .. } => self.expressions([from, to]),
        }
        if matches!(header, Header::Until(_)) {
            if self.lexemes[self.position(body.span.end) - 1].token == Token::CloseBrace {
                self.place(body.span.end, Placement::SameLine);
            }
        } else if matches!(body.kind, Command::Block(_)) {
            self.place(body.span.start, Placement::SameLine);
        } else {
            self.place(body.span.start, Placement::NewLine);
            self.at(body.span.start).anchors_until = Some(body.span.end);
        }
        self.command(&body.kind);
    }

    fn ty(&mut self, ty: &Type) {
        match &ty.kind {
            TypeKind::Basic(_) | TypeKind::Named => {}
            TypeKind::Array { element, sizes } => {
                self.ty(element);
                for size in sizes {
                    self.attach(size.span.start);
                    self.expressions(&size.kind);
                }
            }
            TypeKind::Record(fields) => fields.iter().for_each(|field| self.ty(&field.ty)),
            TypeKind::Function { parameters, result } => {
                self.attach(ty.span.start + 1);
                parameters.iter().chain(result.as_deref()).for_each(|ty| self.ty(ty));
            }
        }
    }

    fn expressions<'e>(&mut self, expressions: impl IntoIterator<Item = &'e Expression>) {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    fn expression(&mut self, expression: &Expression) {
        match &*expression.kind {
            ExpressionKind::Name | ExpressionKind::Literal(_) => {}
            ExpressionKind::Parenthesised(operand)
            | ExpressionKind::Field { record: operand, .. }
            | ExpressionKind::Postfix { operand, .. } => self.expression(operand),
            ExpressionKind::List(elements) => self.expressions(elements),
            ExpressionKind::Array { ty, elements } => {
                self.ty(ty);
                self.expressions(elements);
            }
            ExpressionKind::Record(fields) => {
                for (field, value) in fields {
                    self.ty(&field.ty);
                    self.expressions(value);
                }
            }
            ExpressionKind::Function(function) => {
                self.at(expression.span.start).anchors_until.get_or_insert(expression.span.end);
                self.unnamed_function(function);
            }
            ExpressionKind::Index { base, index } => {
                self.attach(base.span.end);
                self.expressions([base, index]);
            }
            ExpressionKind::Call { callee, arguments } => {
                self.attach(callee.span.end);
                self.expression(callee);
                self.expressions(arguments);
            }
            ExpressionKind::Signed { operand, .. } => {
                self.attach(operand.span.start);
                self.at(operand.span.start).is_tight = !matches!(*operand.kind, ExpressionKind::Signed { .. });
                self.expression(operand);
            }
            ExpressionKind::Infix { left, right, .. } => self.expressions([left, right]),
            ExpressionKind::Conditional { condition, then, otherwise } => {
                self.expressions([condition, then, otherwise])
            }
            ExpressionKind::Assign { place, value, .. } => self.expressions([place, value]),
        }
    }

    /// A body of one simple command that was written on one line stays there.
    fn unnamed_function(&mut self, function: &Function) {
        let (before, body) = (self.new_lines, &function.body);
        self.function(function);
        // The two tokens that would start a line are the command's first and the closing brace.
        if let [only] = &body.items[..]
            && self.new_lines == before + 2
            && !self.text[body.span.range()].contains('\n')
        {
            self.place(only.span.start, Placement::SameLine);
            self.place(body.span.end - 1, Placement::SameLine);
            self.new_lines = before;
        }
    }
}
