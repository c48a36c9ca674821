//! From checked lines to the tree. Each variable is a global text, which only the [built-in functions] look into.
//!
//! [built-in functions]: tpd_base::builtin::tupdil

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use tpd_base::builtin::Builtin;
use tpd_base::builtin::tupdil::{Operator, Step};
use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};

use super::syntax::{Chain, Command, Line, Operand};
use crate::lang::common::build;
use crate::lang::common::spelling::fold;
use crate::tree::{Block, Declaration, Expression, Function, GlobalId, Program, Statement, StatementKind, Variable};

/// The rest of a longer chain becomes data, which keeps the tree shallow and the code small.
const MOST_NESTED_OPERATORS: usize = 50;
const MOST_VARIABLES_IN_A_CALL: usize = 50;

pub fn program(text: &str, lines: &[Line]) -> Program {
    let (first, last) = (lines[0].span, lines[lines.len() - 1].span);
    let mut locals = PrimaryMap::new();
    let partial = Variable::Local(locals.push(Declaration::new(None, TypeId::TEXT, first)));
    let (globals, names) = (PrimaryMap::new(), FxHashMap::default());
    let mut lowering =
        Lowering { text, globals, names, partial, line: 0, line_count: lines.len() as i64, block: Vec::new() };
    let blocks: Vec<_> = lines.iter().map(|line| lowering.line(line)).collect();

    let globals = lowering.globals;
    let declare =
        StatementKind::Declare { variables: globals.keys().map(Variable::Global).collect(), lengths: Vec::new() };
    let body = [declare, StatementKind::Numbered(blocks)].map(|kind| Statement { kind, span: first }).into();
    let (name, mut functions) = ("Program".to_owned(), PrimaryMap::new());
    let entry = functions.push(Function {
        name,
        span: first,
        parameter_count: 0,
        locals,
        result: TypeId::VOID,
        body,
        end: last,
    });
    Program { types: Types::default(), globals, functions, entry }
}

struct Lowering<'a> {
    text: &'a str,
    globals: PrimaryMap<GlobalId, Declaration>,
    names: FxHashMap<String, GlobalId>,
    /// Holds the value so far of a long chain.
    partial: Variable,
    line: i64,
    line_count: i64,
    /// The statements that must come before the one in the making.
    block: Block,
}

impl Lowering<'_> {
    fn line(&mut self, &Line { ref command, span }: &Line) -> Block {
        self.line += 1;
        let statement = match command {
            Command::Start => return Vec::new(),
            Command::End => Statement { kind: StatementKind::Return(None), span },
            Command::Declare(name, ty) => store(self.variable(*name), build::text(ty.name(), span), span),
            Command::Assign(name, chain) => {
                let [state, spelling] = self.state_and_name(*name);
                let arguments = vec![self.chain(chain), state, spelling];
                store(self.variable(*name), self.call(Builtin::TupdilAssign, arguments, TypeId::TEXT, span), span)
            }
            Command::Print(chain) => {
                let value = self.chain(chain);
                build::write(vec![build::call(Builtin::TupdilPrint, vec![value], TypeId::TEXT, span)], span)
            }
            Command::Jump(chain) => Statement { kind: StatementKind::Jump(self.target(chain)), span },
        };
        self.block.drain(..).chain([statement]).collect()
    }

    fn target(&mut self, chain: &Chain<Operand>) -> Expression {
        let span = chain.span();
        if let Some(line) = chain.constant().and_then(|value| value.line(self.line_count).ok()) {
            return build::integer(line - 1, span);
        }
        let arguments = vec![self.chain(chain), build::integer(self.line_count, span)];
        self.call(Builtin::TupdilTarget, arguments, TypeId::INTEGER, span)
    }

    fn chain(&mut self, chain: &Chain<Operand>) -> Expression {
        let (mut value, done) = match chain.folded() {
            Some((value, done)) => (build::text(value.constant(), chain.first.1), done),
            None => (self.operand(&chain.first), 0),
        };
        let (near, mut far) = chain.rest[done..].split_at(MOST_NESTED_OPERATORS.min(chain.rest.len() - done));
        for (operator, operand) in near {
            let span = chain.first.1.to(operand.1);
            let arguments = vec![value, self.operand(operand), build::integer(*operator as i64, span)];
            value = self.call(Builtin::TupdilApply, arguments, TypeId::TEXT, span);
        }
        while !far.is_empty() {
            value = self.apply_all(value, &mut far, chain.span());
        }
        value
    }

    /// Takes as many steps from `rest` as one call has room for.
    fn apply_all(&mut self, value: Expression, rest: &mut &[(Operator, (Operand, Span))], span: Span) -> Expression {
        self.block.push(Statement { kind: StatementKind::Initialise { variable: self.partial, value }, span });
        let (mut steps, mut positions, mut variables) = (Vec::new(), FxHashMap::default(), Vec::new());
        while positions.len() < MOST_VARIABLES_IN_A_CALL
            && let Some((operator, (operand, name))) = rest.split_off_first()
        {
            let step = match operand {
                Operand::Constant(value) => Step::Constant(*operator, value.clone()),
                Operand::Variable => {
                    let position = positions.entry(self.variable(*name)).or_insert_with(|| {
                        variables.push(self.state_and_name(*name));
                        variables.len() - 1
                    });
                    Step::Variable(*operator, *position)
                }
            };
            steps.push(step.encode());
        }
        let arguments = vec![
            build::read(self.partial, TypeId::TEXT, span),
            build::text(steps.join("\n"), span),
            build::list(variables.into_iter().flatten(), span),
        ];
        self.call(Builtin::TupdilApplyAll, arguments, TypeId::TEXT, span)
    }

    fn operand(&mut self, &(ref operand, span): &(Operand, Span)) -> Expression {
        match operand {
            Operand::Constant(value) => build::text(value.constant(), span),
            Operand::Variable => {
                let arguments = self.state_and_name(span).into();
                self.call(Builtin::TupdilRead, arguments, TypeId::TEXT, span)
            }
        }
    }

    fn state_and_name(&mut self, name: Span) -> [Expression; 2] {
        [build::read(self.variable(name), TypeId::TEXT, name), build::text(&self.text[name.range()], name)]
    }

    fn variable(&mut self, span: Span) -> Variable {
        let name = &self.text[span.range()];
        let declare = || self.globals.push(Declaration::new(Some(name.to_owned()), TypeId::TEXT, span));
        Variable::Global(*self.names.entry(fold(name)).or_insert_with(declare))
    }

    fn call(&self, builtin: Builtin, mut arguments: Vec<Expression>, result: TypeId, span: Span) -> Expression {
        arguments.push(build::integer(self.line, span));
        build::call(builtin, arguments, result, span)
    }
}

fn store(variable: Variable, value: Expression, span: Span) -> Statement {
    build::evaluate(build::assign(build::place(variable, TypeId::TEXT, span), value, span), span)
}
