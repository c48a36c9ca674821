//! The run-time error that ends a failing program.

use super::Generator;
use super::types::Type::{self, *};

/// Expressions that fail, or mostly do. `#0` and `#1` stand for those numbers, and `#?` for a dynamic value of any type.
const FAULTY_INTEGERS: &[&str] = &[
    "9223372036854775807 + #1",
    "-(-9223372036854775807 - #1)",
    "taban(-9223372036854775808 / (#0 - 1))",
    "taban(7 / #0)",
    "taban(7.5 / #0)",
    "7 // #0",
    "7 // (#0 - 2)",
    "taban(karekök(#0 - 1))",
    "yuvarla(9223372036854775808.0 * #1)",
    "dizi tamsayı[] (1, 2)[#1 + 2]",
    "dizi tamsayı[] (1, 2)[#0]",
    "dizi tamsayı[ilki([0])] ()[#1]",
    "boyu(dizi tamsayı[ilki([#0]) - 1] ())",
    "boyu(dizi tamsayı[ilki([#1])] (1, 2))",
    "(fonksiyon (tamsayı[2] d) { d[1] ver. })(dizi tamsayı[ilki([#1])] (1))",
    "(fonksiyon (tamsayı n -> tamsayı) { n > 0 oldukça n ver. })(#0)",
    "(fonksiyon (tamsayı n) { x tamsayı olsun. 1 ile n arasındaki j için x <- j. x ver. })(#0)",
    "(fonksiyon (doğal n) { n + 0 ver. })(-9223372036854775807 - #1)",
];
const FAULTY_VALUES: &[&str] = &[
    "\"çay\"[#1 + 3]",
    "gerisi(\"ğ\")[#1]",
    "ilki(gerisi([#1]))",
    "gerisi(gerisi([#1]))",
    "ilki(gerisi(\"\" + #1))",
    "#? + #?",
    "#? * #?",
    "#? // #?",
    "-#?",
    "#? = #?",
    "#? < #?",
    "#? ve #?",
    "#? değil",
    "#? bitti",
    "#? : #?",
    "#? : \"yazı\"",
    "ilki(#?)",
    "gerisi(#?)",
    "boyu(#?)",
    "tavan(#?)",
    "#?[#1]",
    "uç @ (#?)",
    "yok @ (ilki([kayıt {tamsayı var = #1}]))",
    "#?(#1)",
    "ilki([fonksiyon () { çık. }])()",
    "ilki([fonksiyon () { 1 ver. }])(#1)",
    "[ana] = [ana]",
    "\"\" + [#?, ana]",
    "aç(\"yok.txt\", \"oku\")",
    "aç(\"yok.txt\", \"sil\")",
];
const FAULTY_COMMANDS: &[&str] = &[
    "n tamsayı olsun.\ndoğru oldukça klavyeden n oku.\n",
    "f dosya olsun.\nf <- aç(\"son.txt\", \"w\").\nf dosyasına #1 yaz.\nkapat(f).\nf dosyasına #1 yaz.\n",
    "f dosya olsun.\nn doğal olsun.\nf <- aç(\"son.txt\", \"w\").\nf dosyasına #1 yaz.\nf dosyasından n oku.\n",
    "f dosya olsun.\nn tamsayı olsun.\nf <- aç(\"son.txt\", \"w\").\nf dosyasına #1, ' ', #? yaz.\nkapat(f).\n\
     f <- aç(\"son.txt\", \"r\").\ndoğru oldukça f dosyasından n oku.\n",
    "1 ile 3 arasındaki j için {\nx gerçel olsun.\neğer j {\n<= #1 ise: x <- j.\n}\nekrana x yaz.\n}\n",
    "d tamsayı[2][#1 + 1] olsun.\nd[1] <- dizi tamsayı[] (1, 2).\nd[2] <- dizi tamsayı[ilki([#1])] (3).\n",
];

impl Generator {
    pub fn failing_end(&mut self) -> String {
        match self.dice.below(33) {
            0..9 => self.kernel(true),
            9..11 => self.partly_set(true),
            11 => format!("{{\n{}}}\n", self.fill_in(self.dice.pick(FAULTY_COMMANDS))),
            12..18 => self.story(true),
            18..24 => self.library_story(true),
            _ => {
                self.is_fault_due = true;
                let mut code = String::new();
                while self.is_fault_due {
                    if self.dice.chance(50) {
                        code += &self.command(1);
                    } else {
                        code += &self.named_function(2);
                        code += &self.call_command(&self.callables.last().unwrap().clone());
                    }
                }
                code
            }
        }
    }

    pub fn faulty_expression(&mut self, ty: &Type) -> String {
        self.is_fault_due = false;
        match self.dice.below(10) {
            0 => self.dynamic(&self.any_type(), 0),
            1..8 if matches!(ty, Integer | WideInteger) => {
                format!("({})", self.fill_in(self.dice.pick(FAULTY_INTEGERS)))
            }
            1..3 => format!("ilki([{}])", self.fill_in(self.dice.pick(FAULTY_INTEGERS))),
            _ => format!("ilki([{}])", self.fill_in(self.dice.pick(FAULTY_VALUES))),
        }
    }

    fn fill_in(&mut self, template: &str) -> String {
        let mut pieces = template.split('#');
        let mut code = pieces.next().unwrap().to_owned();
        for piece in pieces {
            let (hole, rest) = piece.split_at(1);
            code += &match hole.parse() {
                Ok(number) => self.literal_or_input(number),
                Err(_) => self.dynamic(&self.any_type(), 0),
            };
            code += rest;
        }
        code
    }
}
