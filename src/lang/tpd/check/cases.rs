//! The `eğer` command, whose block holds labels and commands in turn.

use std::mem;

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::conversion::Role;
use super::{Checker, node};
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::warnings::Warning;
use crate::lang::common::build::not;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpd::syntax::{self, Infix, ItemKind, Label};
use crate::tree::{Block, Declaration, Expression, ExpressionKind, Statement, StatementKind, Variable};

struct Case<'a> {
    label: &'a Label,
    /// The span of the label.
    span: Span,
    body: Block,
}

impl Checker<'_> {
    pub fn cases(&mut self, subject: &syntax::Expression, cases: &syntax::Block, span: Span, block: &mut Block) {
        let is_condition = cases.items.iter().any(|item| matches!(item.kind, ItemKind::Label(Label::Truth(_))));
        let has_arrow = is_condition && self.no_arrow_in_condition(subject).is_none();
        let subject = if has_arrow { None } else { self.value(subject) };
        self.scopes.enter();
        let braces = cases.span;
        let is_intact = !self.parsed.suppressed_spans.touches(braces);
        let cases = self.pair_labels_with_commands(cases);
        let is_plain_test = matches!(cases.first(), Some(Case { label: Label::Truth(_), .. }))
            && !cases.iter().any(|case| matches!(case.label, Label::Test(..)));
        if is_intact {
            self.warn_of_dropped_case(&cases, is_plain_test);
        }
        let kinds = if is_plain_test { self.plain_test(subject, cases) } else { self.comparisons(subject, cases) };
        self.leave_scope(braces);
        block.extend(kinds.into_iter().flatten().map(|kind| Statement { kind, span }));
    }

    /// Checks the commands. Labels and commands must alternate, and the first item that breaks this rule is reported.
    fn pair_labels_with_commands<'a>(&mut self, block: &'a syntax::Block) -> Vec<Case<'a>> {
        let mut cases: Vec<Case> = Vec::new();
        let mut mistake = block.items.is_empty().then_some((SyntaxMessage::MissingLabel, block.span));
        let mut unanswered = None;
        for (item, hoisted) in block.items.iter().zip(self.hoist(&block.items)) {
            let found = match (&item.kind, unanswered.take(), cases.last_mut()) {
                (ItemKind::Label(label), previous, _) => {
                    cases.push(Case { label, span: item.span, body: Vec::new() });
                    unanswered = Some(item.span);
                    previous.map(|previous| (SyntaxMessage::EmptyCase, previous))
                }
                (ItemKind::Command(command), Some(_), Some(case)) => {
                    self.command(command, item.span, &mut case.body);
                    None
                }
                (kind, _, case) => {
                    let message = match (kind, case) {
                        (ItemKind::Command(_), None) => SyntaxMessage::MissingLabel,
                        (ItemKind::Command(_), Some(_)) => SyntaxMessage::SeveralCommandsInCase,
                        _ => SyntaxMessage::DefinitionInCases,
                    };
                    self.item(item, hoisted, &mut Vec::new());
                    Some((message, self.first_line(item.span)))
                }
            };
            mistake = mistake.or(found);
        }
        let mistake = mistake.or(unanswered.map(|label| (SyntaxMessage::EmptyCase, label)));
        // After a mistake of syntax, the items may not be the ones that were meant.
        if let Some((message, span)) = mistake.filter(|_| !self.parsed.suppressed_spans.touches(block.span)) {
            self.report(message, span);
        }
        cases
    }

    /// Warns of the first case that is left out of the tree because it can never be taken, such as one after `değilse`.
    /// Cases that are unreachable for subtler reasons stay in the tree, where the flow analysis finds them.
    fn warn_of_dropped_case(&mut self, cases: &[Case], is_plain_test: bool) {
        let mut taken = [false; 2];
        let mut otherwise = None;
        for case in cases {
            let warning = match (case.label, otherwise) {
                (_, Some(label)) => {
                    let otherwise = self.spelling(label).trim_end_matches(':').trim_end().into();
                    Warning::CaseAfterOtherwise { otherwise }
                }
                _ if taken == [true; 2] => Warning::CoveredCase,
                (Label::Otherwise, _) => {
                    otherwise = Some(case.span);
                    continue;
                }
                (&Label::Truth(truth), _) if is_plain_test && mem::replace(&mut taken[usize::from(truth)], true) => {
                    Warning::CoveredCase
                }
                _ => continue,
            };
            self.incomplete_functions.insert(self.frame.id);
            return self.report(warning, case.span);
        }
    }

    /// Checks an `eğer` that only tests a condition: its first label is `doğruysa` or `yanlışsa`, and no label has a
    /// value.
    fn plain_test(&mut self, subject: Option<Expression>, cases: Vec<Case>) -> Option<Vec<StatementKind>> {
        let subject = self.convert(subject?, TypeId::BOOLEAN, Role::Subject)?;
        let mut cases = cases.into_iter();
        let Case { label: &Label::Truth(wanted), body, .. } = cases.next()? else { return None };
        let opposite = cases.find(|case| !matches!(*case.label, Label::Truth(truth) if truth == wanted));
        let span = subject.span;
        let arms = vec![(if wanted { subject } else { not(subject, span) }, body)];
        Some(vec![StatementKind::If { arms, otherwise: opposite.map(|case| case.body).unwrap_or_default() }])
    }

    fn comparisons(&mut self, subject: Option<Expression>, cases: Vec<Case>) -> Option<Vec<StatementKind>> {
        let temporary = subject.as_ref().map(|&Expression { ty, span, .. }| {
            (Variable::Local(self.frame.locals.push(Declaration::new(None, ty, span))), ty, span)
        });
        let may_be_boolean = temporary.is_none_or(|(_, ty, _)| matches!(ty, TypeId::BOOLEAN | TypeId::DYNAMIC));
        let is_compound = |operand: &syntax::Expression| {
            matches!(*operand.kind, syntax::ExpressionKind::Infix { operator: Infix::And | Infix::Or, .. })
        };
        let tests = self.each(&cases, |checker, case| {
            let (operator, operand) = match *case.label {
                Label::Test(_, ref operand) if is_compound(operand) && !may_be_boolean => {
                    return checker.refuse(SyntaxMessage::SeveralTestsInCase, case.span);
                }
                Label::Test(operator, ref operand) => (operator, checker.value(operand)?),
                Label::Truth(truth) => (
                    Infix::Compare(Comparison::Equal),
                    node(ExpressionKind::Boolean(truth), TypeId::BOOLEAN, case.span),
                ),
                Label::Otherwise => return Some(None),
            };
            let (variable, ty, span) = temporary?;
            checker.infix(node(ExpressionKind::Variable(variable), ty, span), operator, operand, case.span).map(Some)
        })?;
        let (mut arms, mut otherwise) = (Vec::new(), Vec::new());
        for (test, case) in tests.into_iter().zip(cases) {
            let Some(test) = test else {
                otherwise = case.body;
                break;
            };
            arms.push((test, case.body));
        }
        let initialise = StatementKind::Initialise { variable: temporary?.0, value: subject? };
        Some(vec![initialise, StatementKind::If { arms, otherwise }])
    }
}
