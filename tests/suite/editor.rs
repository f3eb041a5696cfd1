//! The language server, over standard input and output.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::support::{lanscii, programs_below};

struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    uri: String,
}

impl Editor {
    fn spawn(flags: &[&str]) -> Self {
        let mut server = lanscii()
            .args(["lsp", "--clientProcessId=1"])
            .args(flags)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        Self { replies: BufReader::new(server.stdout.take().unwrap()), server, uri: String::new() }
    }

    fn start() -> Self {
        Self::taking(&every_capability())
    }

    fn taking(capabilities: &Value) -> Self {
        let mut editor = Self::spawn(&[]);
        assert_eq!(
            editor
                .request("initialize", json!({ "capabilities": { "textDocument": capabilities } }))
                ["result"]["capabilities"]["hoverProvider"],
            true
        );
        editor.send(json!({ "method": "initialized", "params": {} }));
        editor
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let body = message.to_string();
        write!(self.server.stdin.as_mut().unwrap(), "Content-Length: {}\r\n\r\n{body}", body.len())
            .unwrap();
    }

    fn receive(&mut self) -> Value {
        let headers: Vec<_> = self
            .replies
            .by_ref()
            .lines()
            .map(Result::unwrap)
            .take_while(|line| !line.is_empty())
            .collect();
        let mut body = vec![0; headers[0].trim_start_matches("Content-Length: ").parse().unwrap()];
        self.replies.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "id": 1, "method": method, "params": params }));
        self.receive()
    }

    /// Returns the diagnostics.
    fn open(&mut self, name: &str, text: &str) -> Value {
        self.uri = format!("file:///{name}");
        let document = json!({ "uri": self.uri, "languageId": "", "version": 1, "text": text });
        self.send(
            json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }),
        );
        self.receive()["params"]["diagnostics"].take()
    }

    fn ask(&mut self, method: &str, [line, character]: [u32; 2], mut params: Value) -> Value {
        (params["textDocument"], params["position"]) =
            (json!({ "uri": self.uri }), json!({ "line": line, "character": character }));
        self.request(&format!("textDocument/{method}"), params)
    }

    fn hover(&mut self, at: [u32; 2]) -> String {
        self.ask("hover", at, json!({}))["result"]["contents"]["value"]
            .as_str()
            .unwrap_or_default()
            .to_owned()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill().and_then(|()| self.server.wait());
    }
}

fn every_capability() -> Value {
    json!({
        "hover": { "contentFormat": ["markdown"] },
        "completion": { "completionItem": { "documentationFormat": ["markdown"] } },
        "signatureHelp": { "signatureInformation": { "documentationFormat": ["markdown"], "parameterInformation": { "labelOffsetSupport": true } } },
        "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
        "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": ["quickfix"] } } },
    })
}

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

#[test]
fn diagnostics_follow_typing_in_utf16_columns() {
    let mut editor = Editor::start();
    let diagnostics = editor.open("a.lsc", "{\r\n{- ñ😀 -} write oops }");
    assert_eq!(
        (&diagnostics[0]["code"], &diagnostics[0]["range"]),
        (&"undeclared".into(), &range(1, 16, 20))
    );
    let change = json!({ "textDocument": { "uri": editor.uri, "version": 2 }, "contentChanges": [{ "text": "{ write # }" }] });
    editor.send(json!({ "method": "textDocument/didChange", "params": change }));
    assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));

    assert_eq!(editor.request("textDocument/hover", json!(7))["error"]["code"], -32602);
    assert_eq!(editor.request("made/up", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.hover([99, 99]), "");
    editor.request("shutdown", Value::Null);
    editor.send(json!({ "method": "exit" }));
    assert!(editor.server.wait().unwrap().success());
}

#[test]
fn every_language_has_hover_and_definition() {
    let mut editor = Editor::start();
    for (name, text, usage, declaration, described) in [
        ("a.lsc", "{ {-😀-} %n | read n }", [0, 19], range(0, 10, 11), "variable `n`: `%` integer"),
        (
            "a.asg",
            "using b of type boolean begin read b end",
            [0, 35],
            range(0, 6, 7),
            "variable `b`: `boolean`",
        ),
        (
            "a.stl",
            "program for i min {1} do print \"😀\", i",
            [0, 37],
            range(0, 12, 13),
            "loop counter `i`: `int`",
        ),
        (
            "a.luma",
            "añade(x):\ndevuelve x\nfin\nescribe \"😀\" + añade(1) + añade(V)",
            [3, 17],
            range(0, 0, 5),
            "function `añade`: `(entero) entero | (booleano) booleano`",
        ),
        (
            "a.dib",
            "dec años[2, 2]\naños[0, 0] = 1\nfin",
            [1, 4],
            range(0, 4, 8),
            "variable `años`: `decimal[,]`",
        ),
    ] {
        editor.open(name, text);
        assert_eq!(editor.hover(usage), described);
        assert_eq!(
            editor.ask("definition", usage, json!({}))["result"]["range"],
            declaration,
            "{name}"
        );
    }
}

#[test]
fn hover_previews_only_constant_canvases() {
    let mut editor = Editor::start();
    editor.open("a.lsc", "{ @top all grown |\ntop = </> ~ <\\>;\nall = top & $top;\ngrown = top;\n[1 .. 2 | grown = grown ~ all] }");
    assert!(editor.hover([1, 10]).ends_with("2 wide and 1 high\n\n```text\n/\\\n```"));
    assert!(editor.hover([4, 27]).ends_with("```text\n/\\\n\\/\n```"));
    assert_eq!(editor.hover([4, 19]), "variable `grown`: `@` canvas\n\n2 wide and 1 high");
}

#[test]
fn rename_respects_scopes_and_refuses_to_change_meaning() {
    let mut editor = Editor::start();
    editor.open("a.lsc", "{ %a b | read a; { %a c | read a; b = a }; b = a }");
    let mut rename = |name: &str| editor.ask("rename", [0, 14], json!({ "newName": name }));
    let edits = rename("c")["result"]["changes"]["file:///a.lsc"].take();
    assert_eq!(
        edits,
        json!([3, 14, 47].map(|at| json!({ "range": range(0, at, at + 1), "newText": "c" })))
    );
    for name in ["b", "write", "x y", "", "1"] {
        assert!(rename(name)["error"].is_object(), "{name}");
    }
    assert!(
        editor.ask("rename", [0, 5], json!({ "newName": "c" }))["error"].is_object(),
        "the inner `c` would capture it"
    );
}

#[test]
fn formatting_replaces_the_whole_text() {
    let mut editor = Editor::start();
    let options = json!({ "options": { "tabSize": 4, "insertSpaces": true } });
    editor.open("a.lsc", "{write#}{-😀-}");
    let edits = editor.ask("formatting", [0, 0], options.clone())["result"].take();
    assert_eq!(edits, json!([{ "range": range(0, 0, 14), "newText": "{ write # } {-😀-}\n" }]));
    editor.open("b.lsc", "{write}");
    assert_eq!(editor.ask("formatting", [0, 0], options)["result"], Value::Null);
}

#[test]
fn hover_gives_the_size_of_a_canvas_where_it_stands() {
    let mut editor = Editor::start();
    editor
        .open("a.lsc", "{ %n @c | read n; c = #;\n[0 .. n | c = c ~ </>];\nc = c & c;\nwrite c' }");
    for (at, size) in [
        ([2, 4], "`n + 1` wide and 1 high"),
        ([2, 0], "`n + 1` wide and 2 high"),
        ([0, 18], "empty"),
    ] {
        assert!(editor.hover(at).ends_with(size), "{}", editor.hover(at));
    }
}

#[test]
fn any_uri_is_served_and_comes_back_as_it_went() {
    let mut editor = Editor::start();
    assert_eq!(editor.open("[a]^|.stl", "program { using int x; in println x; }"), json!([]));
    assert_eq!(editor.ask("definition", [0, 34], json!({}))["result"]["uri"], "file:///[a]^|.stl");
}

#[test]
fn the_protocol_holds_through_misuse() {
    let code = |reply: Value| reply["error"]["code"].as_i64();
    let mut editor = Editor::spawn(&[]);
    assert_eq!(code(editor.request("shutdown", Value::Null)), Some(-32002));
    let plain = json!({ "textDocument": { "hover": { "contentFormat": ["plaintext"] } } });
    editor.request("initialize", json!({ "capabilities": plain }));
    write!(editor.server.stdin.as_mut().unwrap(), "Content-Length: 2\r\n\r\n{{]").unwrap();
    assert_eq!(code(editor.receive()), Some(-32700));
    editor.open("a.lsc", "{ write <\"`\"> }");
    assert_eq!(editor.hover([0, 9]), "a constant canvas\n\n1 wide and 1 high\n\n`");
    editor.request("shutdown", Value::Null);
    assert_eq!(code(editor.request("shutdown", Value::Null)), Some(-32600));
    for (mut editor, exit_code) in [(editor, 0), (Editor::start(), 1)] {
        editor.send(json!({ "method": "exit" }));
        assert_eq!(editor.server.wait().unwrap().code(), Some(exit_code));
    }
}

#[test]
fn every_language_is_renamed_and_formatted() {
    let mut editor = Editor::start();
    for (name, text, at, places) in [
        ("a.asg", "using a of type canvas begin a:=</>; print a end", [0, 6], 3),
        ("a.stl", "program {using int a; in a=1; print a;}", [0, 19], 3),
        ("a.luma", "f(a):\nescribe a\nfin\nf(1)\nf(\"a\")\n", [0, 2], 2),
        ("a.dib", "ent a\nselección (a):\ncaso 1:\nfin\ncaso 2:\nfin\nfin\n", [0, 4], 2),
    ] {
        editor.open(name, text);
        let edits = editor.ask("rename", at, json!({ "newName": "b" }))["result"]["changes"]
            [format!("file:///{name}")]
        .take();
        assert_eq!(edits.as_array().map(Vec::len), Some(places), "{name}");
        assert!(editor.ask("formatting", at, json!({}))["result"][0].is_object(), "{name}");
    }
}

#[test]
fn the_server_follows_its_clients_locale() {
    let mut editor = Editor::spawn(&[]);
    editor.request("initialize", json!({ "capabilities": {}, "locale": "es-MX" }));
    assert_eq!(editor.open("a.lsc", "{ @c | write d }")[0]["message"], "no se ha declarado `d`");
    assert!(editor.hover([0, 3]).ends_with("@ lienzo"));
}

#[test]
fn the_server_reads_as_its_flags_say() {
    let mut editor = Editor::spawn(&["--strict", "--deny-warnings", "--lang=lanscii"]);
    editor.request("initialize", json!({ "capabilities": {} }));
    assert_eq!(editor.open("a.luma", r#"{ write <"a"> }"#)[0]["code"], "extension");
    assert_eq!(editor.open("b.lsc", "{ %idle | write # }")[0]["severity"], 1);
}

/// One for each language, with `‸` where the cursor is in a call or a value that is not finished.
const HALF_TYPED: [(&str, &str); 5] = [
    ("a.lsc", "{ @total | { %inner | inner = 1 };\ntotal = </>; write total ~ tile(total, ‸ ¿"),
    ("a.asg", "using total of type canvas begin\ntotal := </>; print total : ‸ ¿"),
    (
        "a.stl",
        "program { using int total; in { using int inner; in inner = 1; };\ntotal = 1; print total + ‸",
    ),
    ("a.luma", "f(inner):\nfin\ntotal = 1\nsi total mayor :\nescribe f(‸\n"),
    ("a.dib", "función nada f(ent inner):\nfin\nent total\ntotal = 1\nescribir(azar(total, ‸\n"),
];

fn place(text: &str, offset: usize) -> [u32; 2] {
    let line = text[..offset].rsplit('\n').next().unwrap();
    [text[..offset].matches('\n').count() as u32, line.encode_utf16().count() as u32]
}

#[test]
fn a_half_typed_file_has_completions_references_symbols_and_colours() {
    let mut editor = Editor::start();
    for (name, marked) in HALF_TYPED {
        let (text, cursor) = (marked.replace('‸', ""), place(marked, marked.find('‸').unwrap()));
        assert_ne!(editor.open(name, &text), json!([]));
        let all = |result: Value, key: &str| {
            Vec::from_iter(
                result["result"].as_array().unwrap().iter().map(|each| each[key].clone()),
            )
        };
        let words = all(editor.ask("completion", cursor, json!({})), "label");
        let has = |word: &str| words.contains(&word.into());
        assert!(
            has("total") && !has("inner") && (has("false") || has("falso")),
            "{name}: {words:?}"
        );
        assert_eq!((has("frame"), has("dibujarras")), (name == "a.lsc", name == "a.dib"));

        let last = place(&text, text.rfind("total").unwrap());
        assert_eq!(
            all(editor.ask("references", last, json!({})), "uri").len(),
            text.matches("total").count(),
            "{name}"
        );
        assert!(
            all(editor.ask("documentSymbol", last, json!({})), "name").contains(&"total".into()),
            "{name}"
        );
        assert!(
            editor.hover(last).starts_with("variable `total`: `")
                && !editor.hover(last).contains('?'),
            "{name}"
        );
        assert!(
            editor.ask("semanticTokens/full", last, json!({}))["result"]["data"]
                .as_array()
                .unwrap()
                .len()
                > 40
        );

        let help = editor.ask("signatureHelp", cursor, json!({}))["result"].take();
        let active = &help["signatures"][help["activeSignature"].as_u64().unwrap_or(0) as usize];
        let wanted = [
            ("a.lsc", "tile(@c, %w, %h)", 1),
            ("a.luma", "f(inner)", 0),
            ("a.dib", "azar(ent m, ent n)", 1),
        ];
        let found = active["label"]
            .as_str()
            .map(|label| (name, label, help["activeParameter"].as_u64().unwrap()));
        assert_eq!(found, wanted.into_iter().find(|each| each.0 == name));
    }
}

#[test]
fn no_prefix_of_a_program_troubles_the_server() {
    let mut editor = Editor::start();
    for program in
        programs_below("tests/unformatted").into_iter().chain(programs_below("tests/generated"))
    {
        let text = std::fs::read_to_string(&program).unwrap();
        for (cut, _) in text.char_indices().step_by(text.len() / 12 + 1) {
            for text in [text[..cut].to_owned(), format!("{}({}", &text[..cut], &text[cut..])] {
                editor.open(program.file_name().unwrap().to_str().unwrap(), &text);
                for method in [
                    "completion",
                    "hover",
                    "signatureHelp",
                    "references",
                    "documentSymbol",
                    "semanticTokens/full",
                ] {
                    assert!(
                        editor.ask(method, place(&text, cut), json!({})).get("result").is_some(),
                        "{method}: {text}"
                    );
                }
            }
        }
    }
}

#[test]
fn tokens_are_classed_line_by_line_in_utf16_columns() {
    let mut editor = Editor::start();
    editor.open("a.lsc", "use %n = 1; {-😀\n-} { write left(<\"a\n\nb\">, n) }");
    let data = editor.ask("semanticTokens/full", [0, 0], json!({}))["result"]["data"].take();
    let [keyword, function, parameter, number, string, comment, operator] = [0, 2, 3, 5, 6, 7, 8];
    let wanted = [
        (0, 0, 3, keyword),
        (0, 4, 1, operator),
        (0, 1, 1, parameter),
        (0, 2, 1, operator),
        (0, 2, 1, number),
        (0, 3, 4, comment),
        (1, 0, 2, comment),
        (0, 5, 5, keyword),
        (0, 6, 4, function),
        (0, 5, 3, string),
        (2, 0, 3, string),
        (0, 5, 1, parameter),
    ];
    assert_eq!(
        data,
        json!(wanted.map(|(line, start, length, class)| [line, start, length, class, 0]).concat())
    );
    assert_eq!(editor.ask("completion", [0, 15], json!({}))["result"], json!([]));
}

#[test]
fn the_edits_of_an_error_are_a_quick_fix() {
    let mut editor = Editor::start();
    editor.open("a.luma", "x = true\nescribe x");
    let mut fixes = |line| {
        editor.ask("codeAction", [0, 0], json!({ "range": range(line, 0, 0) }))["result"].take()
    };
    let edits = json!([{ "range": range(0, 4, 8), "newText": "verdadero" }]);
    assert_eq!((&fixes(0)[0]["edit"]["changes"]["file:///a.luma"], fixes(1)), (&edits, json!([])));
}

#[test]
fn built_in_functions_are_explained_and_functions_hold_their_symbols() {
    let mut editor = Editor::start();
    editor.open("a.dib", "función ent f(ent n):\nretornar(azar(n))\nfin\nent m\nfin");
    assert!(editor.hover([1, 10]).contains("`azar(ent n)` gives a random integer from 0"));
    let symbols = editor.ask("documentSymbol", [0, 0], json!({}))["result"].take();
    assert_eq!(
        [&symbols[0]["name"], &symbols[0]["children"][0]["name"], &symbols[1]["name"]],
        ["f", "n", "m"]
    );
}

#[test]
fn an_untitled_buffer_follows_its_content() {
    let mut editor = Editor::start();
    editor.open("Untitled-1", "");
    for text in ["escribe 1", "escribir(1)\nfin", "program print 1", "{ write # }"] {
        let change =
            json!({ "textDocument": { "uri": editor.uri }, "contentChanges": [{ "text": text }] });
        editor.send(json!({ "method": "textDocument/didChange", "params": change }));
        assert_eq!(editor.receive()["params"]["diagnostics"], json!([]), "{text}");
    }
}

#[test]
fn what_is_still_open_is_helped_as_if_it_were_closed() {
    let mut editor = Editor::start();
    let mut ask = |name, marked: &str, method| {
        editor.open(name, &marked.replace('‸', ""));
        editor.ask(method, place(marked, marked.find('‸').unwrap()), json!({}))["result"]
            .to_string()
    };
    assert!(
        ask("a.dib", "función ent f(ent alto):\n ent k = 1\n k = ‸\n", "completion")
            .contains("alto")
    );
    assert!(ask("a.luma", "f(alto, b):\n  t = b\n  escribe ‸", "completion").contains("alto"));
    for (name, prose) in [
        ("a.luma", "escribe \"hola ‸"),
        ("a.luma", "/* hola ‸"),
        ("a.lsc", "{ write <\"hel‸"),
        ("a.lsc", "{- the ro‸"),
    ] {
        assert_eq!(ask(name, prose, "completion"), "[]", "{prose}");
    }
    assert!(
        ask("a.luma", "f(a, b):\n  escribe a\nfin\nf(1,\n  ‸", "signatureHelp").contains("f(a, b)")
    );
    assert!(
        ask("a.lsc", "{ @a | a = </>; { %a | a = 1 }; write a‸ ~ }", "hover").contains("canvas")
    );
}

#[test]
fn a_client_gets_only_what_it_says_it_takes() {
    let signs = [
        ("hover", "markdown"),
        ("completion", "markdown"),
        ("signatureHelp", "markdown"),
        ("signatureHelp", r#""label":["#),
        ("documentSymbol", "children"),
        ("codeAction", "quickfix"),
    ];
    for (taken, _) in signs {
        let mut editor = Editor::taking(&json!({ taken: every_capability()[taken] }));
        editor.open("a.lsc", "{ @abc | write left(abd, 1) }");
        for (method, sign) in signs {
            let answer = editor.ask(
                method,
                [0, if method == "hover" { 16 } else { 20 }],
                json!({ "range": range(0, 0, 0) }),
            );
            assert_eq!(
                answer["result"].to_string().contains(sign),
                method == taken,
                "{taken}: {answer}"
            );
        }
    }
}

#[test]
fn completion_offers_the_variables_in_scope() {
    let mut editor = Editor::start();
    for (name, marked) in [
        (
            "a.lsc",
            "{ %yes | { %no | no = 1 }; [no2 : 1 .. 2 | write #]; [no3 : 1 .. ‸1 | write #] }",
        ),
        (
            "a.asg",
            "using yes of type integer begin using no of type integer begin read no end; with no2 from 1 to 2 repeat read yes done; if true then read yes done; ‸read yes end",
        ),
        (
            "a.stl",
            "program { for no min {1} do { println no; }; for yes min {1} do { for no2 min {2} do println 1; println ‸1; }; }",
        ),
        (
            "b.stl",
            "program { using int yes; in if (true) for no min {1} do yes = no else yes = ‸1; }",
        ),
        ("c.dib", "ent no\nfin\ndibujar:\nent yes\nyes = ‸1\nfin\n"),
        ("b.luma", "yes = 1\nno = ‸1\n"),
        ("b.dib", "para (ent yes = 0; yes < 1; yes++):\nent no = ‸1\nfin\nfin\n"),
        (
            "a.luma",
            "f(no):\nsi V:\nno2 = 1\nsino:\nno2 = 2\nfin\nno3 = 1\nfin\nsi V:\nyes = 1\nfin\nescribe ‸1\n",
        ),
        (
            "a.dib",
            "ent yes\npara (ent no = 0; no < 1; no++):\nfin\nsi (verdad):\nent no2\nfin sino:\nent no3\nfin\nselección (yes):\ncaso 1:\nent no4\nfin\nescribir(‸1)\nfin\n",
        ),
    ] {
        editor.open(name, &marked.replace('‸', ""));
        let offered = editor.ask("completion", place(marked, marked.find('‸').unwrap()), json!({}))
            ["result"]
            .take();
        let variables = offered.as_array().unwrap().iter().filter(|each| each["kind"] == 6);
        let own = variables
            .filter_map(|each| each["label"].as_str())
            .filter(|word| word.starts_with("no") || *word == "yes");
        assert_eq!(Vec::from_iter(own), ["yes"], "{name}");
    }
}

#[test]
fn a_new_name_is_not_completed() {
    let mut editor = Editor::start();
    for (name, marked, is_new) in [
        ("a.lsc", "{ %w %h‸", true),
        ("b.lsc", "use %w = 1; use @ti‸", true),
        ("c.lsc", "{ %w | w = w % h‸", false),
        ("d.lsc", "{ wr‸", false),
        ("a.stl", "program { using int a, ma‸", true),
        ("b.stl", "program { using int a; in print a, ma‸", false),
        ("a.dib", "ent es‸", true),
    ] {
        editor.open(name, &marked.replace('‸', ""));
        let offered = editor.ask("completion", place(marked, marked.find('‸').unwrap()), json!({}));
        assert_eq!(offered["result"] == json!([]), is_new, "{marked}");
    }
}
