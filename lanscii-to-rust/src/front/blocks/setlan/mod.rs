//! Setlan: sets of integers.

mod grammar;

use lanscii_runtime::support::Set as Elements;

use crate::diagnostic::{Message, say};
use crate::front::blocks::{self, Dialect, Operator};
use crate::front::shared::lexer::{Lexicon, Quoting};
use crate::front::shared::token::{Lexed, TokenKind};
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::Type::{Bool, Int, Set};
use crate::ir::{Comparison, Op, Program, Routine, Type, Value};
use crate::routines::set;

pub static FRONT_END: FrontEnd = FrontEnd::new(&LEXICON, analyse);

static LEXICON: Lexicon = Lexicon {
    language: "Setlan",
    keywords: &[
        "program", "using", "in", "int", "bool", "set", "scan", "print", "println", "if", "else",
        "for", "min", "max", "do", "repeat", "while", "true", "false", "and", "or", "not",
    ],
    symbols: &[
        "{", "}", "(", ")", ",", ";", "=", "==", "/=", "<", "<=", ">", ">=", "@", "+", "-", "*",
        "/", "%", "++", "\\", "><", "<+>", "<->", "<*>", "</>", "<%>", ">?", "<?", "$?",
    ],
    synonyms: &[("−", "-")],
    slips: &[("!=", "/="), ("&&", "and"), ("||", "or"), (":=", "=")],
    strangers: &[
        ('!', say::NEGATION_IS_NOT),
        ('\'', say::DOUBLE_QUOTES),
        ('“', say::STRAIGHT_QUOTES),
        ('$', say::SIZE_OF_A_SET),
    ],
    line_comment: Some("#"),
    quoting: Quoting {
        quotes: &[('"', &['"'], TokenKind::Text)],
        escapes: &[('n', '\n'), ('"', '"'), ('\\', '\\')],
        strict: true,
    },
    ..Lexicon::PLAIN
};

const fn on_sets(
    spelling: &'static str,
    operands: &'static [Type],
    result: Type,
    routine: &'static Routine,
) -> Operator {
    Operator::new(spelling, operands, result, Op::routine(routine))
}

static OPERATORS: &[Operator] = &[
    Operator::equality("==", Comparison::Equal),
    Operator::new("and", &[Bool, Bool], Bool, Op::And),
    Operator::new("or", &[Bool, Bool], Bool, Op::Or),
    Operator::new("not", &[Bool], Bool, Op::Not),
    on_sets("@", &[Int, Set], Bool, &set::BELONGS_TO),
    on_sets("++", &[Set, Set], Set, &set::UNION),
    on_sets("+", &[Set, Set], Set, &set::UNION),
    on_sets("\\", &[Set, Set], Set, &set::DIFFERENCE),
    on_sets("><", &[Set, Set], Set, &set::INTERSECTION),
    on_sets(">?", &[Set], Int, &set::GREATEST),
    on_sets("<?", &[Set], Int, &set::LEAST),
    on_sets("$?", &[Set], Int, &set::SIZE),
    on_sets("<+>", &[Int, Set], Set, &set::PLUS_EACH),
    on_sets("<+>", &[Set, Int], Set, &set::EACH_PLUS),
    on_sets("<->", &[Int, Set], Set, &set::MINUS_EACH),
    on_sets("<->", &[Set, Int], Set, &set::EACH_MINUS),
    on_sets("<*>", &[Int, Set], Set, &set::TIMES_EACH),
    on_sets("<*>", &[Set, Int], Set, &set::EACH_TIMES),
    on_sets("</>", &[Int, Set], Set, &set::FLOOR_DIV_EACH),
    on_sets("</>", &[Set, Int], Set, &set::EACH_FLOOR_DIV),
    on_sets("<%>", &[Int, Set], Set, &set::FLOOR_REM_EACH),
    on_sets("<%>", &[Set, Int], Set, &set::EACH_FLOOR_REM),
];

fn type_names(ty: Type) -> (&'static str, Message) {
    match ty {
        Int => ("int", say::SETLAN_INT),
        Bool => ("bool", say::SETLAN_BOOL),
        Set => ("set", say::SETLAN_SET),
        _ => ("canvas", say::A_CANVAS),
    }
}

fn initial_value(ty: Type) -> Option<Value> {
    Some(match ty {
        Int => 0.into(),
        Bool => false.into(),
        _ => Elements::new().into(),
    })
}

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let tree = parser::parse(unit, lexed, &grammar::GRAMMAR, grammar::program)?;
    let terms = blocks::Terms {
        block: "{ }",
        choice: ["if", "then", "else"],
        repetition: "while",
        count: ["for", ""],
        body: "do",
    };
    let dialect = Dialect {
        initial_value,
        terms,
        optional_counters: false,
        ..Dialect::new(type_names, OPERATORS)
    };
    Some(blocks::check(unit, &tree.into(), dialect))
}
