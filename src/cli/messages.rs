//! The catalogue of what can be wrong with a command line, a source file as a whole, or the making of an executable.

use std::io::ErrorKind;
use std::path::Path;

use tpd_base::host::readable_name;
use tpd_base::io::reason;
use tpd_base::message::{Bilingual, phrase};

use super::status;
use crate::codegen::link::LinkError;
use crate::source::{MAXIMUM_MEBIBYTES, Unusable};

tpd_base::catalogue! {
    pub enum Problem {
        H901 NoSource { command: String }
            tr "Programın hangi dosyada olduğunu yazmadın." "Dosyanın adını da ekle: `{command} ödev.tpd` gibi."
            en "You did not say which file holds the program." "Add the file's name, as in `{command} homework.tpd`.";
        H902 UnexpectedWord { word: String }
            tr "Komut satırında beklemediğim bir şey var: `{word}`."
                "Dosyanın adında boşluk varsa adı tırnak içine al. Komutları ve seçenekleri `tpdc --help` gösterir."
            en "I did not expect `{word}` on the command line."
                "If the file's name has spaces, put it in quotes. `tpdc --help` shows the commands and options.";
        H903 MisspeltWord { word: String, suggestion: String }
            tr "`{word}` diye bir komut ya da seçenek yok." "`{suggestion}` yazmak istemiş olabilir misin?"
            en "There is no command or option called `{word}`." "Did you mean `{suggestion}`?";
        H904 MissingValue { command: String, option: String }
            tr "`{option}` seçeneğinden sonra bir değer gelmeli." "Neler yazabileceğini `{command} --help` gösterir."
            en "The option `{option}` needs a value after it." "`{command} --help` shows what you can write.";
        H905 WrongValue { option: String, value: String, choices: String }
            tr "`{option}` seçeneği `{value}` değerini alamaz." "Şunlardan birini yaz: {choices}."
            en "The option `{option}` cannot be `{value}`." "Write one of these: {choices}.";
        H906 SubcommandNotFirst { subcommand: String }
            tr "`{subcommand}` komutu, dosyanın adından ve seçeneklerden önce gelmeli."
                "Satıra `tpdc {subcommand}` diye başla."
            en "The command `{subcommand}` must come before the file's name and the options."
                "Begin the line with `tpdc {subcommand}`.";
        H907 UnknownCode { word: String }
            tr "`{word}` diye bir ileti kodu yok."
                "Kod, iletinin başında köşeli parantez içinde yazar: `H403` gibi. Bütün kodları `tpdc explain` listeler."
            en "No message has the code `{word}`."
                "The code is in square brackets at the start of a message, like `H403`. `tpdc explain` lists them all.";
        H908 MisspeltCode { word: String, meant: &'static str }
            tr "`{word}` diye bir ileti kodu yok." "`tpdc explain {meant}` yazmak istemiş olabilir misin?"
            en "No message has the code `{word}`." "Did you mean `tpdc explain {meant}`?";
        H940 MissingOption { command: String, option: String, about: String }
            tr "`{command}` komutu için `{option}` seçeneği de gerekiyor."
                "{about}. Komutun nasıl yazıldığını `{command} --help` gösterir."
            en "`{command}` also needs the option `{option}`." "{about}. `{command} --help` shows how to write the command.";
        H950 MissingArgument { command: String, placeholder: String, about: String }
            tr "`{command}` komutundan sonra `<{placeholder}>` gelmeli."
                "{about}. Komutun nasıl yazıldığını `{command} --help` gösterir."
            en "`{command}` needs `<{placeholder}>` after it." "{about}. `{command} --help` shows how to write the command.";
        H951 WrongArgument { command: String, value: String, choices: String }
            tr "`{command}` komutundan sonra `{value}` gelemez." "Şunlardan birini yaz: {choices}."
            en "`{value}` cannot follow `{command}`." "Write one of these: {choices}.";

        H910 SourceMissing { path: String }
            tr "`{path}` adında bir dosya bulamadım." "Adını doğru yazdığına ve doğru klasörde olduğuna bir bak."
            en "I could not find a file called `{path}`." "Check its spelling, and that you are in the right folder.";
        H911 SourceLacksExtension { path: String, found: String }
            tr "`{path}` adında bir dosya bulamadım, ama `{found}` var." "Dosyanın adını uzantısıyla birlikte yaz."
            en "I could not find a file called `{path}`, but there is `{found}`." "Write the name with its extension.";
        H912 SourceIsFolder { path: String }
            tr "`{path}` bir dosya değil, bir klasör." "Klasörün içindeki programın adını yaz."
            en "`{path}` is a folder, not a file." "Name the program inside the folder.";
        H913 SourceUnreadable { path: String, reason: Bilingual<String> }
            tr "`{path}` dosyasını okuyamadım: {reason}."
            en "I could not read `{path}`: {reason}.";
        H914 SourceTooLarge { path: String, limit: u64 }
            tr "`{path}` dosyası çok büyük: bir program en çok {limit} MiB olabilir."
                "Büyük verileri ayrı bir dosyaya koyup programında `aç` ile okuyabilirsin."
            en "`{path}` is too large: a program can be {limit} MiB at most."
                "You can keep large data in a file of its own and read it with `aç`.";
        H915 SourceIsDocument { path: String }
            tr "`{path}` düz metin değil; bir Word belgesine, PDF'ye ya da sıkıştırılmış bir dosyaya benziyor."
                "Programını bir metin düzenleyiciye yapıştırıp `.tpd` uzantısıyla, düz metin olarak kaydet."
            en "`{path}` is not plain text; it looks like a Word document, a PDF or an archive."
                "Paste your program into a text editor and save it as plain text, with the extension `.tpd`.";
        H916 SourceIsBinary { path: String }
            tr "`{path}` bir metin dosyası değil; derlenmiş bir program ya da bir resim olabilir."
                "Programını yazdığın `.tpd` dosyasının adını ver."
            en "`{path}` is not a text file; it may be a compiled program or a picture."
                "Name the `.tpd` file in which you wrote your program.";
        H919 OnlyDeclarations { path: String }
            tr "`{path}` yalnızca bildirimler içeriyor; çalıştırılacak bir program değil."
                "Onu `#@` ile yükleyen `.tepl` dosyasının adını ver."
            en "`{path}` holds only declarations; it is not a program to run."
                "Name the `.tepl` file that loads it with `#@`.";

        H920 OutputIsSource { path: String }
            tr "Çıktıyı `{path}` dosyasına yazmadım, çünkü bu bir kaynak dosyanın adı; yazılmış bir program silinebilirdi."
                "`-o` ile başka bir ad seç: `-o program` gibi."
            en "I did not write the output to `{path}`: that names a source file, and a program could have been lost."
                "Choose another name with `-o`, as in `-o program`.";
        H921 OutputIsFolder { path: String }
            tr "Çıktıyı yazamadım, çünkü `{path}` bir klasör." "`-o` ile bir dosya adı seç: `-o program` gibi."
            en "I could not write the output, because `{path}` is a folder."
                "Choose a file name with `-o`, as in `-o program`.";
        H922 Unwritable { path: String, reason: Bilingual<String> }
            tr "`{path}` dosyasını yazamadım: {reason}." "`-o` ile başka bir yer seçebilirsin."
            en "I could not write `{path}`: {reason}." "You can choose another place with `-o`.";
        H923 Unprintable { reason: Bilingual<String> }
            tr "Çıktıyı yazamadım: {reason}."
            en "I could not print the output: {reason}.";

        H930 NoLinker { tried: String }
            tr "Çalıştırılabilir dosya üretmek için bir bağlayıcı gerekiyor, ama bulamadım (aradıklarım: {tried})."
                "Programını `tpdc run` ile bağlayıcı olmadan da çalıştırabilirsin. Bağlayıcı kurmak için Pardus, \
                Debian ve Ubuntu'da `sudo apt install gcc libc6-dev` yaz; başka bir yerde kuruluysa `CC` ile göster."
            en "Making an executable needs a linker, and I found none (I looked for {tried})."
                "`tpdc run` runs your program without one. To install one on Pardus, Debian or Ubuntu, type \
                `sudo apt install gcc libc6-dev`; if it is installed elsewhere, point `CC` at it.";
        H931 LinkerFailed { linker: String, said: Bilingual<String> }
            tr "Programında hata yok, ama `{linker}` bağlayıcısı çalıştırılabilir dosyayı üretemedi: {said}"
                "`gcc` ve `libc6-dev` paketlerinin kurulu olduğuna bak. `tpdc run` bağlayıcı olmadan da çalışır."
            en "Your program has no errors, but the linker `{linker}` could not make the executable: {said}"
                "Check that the packages `gcc` and `libc6-dev` are installed. `tpdc run` works without a linker.";
        H932 LinkerUnusable { reason: Bilingual<String> }
            tr "Bağlayıcıyı çalıştıramadım: {reason}."
                "`CC` ile geçici klasörü gösteren `TMPDIR` ayarlarına bak. `tpdc run` bağlayıcı olmadan da çalışır."
            en "I could not run the linker: {reason}."
                "Check `CC`, and the temporary folder that `TMPDIR` names. `tpdc run` works without a linker.";
    }
}

impl Problem {
    pub fn unusable_source(file: &Path, why: Unusable) -> Self {
        let path = readable_name(file);
        match why {
            Unusable::TooLarge => Self::SourceTooLarge { path, limit: MAXIMUM_MEBIBYTES },
            Unusable::Document => Self::SourceIsDocument { path },
            Unusable::Binary => Self::SourceIsBinary { path },
            Unusable::Unreadable(error) => match (error.kind(), file.with_added_extension("tpd")) {
                (ErrorKind::NotFound, found) if found.is_file() => {
                    Self::SourceLacksExtension { path, found: readable_name(found) }
                }
                (ErrorKind::NotFound, _) => Self::SourceMissing { path },
                (ErrorKind::IsADirectory, _) => Self::SourceIsFolder { path },
                _ => Self::SourceUnreadable { path, reason: reason(&error) },
            },
        }
    }

    /// A problem that another command line would cure has an exit status of its own.
    pub fn status(&self) -> u8 {
        match self {
            Self::SourceTooLarge { .. }
            | Self::SourceIsDocument { .. }
            | Self::SourceIsBinary { .. }
            | Self::Unwritable { .. }
            | Self::Unprintable { .. }
            | Self::NoLinker { .. }
            | Self::LinkerFailed { .. }
            | Self::LinkerUnusable { .. } => status::FAILURE,
            _ => status::WRONG_COMMAND_LINE,
        }
    }
}

impl From<LinkError> for Problem {
    fn from(error: LinkError) -> Self {
        match error {
            LinkError::NoLinker { tried } => Self::NoLinker { tried: tried.join(", ") },
            LinkError::Failed { linker, said } => {
                let silence = || phrase("nedenini söylemedi.", "it did not say why.");
                Self::LinkerFailed { linker, said: said.map_or_else(silence, |said| phrase(&said, &said)) }
            }
            LinkError::System(error) => Self::LinkerUnusable { reason: reason(&error) },
        }
    }
}
