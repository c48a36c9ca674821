//! Runs the generated parser over every file, after telling the names of types from other names.

use lalrpop_util::lalrpop_mod;
use rustc_hash::FxHashSet;
use tpd_base::source::SourceFile;

use super::messages::TplMessage;
use super::syntax::Command;
use super::{is_declaration_file, lexer};
use crate::diagnostic::Diagnostic;
use crate::lang::common::parsing::{Shape, triples};
use crate::lang::common::scanner::{Lexeme, Token};

lalrpop_mod!(grammar, "/tpl.rs");

const USER_TYPE: Token = Token::Fixed("<tip>");

const SHAPE: Shape = Shape {
    opening: &["(", "eger", "ta", "->"],
    closing: &[")", "==="],
    operators: &["+", "-", "*", ":", "/", "<", ">", "=", "<=", ">=", "&", "?", "!", "<-"],
    command_end: ".",
};

/// The commands of each file, or the syntax errors of all.
pub fn parse(files: &[SourceFile]) -> Result<Vec<Vec<Command>>, Vec<Diagnostic>> {
    let mut diagnostics = Vec::new();
    let mut scanned = Vec::new();
    for (number, file) in (0..).zip(files) {
        let mut mistakes = Vec::new();
        let lexemes = lexer::scan(number, &file.text, &mut mistakes);
        mistakes.extend(SHAPE.limit_exceeded(&lexemes).or_else(|| decimal_point(&lexemes)));
        scanned.push((number, file, lexemes, mistakes));
    }
    let mut types = FxHashSet::default();
    for (_, file, lexemes, _) in &scanned {
        let definitions = lexemes.windows(2).filter(|pair| pair[0].token == Token::Fixed(":>"));
        types.extend(definitions.map(|pair| &file.text[pair[1].span.range()]));
    }
    let mut parsed = Vec::new();
    for (number, file, mut lexemes, mistakes) in scanned {
        if !mistakes.is_empty() {
            diagnostics.extend(mistakes);
            continue;
        }
        mark_types(file, &mut lexemes, &types);
        match grammar::CommandsParser::new().parse(number, triples(&lexemes)) {
            Ok(commands) => parsed.push(commands),
            Err(error) => diagnostics.push(SHAPE.explain(error, &file.text, &lexemes)),
        }
    }
    if diagnostics.is_empty() { Ok(parsed) } else { Err(diagnostics) }
}

/// `a b` defines a variable if `a` is a type, and picks an element if not. Where only a type can stand, any name is
/// marked, so that a misspelled one gets the checker's message.
fn mark_types(file: &SourceFile, lexemes: &mut [Lexeme], types: &FxHashSet<&str>) {
    let is_any = |token: &Token, choices: &[&str]| matches!(token, Token::Fixed(fixed) if choices.contains(fixed));
    let mut only_defines = false;
    for at in (0..lexemes.len()).rev() {
        let token = |at: usize| lexemes.get(at).map_or(&Token::Number, |lexeme| &lexeme.token);
        match token(at) {
            Token::Fixed("->" | ":>") => only_defines = true,
            Token::Fixed("." | "bolsa" | "bolyancha" | "yogsa") => only_defines = is_declaration_file(&file.name),
            Token::Name => {
                let introduces = token(at + 1) == &Token::Name && is_any(token(at + 2), &[",", ")", ":>"]);
                let must_be_type = (only_defines && introduces) || is_any(token(at + 1), &["->"]);
                let is_new_name = is_any(token(at.wrapping_sub(1)), &[":>", "/", "san", "drob", "harp", "harpl"])
                    || is_any(token(at + 1), &[",", ":>"]);
                if must_be_type || (!is_new_name && types.contains(&file.text[lexemes[at].span.range()])) {
                    lexemes[at].token = USER_TYPE;
                }
            }
            _ => {}
        }
    }
}

/// A number such as `2.5`, which would otherwise be read as the end of one command and the start of the next.
fn decimal_point(lexemes: &[Lexeme]) -> Option<Diagnostic> {
    lexemes.windows(3).find_map(|window| {
        let [whole, point, fraction] = window else { return None };
        let is_decimal =
            [&whole.token, &fraction.token] == [&Token::Number; 2] && whole.span.end + 1 == fraction.span.start;
        (is_decimal && point.token == Token::Fixed(".")).then(|| {
            Diagnostic::new(TplMessage::MalformedNumber, whole.span.to(fraction.span)).with_edit(point.span, "_")
        })
    })
}
