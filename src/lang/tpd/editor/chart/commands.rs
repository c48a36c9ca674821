//! Turns commands into the parts of a chart. Each step of the debugger starts inside the span of one caption.

use tpd_base::source::Span;

use super::search::operands;
use super::wording::{Wording, caption};
use crate::lang::chart::{Action, Caption, Loop, MOST_LEVELS, MOST_SHAPES, Obstacle, Part};
use crate::lang::tpd::syntax::{Command, Expression, ExpressionKind, Header, Infix, Item, ItemKind, Label, Node};

type Parts = Result<Vec<Part>, Obstacle>;

pub struct Builder<'a> {
    wording: &'a Wording<'a>,
    shapes: usize,
    /// How many decisions and loops are around the present command, and how many of them are loops.
    levels: usize,
    loops: usize,
}

/// A label of an `eğer` with its command.
struct Case<'a> {
    label: &'a Label,
    label_span: Span,
    command: &'a Command,
    command_span: Span,
}

impl<'a> Builder<'a> {
    pub fn new(wording: &'a Wording<'a>) -> Self {
        Self { wording, shapes: 0, levels: 0, loops: 0 }
    }

    pub fn parts_of<'i>(&mut self, items: impl IntoIterator<Item = &'i Item>) -> Parts {
        let mut parts = Vec::new();
        for item in items {
            parts.extend(match &item.kind {
                ItemKind::Command(command) => self.command(command, item.span)?,
                ItemKind::Variables { .. } | ItemKind::Constant(_) => {
                    self.action(Action::Step, self.wording.caption(item.span))?
                }
                // Nothing happens when these are reached.
                ItemKind::Type { .. } | ItemKind::Function { .. } | ItemKind::Use(_) => continue,
                ItemKind::Label(_) => return Err(Obstacle::Broken),
            });
        }
        Ok(parts)
    }

    fn command(&mut self, command: &Command, span: Span) -> Parts {
        let words = |expression: &Expression| self.wording.of(expression.span);
        let action = match command {
            Command::Block(block) => return self.parts_of(&block.items),
            Command::If { subject, cases } => return self.decision(subject, &paired(&cases.items)?, span),
            Command::Loop { header, body } => return self.repetition(header, body),
            Command::Begin(value) => return self.action(action_of(value), caption(&words(value), span)),
            Command::Assign { place, value } => {
                return self.action(Action::Step, caption(&format!("{} ← {}", words(place), words(value)), span));
            }
            Command::Evaluate(value) => action_of(value),
            Command::Give(_) | Command::Exit => Action::Return,
            Command::Break if self.loops > 0 => Action::Break,
            Command::Continue if self.loops > 0 => Action::Continue,
            Command::Write { .. } => Action::Output,
            Command::Read { .. } => Action::Input,
            Command::Break | Command::Continue | Command::Broken => return Err(Obstacle::Broken),
        };
        self.action(action, self.wording.caption(span))
    }

    fn action(&mut self, action: Action, caption: Caption) -> Parts {
        Ok(vec![Part::Action(action, self.counted(caption)?)])
    }

    fn counted(&mut self, caption: Caption) -> Result<Caption, Obstacle> {
        self.shapes += 1;
        if self.shapes > MOST_SHAPES { Err(Obstacle::TooLarge) } else { Ok(caption) }
    }

    fn nested(&mut self, command: &Command, span: Span) -> Parts {
        if self.levels == MOST_LEVELS {
            return Err(Obstacle::TooLarge);
        }
        self.levels += 1;
        let parts = self.command(command, span);
        self.levels -= 1;
        parts
    }

    fn repetition(&mut self, header: &Header, body: &Node<Command>) -> Parts {
        let (kind, test, repeats_on) = match header {
            Header::While(test) => (Loop::While, self.wording.caption(test.value.span), test.wanted),
            Header::Until(test) => (Loop::Repeat, self.wording.caption(test.value.span), !test.wanted),
            Header::For { from, to, counter } => {
                let [name, first, last] = [*counter, from.span, to.span].map(|span| self.wording.of(span));
                (Loop::Count, caption(&format!("{name} = {first}, {last}"), from.span.to(*counter)), true)
            }
        };
        self.loops += 1;
        let body = self.nested(&body.kind, body.span)?;
        self.loops -= 1;
        Ok(vec![Part::Loop { kind, test: self.counted(test)?, repeats_on, body }])
    }

    fn branch(&mut self, case: Option<&Case>) -> Parts {
        case.map_or(Ok(Vec::new()), |case| self.nested(case.command, case.command_span))
    }

    /// Cases after `değilse` can never be taken, and are left out.
    fn decision(&mut self, subject: &Expression, cases: &[Case], span: Span) -> Parts {
        let opening = caption(&self.wording.of(subject.span), span.to(subject.span));
        let tests = &cases[..cases.iter().take_while(|case| !matches!(case.label, Label::Otherwise)).count()];
        if !tests.is_empty() && tests.iter().all(|case| matches!(case.label, Label::Truth(_))) {
            let taken = |answer| cases.iter().find(|case| !matches!(*case.label, Label::Truth(it) if it != answer));
            let cases = vec![(self.counted(opening)?, self.branch(taken(true))?)];
            return Ok(vec![Part::Decision { cases, otherwise: self.branch(taken(false))? }]);
        }
        // The subject is evaluated once. If that can matter, it gets a shape of its own, and the tests do not repeat it.
        let stands_alone = tests.is_empty() || tests.len() > 1 && may_have_effect(subject);
        let mut parts = if stands_alone { self.action(action_of(subject), opening)? } else { Vec::new() };
        let left = if stands_alone { String::new() } else { self.operand(subject) + " " };
        let mut drawn = Vec::new();
        for case in tests {
            let place = if drawn.is_empty() && !stands_alone { span.to(case.label_span) } else { case.label_span };
            let test = caption(&format!("{left}{}", self.comparison(case)), place);
            drawn.push((self.counted(test)?, self.branch(Some(case))?));
        }
        let otherwise = self.branch(cases.get(tests.len()))?;
        parts.extend(if drawn.is_empty() { otherwise } else { vec![Part::Decision { cases: drawn, otherwise }] });
        Ok(parts)
    }

    /// What a label asks of the subject, such as `= 3` or `< 0`.
    fn comparison(&self, case: &Case) -> String {
        let Label::Test(_, operand) = case.label else {
            return if matches!(case.label, Label::Truth(true)) { "= doğru" } else { "= yanlış" }.to_owned();
        };
        let operator = self.wording.of(Span { end: operand.span.start, ..case.label_span });
        format!("{} {}", if operator.is_empty() { "=" } else { &operator }, self.operand(operand))
    }

    /// One side of a comparison, in parentheses if it might otherwise be misread.
    fn operand(&self, expression: &Expression) -> String {
        let words = self.wording.of(expression.span);
        match *expression.kind {
            ExpressionKind::Infix { operator: Infix::Arithmetic(_), .. } => words,
            ExpressionKind::Infix { .. } | ExpressionKind::Conditional { .. } | ExpressionKind::Assign { .. } => {
                format!("({words})")
            }
            _ => words,
        }
    }
}

/// Labels and commands must alternate.
fn paired(items: &[Item]) -> Result<Vec<Case<'_>>, Obstacle> {
    let cases = items.chunks(2).map(|pair| match pair {
        [Node { kind: ItemKind::Label(label), span: label_span }, Node { kind: ItemKind::Command(command), span }] => {
            Ok(Case { label, label_span: *label_span, command, command_span: *span })
        }
        _ => Err(Obstacle::Broken),
    });
    cases.collect()
}

fn action_of(value: &Expression) -> Action {
    if matches!(*value.without_parentheses().kind, ExpressionKind::Call { .. }) { Action::Call } else { Action::Step }
}

fn may_have_effect(expression: &Expression) -> bool {
    matches!(*expression.kind, ExpressionKind::Call { .. } | ExpressionKind::Assign { .. })
        || operands(expression).into_iter().any(may_have_effect)
}
