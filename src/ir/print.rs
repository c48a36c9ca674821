//! The IR as text, for `--emit ir` and for the tests of the passes.

use std::fmt::{self, Display, Formatter};

use rustc_hash::FxHashMap;

use super::{Access, BlockId, Constant, Edge, Exit, Function, FunctionId, Graph, Module, Operation, Value};

impl Display for Module {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut functions = self.reachable();
        functions.sort();
        for (index, id) in functions.into_iter().enumerate() {
            if index > 0 {
                writeln!(out)?;
            }
            Printer::new(self, &self.functions[id]).function(id, out)?;
        }
        Ok(())
    }
}

/// Numbers blocks and values in the order they are shown, so that the text does not depend on how they came about.
struct Printer<'a> {
    module: &'a Module,
    function: &'a Function,
    order: Vec<BlockId>,
    blocks: FxHashMap<BlockId, usize>,
    values: FxHashMap<Value, usize>,
}

impl<'a> Printer<'a> {
    fn new(module: &'a Module, function: &'a Function) -> Self {
        let order = Graph::of(function).order;
        let blocks = order.iter().copied().zip(0..).collect();
        let values = order.iter().flat_map(|&block| function.blocks[block].definitions()).zip(0..).collect();
        Self { module, function, order, blocks, values }
    }

    fn function(&self, id: FunctionId, out: &mut Formatter) -> fmt::Result {
        let function = self.function;
        let parameters = function.parameters().iter().zip(&function.borrows);
        let parameters =
            list(parameters, |(&value, &borrows)| self.parameter(value) + if borrows { " borrowed" } else { "" });
        write!(out, "function {}({parameters})", self.name(id))?;
        if !function.results.is_empty() {
            write!(out, " -> {}", list(&function.results, word))?;
        }
        writeln!(out)?;
        for &id in &self.order {
            let block = &function.blocks[id];
            if id != Function::ENTRY {
                let parameters = parenthesised(list(&block.parameters, |&value| self.parameter(value)));
                writeln!(out, "b{}{parameters}:{}", self.blocks[&id], if block.is_cold { " cold" } else { "" })?;
            }
            for instruction in &block.instructions {
                let mut line = self.values(&instruction.results);
                if !line.is_empty() {
                    line += " = ";
                }
                line += &self.operation(instruction.operation);
                if instruction.site.is_some() {
                    line += "!";
                }
                writeln!(out, "    {}", format!("{line} {}", self.values(&instruction.arguments)).trim_end())?;
            }
            writeln!(out, "    {}", self.exit(&block.exit).trim_end())?;
        }
        Ok(())
    }

    fn name(&self, id: FunctionId) -> String {
        format!("{}.{}", self.module.functions[id].name, id.as_u32())
    }

    fn parameter(&self, value: Value) -> String {
        format!("{}: {}", self.value(value), word(self.function.kind(value)))
    }

    fn value(&self, value: Value) -> String {
        match self.function.constant(value) {
            None => self.values.get(&value).map_or("undefined".to_owned(), |number| format!("v{number}")),
            Some(Constant::Word(word)) => word.to_string(),
            Some(Constant::Real(bits)) => format!("{:?}", f64::from_bits(bits)),
            Some(Constant::Flag(flag)) => flag.to_string(),
            Some(Constant::EmptyList) => "[]".to_owned(),
            Some(Constant::Text(text)) => format!("{:?}", self.module.texts[text]),
            Some(Constant::Function(id)) => self.name(id),
            Some(constant @ (Constant::Void | Constant::NoArray)) => word(constant),
        }
    }

    fn values(&self, values: &[Value]) -> String {
        list(values, |&value| self.value(value))
    }

    fn operation(&self, operation: Operation) -> String {
        let access = |Access { slot, stride, displacement, .. }| format!("{}[{stride}{displacement:+}]", word(slot));
        match operation {
            Operation::Integer(operator) => word(operator),
            Operation::Compare(comparison) => word(comparison),
            Operation::Offset(_) => "offset".to_owned(),
            Operation::WarnInexact(_) => "warn_inexact".to_owned(),
            Operation::Load(slot) => format!("load.{}", access(slot)),
            Operation::Peek(slot) => format!("peek.{}", access(slot)),
            Operation::Store(slot) => format!("store.{}", access(slot)),
            Operation::Fill(slot) => format!("fill.{}", access(slot)),
            Operation::Take(slot) => format!("take.{}", access(slot)),
            Operation::AreSet(_) => "are_set".to_owned(),
            Operation::IntegerIf(operator, holds) => format!("{}.if_{holds}", word(operator)),
            Operation::Box(tag) => format!("box<{}>", self.module.types.name(tag)),
            Operation::Unbox(tag) => format!("unbox<{}>", self.module.types.name(tag)),
            Operation::HasTag(tag) => format!("has_tag<{}>", self.module.types.name(tag)),
            Operation::Pack(tag) => format!("pack<{}>", self.module.types.name(tag)),
            Operation::Call(callee) => format!("call<{}>", self.name(callee)),
            other => word(other),
        }
    }

    fn exit(&self, exit: &Exit) -> String {
        let edge =
            |edge: &Edge| format!("b{}{}", self.blocks[&edge.target], parenthesised(self.values(&edge.arguments)));
        match exit {
            Exit::Jump(target) => format!("jump {}", edge(target)),
            Exit::Branch(flag, edges) => format!("branch {}, {}", self.value(*flag), list(edges, edge)),
            Exit::Return(values) => format!("return {}", self.values(values)),
            Exit::Unreachable => "unreachable".to_owned(),
        }
    }
}

fn list<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

fn parenthesised(text: String) -> String {
    if text.is_empty() { text } else { format!("({text})") }
}

/// `Runtime(TextJoin)` as `runtime.text_join`.
fn word(item: impl fmt::Debug) -> String {
    let mut word = String::new();
    for character in format!("{item:?}").chars() {
        match character {
            '(' | ',' => word.push('.'),
            ')' | ' ' => {}
            _ if character.is_uppercase() && word.ends_with(char::is_alphabetic) => {
                word.extend(['_', character.to_ascii_lowercase()]);
            }
            _ => word.push(character.to_ascii_lowercase()),
        }
    }
    word
}
