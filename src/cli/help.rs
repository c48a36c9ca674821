//! The words and the layout of `--help`, in Turkish and in English.

use clap::Command;
use tpd_runtime::message::Language;

#[derive(Clone, Copy)]
pub enum Topic {
    Tpdc,
    Example,
    // Subcommands.
    Run,
    Interpret,
    Check,
    // Arguments and options.
    Source,
    Output,
    Emit,
    Optimise,
    Target,
    Messages,
    Help,
    Version,
    // The names of their values.
    File,
    Form,
    Level,
    Cpu,
    Language,
    // The frame of the page.
    Usage,
    Subcommands,
    Options,
    AnyOptions,
    AnySubcommand,
}

impl Topic {
    pub fn text(self, language: Language) -> &'static str {
        let (turkish, english) = match self {
            Self::Tpdc => ("TPD programlarını derler ve çalıştırır.", "Compiles and runs TPD programs."),
            Self::Example => (
                "Örnekler:\n  tpdc run ödev.tpd\n  tpdc ödev.tpd -o ödev && ./ödev\n\nIn English: tpdc --lang en --help",
                "Examples:\n  tpdc run homework.tpd\n  tpdc homework.tpd -o homework && ./homework",
            ),
            Self::Run => (
                "Programı derler ve hemen çalıştırır; geride dosya bırakmaz",
                "Compile the program and run it at once, leaving no files",
            ),
            Self::Interpret => ("Programı yorumlayıcıyla çalıştırır", "Run the program in the interpreter"),
            Self::Check => ("Programı çalıştırmadan hatalarını arar", "Look for mistakes without running the program"),
            Self::Source => ("Programın yazılı olduğu dosya", "The file that holds the program"),
            Self::Output => (
                "Üretilecek dosya (varsayılan: programın uzantısız adı)",
                "The file to make (default: the program's name without its extension)",
            ),
            Self::Emit => (
                "Ne üretileceği: exe (varsayılan), obj ya da ekrana yazılan ir, clif, asm",
                "What to make: exe (default), obj, or the listings ir, clif, asm, which are printed",
            ),
            Self::Optimise => (
                "2 programı hızlandırır (varsayılan), 0 olduğu gibi derler",
                "2 optimises the program (default), 0 compiles it as it is",
            ),
            Self::Target => (
                "baseline aynı mimarideki her işlemcide çalışır (varsayılan), native bu bilgisayara özeldir",
                "baseline runs on any CPU of this architecture (default), native is for this computer",
            ),
            Self::Messages => (
                "İletilerin dili: tr ya da en (varsayılan: TPD_LANG, o yoksa tr)",
                "The language of messages: tr or en (default: TPD_LANG, or else tr)",
            ),
            Self::Help => ("Bu yardımı gösterir", "Show this help"),
            Self::Version => ("Sürümü gösterir", "Show the version"),
            Self::File => ("DOSYA", "FILE"),
            Self::Form => ("BİÇİM", "FORM"),
            Self::Level => ("DÜZEY", "LEVEL"),
            Self::Cpu => ("İŞLEMCİ", "CPU"),
            Self::Language => ("DİL", "LANGUAGE"),
            Self::Usage => ("Kullanım", "Usage"),
            Self::Subcommands => ("Komutlar", "Commands"),
            Self::Options => ("Seçenekler", "Options"),
            Self::AnyOptions => ("SEÇENEKLER", "OPTIONS"),
            Self::AnySubcommand => ("KOMUT", "COMMAND"),
        };
        language.pick(turkish, english)
    }
}

/// Replaces the English frame that clap gives to the help of `command` and of its subcommands.
pub fn laid_out(command: Command, language: Language) -> Command {
    let arguments = format!("[{}] <{}>", Topic::AnyOptions.text(language), Topic::File.text(language));
    let framed = |command: Command, usage: String| {
        let bold = command.get_styles().get_header();
        let heading = format!("{bold}{}:{bold:#}", Topic::Usage.text(language));
        command
            .help_template(format!("{{about}}\n\n{heading}\n  {{usage}}\n\n{{all-args}}{{after-help}}"))
            .override_usage(usage)
            .subcommand_help_heading(Topic::Subcommands.text(language))
            .mut_args(|argument| argument.help_heading(Topic::Options.text(language)))
    };
    let usage = format!("tpdc {arguments}\n  tpdc <{}> {arguments}", Topic::AnySubcommand.text(language));
    framed(command, usage).mut_subcommands(|subcommand| {
        let usage = format!("tpdc {} {arguments}", subcommand.get_name());
        framed(subcommand, usage)
    })
}
