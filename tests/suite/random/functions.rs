//! Random Luma and Dibujar programs, with calls, text, globals, early exits and caught errors.
//! Here the interpreter is the reference for compiled code.

use fastrand::Rng;

pub fn program(dibujar: bool, seed: u64) -> String {
    let mut maker = Maker {
        rng: Rng::with_seed(seed),
        dibujar,
        text: String::new(),
        functions: Vec::new(),
        result: None,
        loops: 0,
        ids: 0,
    };
    if !dibujar {
        maker.variables("g");
    }
    for index in 0..3 {
        let ty = maker.pick(&TYPES);
        maker.result = Some(ty);
        maker.text += &match dibujar {
            true => format!(
                "función {ty} f{index}(ent ent_a, tex tex_a):\nlog log_a\ndec dec_a\nent v[3]\n"
            ),
            false => format!("f{index}(ent_a, tex_a):\nlog_a = V\ndec_a = 0.5\n"),
        };
        maker.body(2);
        if !dibujar || maker.rng.u8(..5) > 0 {
            maker.give_back();
        }
        maker.text += "fin\n";
        maker.functions.push((index, ty));
    }
    maker.result = None;
    maker.variables("a");
    (0..12).for_each(|_| maker.statement(2));
    for ty in TYPES {
        maker.write(&format!("{ty}_a"));
    }
    maker.text + if dibujar { "fin\n" } else { "" }
}

const TYPES: [&str; 4] = ["ent", "tex", "log", "dec"];

struct Maker {
    rng: Rng,
    dibujar: bool,
    text: String,
    functions: Vec<(usize, &'static str)>,
    result: Option<&'static str>,
    loops: u32,
    ids: u32,
}

impl Maker {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn spelt(&self, luma: &'static str, dibujar: &'static str) -> &'static str {
        if self.dibujar { dibujar } else { luma }
    }

    fn variables(&mut self, suffix: &str) {
        for ty in TYPES {
            let (declared, value) = (self.spelt("", ty), self.literal(ty));
            self.text += &format!("{declared} {ty}_{suffix} = {value}\n");
        }
        self.text += self.spelt("", "ent v[3]\n");
    }

    fn variable(&mut self, ty: &str) -> String {
        format!("{ty}_{}", if self.rng.bool() { "a" } else { self.spelt("g", "a") })
    }

    fn write(&mut self, value: &str) {
        self.text += &if self.dibujar {
            format!("escribir({value})\n")
        } else {
            format!("escribe \"\" + ({value}) + \"\\n\"\n")
        };
    }

    fn give_back(&mut self) {
        let value = self.expression(self.result.unwrap(), 2);
        self.text += &format!("{}({value})\n", self.spelt("devuelve ", "retornar"));
    }

    fn body(&mut self, depth: u32) {
        (0..self.rng.usize(..4)).for_each(|_| self.statement(depth));
    }

    fn statement(&mut self, depth: u32) {
        let ty = self.pick(&TYPES);
        let (target, value, condition) =
            (self.variable(ty), self.expression(ty, 2), self.expression("log", 2));
        match self.rng.u8(..if depth == 0 { 8 } else { 13 }) {
            0 if self.result.is_some() => self.give_back(),
            1 if self.dibujar && self.loops > 0 => self.text += "salir\n",
            2 if self.dibujar && ty == "ent" => {
                self.text += &format!("v[{}] = {value}\n", self.rng.u8(..3))
            }
            0..=3 => self.text += &format!("{target} = {value}\n"),
            4 | 5 if ty != "log" => {
                self.text += &format!("{target} = {target} + {value} + {}\n", self.rng.u8(..3))
            }
            4..=7 => self.write(&value),
            8 | 9 => {
                self.text += &format!("si ({condition}):\n");
                self.body(depth - 1);
                self.text += self.spelt("sino:\n", "fin\nsino:\n");
                self.body(depth - 1);
                self.text += "fin\n";
            }
            10 | 11 if self.dibujar => {
                self.text += "probar:\n";
                self.body(depth - 1);
                self.text += "fin\nerror:\n";
                self.body(depth - 1);
                self.text += "fin\n";
            }
            _ => {
                (self.ids, self.loops) = (self.ids + 1, self.loops + 1);
                let (declared, less, counter) =
                    (self.spelt("", "ent "), self.spelt("menor", "<"), format!("i{}", self.ids));
                self.text += &format!(
                    "{declared}{counter} = 0\nmientras ({counter} {less} 2):\n{counter} = {counter} + 1\n"
                );
                self.body(depth - 1);
                self.text += "fin\n";
                self.loops -= 1;
            }
        }
    }

    fn literal(&mut self, ty: &str) -> &'static str {
        let truth = self.spelt("verdadero", "verdad");
        self.pick(&match ty {
            "ent" => ["0", "1", "7", "(-3)"],
            "tex" => ["\"\"", "\"a\"", "\"{ñ}\"", "\"7\""],
            "log" => [truth, "falso", truth, "falso"],
            _ => ["0.5", "2.0", "3.14", "(-1.25)"],
        })
    }

    fn expression(&mut self, ty: &'static str, depth: u32) -> String {
        let callable: Vec<_> = self
            .functions
            .iter()
            .filter(|function| function.1 == ty)
            .map(|function| function.0)
            .collect();
        let (left, operator, right) = match (ty, self.rng.u8(..if depth == 0 { 3 } else { 9 })) {
            (_, 0) => return self.literal(ty).to_owned(),
            (_, 1 | 2) => return self.variable(ty),
            (_, 3 | 4) if !callable.is_empty() => {
                return format!(
                    "f{}({}, {})",
                    self.pick(&callable),
                    self.expression("ent", depth - 1),
                    self.expression("tex", depth - 1)
                );
            }
            ("ent", 5) if self.dibujar => return format!("v[{}]", self.expression("ent", 0)),
            ("tex", _) => ("tex", "+", self.pick(&["tex", "ent", "dec"])),
            ("log", 5) => ("ent", self.spelt("menor", "<"), self.pick(&["ent", "dec"])),
            ("log", 6) => ("tex", self.spelt("mayor", "!="), "tex"),
            ("log", 7) => ("log", self.spelt("y no", "& !"), "log"),
            ("log", _) => ("log", self.spelt("o", "|"), "log"),
            _ => (ty, self.pick(&["+", "+", "-", "*", "/"]), self.pick(&[ty, "ent"])),
        };
        format!(
            "({} {operator} {})",
            self.expression(left, depth - 1),
            self.expression(right, depth - 1)
        )
    }
}
