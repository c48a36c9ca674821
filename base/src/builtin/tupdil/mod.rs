//! The built-in functions of TÜPDİL. Its front end applies the same rules to constants.
//!
//! A jump can lead to any declaration of a name, so types are known only at run time. A value therefore travels as the
//! text of its constant, such as `3,5` or `!elma!`, and a variable holds the text of a [`State`].

mod messages;
mod operator;
mod value;

pub use self::messages::Fault;
pub use self::operator::{Operator, Step};
pub use self::value::{State, Type, Value};
use super::{BuiltinError, Plain};

/// The language's definition wants each run-time error to print the number of its line.
fn on_line<T>(line: i64, work: impl FnOnce() -> Result<T, Fault>) -> Result<T, BuiltinError> {
    let announced =
        |fault| BuiltinError::Announced { fault: Box::new(fault), line: format!("Runtime error at line {line}.\n") };
    work().map_err(announced)
}

fn value_of(state: &str, name: &str) -> Result<Value, Fault> {
    match State::decode(state) {
        State::Undeclared => Err(Fault::NotDeclaredYet { name: name.into() }),
        State::Unset(_) => Err(Fault::Unset { name: name.into() }),
        State::Set(value) => Ok(value),
    }
}

pub(super) fn read(state: &str, name: &str, line: i64) -> Result<String, BuiltinError> {
    on_line(line, || value_of(state, name).map(|_| state.to_owned()))
}

pub(super) fn apply(left: &str, right: &str, operator: i64, line: i64) -> Result<String, BuiltinError> {
    let operator = Operator::ALL[usize::try_from(operator).expect("the front end gives a position")];
    on_line(line, || Ok(operator.apply(&Value::decode(left), &Value::decode(right))?.constant()))
}

pub(super) fn apply_all(first: &str, steps: &str, variables: &[Plain], line: i64) -> Result<String, BuiltinError> {
    let apply = |left: Value, step: Step| match step {
        Step::Constant(operator, right) => operator.apply(&left, &right),
        Step::Variable(operator, position) => match &variables[2 * position..] {
            [Plain::Text(state), Plain::Text(name), ..] => operator.apply(&left, &value_of(state, name)?),
            _ => unreachable!("the front end gives a state and a name for each variable"),
        },
    };
    on_line(line, || Ok(steps.lines().map(Step::decode).try_fold(Value::decode(first), apply)?.constant()))
}

pub(super) fn assign(value: &str, state: &str, name: &str, line: i64) -> Result<String, BuiltinError> {
    on_line(line, || {
        let declared = State::decode(state).ty().ok_or_else(|| Fault::NotDeclaredYet { name: name.into() })?;
        let found = Value::decode(value).ty();
        if found != declared {
            return Err(Fault::WrongType { name: name.into(), declared: declared.name(), found: found.name() });
        }
        Ok(value.to_owned())
    })
}

pub(super) fn print(value: &str) -> String {
    format!("{}\n", Value::decode(value))
}

pub(super) fn target(value: &str, line_count: i64, line: i64) -> Result<i64, BuiltinError> {
    on_line(line, || Ok(Value::decode(value).line(line_count)? - 1))
}
