//! Words of other programming languages, such as `int` and `print`, which parse as names and then turn out to be
//! unknown. English keywords that do not parse are left to error recovery.

use tpd_base::source::Span;

use super::Context;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::tpd::syntax::{Expression, ExpressionKind};

/// The TPD word, and the foreign words for it.
type Table = &'static [(&'static str, &'static [&'static str])];

const TYPES: Table = &[
    ("tamsayı", &["int", "integer", "long", "short"]),
    ("doğal", &["unsigned", "uint", "natural"]),
    ("gerçel", &["float", "double", "real", "decimal"]),
    ("yazı", &["string", "str", "text"]),
    ("karakter", &["char", "character"]),
    ("doğruluk", &["bool", "boolean"]),
    ("liste", &["list"]),
    ("dosya", &["file"]),
];

const VALUES: Table =
    &[("doğru", &["true"]), ("yanlış", &["false"]), ("bırak", &["break"]), ("devam et", &["continue"])];

/// These count only where they are called, since many would also do as the name of a variable.
const FUNCTIONS: Table = &[
    ("uzunluk", &["len", "length", "size", "strlen"]),
    ("karekök", &["sqrt"]),
    ("mutlak", &["abs", "fabs"]),
    ("taban", &["floor", "int"]),
    ("tavan", &["ceil", "ceiling"]),
    ("yuvarla", &["round"]),
    ("ilki", &["first", "head"]),
    ("gerisi", &["rest", "tail"]),
    ("aç", &["open", "fopen"]),
    ("kapat", &["close", "fclose"]),
    ("rastgele", &["random", "rand", "randint", "randrange"]),
    ("rastgele_gerçel", &["uniform"]),
    ("tohumla", &["seed", "srand"]),
    ("üs", &["pow", "power"]),
    ("bölüm", &["div", "quotient"]),
    ("en_küçük", &["min", "minimum"]),
    ("en_büyük", &["max", "maximum", "maks"]),
    ("arksin", &["asin", "arcsin"]),
    ("arkcos", &["acos", "arccos"]),
    ("arktan", &["atan", "arctan"]),
    ("log", &["log10"]),
    ("büyük_harf", &["upper", "toupper", "uppercase", "touppercase"]),
    ("küçük_harf", &["lower", "tolower", "lowercase", "tolowercase"]),
    ("harf_mi", &["isalpha", "isletter"]),
    ("rakam_mı", &["isdigit"]),
    ("kodu", &["ord"]),
    ("karakteri", &["chr"]),
    ("yazıya", &["str", "string", "tostring"]),
    ("tamsayıya", &["atoi", "parseint", "stoi"]),
    ("gerçele", &["float", "atof", "parsefloat"]),
    ("sayı_mı", &["isnumeric", "isnumber"]),
    ("ondalıklı", &["format", "tofixed"]),
    ("sağa_yasla", &["rjust", "padstart"]),
    ("sola_yasla", &["ljust", "padend"]),
    ("kırp", &["strip", "trim"]),
    ("değiştir", &["replace"]),
    ("yinele", &["repeat"]),
    ("ayır", &["split"]),
    ("birleştir", &["join"]),
    ("eleman", &["at", "item", "element"]),
    ("parça", &["slice", "substr", "substring"]),
    ("bul", &["find", "index", "indexof", "search"]),
    ("içerir", &["contains", "includes"]),
    ("ters", &["reverse", "reversed"]),
    ("karıştır", &["shuffle"]),
    ("sırala", &["sort", "sorted", "qsort"]),
    ("sona_ekle", &["append", "push", "push_back"]),
    ("sondan_sil", &["pop", "pop_back"]),
    ("dolu_dizi", &["fill", "full"]),
    ("türü", &["type", "typeof"]),
    ("bekle", &["sleep", "wait", "delay"]),
    ("süre", &["time", "clock"]),
    ("tuş", &["key", "getch", "getkey"]),
    ("ileri", &["forward", "fd"]),
    ("geri", &["backward", "back", "bk"]),
    ("sağa", &["right", "rt"]),
    ("sola", &["left", "lt"]),
    ("git", &["goto", "setpos"]),
    ("kalemi_kaldır", &["penup"]),
    ("kalemi_indir", &["pendown"]),
    ("kalınlık", &["pensize", "width"]),
    ("renk", &["color", "colour", "pencolor", "fillcolor"]),
    ("boyamaya_başla", &["begin_fill"]),
    ("boyamayı_bitir", &["end_fill"]),
    ("daire", &["circle", "dot"]),
    ("dikdörtgen", &["rect", "rectangle"]),
    ("temizle", &["clear", "clrscr"]),
    ("hız", &["speed"]),
];

const PRINTING: &str = "ekrana … yaz";

/// What TPD writes as a command or an expression and not as a call, so that changing the word is not enough.
const FORMS: Table = &[
    (PRINTING, &["print", "println", "printf", "puts", "write", "writeln", "echo"]),
    ("klavyeden … oku", &["input", "read", "readln", "readline", "scanf"]),
    ("… değerini ver", &["return"]),
    ("çık", &["exit", "quit"]),
    ("1 ile 10 arasındaki i için …", &["range"]),
];

/// The error for an unknown type, if it is the English name of one, such as `int`.
pub fn as_type(context: &impl Context, name: Span) -> Option<Diagnostic> {
    replacement(context, name, TYPES)
}

/// The error for an unknown value or function, if it has an English name such as `true` or `sqrt`.
///
/// `command` is there if the name is called as a whole command. Only then can `print(a, b)` be rewritten to
/// `ekrana a, b yaz`.
pub fn as_value(
    context: &impl Context,
    name: Span,
    is_called: bool,
    command: Option<&Expression>,
) -> Option<Diagnostic> {
    if let Some(mistake) = replacement(context, name, if is_called { FUNCTIONS } else { VALUES }) {
        return Some(mistake);
    }
    let word = context.text_at(name);
    let meant = look_up(FORMS, word)?;
    let mistake = Diagnostic::new(NameMessage::ForeignWord { name: word.into(), meant }, name);
    if let Some(call) = command.filter(|_| meant == PRINTING)
        && let ExpressionKind::Call { arguments, .. } = &*call.kind
        && let (Some(first), Some(last)) = (arguments.first(), arguments.last())
    {
        let (opening, closing) =
            (Span { end: first.span.start, ..call.span }, Span { start: last.span.end, ..call.span });
        return Some(mistake.with_edit(opening, "ekrana ").with_edit(closing, " yaz"));
    }
    Some(mistake)
}

fn replacement(context: &impl Context, name: Span, table: Table) -> Option<Diagnostic> {
    let word = context.text_at(name);
    let meant = look_up(table, word)?;
    Some(Diagnostic::new(NameMessage::ForeignWord { name: word.into(), meant }, name).with_edit(name, meant))
}

fn look_up(table: Table, word: &str) -> Option<&'static str> {
    table.iter().find(|(_, words)| words.iter().any(|it| it.eq_ignore_ascii_case(word))).map(|&(ours, _)| ours)
}
