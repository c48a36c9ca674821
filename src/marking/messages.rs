//! The catalogue of what can keep a class from being marked.

use std::io;
use std::path::Path;

use tpd_base::host::readable_name;
use tpd_base::io::reason;
use tpd_base::message::Bilingual;

tpd_base::catalogue! {
    pub enum Hindrance {
        H941 Unreadable { path: String, reason: Bilingual<String> }
            tr "`{path}` okunamadı: {reason}."
                "Adını doğru yazdığına ve doğru klasörde olduğuna bir bak. Adında boşluk varsa tırnak içine al."
            en "I could not read `{path}`: {reason}."
                "Check its spelling, and that you are in the right folder. If the name has spaces, put it in quotes.";
        H942 NoCases { path: String }
            tr "`{path}` klasöründe hiç test yok."
                "Her test için girdiyi `1.in`, beklenen çıktıyı `1.out` gibi aynı adlı iki dosyaya yaz."
            en "The folder `{path}` holds no cases."
                "For each case, put the input and the expected output in two files of one name, like `1.in` and `1.out`.";
        H943 LoneInput { path: String, missing: String }
            tr "`{path}` girdisinin beklenen çıktısı yok." "Beklenen çıktıyı aynı klasördeki `{missing}` dosyasına yaz."
            en "The input `{path}` has no expected output." "Put the expected output in `{missing}`, in the same folder.";
        H944 NoSubmissions { path: String }
            tr "`{path}` klasöründe hiç program bulamadım."
                "Programları `.tpd` gibi uzantılarından tanırım. Ödevler bir arşivin içindeyse önce arşivi aç."
            en "I found no program in the folder `{path}`."
                "I know programs by an extension such as `.tpd`. If the homework is in an archive, unpack it first.";
        H945 WrongTimeout { value: String }
            tr "`--timeout` seçeneği `{value}` değerini alamaz."
                "Süreyi saniye olarak yaz: `5` ya da `0,5` gibi. Sıfırdan büyük, en çok bir gün olmalı."
            en "The option `--timeout` cannot be `{value}`."
                "Give the time in seconds, like `5` or `0.5`. It must be above zero, and a day at most.";
        H946 ReportUnwritable { path: String, reason: Bilingual<String> }
            tr "Raporu `{path}` dosyasına yazamadım: {reason}."
                "`--report` ile başka bir ad seç: `--report notlar.csv` gibi."
            en "I could not write the report to `{path}`: {reason}."
                "Choose another name with `--report`, as in `--report marks.csv`.";
        H947 CannotRun { reason: Bilingual<String> }
            tr "Programları çalıştıramadım: {reason}."
                "Her çalıştırma için geçici bir klasör açarım. `TMPDIR` ayarına ve diskte yer olup olmadığına bak."
            en "I could not run the programs: {reason}."
                "Each run needs a temporary folder. Check `TMPDIR`, and that the disk has room.";
        H948 CasesInFile { path: String, folder: String }
            tr "`{path}` bir dosya; `--cases` ise bir klasör bekler." "Testlerin klasörünü yaz: `--cases {folder}`."
            en "`{path}` is a file, but `--cases` takes a folder." "Name the folder of the cases: `--cases {folder}`.";
    }
}

impl Hindrance {
    pub(super) fn unreadable(path: &Path) -> impl Fn(io::Error) -> Self {
        move |error| Self::Unreadable { path: readable_name(path), reason: reason(&error) }
    }
}
