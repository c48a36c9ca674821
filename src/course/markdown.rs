//! Reads the Markdown that a lesson may use into a tree, from which the page builds its nodes.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag};
use serde::Serialize;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Node {
    Text(String),
    Element {
        #[serde(flatten)]
        kind: Kind,
        children: Vec<Node>,
    },
}

#[derive(PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Kind {
    Title,
    Section,
    Subsection { id: Option<String> },
    Paragraph,
    Tip,
    Bullets,
    Numbers { start: u64 },
    Item,
    Table,
    HeadRow,
    Row,
    Cell,
    Strong,
    Emphasis,
    Code,
    Fence { label: String },
    Image { path: String },
}

impl Node {
    pub fn kind(&self) -> Option<&Kind> {
        match self {
            Self::Text(_) => None,
            Self::Element { kind, .. } => Some(kind),
        }
    }

    /// What follows the opening backticks, if this is a fenced block.
    pub fn label(&self) -> Option<&str> {
        match self.kind()? {
            Kind::Fence { label } => Some(label),
            _ => None,
        }
    }

    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Element { children, .. } => children.iter().map(Self::text).collect(),
        }
    }
}

/// The blocks of `text`, or what in it the page could not show.
pub fn read(text: &str) -> Result<Vec<Node>, String> {
    let options = Options::ENABLE_TABLES | Options::ENABLE_HEADING_ATTRIBUTES;
    children(&mut Parser::new_ext(text, options), true)?.into_iter().map(block).collect()
}

/// An image is a paragraph to Markdown, and a block of its own to a lesson.
fn block(node: Node) -> Result<Node, String> {
    fn has_image(node: &Node) -> bool {
        matches!(node, Node::Element { kind, children } if matches!(kind, Kind::Image { .. }) || children.iter().any(has_image))
    }
    match node {
        Node::Element { kind: Kind::Paragraph, mut children }
            if matches!(children[..], [Node::Element { kind: Kind::Image { .. }, .. }]) =>
        {
            Ok(children.remove(0))
        }
        _ if has_image(&node) => Err(format!("an image must stand alone:\n{}", node.text())),
        _ => Ok(node),
    }
}

/// The nodes up to the end of the element that is open.
fn children(events: &mut Parser, is_top: bool) -> Result<Vec<Node>, String> {
    let mut nodes = Vec::new();
    while let Some(event) = events.next() {
        nodes.push(match event {
            Event::Start(tag) => Node::Element { kind: kind(tag, is_top)?, children: children(events, false)? },
            Event::End(_) => break,
            Event::Text(text) => Node::Text(text.into_string()),
            Event::SoftBreak => Node::Text(" ".to_owned()),
            Event::Code(code) => Node::Element { kind: Kind::Code, children: vec![Node::Text(code.into_string())] },
            other => return Err(format!("a lesson cannot hold {other:?}")),
        });
    }
    Ok(nodes)
}

fn kind(tag: Tag, is_top: bool) -> Result<Kind, String> {
    Ok(match tag {
        Tag::Heading { level: HeadingLevel::H1, .. } if is_top => Kind::Title,
        Tag::Heading { level: HeadingLevel::H2, .. } if is_top => Kind::Section,
        Tag::Heading { level: HeadingLevel::H3, id, .. } if is_top => Kind::Subsection { id: id.map(String::from) },
        Tag::CodeBlock(CodeBlockKind::Fenced(label)) if is_top => Kind::Fence { label: label.into_string() },
        Tag::Image { dest_url, .. } => Kind::Image { path: dest_url.into_string() },
        Tag::Paragraph => Kind::Paragraph,
        Tag::BlockQuote(_) => Kind::Tip,
        Tag::List(None) => Kind::Bullets,
        Tag::List(Some(start)) => Kind::Numbers { start },
        Tag::Item => Kind::Item,
        Tag::Table(_) => Kind::Table,
        Tag::TableHead => Kind::HeadRow,
        Tag::TableRow => Kind::Row,
        Tag::TableCell => Kind::Cell,
        Tag::Strong => Kind::Strong,
        Tag::Emphasis => Kind::Emphasis,
        other => return Err(format!("a lesson cannot hold {other:?} here")),
    })
}
