//! The catalogue of what can keep the IDE from starting.

use tpd_base::message::Bilingual;

tpd_base::catalogue! {
    pub enum Obstacle {
        H935 PageMissing { reason: Bilingual<String> }
            tr "Geliştirme ortamının sayfası eksik: {reason}."
                "Sayfa, tpdc kurulurken npm ile hazırlanır. Pardus, Debian ve Ubuntu'da `sudo apt install npm` yazıp \
                tpdc'yi yeniden kur. O zamana kadar programlarını `tpdc run` ile çalıştırabilirsin."
            en "The IDE's page is missing: {reason}."
                "The page is made with npm while tpdc is installed. On Pardus, Debian or Ubuntu, type \
                `sudo apt install npm` and install tpdc again. Until then, `tpdc run` runs your programs.";
        H936 FolderUnusable { path: String, reason: Bilingual<String> }
            tr "`{path}` klasörünü açamadım: {reason}."
                "Programlarının durduğu klasörün adını yaz. Yalnızca `tpdc ide` yazarsan bulunduğun klasör açılır."
            en "I could not open the folder `{path}`: {reason}."
                "Name the folder that holds your programs. `tpdc ide` alone opens the folder you are in.";
        H937 PortUnusable { port: String, reason: Bilingual<String> }
            tr "Geliştirme ortamını `{port}` portunda başlatamadım: {reason}."
                "`--port` seçeneğini yazmazsan boş bir portu kendim bulurum."
            en "I could not start the IDE on port `{port}`: {reason}."
                "If you leave out `--port`, I will find a free port myself.";
    }
}
