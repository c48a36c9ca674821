//! Gives the compiler arbitrary bytes as a source file, in the language of the extension in `TPD_FUZZ_EXTENSION`.

#![no_main]

use std::sync::LazyLock;

static FILE_NAME: LazyLock<String> =
    LazyLock::new(|| format!("fuzzed.{}", std::env::var("TPD_FUZZ_EXTENSION").as_deref().unwrap_or("tpd")));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| tpdc::fuzzing::compile(&FILE_NAME, bytes));
