//! A random program as source text, with the line and column of each place that can fail.

use std::collections::HashMap;

use super::tree::{Dialect, Expr, Id, Stmt, Type, Variable};

pub fn program(dialect: Dialect, program: &Stmt) -> (String, HashMap<Id, (u32, u32)>) {
    let mut printer = Printer { dialect, text: String::new(), places: HashMap::new() };
    printer.text += printer.spelt("", "", "program ");
    if dialect == Dialect::LansciiGrid {
        printer.text += "{-# rotation grid #-}\n";
    }
    printer.statement(program);
    (printer.text, printer.places)
}

struct Printer {
    dialect: Dialect,
    text: String,
    places: HashMap<Id, (u32, u32)>,
}

enum Part<'a> {
    Text(&'a str),
    /// In Lanscii, ASGARD and Setlan.
    Word(&'a str, &'a str, &'a str),
    Name(Variable),
    /// The place of what comes next.
    Mark(Id),
    Value(&'a Expr),
    Body(&'a [Stmt]),
}

use Part::{Body, Mark, Name, Text, Value, Word};

impl Printer {
    fn put(&mut self, parts: &[Part<'_>]) {
        for part in parts {
            match *part {
                Text(text) => self.text += text,
                Name(variable) => self.text += &format!("v{}", variable.id),
                Mark(id) => {
                    let column = self.text.rsplit('\n').next().unwrap().chars().count() + 1;
                    self.places
                        .insert(id, (self.text.matches('\n').count() as u32 + 1, column as u32));
                }
                Value(expr) => self.expression(expr),
                Body(body) => {
                    self.text += self.spelt("", "", "{");
                    for (index, stmt) in body.iter().enumerate() {
                        self.text += if index == 0 { "\n" } else { ";\n" };
                        self.statement(stmt);
                    }
                    self.text += self.spelt("", "", if body.is_empty() { "}" } else { ";}" });
                }
                Word(lanscii, asgard, setlan) => self.text += self.spelt(lanscii, asgard, setlan),
            }
        }
    }

    fn spelt<'a>(&self, lanscii: &'a str, asgard: &'a str, setlan: &'a str) -> &'a str {
        match self.dialect {
            Dialect::Lanscii | Dialect::LansciiGrid => lanscii,
            Dialect::Asgard => asgard,
            Dialect::Setlan => setlan,
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        let repeat = Word(" |", " repeat", ") do ");
        match stmt {
            Stmt::Assign(variable, value) => {
                self.put(&[Name(*variable), Word(" = ", " := ", " = "), Value(value)])
            }
            Stmt::Input(variable, id) => {
                self.put(&[Mark(*id), Word("read ", "read ", "scan "), Name(*variable)])
            }
            Stmt::Output(value) => self.put(&[Word("write ", "print ", "println "), Value(value)]),
            Stmt::Block(declared, body) => {
                self.put(&[Word("{", "using ", "{ using")]);
                for (index, &variable) in declared.iter().enumerate() {
                    let (before, after) = match variable.ty {
                        Type::Int => (Word(" %", "", " int "), Word("", " of type integer", ";")),
                        Type::Bool => (Word(" !", "", " bool "), Word("", " of type boolean", ";")),
                        _ => (Word(" @", "", " set "), Word("", " of type canvas", ";")),
                    };
                    self.put(&[
                        Word("", if index == 0 { "" } else { "; " }, ""),
                        before,
                        Name(variable),
                        after,
                    ]);
                }
                self.put(&[Word(" |", " begin", " in "), Body(body), Word("}", " end", ";}")]);
            }
            Stmt::If(condition, then, otherwise) => {
                self.put(&[
                    Word("(", "if ", "if ("),
                    Value(condition),
                    Word(" ?", " then", ") "),
                    Body(then),
                ]);
                if !otherwise.is_empty() {
                    self.put(&[Word(" :", " else", " else "), Body(otherwise)]);
                }
                self.put(&[Word(")", " done", "")]);
            }
            Stmt::While(condition, body) => {
                self.put(&[
                    Word("[", "while ", "while ("),
                    Value(condition),
                    repeat,
                    Body(body),
                    Word("]", " done", ""),
                ]);
            }
            Stmt::Count(counter, [first, last], body) => {
                self.put(&[
                    Word("[", "with ", ""),
                    Name(*counter),
                    Word(" : ", " from ", ""),
                    Value(first),
                ]);
                self.put(&[
                    Word(" .. ", " to ", ""),
                    Value(last),
                    repeat,
                    Body(body),
                    Word("]", " done", ""),
                ]);
            }
            Stmt::Each(counter, direction, set, body) => {
                self.put(&[
                    Text("for "),
                    Name(*counter),
                    Text(" "),
                    Text(direction),
                    Text(" ("),
                    Value(set),
                    repeat,
                    Body(body),
                ]);
            }
        }
    }

    fn expression(&mut self, expr: &Expr) {
        match expr {
            Expr::Int(value) => self.text += &format!("({value})"),
            Expr::Bool(value) => self.text += &value.to_string(),
            Expr::Cell(None) => self.put(&[Word("#", "<empty>", "")]),
            Expr::Cell(Some(text)) if !r"/\|-_ ".contains(*text) => {
                self.text += &format!("<{:?}>", text.to_string())
            }
            Expr::Cell(Some(cell)) => self.text += &format!("<{cell}>"),
            Expr::Read(variable, id) => self.put(&[Mark(*id), Name(*variable)]),
            Expr::Apply("{}", elements, _) => {
                self.text += "{";
                for (index, element) in elements.iter().enumerate() {
                    self.put(&[Text(if index == 0 { "" } else { ", " }), Value(element)]);
                }
                self.text += "}";
            }
            Expr::Apply(name, args, id) if name.starts_with(char::is_alphabetic) => {
                self.put(&[Mark(*id), Text(name)]);
                for (index, arg) in args.iter().enumerate() {
                    self.put(&[Text(if index == 0 { "(" } else { ", " }), Value(arg)]);
                }
                self.text += ")";
            }
            &Expr::Apply(operator, ref args, id) => {
                let sign = match operator {
                    "~" => Word("~", ":", ""),
                    "&" => Word("&", "|", ""),
                    "=" => Word("=", "=", "=="),
                    "/\\" => Word(operator, operator, "and"),
                    "\\/" => Word(operator, operator, "or"),
                    _ => Text(operator),
                };
                match &args[..] {
                    [a, b] => self.put(&[
                        Text("("),
                        Value(a),
                        Text(" "),
                        Mark(id),
                        sign,
                        Text(" "),
                        Value(b),
                        Text(")"),
                    ]),
                    [a] if operator == "^" => {
                        self.put(&[Word("(", "(", "(not "), Value(a), Word("^)", "^)", ")")])
                    }
                    [a] if operator == "'" => self.put(&[Text("("), Value(a), Text("')")]),
                    _ => self.put(&[Text("("), Mark(id), sign, Value(&args[0]), Text(")")]),
                }
            }
        }
    }
}
