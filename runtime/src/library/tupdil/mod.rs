//! The library of TÜPDİL. Its front end applies the same rules to constants.
//!
//! A jump can lead to any declaration of a name, so types are known only at run time. A value therefore travels as the
//! text of its constant, such as `3,5` or `!elma!`, and a variable holds the text of a [`State`].

mod messages;
mod operator;
mod value;

pub use self::messages::Fault;
pub use self::operator::{Operator, Step};
pub use self::value::{State, Type, Value};
use super::{Plain, Refusal};

/// Each takes the arguments in its comment, and then the number of the line that asks.
#[derive(Clone, Copy)]
pub enum Procedure {
    /// From a variable's state and name to its value.
    Read,
    /// From two values and the position of an operator in [`Operator::ALL`] to a value.
    Apply,
    /// From a value, a text of [`Step`]s with one on each line, and the states and names of their variables to a value.
    ApplyAll,
    /// From a value and a variable's state and name to its next state.
    Assign,
    /// From a value to the line that prints it.
    Print,
    /// From a value and the number of lines to the position of a line, counted from 0.
    Target,
}

impl Procedure {
    const ALL: [Self; 6] = [Self::Read, Self::Apply, Self::ApplyAll, Self::Assign, Self::Print, Self::Target];

    fn perform(self, arguments: &[Plain]) -> Result<Plain, Fault> {
        let state = |position: usize| State::decode(arguments[position].text());
        let name = |position: usize| arguments[position].text().to_owned();
        let value = |position: usize| Value::decode(arguments[position].text());
        let read = |position: usize| match state(position) {
            State::Undeclared => Err(Fault::NotDeclaredYet { name: name(position + 1) }),
            State::Unset(_) => Err(Fault::Unset { name: name(position + 1) }),
            State::Set(value) => Ok(value),
        };
        Ok(match self {
            Self::Read => read(0).map(|_| arguments[0].clone())?,
            Self::ApplyAll => {
                let apply = |left: Value, step: Step| match step {
                    Step::Constant(operator, right) => operator.apply(&left, &right),
                    Step::Variable(operator, position) => operator.apply(&left, &read(2 + 2 * position)?),
                };
                Plain::Text(arguments[1].text().lines().map(Step::decode).try_fold(value(0), apply)?.constant())
            }
            Self::Apply => {
                Plain::Text(Operator::ALL[arguments[2].integer() as usize].apply(&value(0), &value(1))?.constant())
            }
            Self::Assign => {
                let declared = state(1).ty().ok_or_else(|| Fault::NotDeclaredYet { name: name(2) })?;
                let found = value(0).ty();
                if found != declared {
                    return Err(Fault::WrongType { name: name(2), declared: declared.name(), found: found.name() });
                }
                arguments[0].clone()
            }
            Self::Print => Plain::Text(format!("{}\n", value(0))),
            Self::Target => Plain::Integer(value(0).line(arguments[1].integer())? - 1),
        })
    }
}

pub fn call(procedure: usize, arguments: &[Plain]) -> Result<Plain, Refusal> {
    let (line, arguments) = arguments.split_last().expect("every procedure is told its line");
    let refusal =
        |fault| Refusal { output: format!("Runtime error at line {}.\n", line.integer()), ..Refusal::new(fault) };
    Procedure::ALL[procedure].perform(arguments).map_err(refusal)
}
