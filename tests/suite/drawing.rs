//! The SVG file that a drawing is saved as when nothing shows it.

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};

const OPENING: &str = r##"<svg xmlns="http://www.w3.org/2000/svg" class="tpd-drawing" width="800" height="600" viewBox="0 0 800 600">
<rect width="800" height="600" fill="#ffffff"/>
<g stroke-linecap="round" font-family="sans-serif" font-size="24" text-anchor="middle" xml:space="preserve">
"##;
const DOT: &str = r##"<circle cx="400" cy="300" r="5" fill="#000000"/>"##;

pub fn trials() -> Vec<Trial> {
    crate::trials_on_every_backend![
        every_shape_is_saved,
        the_drawing_is_saved_after_an_error,
        a_program_that_draws_nothing_saves_nothing,
        the_file_can_be_chosen,
        only_a_drawing_is_replaced,
        text_stays_text,
    ]
}

fn house(commands: &str) -> Scratch {
    Scratch::with("kod/ev.tpd", format!("fonksiyon ana() {{ {commands} }}\nbaşla ana().\n"))
}

fn svg(figures: &[&str]) -> String {
    format!("{OPENING}{}\n</g>\n</svg>\n", figures.join("\n"))
}

fn saved_as(name: &str) -> Outcome {
    Outcome { err: format!("Çizim `{name}` dosyasına kaydedildi.\n"), ..Outcome::printing("") }
}

fn every_shape_is_saved(backend: Backend) {
    let scratch = house(
        "daire(0, 0, 99). temizle().
        boyamaya_başla(). ileri(100). sola(120). kalınlık(4). ileri(100). renk(255, 0, 16). boyamayı_bitir().
        kalemi_kaldır(). git(0, -10). kalemi_indir(). sağa(30). renk(\"#0000ff\"). geri(20).
        daire(-50, 60, 7.5). dikdörtgen(10, 20, 30, 40).",
    );
    assert_eq!(scratch.run(backend, "kod/ev.tpd", b""), saved_as("ev.svg"));
    let figures = [
        r##"<polygon points="400,300 500,300 450,213.4" fill="#ff0010"/>"##,
        r##"<line x1="400" y1="300" x2="500" y2="300" stroke="#000000" stroke-width="2"/>"##,
        r##"<line x1="500" y1="300" x2="450" y2="213.4" stroke="#000000" stroke-width="4"/>"##,
        r##"<line x1="400" y1="310" x2="400" y2="330" stroke="#0000ff" stroke-width="4"/>"##,
        r##"<circle cx="350" cy="240" r="7.5" fill="#0000ff"/>"##,
        r##"<rect x="395" y="260" width="30" height="40" fill="#0000ff"/>"##,
    ];
    assert_eq!(scratch.read("ev.svg"), svg(&figures));
}

fn the_drawing_is_saved_after_an_error(backend: Backend) {
    let endless =
        "fonksiyon dal(tamsayı n -> tamsayı) { n < 0 doğruysa 0 değilse dal(n + 1) // 7 ver. } ekrana dal(0) yaz.";
    for (failure, code) in [("ekrana bölüm(1, uzunluk(kırp(\" \"))) yaz.", "H403"), (endless, "H432")] {
        let scratch = house(&format!("daire(0, 0, 5). {failure} daire(9, 9, 9)."));
        let outcome = Outcome::of(scratch.program(backend, "kod/ev.tpd").env("TPD_MEMORY_MB", "8"));
        outcome.assert_fails(3, code);
        outcome.assert_fails(3, &saved_as("ev.svg").err);
        assert_eq!(scratch.read("ev.svg"), svg(&[DOT]));
    }
}

fn a_program_that_draws_nothing_saves_nothing(backend: Backend) {
    let scratch = house("eğer süre() < 0 { doğruysa: daire(0, 0, 5). }");
    assert_eq!(scratch.run(backend, "kod/ev.tpd", b""), Outcome::printing(""));
    assert!(!scratch.path("ev.svg").exists());
}

fn the_file_can_be_chosen(backend: Backend) {
    let scratch = house("daire(0, 0, 5).");
    scratch.write("kod/resim.svg", "eski");
    let mut program = scratch.program(backend, "kod/ev.tpd");
    assert_eq!(Outcome::of(program.env("TPD_DRAWING", "kod/resim.svg")), saved_as("kod/resim.svg"));
    assert_eq!(scratch.read("kod/resim.svg"), svg(&[DOT]));
    Outcome::of(program.env("TPD_DRAWING", "yok/resim.svg")).assert_fails(3, "H520");
    assert!(!scratch.path("ev.svg").exists());
}

fn only_a_drawing_is_replaced(backend: Backend) {
    const FOREIGN: &str = "<svg xmlns=\"http://www.w3.org/2000/svg\"/>";
    let scratch = house("daire(0, 0, 5).");
    scratch.write("ev.svg", FOREIGN);
    let mut program = scratch.program(backend, "kod/ev.tpd");
    assert_eq!(Outcome::of(&mut program), saved_as("ev-2.svg"));
    scratch.write("ev-2.svg", svg(&[DOT, DOT]));
    assert_eq!(Outcome::of(&mut program), saved_as("ev-2.svg"));
    assert_eq!([scratch.read("ev.svg"), scratch.read("ev-2.svg")], [FOREIGN.to_owned(), svg(&[DOT])]);
}

fn text_stays_text(backend: Backend) {
    let scratch = house(r#"yazı_çiz(0, 10, "</text><b>ğ &amp;\n]]>")."#);
    assert_eq!(scratch.run(backend, "kod/ev.tpd", b""), saved_as("ev.svg"));
    let label = r##"<text x="400" y="290" dominant-baseline="central" fill="#000000">"##.to_owned()
        + "&lt;/text&gt;&lt;b&gt;ğ &amp;amp; ]]&gt;</text>";
    assert_eq!(scratch.read("ev.svg"), svg(&[&label]));
}
