//! Finds every function, and infers the type of its result from the first `RETURN` whose type can be told.

use std::collections::VecDeque;
use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::Arithmetic;

use crate::lang::irce::syntax::{
    Block, Expression, ExpressionKind, Function, Operator, StatementKind, Variable, visit,
};
use crate::lang::irce::types::{Type, map_function};

type Variables<'a> = FxHashMap<&'a str, &'a Type>;

pub struct Signatures<'a> {
    /// Every function of the program, including those defined inside others.
    pub functions: Vec<&'a Function>,
    pub results: Vec<Type>,
    /// The position in `functions` of the first function with each name.
    pub positions: FxHashMap<&'a str, usize>,
    /// Every word inside a function. No function can mean a variable whose name is not among them.
    pub words: FxHashSet<&'a str>,
}

struct Inference<'a> {
    text: &'a str,
    positions: &'a FxHashMap<&'a str, usize>,
    globals: Variables<'a>,
    results: Vec<Option<Type>>,
    /// For each function, the `RETURN`s that wait for its result.
    waiting: Vec<Vec<usize>>,
}

impl<'a> Signatures<'a> {
    pub fn of(text: &'a str, program: &'a Block) -> Self {
        let mut functions = functions_in(program);
        let bodies = functions.iter().map(|function| &text[function.name.to(function.end).range()]);
        let words = bodies.flat_map(|body| body.split(|letter: char| !letter.is_alphabetic())).collect();
        let mut searched = 0;
        while let Some(function) = functions.get(searched) {
            functions.extend(functions_in(&function.body));
            searched += 1;
        }
        functions.sort_by_key(|function| function.name);
        let names = functions.iter().map(|function| &text[function.name.range()]);
        let positions = names.enumerate().rev().map(|(position, name)| (name, position)).collect();
        let inference = Inference {
            text,
            positions: &positions,
            globals: variables(text, &[], program),
            results: vec![None; functions.len()],
            waiting: vec![Vec::new(); functions.len()],
        };
        Self { results: inference.results(&functions), functions, positions, words }
    }
}

fn functions_in(block: &Block) -> Vec<&Function> {
    let mut functions = Vec::new();
    visit(block, &mut |statement| {
        if let StatementKind::Function(function) = statement {
            functions.push(function);
        }
    });
    functions
}

fn variables<'a>(text: &'a str, parameters: &'a [Variable], block: &'a Block) -> Variables<'a> {
    let mut declared: Vec<_> = parameters.iter().collect();
    visit(block, &mut |statement| {
        if let StatementKind::Declare { variable, .. } = statement {
            declared.push(variable);
        }
    });
    declared.into_iter().rev().map(|variable| (&text[variable.name.range()], &variable.ty)).collect()
}

impl Inference<'_> {
    fn results(mut self, functions: &[&Function]) -> Vec<Type> {
        let locals: Vec<_> = functions.iter().map(|it| variables(self.text, &it.parameters, &it.body)).collect();
        let (mut returns, mut fallbacks) = (Vec::new(), vec![Type::Nothing; functions.len()]);
        for (position, function) in functions.iter().enumerate() {
            visit(&function.body, &mut |statement| {
                if let StatementKind::Return(Some(value)) = statement {
                    returns.push((position, value));
                    // If no type can be told, the function never returns or has a mistake, so any will do.
                    fallbacks[position] = Type::Integer;
                }
            });
        }
        let mut queue: VecDeque<_> = (0..returns.len()).collect();
        while let Some(asker) = queue.pop_front() {
            let (position, value) = returns[asker];
            if self.results[position].is_none()
                && let Some(ty) = self.type_of(value, &locals[position], asker)
            {
                self.results[position] = Some(if ty == Type::Truth { Type::Integer } else { ty });
                queue.extend(mem::take(&mut self.waiting[position]));
            }
        }
        self.results.into_iter().zip(fallbacks).map(|(result, fallback)| result.unwrap_or(fallback)).collect()
    }

    fn type_of(&mut self, expression: &Expression, locals: &Variables, asker: usize) -> Option<Type> {
        match &expression.kind {
            ExpressionKind::Text(_) => Some(Type::Text),
            ExpressionKind::Name(name) => {
                let name = &self.text[name.range()];
                locals.get(name).or(self.globals.get(name)).map(|&ty| ty.clone())
            }
            ExpressionKind::Call { name, .. } => {
                let name = &self.text[name.range()];
                if let Some(function) = map_function(name) {
                    return Some(function.result.clone());
                }
                let callee = *self.positions.get(name)?;
                if self.results[callee].is_none() && self.waiting[callee].last() != Some(&asker) {
                    self.waiting[callee].push(asker);
                }
                self.results[callee].clone()
            }
            ExpressionKind::Binary(left, Operator::Arithmetic(Arithmetic::Add), right) => {
                let sides = [self.type_of(left, locals, asker), self.type_of(right, locals, asker)];
                if sides.iter().flatten().any(Type::is_text) {
                    return Some(Type::Text);
                }
                sides.iter().all(Option::is_some).then_some(Type::Integer)
            }
            _ => Some(Type::Integer),
        }
    }
}
