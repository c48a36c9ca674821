//! Tests of decoding, of reading values and of the ways to open a file.

use std::io::{self, Read, Write};
use std::sync::Arc;

use super::{CONSOLE, Channel, Io, IoError, Reader, Wait, Writer};
use crate::decode::{Decoder, decode};
use crate::host::{Buffering, MemoryHost};
use crate::message::Message;

fn connected() -> (Arc<MemoryHost>, Io) {
    let host = Arc::new(MemoryHost::default());
    (host.clone(), Io::new(host))
}

fn typed(input: &str) -> Io {
    let (host, io) = connected();
    host.type_in(input);
    host.end_input();
    io
}

fn code<T: std::fmt::Debug>(result: Result<T, IoError>) -> &'static str {
    match result.unwrap_err() {
        IoError::Fault(fault) => fault.code(),
        IoError::ClosedPipe => "closed pipe",
        IoError::Blocked(Wait::Input) => "needs input",
        IoError::Blocked(Wait::Time(_)) => "needs time",
    }
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// Runs `test` with the path of a file that holds `contents`, and gives what the file holds afterwards.
fn with_file(contents: &[u8], test: impl FnOnce(&mut Io, &str)) -> String {
    let (host, mut io) = connected();
    host.put_file("veri.txt", contents);
    test(&mut io, "veri.txt");
    io.flush_all().unwrap();
    decode(&host.file("veri.txt").unwrap())
}

#[test]
fn every_encoding_gives_the_same_text_however_it_is_cut() {
    let clean = "ışık ÇĞ\nALİ’ye\n\nson ü";
    let windows = clean.replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{windows}");
    let forms = [
        clean.replace('\n', "\r").into_bytes(),
        clean.replace('ş', "s\u{327}").replace('ü', "u\u{308}").into_bytes(),
        encoding_rs::WINDOWS_1254.encode(&windows).0.into_owned(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        format!("{clean}\x1A\x1A").into_bytes(),
        utf16(&format!("{marked}\x1A"), u16::to_le_bytes),
        [utf16(&marked, u16::to_le_bytes), vec![0x1A]].concat(),
        marked.into_bytes(),
    ];
    for bytes in forms {
        assert_eq!(decode(&bytes), clean);
        for size in 1..8 {
            let (mut decoder, mut text) = (Decoder::default(), String::new());
            bytes.chunks(size).for_each(|piece| decoder.feed(piece, false, &mut text));
            decoder.feed(&[], true, &mut text);
            assert_eq!(text, clean, "{bytes:?} in pieces of {size}");
        }
    }
}

#[test]
fn a_number_takes_its_blanks_and_one_line_end() {
    let mut io = typed(" 12 -9223372036854775808\u{A0}−3,5 \r\n\nAyşe Nur\nç");
    assert_eq!(io.read_natural(CONSOLE), Ok(12));
    assert_eq!(io.read_integer(CONSOLE), Ok(i64::MIN));
    assert_eq!(io.read_real(CONSOLE), Ok(-3.5));
    assert_eq!(io.read_character(CONSOLE), Ok('\n'));
    assert_eq!(io.read_line(CONSOLE), Ok("Ayşe Nur"));
    assert_eq!(io.read_line(CONSOLE), Ok("ç"));
    assert_eq!(code(io.read_line(CONSOLE)), "H505");
}

#[test]
fn a_word_that_is_no_such_number_is_an_error() {
    assert_eq!(code(typed("3.5").read_integer(CONSOLE)), "H501");
    assert_eq!(code(typed("-1\n").read_natural(CONSOLE)), "H502");
    assert_eq!(code(typed("nan").read_real(CONSOLE)), "H503");
    assert_eq!(code(typed("-inf").read_real(CONSOLE)), "H503");
    assert_eq!(code(typed("9223372036854775808").read_integer(CONSOLE)), "H504");
    assert_eq!(code(typed("1e999").read_real(CONSOLE)), "H504");
    assert_eq!(code(typed(" \n").read_real(CONSOLE)), "H505");
}

#[test]
fn the_keyboard_is_not_asked_for_more_than_a_line_and_the_prompt_comes_first() {
    let (host, mut io) = connected();
    host.type_in("7\n");
    assert_eq!(io.read_integer(CONSOLE), Ok(7));
    assert_eq!((io.write(CONSOLE, "? "), host.screen()), (Ok(()), String::new()));
    assert_eq!((code(io.read_integer(CONSOLE)), host.screen()), ("needs input", "? ".to_owned()));
}

#[test]
fn a_read_that_needs_input_can_be_made_again_however_the_input_is_cut() {
    let input = " 12 -345 \t\n\n 3,5\u{A0}\r\nAyşe Nur\nç7 ".as_bytes();
    for size in 1..8 {
        let ((host, mut io), mut pieces) = (connected(), input.chunks(size));
        let mut read = |read: fn(&mut Io) -> Result<String, IoError>| loop {
            match read(&mut io) {
                Err(IoError::Blocked(Wait::Input)) => {
                    pieces.next().map_or_else(|| host.end_input(), |piece| host.type_in(piece))
                }
                outcome => break outcome.unwrap(),
            }
        };
        let integer = |io: &mut Io| io.read_integer(CONSOLE).map(|value| value.to_string());
        let values = [
            read(integer),
            read(integer),
            read(|io| io.read_real(CONSOLE).map(|value| value.to_string())),
            read(|io| io.read_line(CONSOLE).map(str::to_owned)),
            read(|io| io.read_character(CONSOLE).map(String::from)),
            read(integer),
            read(|io| io.at_end(CONSOLE).map(|value| value.to_string())),
        ];
        assert_eq!(values, ["12", "-345", "3.5", "Ayşe Nur", "ç", "7", "true"], "in pieces of {size}");
    }
}

/// A console whose keyboard and screen both fail.
struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::ErrorKind::Other.into())
    }
}

impl Write for Broken {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::ErrorKind::BrokenPipe.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_broken_keyboard_is_an_error_and_a_closed_screen_ends_the_program_quietly() {
    let (keyboard, screen) = (Reader::new(Box::new(Broken), 0), Writer::new(Box::new(Broken), Buffering::Full, None));
    let mut io = Io { console: Channel::console(keyboard, screen), ..typed("") };
    assert_eq!(code(io.read_integer(CONSOLE)), "H507");
    assert_eq!(io.write(CONSOLE, "? "), Ok(()));
    assert_eq!(code(io.read_integer(CONSOLE)), "closed pipe");
}

#[test]
fn a_file_ends_after_its_last_number() {
    with_file(b"1\n\n2 \n\n \n", |io, path| {
        let file = io.open(path, "oku").unwrap();
        assert_eq!((io.read_integer(file), io.at_end(file)), (Ok(1), Ok(false)));
        assert_eq!((io.read_integer(file), io.at_end(file)), (Ok(2), Ok(true)));
        assert_eq!(code(io.read_character(file)), "H506");
        assert_eq!(code(io.write(file, "x")), "H515");
        io.close(file).unwrap();
        assert_ne!(io.open(path, "r"), Ok(file));
        assert_eq!(code(io.at_end(file)), "H513");
        assert_eq!(code(io.open(path, "x")), "H510");
        assert_eq!(code(io.open(&format!("{path}.yok"), "r+")), "H511");
        assert_eq!(code(io.open(".", "r")), "H512");
    });
}

#[test]
fn modes_that_read_and_write() {
    let edited = with_file("bir\nüç\nbeş\n".as_bytes(), |io, path| {
        let file = io.open(path, "r+").unwrap();
        assert_eq!(io.read_line(file), Ok("bir"));
        io.write(file, "on").unwrap();
        assert_eq!(io.read_character(file), Ok('\n'));
    });
    assert_eq!(edited, "bir\non\nbeş\n");

    let legacy = encoding_rs::WINDOWS_1254.encode("üç\n").0.into_owned();
    for contents in [legacy, utf16("üç\n", u16::to_le_bytes)] {
        for (mode, first_line, result) in [("a+", "üç", "üç\nkırk\n"), ("w+", "kırk", "kırk\n")] {
            let written = with_file(&contents, |io, path| {
                let file = io.open(path, mode).unwrap();
                io.write(file, "kırk\n").unwrap();
                assert_eq!(io.read_line(file), Ok(first_line));
            });
            assert_eq!(written, result);
        }
    }
}
