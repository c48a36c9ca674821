//! Short stories that random commands would seldom tell: aliasing, partly set values, walks and files.

use super::Generator;
use super::types::Type::{self, *};
use super::types::{SIMPLE_TYPES, commas};

impl Generator {
    pub fn scene(&mut self) -> String {
        match self.dice.below(12) {
            0..3 => self.copy_then_change(),
            3..5 => self.pass_twice(),
            5..7 => self.partly_set(false),
            7..9 => self.build_and_walk(),
            9 => self.mutual_recursion(),
            _ => self.file_round_trip(),
        }
    }

    fn copy_then_change(&mut self) -> String {
        let (ty, first) = (self.dice.pick(&self.palette), self.frame.variables.len());
        let (original, mut code) = self.declare(&ty);
        let holder = self.dice.pick(&[ty.clone(), Record(vec![Integer, ty.clone()]), Array(Box::new(ty.clone()), 2)]);
        let (copy, declaration) = self.declare(&holder);
        let list = self.name("saklı");
        code += &format!("{declaration}{list} liste olsun.\n");
        self.add_variable(&list, &List(Box::new(ty.clone())), true);
        let body = self.repeated(3, |this| {
            let steps = (0..this.dice.between(3, 5)).map(|_| match this.dice.below(7) {
                0 => format!("{} <- {original}.\n", this.path(copy.clone(), &holder, &ty)),
                1 => format!("{original} <- {}.\n", this.path(copy.clone(), &holder, &ty)),
                2 => format!("{list} <- {original} : {list}.\n"),
                3..5 => this.change(&copy, &holder),
                _ => this.change(&original, &ty),
            });
            steps.collect::<String>() + &this.print_variables(first)
        });
        format!("{code}1 ile {} arasındaki tur için {{\n{body}}}\n", self.literal_or_input(3))
    }

    fn pass_twice(&mut self) -> String {
        let (ty, function) = (self.dice.pick(&self.palette), self.name("karıştır"));
        let (name, code) = self.declare(&ty);
        let outer = std::mem::replace(&mut self.frame, super::Frame::new(Vec::new(), Some(ty.clone()), 30));
        ["sol", "sağ"].into_iter().for_each(|parameter| self.add_variable(parameter, &ty, true));
        let body =
            self.change("sol", &ty) + &self.change(self.dice.pick(&["sol", "sağ"]), &ty) + &self.print_variables(0);
        self.frame = outer;
        let [left, right, result] = [(); 3].map(|()| self.spell_open(&ty));
        let (given, second) = (self.dice.pick(&["sol", "sağ"]), self.expression(&ty, 1));
        format!(
            "{code}fonksiyon {function}({left} sol, {right} sağ -> {result}) {{\n{body}{given} ver.\n}}\n\
             {name} <- {function}({name}, {name}).\n{name} <- {function}({function}({name}, {second}), {name}).\n"
        )
    }

    /// Sets one part of a value, moves the value about, and reads that part. The fault is to use the rest.
    pub fn partly_set(&mut self, is_faulty: bool) -> String {
        let (part, other) = (self.printable_type(), self.dice.pick(&SIMPLE_TYPES[..10]));
        let array = |element: &Type| Array(Box::new(element.clone()), 2);
        let record = Record(vec![part.clone(), other]);
        let (ty, set, unset) = self.dice.pick(&[
            (array(&part), "#[2]", "#[1]"),
            (array(&array(&part)), "#[2][1]", "#[1][2]"),
            (record.clone(), "ön @ #", "orta @ #"),
            (array(&record), "ön @ (#[1])", "orta @ (#[1])"),
            (Record(vec![array(&part), record]), "ön @ orta @ #", "ön @ #[1]"),
        ]);
        let (source, copy, spelling) = (self.name("yarım"), self.name("kopya"), self.spell(&ty));
        let moved = match self.dice.below(3) {
            0 => source.clone(),
            1 => format!("ilki([{source}])"),
            _ => format!("(fonksiyon ({spelling} x) {{ x ver. }})({source})"),
        };
        let (at, value) = (|path: &str, name: &str| path.replace('#', name), self.coerced(&part, 1));
        let mut code = format!("{source}, {copy} {spelling} olsun.\n{} <- {value}.\n", at(set, &source));
        code += &format!("{copy} <- {moved}.\n{} <- {}.\n", at(set, &source), self.coerced(&part, 0));
        code += &format!("ekrana {}, {}, \"\\n\" yaz.\n", at(set, &copy), at(set, &source));
        if is_faulty {
            let misuse = self.dice.pick(&[unset, unset, unset, "#", "# = #", "\"\" + [#]"]);
            code += &format!("ekrana {} yaz.\n", at(misuse, &copy));
        }
        code
    }

    fn build_and_walk(&mut self) -> String {
        let (element, is_text) = (self.printable_type(), self.dice.chance(40));
        let (ty, element, empty) =
            if is_text { (Text, Character, "\"\"") } else { (List(Box::new(element.clone())), element, "[]") };
        let (name, code) = self.declare(&ty);
        let (rest, passes) = (self.name("kalan"), self.dice.between(0, 12));
        let growth = self.repeated(passes, |this| {
            this.add_variable("adım", &Integer, false);
            let value = this.expression(&element, 1);
            match this.dice.below(3) {
                0 => format!("{value} : {name}"),
                _ if is_text => format!("{name} + {value}"),
                _ => format!("{name} + [{value}]"),
            }
        });
        let visit = self.repeated(30, |this| {
            this.add_variable(&format!("ilki({rest})"), &element, false);
            format!("ekrana ilki({rest}), {} yaz.\n", this.expression(&element, 1))
        });
        format!(
            "{code}1 ile {} arasındaki adım için {name} <- {growth}.\n{rest} {} olsun.\n{rest} <- {name}.\n\
             {rest} =/ {empty} oldukça {{\n{visit}{rest} <- gerisi({rest}).\n}}\n",
            self.literal_or_input(passes),
            self.spell(&ty),
        )
    }

    fn mutual_recursion(&mut self) -> String {
        let (ty, names) = (self.printable_type(), [self.name("git"), self.name("gel")]);
        let (mut code, spelling) = (String::new(), self.spell(&ty));
        for (name, other) in [(&names[0], &names[1]), (&names[1], &names[0])] {
            let outer = std::mem::replace(&mut self.frame, super::Frame::new(Vec::new(), Some(ty.clone()), 10));
            self.add_variable("n", &Integer, false);
            self.add_variable("yük", &ty, true);
            let next = self.coerced(&ty, 2);
            self.frame = outer;
            code += &format!(
                "fonksiyon {name}(tamsayı n, {spelling} yük -> {spelling}) {{\n\
                 n < 1 doğruysa yük değilse {other}(n - 1, {next}) ver.\n}}\n"
            );
        }
        let (fuel, start) = (self.literal_or_input(self.dice.between(0, 25)), self.coerced(&ty, 1));
        format!("{code}ekrana {}({fuel}, {start}), \"\\n\" yaz.\n", names[0])
    }

    fn file_round_trip(&mut self) -> String {
        let (file, ty) = (self.name("kütük"), self.dice.pick(&[Integer, WideInteger, Natural, Real, Character, Text]));
        let (item, mut code) = self.declare(&ty);
        code += &format!("{file} dosya olsun.\n");
        for modes in
            [&["yaz", "w", "w+", "a"][..], &["ekle", "a+", "r+", "rw"]].into_iter().take(self.dice.pick(&[1, 2]))
        {
            let mode = self.dice.pick(modes);
            // Writing over the start of the file must leave words that can still be read.
            let values = if mode.starts_with('r') {
                "\"\"".to_owned()
            } else {
                commas((0..self.dice.between(1, 3)).map(|_| self.expression(&ty, 1) + ", \"\\n\""))
            };
            code +=
                &format!("{file} <- aç(\"{file}.txt\", \"{mode}\").\n{file} dosyasına {values} yaz.\nkapat({file}).\n");
        }
        let handle = if self.dice.chance(25) { format!("ilki([{file}])") } else { file.clone() };
        format!(
            "{code}{file} <- aç(\"{file}.txt\", \"{}\").\n{handle} {} oldukça {{\n\
             {handle} dosyasından {item} oku.\nekrana [{item}] yaz.\n}}\n",
            self.dice.pick(&["oku", "r", "r+"]),
            self.dice.pick(&["bitmedi", "bitti yanlış"]),
        )
    }
}
