//! The decimal comma of Turkish, as in `karekök(2,5)`. In a list of values it parses as two whole numbers.

use tpd_base::operator::Arithmetic;
use tpd_base::source::Span;

use super::{Context, sign_between};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::types::TypeMessage;
use crate::diagnostic::warnings::Warning;
use crate::lang::common::spans::source_offset;
use crate::lang::tpd::syntax::{Expression, ExpressionKind, Infix, Literal};

/// Two whole numbers with nothing but a comma between them.
struct DecimalComma {
    comma: Span,
    number: Span,
    whole: String,
    fraction: String,
}

/// The error for a list of too many values, if it has the `wanted` length once its decimal commas are points.
/// `takes_real` tells whether a real may stand at a position.
pub fn in_values(
    context: &impl Context,
    given: &[Expression],
    wanted: u64,
    takes_real: impl Fn(usize) -> bool,
) -> Option<Diagnostic> {
    let (mut commas, mut next) = (Vec::new(), 0);
    while let Some([left, right]) = given.get(next..next + 2) {
        let comma = between(context, left.span, right.span).filter(|_| takes_real(next - commas.len()));
        next += 1 + usize::from(comma.is_some());
        commas.extend(comma);
    }
    let first = commas.first().filter(|_| (given.len() - commas.len()) as u64 == wanted)?;
    let message = TypeMessage::DecimalComma { whole: first.whole.clone(), fraction: first.fraction.clone() };
    let mistake = Diagnostic::new(message, first.number);
    Some(commas.iter().fold(mistake, |mistake, found| mistake.with_edit(found.comma, ".")))
}

/// The warning for `ekrana 3,14 yaz.`, which is valid but prints two numbers.
pub fn in_output(context: &impl Context, values: &[Expression]) -> Option<Diagnostic> {
    let DecimalComma { comma, number, whole, fraction } =
        values.windows(2).find_map(|pair| between(context, pair[0].span, pair[1].span))?;
    Some(Diagnostic::new(Warning::PrintedDecimalComma { whole, fraction }, number).with_edit(comma, "."))
}

/// Whether the value is worked out from whole numbers alone, without a division, as `-2` and `2 * 3` are.
pub fn is_plainly_whole(value: &Expression) -> bool {
    match &*value.kind {
        ExpressionKind::Literal(Literal::Integer(_)) => true,
        ExpressionKind::Parenthesised(operand) | ExpressionKind::Signed { operand, .. } => is_plainly_whole(operand),
        ExpressionKind::Infix { left, operator: Infix::Arithmetic(operator), right } => {
            *operator != Arithmetic::Divide && is_plainly_whole(right) && is_plainly_whole(left)
        }
        _ => false,
    }
}

fn between(context: &impl Context, left: Span, right: Span) -> Option<DecimalComma> {
    let comma = sign_between(context, left, ",", right).filter(|_| left.end + 1 == right.start)?;
    let ends_word = |letter: char| !letter.is_alphanumeric() && !"_.".contains(letter);
    let (whole, fraction) =
        (context.text_at(left).rsplit(ends_word).next()?, context.text_at(right).split(ends_word).next()?);
    let is_whole = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    let number =
        Span { start: left.end - source_offset(whole.len()), end: right.start + source_offset(fraction.len()), ..left };
    (is_whole(whole) && is_whole(fraction)).then(|| DecimalComma {
        comma,
        number,
        whole: whole.into(),
        fraction: fraction.into(),
    })
}
