//! What an editor needs to know of TPD.

mod chart;
mod keywords;
mod outline;
mod snippets;

pub use self::chart::chart;
use crate::lang::common::spelling;
use crate::lang::vocabulary::Vocabulary;

pub const VOCABULARY: Vocabulary = Vocabulary {
    extensions: &["tpd"],
    keywords: keywords::KEYWORDS,
    snippets: snippets::SNIPPETS,
    fold: spelling::fold,
    outline: Some(outline::outline),
};

#[cfg(test)]
mod tests {
    use tpd_base::builtin::{Builtin, Namespace};
    use tpd_base::source::SourceFile;

    use super::*;
    use crate::lang::outline::{Outline, TokenKind};
    use crate::lang::tpd::{parser, token};

    fn outline(text: &str) -> Outline {
        outline::outline(&[SourceFile { name: "a.tpd".to_owned(), text: text.to_owned() }], &Default::default())
    }

    fn assert_parses(code: &str) {
        assert!(parser::parse(code, 0).diagnostics.is_empty(), "{code}");
    }

    #[test]
    fn every_keyword_and_predefined_name_has_help() {
        for (spelling, _) in token::KEYWORDS {
            assert!(matches!(outline(&format!("0 {spelling}")).tokens[1].kind, TokenKind::Keyword(_)), "{spelling}");
        }
        assert!(outline("").definitions.iter().all(|predefined| !predefined.help.is_empty()));
    }

    #[test]
    fn examples_and_snippets_are_well_formed() {
        keywords::KEYWORDS.iter().for_each(|keyword| assert_parses(keyword.help.example));
        Builtin::named_in(Namespace::Tpd)
            .chain(Builtin::in_library())
            .for_each(|(_, name)| assert_parses(name.help.example));
        for snippet in snippets::SNIPPETS {
            let mut pieces = snippet.body.split("${");
            let start = pieces.next().unwrap().to_owned();
            assert_parses(&pieces.fold(start, |code, piece| code + &piece[2..].replacen('}', "", 1)).replace("$0", ""));
        }
    }
}
