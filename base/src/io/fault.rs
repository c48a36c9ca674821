//! What can go wrong with input, output and files.

use std::io::{self, ErrorKind};
use std::time::Duration;

use crate::host::TooManyOpenFiles;
use crate::message::{Bilingual, phrase};

/// Why an operation on the screen, the keyboard or a file did not take place.
#[derive(Clone, Debug, PartialEq)]
pub enum IoError {
    Fault(Box<IoFault>),
    /// Nothing reads the screen's output any more. The program ends without a message, as a success.
    ClosedPipe,
    /// The operation cannot finish yet, and is to be tried again after this wait.
    Blocked(Wait),
}

/// What a program waits for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// The keyboard has not given enough yet. Nothing was taken from it.
    Input,
    /// This much time has still to pass. Trying again sooner does no harm.
    Time(Duration),
}

impl From<IoFault> for IoError {
    fn from(fault: IoFault) -> Self {
        Self::Fault(Box::new(fault))
    }
}

crate::catalogue! {
    pub enum IoFault {
        H501 NotAnInteger { source: Bilingual<String>, found: String }
            tr "{source} bir tamsayı okuyacaktım ama şunu buldum: `{found}`."
               "Tamsayılar `42` ya da `-7` gibi yazılır. Kesirli sayılar için değişkeni `gerçel` yapabilirsin."
            en "I was going to read an integer {source}, but found `{found}`."
               "Integers look like `42` or `-7`. For numbers with a fraction, you can make the variable `gerçel`.";
        H502 NotANatural { source: Bilingual<String>, found: String }
            tr "{source} bir doğal sayı okuyacaktım ama şunu buldum: `{found}`."
               "Doğal sayılar 0, 1, 2 diye gider. Negatif sayılar için değişkeni `tamsayı` yapabilirsin."
            en "I was going to read a natural number {source}, but found `{found}`."
               "Natural numbers are 0, 1, 2 and so on. For negative numbers, you can make the variable `tamsayı`.";
        H503 NotAReal { source: Bilingual<String>, found: String }
            tr "{source} bir gerçel sayı okuyacaktım ama şunu buldum: `{found}`."
               "Gerçel sayılar `3`, `3.14` ya da `3,14` gibi yazılır."
            en "I was going to read a real number {source}, but found `{found}`."
               "Real numbers look like `3`, `3.14` or `3,14`.";
        H504 NumberOutOfRange { source: Bilingual<String>, found: String }
            tr "{source} okuduğum sayı bu değişkene sığmıyor: `{found}`."
               "Tamsayılar 18, gerçel sayılar 308 basamağa kadar her zaman sığar."
            en "The number I read {source} does not fit in this variable: `{found}`."
               "Integers of up to 18 digits and real numbers of up to 308 digits always fit.";
        H505 EndOfInput { wanted: Bilingual<String> }
            tr "Klavyeden {wanted} okuyacaktım ama girdi bitti."
               "Programın, verdiğinden daha çok değer okuyor olabilir mi?"
            en "I was going to read {wanted} from the keyboard, but the input has ended."
               "Could your program be reading more values than you gave it?";
        H506 EndOfFile { path: String, wanted: Bilingual<String> }
            tr "`{path}` dosyasından {wanted} okuyacaktım ama dosya bitti."
               "Okumadan önce `bitmedi` ile dosyada bir şey kalıp kalmadığına bakabilirsin."
            en "I was going to read {wanted} from the file `{path}`, but the file has ended."
               "Before reading, you can ask with `bitmedi` whether anything is left.";
        H507 ReadFailed { source: Bilingual<String>, reason: Bilingual<String> }
            tr "{source} okuyamadım: {reason}."
            en "I could not read {source}: {reason}.";
        H510 UnknownMode { mode: String }
            tr "Böyle bir dosya açma biçimi yok: `\"{mode}\"`."
               "`\"oku\"`, `\"yaz\"` ya da `\"ekle\"` kullanabilirsin. Hem okuyup hem yazmak için `\"r+\"`, `\"w+\"` ve `\"a+\"` var."
            en "`\"{mode}\"` is not a way to open a file."
               "You can use `\"r\"` to read, `\"w\"` to write or `\"a\"` to append; `\"r+\"`, `\"w+\"` and `\"a+\"` both read and write.";
        H511 FileNotFound { path: String }
            tr "`{path}` adında bir dosya bulamadım."
               "Adını ve uzantısını kontrol eder misin? Dosyayı, programı çalıştırdığın klasörden başlayarak arıyorum."
            en "I could not find a file named `{path}`."
               "Could you check its name and extension? I look for it starting from the folder you ran the program in.";
        H512 OpenFailed { path: String, reason: Bilingual<String> }
            tr "`{path}` dosyasını açamadım: {reason}."
            en "I could not open the file `{path}`: {reason}.";
        H513 FileClosed
            tr "Bu dosya daha önce kapatılmış."
               "`kapat` çağrısını dosyayla işin bittikten sonraya alabilir ya da dosyayı `aç` ile yeniden açabilirsin."
            en "This file has already been closed."
               "You can call `kapat` after you have finished with the file, or open it again with `aç`.";
        H514 NotOpenForReading { path: String }
            tr "`{path}` dosyası yalnızca yazmak için açılmış; ondan okuyamam."
               "Dosyayı kapatıp `\"oku\"` ile yeniden açabilirsin."
            en "The file `{path}` was opened only for writing, so I cannot read from it."
               "You can close it and open it again with `\"r\"`.";
        H515 NotOpenForWriting { path: String }
            tr "`{path}` dosyası yalnızca okumak için açılmış; ona yazamam."
               "Baştan yazmak için `\"yaz\"`, sonuna eklemek için `\"ekle\"` ile açabilirsin."
            en "The file `{path}` was opened only for reading, so I cannot write to it."
               "You can open it with `\"w\"` to write it afresh, or with `\"a\"` to add to its end.";
        H516 OutsideFolder { path: String }
            tr "`{path}` dosyasını açamam: puanlanan bir program, çalıştığı klasörün dışına çıkamaz."
               "Dosyanın yalnızca adını yaz: `\"notlar.txt\"` gibi."
            en "I cannot open `{path}`: a program that is being marked may not leave the folder it runs in."
               "Write just the file's name, as in `\"marks.txt\"`.";
        H517 TooManyNewFiles { limit: usize }
            tr "Puanlanan bir program en çok {limit} dosya oluşturabilir."
               "`aç` çağrısı, bitmeyen bir döngünün içinde kalmış olabilir mi?"
            en "A program that is being marked may make {limit} files at most."
               "Could the call of `aç` be inside a loop that never ends?";
        H520 WriteFailed { target: Bilingual<String>, reason: Bilingual<String> }
            tr "{target} yazamadım: {reason}."
            en "I could not write {target}: {reason}.";
    }
}

/// What the operating system reported, in plain words.
pub fn reason(error: &io::Error) -> Bilingual<String> {
    let (turkish, english) = match error.kind() {
        ErrorKind::NotFound => ("böyle bir dosya ya da klasör yok", "there is no such file or folder"),
        ErrorKind::PermissionDenied => ("buna izin verilmiyor", "permission was denied"),
        ErrorKind::IsADirectory => ("bu bir dosya değil, klasör", "it is a folder, not a file"),
        ErrorKind::NotADirectory => ("yoldaki adlardan biri klasör değil", "a part of the path is not a folder"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => ("diskte yer kalmadı", "the disk is full"),
        ErrorKind::ReadOnlyFilesystem => ("bu disk yazmaya kapalı", "the disk is read-only"),
        ErrorKind::FileTooLarge => ("dosya çok büyüdü", "the file has grown too large"),
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput => ("bu ad kullanılamıyor", "that name cannot be used"),
        ErrorKind::OutOfMemory => ("okunanlar belleğe sığmıyor", "what was read does not fit in memory"),
        ErrorKind::BrokenPipe => ("yazılanları okuyan program kapanmış", "the program that was reading it has ended"),
        _ if error.get_ref().is_some_and(|cause| cause.is::<TooManyOpenFiles>()) => (
            "aynı anda çok fazla dosya açık; işi bitenleri `kapat` ile kapatabilirsin",
            "too many files are open at once; you can close the finished ones with `kapat`",
        ),
        _ => {
            // The system's own words are English.
            let number = error.raw_os_error().map(|number| format!(" (hata numarası {number})")).unwrap_or_default();
            return phrase(
                format!("işletim sistemi bir sorun bildirdi{number}"),
                format!("the operating system reported a problem ({error})"),
            );
        }
    };
    phrase(turkish, english)
}
