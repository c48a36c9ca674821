//! What the user may ask of the prompt itself, and the answers.

use tpd_base::message::Language;

use crate::lang::{Dialogue, in_lower_case, without_turkish_letters};

pub enum Request<'a> {
    Leave,
    Help,
    Names,
    Explain(Option<&'a str>),
}

impl<'a> Request<'a> {
    /// The colon may be left out, unless the word is one of the user's names. A message's advice to type
    /// `tpdc explain` works here too.
    pub fn in_entry(entry: &'a str, dialogue: &Dialogue) -> Option<Self> {
        let entry = entry.trim();
        let marked = entry.strip_prefix(':').or_else(|| entry.strip_prefix("tpdc explain").map(|_| &entry[5..]));
        let text = marked.unwrap_or(entry).trim_end_matches('.').trim_end_matches("()");
        let (word, rest) = text.split_once(' ').map_or((text, None), |(word, rest)| (word, Some(rest.trim())));
        let request = match (without_turkish_letters(word).as_str(), rest) {
            ("cik" | "cikis" | "quit" | "exit", None) => Self::Leave,
            ("q", None) if marked.is_some() => Self::Leave,
            ("yardim" | "help", None) => Self::Help,
            ("adlar" | "names", None) => Self::Names,
            ("acikla" | "explain", code) if marked.is_some() => Self::Explain(code),
            _ => return entry.starts_with(':').then_some(Self::Help),
        };
        let is_name = || dialogue.definitions().iter().any(|known| in_lower_case(&known.name) == in_lower_case(word));
        (marked.is_some() || !is_name()).then_some(request)
    }
}

pub fn greeting(language: Language) -> String {
    let advice = language.pick([
        "Bir ifade ya da komut yaz: `6 * 7` gibi. Yardım için `:yardım`, çıkmak için `:çık`.",
        "Type an expression or a command, such as `6 * 7`. `:help` helps, and `:quit` leaves.",
    ]);
    format!("tpdc {}\n{advice}\n", env!("CARGO_PKG_VERSION"))
}

pub fn help(language: Language) -> &'static str {
    language.pick([
        "\
Bir ifade yazarsan değerini gösteririm. Komut, değişken, sabit, tür ve fonksiyon da yazabilirsin;
sondaki noktayı koymasan da olur. Yarım kalan satırın devamını beklerim.

  yaş tamsayı olsun
  yaş <- 15
  yaş * 365

  :adlar         tanımladığın adları listeler
  :açıkla KOD    bir iletiyi örnekle açıklar
  :çık           çıkar (Ctrl+D ile de olur)

  Tab            yazmaya başladığın sözcüğü tamamlar
  ↑ ↓ Ctrl+R     daha önce yazdıklarını getirir
  Ctrl+C         yazdığından vazgeçer ya da çalışan komutu durdurur
",
        "\
Type an expression and I show its value. You can also type commands, variables, constants, types and
functions, and may leave out the last full stop. After an unfinished line I wait for the rest.

  age tamsayı olsun
  age <- 15
  age * 365

  :names           lists the names you have defined
  :explain CODE    explains a message with an example
  :quit            leaves (so does Ctrl+D)

  Tab              completes the word you have begun
  ↑ ↓ Ctrl+R       bring back what you typed before
  Ctrl+C           takes back what you are typing, or stops what is running
",
    ])
}

pub fn names(dialogue: &Dialogue, language: Language) -> String {
    let definitions = dialogue.definitions();
    let Some(width) = definitions.iter().map(|definition| definition.name.chars().count()).max() else {
        return language.pick(["Henüz bir ad tanımlamadın.\n", "You have not defined any names yet.\n"]).to_owned();
    };
    let lines = definitions.iter().map(|definition| {
        let keyword = definition.keyword.map(|keyword| format!("{keyword} ")).unwrap_or_default();
        format!("{:width$}  {keyword}{}\n", definition.name, definition.ty)
    });
    lines.collect()
}
