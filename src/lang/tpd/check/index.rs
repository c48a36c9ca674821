//! What the checker records about definitions and uses, for an editor. When compiling there is no [`Index`], and the
//! `note_` methods return at once.

use rustc_hash::FxHashMap;
use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};

use super::Checker;
use super::scope::{BindingId, Meaning};
use crate::lang::common::reporting::SourceText;
use crate::lang::common::spans::source_offset;
use crate::lang::outline::{Definition, DefinitionId, Kind};
use crate::lang::tpd::parser::Parsed;
use crate::lang::tpd::syntax::{self, Item, ItemKind, Typed};
use crate::tree::{FunctionId, Variable};

/// The scope of a name that can be used anywhere, even at a cursor beyond the end of the text.
const EVERYWHERE: Span = Span { file: 0, start: 0, end: u32::MAX };

#[derive(Default)]
pub struct Index {
    /// The predefined names come first and the fields last.
    pub definitions: Vec<Definition>,
    /// The type of each definition.
    pub types: Vec<Option<TypeId>>,
    /// What each name other than a field's means, by its span.
    pub uses: FxHashMap<Span, DefinitionId>,
    /// The fields of each record type, as they were first defined.
    pub records: FxHashMap<TypeId, Vec<DefinitionId>>,
    /// The type that each field is selected from, by the span of its name.
    pub selected_from: FxHashMap<Span, TypeId>,
    pub functions: FxHashMap<FunctionId, Span>,
    described: FxHashMap<BindingId, Description>,
    scopes: FxHashMap<BindingId, Span>,
    written_records: Vec<WrittenRecord>,
}

struct Description {
    kind: Kind,
    extent: Span,
    signature: String,
}

struct WrittenRecord {
    ty: Option<TypeId>,
    fields: Vec<(Span, Option<TypeId>)>,
}

impl Checker<'_> {
    pub fn note_use(&mut self, name: Span, binding: BindingId) {
        if let Some(index) = &mut self.index {
            index.uses.insert(name, binding.as_u32() as usize);
        }
    }

    pub fn note_selection(&mut self, name: Span, record: TypeId) {
        if let Some(index) = &mut self.index {
            index.selected_from.insert(name, record);
        }
    }

    pub fn note_record(&mut self, fields: Vec<(Span, Option<TypeId>)>, ty: Option<TypeId>) {
        if let Some(index) = &mut self.index {
            index.written_records.push(WrittenRecord { ty, fields });
        }
    }

    pub fn note_item(&mut self, binding: BindingId, item: &Item) {
        self.describe(binding, |checker, name| {
            let written = |span| checker.on_one_line(span);
            let (kind, signature) = match &item.kind {
                ItemKind::Variables { ty, .. } => (Kind::Variable, format!("{name} {} olsun.", written(ty.span))),
                ItemKind::Constant(constant) => {
                    let (ty, value) = (written(constant.ty.span), checker.quote(constant.value.span));
                    (Kind::Constant, format!("sabit {ty} {name} = {value} olsun."))
                }
                ItemKind::Type { ty, .. } => (Kind::Type, format!("tür {name} {} olsun.", written(ty.span))),
                ItemKind::Function { function, .. } => {
                    (Kind::Function, written(Span { end: function.body.span.start, ..item.span }))
                }
                ItemKind::Use(_) | ItemKind::Label(_) | ItemKind::Command(_) => {
                    unreachable!("only a definition binds names")
                }
            };
            // Variables that are declared together do not contain one another.
            let extent = if kind == Kind::Variable { checker.scopes.bindings[binding].span } else { item.span };
            Description { kind, extent, signature }
        });
    }

    pub fn note_parameter(&mut self, binding: BindingId, parameter: &Typed) {
        let extent = parameter.ty.span.to(parameter.name);
        let kind = Kind::Parameter;
        self.describe(binding, |checker, _| Description { kind, extent, signature: checker.on_one_line(extent) });
    }

    /// `header` reaches from the first bound to the counter.
    pub fn note_counter(&mut self, binding: BindingId, header: Span) {
        self.describe(binding, |checker, _| Description {
            kind: Kind::Variable,
            extent: checker.scopes.bindings[binding].span,
            signature: format!("{} için", checker.on_one_line(header)),
        });
    }

    fn describe(&mut self, binding: BindingId, description: impl FnOnce(&Self, &str) -> Description) {
        if let Some(mut index) = self.index.take() {
            index.described.insert(binding, description(self, self.scopes.bindings[binding].spelling));
            self.index = Some(index);
        }
    }

    /// Closes the innermost scope, which is that of `extent`.
    pub fn leave_scope(&mut self, extent: Span) {
        let bindings = self.scopes.leave();
        if let Some(index) = &mut self.index {
            let scope = inside(self.files.text(extent.file), self.parsed, extent);
            index.scopes.extend(bindings.into_iter().map(|binding| (binding, scope)));
        }
    }

    /// Notes the file in which top-level bindings are offered to someone who is typing.
    pub fn note_visible_in(&mut self, file: u32, bindings: &[BindingId]) {
        if let Some(index) = &mut self.index {
            index.scopes.extend(bindings.iter().map(|&binding| (binding, Span { file, ..EVERYWHERE })));
        }
    }

    pub fn leave_function_scope(&mut self, function: &syntax::Function) {
        let extent = function.parameters.first().map_or(function.body.span, |first| first.name.to(function.body.span));
        if let Some(index) = &mut self.index {
            index.functions.insert(self.frame.id, inside(self.files.text(extent.file), self.parsed, extent));
        }
        self.leave_scope(extent);
    }

    /// Indexes the blocks of a command that did not parse, so that completion works inside a loop whose header is half
    /// written. Compiling skips them.
    pub fn note_skipped_block(&mut self, command: Span) {
        if self.index.is_none() {
            return;
        }
        let blocks = &self.parsed.skipped_blocks;
        let next = blocks.get(blocks.partition_point(|block| block.span.start < command.start));
        if let Some(block) = next.filter(|block| block.span.end == command.end) {
            self.scopes.enter();
            self.items(&block.items, &mut Vec::new());
            self.leave_scope(block.span);
        }
    }

    /// The text without its comments and line ends.
    fn on_one_line(&self, span: Span) -> String {
        let lines = self.spelling(span).lines().map(|line| line.split('!').next().unwrap_or_default());
        lines.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    }

    pub fn into_index(mut self) -> Index {
        let mut index = *self.index.take().unwrap_or_default();
        for (id, binding) in self.scopes.bindings.iter() {
            let (ty, private_to) = match binding.meaning {
                Meaning::Variable { variable: Variable::Local(_), ty, owner, .. } => {
                    (Some(ty), index.functions.get(&owner).copied())
                }
                Meaning::Variable { ty, .. } | Meaning::Function { ty, .. } | Meaning::Type(ty) => (Some(ty), None),
                _ => (None, None),
            };
            let described = index.described.remove(&id);
            let name = described.is_some().then_some(binding.span);
            let predefined = Description { kind: Kind::Function, extent: binding.span, signature: String::new() };
            let scope = index.scopes.get(&id).copied().unwrap_or(EVERYWHERE);
            let added = index.add(binding.spelling, name, described.unwrap_or(predefined), ty, &self.types);
            let visible_from = if scope.file == binding.span.file { binding.visible_from } else { 0 };
            added.scope = Span { start: scope.start.max(visible_from), ..scope };
            added.private_to = private_to;
        }
        for WrittenRecord { ty: record, fields } in std::mem::take(&mut index.written_records) {
            let first = index.definitions.len();
            let ids = || (first..first + fields.len()).collect();
            let originals = record.map_or_else(ids, |record| index.records.entry(record).or_insert_with(ids).clone());
            for (&(at, ty), original) in fields.iter().zip(originals) {
                let name = self.spelling(at);
                let signature = ty.map_or_else(|| name.to_owned(), |ty| format!("{} {name}", self.types.name(ty)));
                let description = Description { kind: Kind::Field, extent: at, signature };
                index.add(name, Some(at), description, ty, &self.types).original = original;
            }
        }
        index
    }
}

impl Index {
    fn add(
        &mut self,
        name: &str,
        span: Option<Span>,
        Description { kind, extent, signature }: Description,
        ty: Option<TypeId>,
        types: &Types,
    ) -> &mut Definition {
        let original = self.definitions.len();
        self.types.push(ty);
        self.definitions.push(Definition {
            name: name.to_owned(),
            kind,
            span,
            extent,
            scope: EVERYWHERE,
            private_to: None,
            signature,
            ty: ty.map(|ty| types.name(ty)),
            help: Vec::new(),
            original,
        });
        &mut self.definitions[original]
    }
}

/// The offsets at which a cursor is inside the scope `extent`. A scope that is still being typed also takes in the
/// blanks after it, since that is where the cursor is.
fn inside(text: &str, parsed: &Parsed, extent: Span) -> Span {
    let (written, after) = text.split_at(extent.end as usize);
    let unclosed = parsed.unclosed_blocks.get(parsed.unclosed_blocks.partition_point(|block| block.end < extent.end));
    let lacks_brace = unclosed.is_some_and(|block| block.end == extent.end && block.start >= extent.start);
    let is_closed = written.ends_with('}') && !lacks_brace;
    let blanks = source_offset(after.len() - after.trim_start().len());
    Span { end: if is_closed { extent.end - 1 } else { extent.end + blanks }, ..extent }
}
