//! Habits from mathematics and from other languages that still parse: `=` for `<-` and the reverse, a decimal comma,
//! a function without its parentheses, and counting from 0.

use std::iter;

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::Checker;
use super::misreading::{OPERANDS, after};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::diagnostic::warnings::Warning;
use crate::lang::tpd::syntax::{self, ExpressionKind as Syntax, Infix, Literal};
use crate::tree::{Expression, ExpressionKind};

/// Two whole numbers with nothing but a comma between them.
struct DecimalComma {
    comma: Span,
    number: Span,
    whole: String,
    fraction: String,
}

impl Checker<'_> {
    /// Where `sign` is, if it is all that stands between two operands.
    fn sign_between(&self, left: Span, sign: &str, right: Span) -> Option<Span> {
        let gap = self.text.get(left.end as usize..right.start as usize).filter(|gap| gap.trim() == sign)?;
        let start = left.end + gap.find(sign)? as u32;
        Some(syntax::span(start, start + sign.len() as u32))
    }

    /// Reports the command `x = 5`, which has just been checked, and tells whether it was one.
    pub fn equals_for_arrow(&mut self, command: &syntax::Expression, is_refused: bool) -> bool {
        let mut starts = iter::successors(Some(command), |part| match &*part.kind {
            Syntax::Infix { left: first, .. } | Syntax::Conditional { condition: first, .. } => Some(first),
            _ => None,
        });
        let found = starts.find_map(|part| match &*part.kind {
            Syntax::Infix { left, operator: Infix::Compare(Comparison::Equal), right } if is_place(left) => {
                Some((left.span, self.sign_between(left.span, "=", right.span)?, right.span))
            }
            _ => None,
        });
        let Some((place, sign, value)) = found else { return false };
        let (name, value) = (self.quote(place), self.quote(value.to(command.span)));
        let mistake = if !is_refused {
            Diagnostic::new(Warning::ComparisonAsCommand { place: name, value }, sign)
        } else if self.last_refusal(OPERANDS).is_some_and(|refused| refused.start == place.start) {
            self.diagnostics.pop();
            Diagnostic::new(NameMessage::EqualsForArrow { place: name, value }, sign)
        } else {
            return false;
        };
        self.diagnostics.push(mistake.with_edit(sign, "<-"));
        true
    }

    /// Refuses `x<-1` and `x <- 1` where a condition is needed, unless `x` can hold one.
    pub fn no_arrow_in_condition(&mut self, condition: &syntax::Expression) -> Option<()> {
        let Syntax::Assign { place, value, value_first: false } = &*condition.without_parentheses().kind else {
            return Some(());
        };
        let ty = self.evident_type(place);
        let is_mistaken = !is_place(place) || ty.is_some_and(|ty| ty != TypeId::BOOLEAN);
        let Some(arrow) = self.sign_between(place.span, "<-", value.span).filter(|_| is_mistaken) else {
            return Some(());
        };
        let mistake = if arrow.end == value.span.start && ty.is_none_or(TypeId::is_number) {
            self.arrow_for_less(place.span, arrow, value.span)
        } else {
            let message = TypeMessage::ArrowForEquals { left: self.quote(place.span), right: self.quote(value.span) };
            Diagnostic::new(message, arrow).with_edit(arrow, "=")
        };
        self.diagnostics.push(mistake);
        None
    }

    /// Refuses `x<-1 doğruysa …`, where the arrow leaves a bare number as the condition.
    pub fn no_arrow_before_choice(&mut self, place: &syntax::Expression, value: &syntax::Expression) -> Option<()> {
        if let Syntax::Conditional { condition, .. } = &*value.kind
            && let Syntax::Literal(Literal::Integer(_) | Literal::Real(_)) = *condition.kind
            && let Some(arrow) = self.sign_between(place.span, "<-", value.span)
            && arrow.end == value.span.start
        {
            self.diagnostics.push(self.arrow_for_less(place.span, arrow, condition.span));
            return None;
        }
        Some(())
    }

    fn arrow_for_less(&self, left: Span, arrow: Span, right: Span) -> Diagnostic {
        let message = TypeMessage::ArrowForLess { meant: format!("{} < -{}", self.quote(left), self.quote(right)) };
        Diagnostic::new(message, arrow).with_edit(arrow, if left.end == arrow.start { " < -" } else { "< -" })
    }

    /// Refuses a list of values that has the `wanted` length once its decimal commas are points. `takes_real` tells
    /// whether a real may stand at a position.
    pub fn no_decimal_commas(
        &mut self,
        given: &[syntax::Expression],
        wanted: usize,
        takes_real: impl Fn(usize) -> bool,
    ) -> Option<()> {
        let (mut commas, mut next) = (Vec::new(), 0);
        while let Some([left, right]) = given.get(next..next + 2) {
            let comma = self.decimal_comma(left.span, right.span).filter(|_| takes_real(next - commas.len()));
            next += 1 + usize::from(comma.is_some());
            commas.extend(comma);
        }
        let Some(first) = commas.first().filter(|_| given.len() - commas.len() == wanted) else { return Some(()) };
        let message = TypeMessage::DecimalComma { whole: first.whole.clone(), fraction: first.fraction.clone() };
        let mistake = Diagnostic::new(message, first.number);
        self.diagnostics.push(commas.iter().fold(mistake, |mistake, found| mistake.with_edit(found.comma, ".")));
        None
    }

    pub fn warn_of_printed_decimal_comma(&mut self, values: &[syntax::Expression]) {
        let found = values.windows(2).find_map(|pair| self.decimal_comma(pair[0].span, pair[1].span));
        if let Some(DecimalComma { comma, number, whole, fraction }) = found {
            let warning = Diagnostic::new(Warning::PrintedDecimalComma { whole, fraction }, number);
            self.diagnostics.push(warning.with_edit(comma, "."));
        }
    }

    /// After a name, a number or a bracket, `/n` may well be a division that is being shown.
    pub fn warn_of_slash_for_backslash(&mut self, values: &[syntax::Expression]) {
        for value in values.iter().filter(|value| matches!(*value.kind, Syntax::Literal(Literal::Text(_)))) {
            let Some(before) = self.spelling(value.span).strip_suffix("/n\"") else { continue };
            if before.ends_with(['"', '.', '!', '?', ':']) {
                let slash = syntax::span(value.span.end - 3, value.span.end - 2);
                let warning = Diagnostic::new(Warning::SlashForBackslash, Span { end: slash.end + 1, ..slash });
                self.diagnostics.push(warning.with_edit(slash, "\\"));
            }
        }
    }

    fn decimal_comma(&self, left: Span, right: Span) -> Option<DecimalComma> {
        let comma = self.sign_between(left, ",", right).filter(|_| left.end + 1 == right.start)?;
        let ends_word = |letter: char| !letter.is_alphanumeric() && !"_.".contains(letter);
        let (whole, fraction) =
            (self.spelling(left).rsplit(ends_word).next()?, self.spelling(right).split(ends_word).next()?);
        let is_whole = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
        let number = syntax::span(left.end - whole.len() as u32, right.start + fraction.len() as u32);
        (is_whole(whole) && is_whole(fraction)).then(|| DecimalComma {
            comma,
            number,
            whole: whole.into(),
            fraction: fraction.into(),
        })
    }

    /// Refuses the bare name of a function. The caller has no use for a function there.
    pub fn no_uncalled_function(&mut self, value: &Expression) -> Option<()> {
        let Some(mistake) = self.uncalled(value, |name, call| TypeMessage::Uncalled { name, call }) else {
            return Some(());
        };
        // The subject of an `eğer` comes here once for each case.
        if self.last_refusal(&[mistake.code()]) != Some(mistake.span) {
            self.diagnostics.push(mistake);
        }
        None
    }

    /// The `message` about the name and the call, if the value is the bare name of a function.
    pub fn uncalled<M: super::Reportable>(
        &self,
        value: &Expression,
        message: fn(String, String) -> M,
    ) -> Option<Diagnostic> {
        let Type::Function { parameters, .. } = &self.types[value.ty] else { return None };
        let name = self.peek(value.span).map(|_| self.spelling(value.span))?;
        let call = format!("{name}({})", vec!["…"; parameters.len()].join(", "));
        let mistake = Diagnostic::new(message(name.into(), call), value.span);
        Some(if parameters.is_empty() { mistake.with_edit(after(value.span), "()") } else { mistake })
    }

    /// Only a warning, since the program may never get there.
    pub fn warn_of_index(&mut self, base_type: TypeId, base: Span, checked: &Expression) {
        let ExpressionKind::Integer(index) = checked.kind else { return };
        let warning = match self.types[base_type] {
            _ if index < 1 => Warning::IndexBeforeFirst { base: self.quote(base), index },
            Type::Array { length: Some(length), .. } if index as u64 > length => {
                Warning::IndexAfterLast { base: self.quote(base), index, length }
            }
            _ => return,
        };
        let warning = Diagnostic::new(warning, checked.span);
        self.diagnostics.push(if self.spelling(checked.span) == "0" {
            warning.with_edit(checked.span, "1")
        } else {
            warning
        });
    }
}

fn is_place(expression: &syntax::Expression) -> bool {
    matches!(*expression.without_parentheses().kind, Syntax::Name | Syntax::Index { .. } | Syntax::Field { .. })
}
