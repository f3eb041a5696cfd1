//! A random program as source text, with the line and column of each place that can fail.

use std::collections::HashMap;

use super::tree::{Dialect, Expr, Id, Stmt, Type, Variable};

pub fn program(dialect: Dialect, program: &Stmt) -> (String, HashMap<Id, (u32, u32)>) {
    let mut printer = Printer { text: String::new(), places: HashMap::new() };
    if dialect == Dialect::LansciiGrid {
        printer.text += "{-# rotation grid #-}\n";
    }
    printer.statement(program);
    (printer.text, printer.places)
}

struct Printer {
    text: String,
    places: HashMap<Id, (u32, u32)>,
}

enum Part<'a> {
    Text(&'a str),
    Name(Variable),
    /// The place of what comes next.
    Mark(Id),
    Value(&'a Expr),
    Body(&'a [Stmt]),
}

use Part::{Body, Mark, Name, Text, Value};

impl Printer {
    fn put(&mut self, parts: &[Part<'_>]) {
        for part in parts {
            match *part {
                Text(text) => self.text += text,
                Name(variable) => self.text += &format!("v{}", variable.id),
                Mark(id) => {
                    let column = self.text.rsplit('\n').next().unwrap().len() + 1;
                    self.places
                        .insert(id, (self.text.matches('\n').count() as u32 + 1, column as u32));
                }
                Value(expr) => self.expression(expr),
                Body(body) => {
                    for (index, stmt) in body.iter().enumerate() {
                        self.text += if index == 0 { "\n" } else { ";\n" };
                        self.statement(stmt);
                    }
                }
            }
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Assign(variable, value) => {
                self.put(&[Name(*variable), Text(" = "), Value(value)])
            }
            Stmt::Input(variable, id) => self.put(&[Mark(*id), Text("read "), Name(*variable)]),
            Stmt::Output(value) => self.put(&[Text("write "), Value(value)]),
            Stmt::Block(declared, body) => {
                self.text += "{";
                for &variable in declared {
                    let sigil = match variable.ty {
                        Type::Int => " %",
                        Type::Bool => " !",
                        Type::Canvas => " @",
                    };
                    self.put(&[Text(sigil), Name(variable)]);
                }
                self.put(&[Text(" |"), Body(body), Text("}")]);
            }
            Stmt::If(condition, then, otherwise) => {
                let divider = if otherwise.is_empty() { "" } else { " :" };
                self.put(&[
                    Text("("),
                    Value(condition),
                    Text(" ?"),
                    Body(then),
                    Text(divider),
                    Body(otherwise),
                    Text(")"),
                ]);
            }
            Stmt::While(condition, body) => {
                self.put(&[Text("["), Value(condition), Text(" |"), Body(body), Text("]")])
            }
            Stmt::Count(counter, [first, last], body) => {
                self.put(&[
                    Text("["),
                    Name(*counter),
                    Text(" : "),
                    Value(first),
                    Text(" .. "),
                    Value(last),
                ]);
                self.put(&[Text(" |"), Body(body), Text("]")]);
            }
        }
    }

    fn expression(&mut self, expr: &Expr) {
        match expr {
            Expr::Int(value) => self.text += &format!("({value})"),
            Expr::Bool(value) => self.text += &value.to_string(),
            Expr::Cell(cell) => {
                self.text += &cell.map_or("#".to_owned(), |cell| format!("<{cell}>"))
            }
            Expr::Read(variable, id) => self.put(&[Mark(*id), Name(*variable)]),
            &Expr::Apply(operator, ref args, id) => match &args[..] {
                [a, b] => self.put(&[
                    Text("("),
                    Value(a),
                    Text(" "),
                    Mark(id),
                    Text(operator),
                    Text(" "),
                    Value(b),
                    Text(")"),
                ]),
                [a] if ["^", "'"].contains(&operator) => {
                    self.put(&[Text("("), Value(a), Text(operator), Text(")")])
                }
                _ => self.put(&[Text("("), Mark(id), Text(operator), Value(&args[0]), Text(")")]),
            },
        }
    }
}
