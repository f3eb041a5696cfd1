//! All that the formatter knows about a language. Each list is of spellings, with spaces between.

use crate::Language;

pub struct Style {
    /// These open a body when they start an instruction: the first after a header, the second at once.
    pub headers: &'static str,
    pub openers: &'static str,
    /// These end a header.
    pub thens: &'static str,
    /// These divide a body, each only inside what is named with it.
    pub dividers: &'static [(&'static str, &'static str)],
    /// The dividers that come right after a header.
    pub after_header: &'static str,
    pub closers: &'static str,
    /// An instruction follows each of these, or the condition after it.
    pub leads: &'static str,
    pub conditionals: &'static str,
    /// These go on with an instruction, and so are not set in from its start.
    pub continuations: &'static str,
    pub prefixes: &'static str,
    pub postfixes: &'static str,
    /// The words that are operators between two values, and those that are values.
    pub infixes: &'static str,
    pub values: &'static str,
    /// Types that are written against their names.
    pub sigils: &'static str,
    /// Where there are sigils, what a name follows when it is not being declared.
    pub before_values: &'static str,
    /// The keywords that are written like a call.
    pub called: &'static str,
    /// A header without a closer of its own, and what may follow each of its parts.
    pub open_ended: (&'static str, &'static str),
    /// Whether a line break ends an instruction, and a `:` opens each body.
    pub has_lines: bool,
    /// Whether arguments on lines of their own are set in from their call.
    pub sets_arguments_in: bool,
}

pub fn has(list: &str, spelling: &str) -> bool {
    list.split_whitespace().any(|each| each == spelling)
}

impl Style {
    pub fn of(language: Language) -> &'static Self {
        match language {
            Language::Lanscii => &LANSCII,
            Language::Asgard => &ASGARD,
            Language::Setlan => &SETLAN,
            Language::Luma => &LUMA,
            Language::Dibujar => &DIBUJAR,
        }
    }
}

const PLAIN: Style = Style {
    headers: "",
    openers: "",
    thens: "",
    dividers: &[],
    after_header: "",
    closers: "",
    leads: "",
    conditionals: "",
    continuations: "",
    prefixes: "",
    postfixes: "",
    infixes: "",
    values: "",
    sigils: "",
    before_values: "",
    called: "",
    open_ended: ("", ""),
    has_lines: false,
    sets_arguments_in: false,
};

const LANSCII: Style = Style {
    headers: "( [",
    openers: "{",
    thens: "| ?",
    dividers: &[(":", "(")],
    closers: ") ] }",
    prefixes: "- $",
    postfixes: "^ '",
    values: "true false #",
    sigils: "% ! @",
    before_values: "= read write",
    sets_arguments_in: true,
    ..PLAIN
};

const ASGARD: Style = Style {
    headers: "using if while with from",
    openers: "begin",
    thens: "then repeat",
    dividers: &[("else", "if"), ("begin", "using")],
    after_header: "begin",
    closers: "end done",
    prefixes: "- $",
    postfixes: "^ '",
    values: "true false <empty>",
    ..PLAIN
};

const SETLAN: Style = Style {
    openers: "{ using",
    closers: "} in",
    leads: "program else do repeat in",
    conditionals: "if while",
    continuations: "else while",
    prefixes: "- not >? <? $?",
    infixes: "and or",
    values: "true false",
    ..PLAIN
};

const LUMA: Style = Style {
    dividers: &[("sino", ":")],
    closers: "fin",
    prefixes: "- no",
    infixes: "y o modulo igual distinto menor menorigual mayor mayorigual",
    values: "verdadero falso lee",
    has_lines: true,
    ..PLAIN
};

const DIBUJAR: Style = Style {
    closers: "fin",
    prefixes: "- + !",
    postfixes: "++ --",
    values: "verdad falso pi negro azul verde celeste rojo rosado amarillo blanco",
    called: "retornar",
    open_ended: ("selección", "caso predeterminado"),
    has_lines: true,
    ..PLAIN
};
