//! `lanscii lsp`: a language server on standard input and output.
//!
//! A URI is only ever a key, and goes back as it came: editors differ in what they escape.

mod answers;
mod client;
mod file;
mod wire;

use std::collections::HashMap;
use std::io;

use lanscii_runtime::support::with_newlines;
use lsp_types::TextDocumentSyncKind;
use serde_json::{Value, from_value, json};

use crate::Language;
use crate::cli::arguments::Reading;
use crate::cli::files::input::line_ending;
use crate::cli::report::{Failure, Outcome};
use crate::cli::say;
use crate::diagnostic::{Locale, ToMessage};
use crate::ide::{Class, Document, detect};
use crate::source::Source;
use client::Client;
use file::File;
use wire::Refusal;

pub fn command(reading: Reading, locale: Locale) -> Outcome {
    let stopped = |cause| Failure::new(say::server_stopped(&cause));
    let (mut server, mut input) =
        (Server { reading, locale, ..Server::default() }, io::stdin().lock());
    while let Some(body) = wire::receive(&mut input).map_err(stopped)? {
        let reply = match serde_json::from_slice::<Value>(&body) {
            Ok(message) if message["method"] == "exit" => {
                return Err(Failure::Exit((server.phase != Phase::ShutDown).into()));
            }
            Ok(message) => server.handle(message),
            Err(cause) => Some(wire::response(
                Value::Null,
                Err(Refusal(wire::PARSE_ERROR, cause.to_message())),
                server.locale,
            )),
        };
        reply.map_or(Ok(()), wire::send).map_err(stopped)?;
    }
    Ok(())
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Uninitialized,
    Serving,
    ShutDown,
}

#[derive(Default)]
struct Server {
    phase: Phase,
    reading: Reading,
    locale: Locale,
    client: Client,
    /// By URI.
    files: HashMap<String, File>,
}

impl Server {
    fn handle(&mut self, message: Value) -> Option<Value> {
        let (id, params) = (message.get("id").cloned(), &message["params"]);
        match (message["method"].as_str(), id) {
            (Some(method), Some(id)) => {
                let outcome = self.answer(method, params);
                Some(wire::response(id, outcome, self.locale))
            }
            // A notification cannot be answered, so a malformed one is dropped.
            (Some(method), None) if self.phase == Phase::Serving => {
                let params = self.note(method, params)?;
                Some(json!({ "method": "textDocument/publishDiagnostics", "params": params }))
            }
            (Some(_), None) => None,
            _ if message.get("result").or(message.get("error")).is_some() => None,
            (None, id) => Some(wire::response(
                id.unwrap_or_default(),
                Err(Refusal(wire::INVALID_REQUEST, say::NO_REQUEST)),
                self.locale,
            )),
        }
    }

    /// Returns the diagnostics to publish.
    fn note(&mut self, method: &str, params: &Value) -> Option<Value> {
        let file = &params["textDocument"];
        let uri = file["uri"].as_str()?;
        let (told, earlier, text) = match method {
            "textDocument/didOpen" => {
                // Where one entry serves all five, editors call every file Lanscii.
                let mut others =
                    Language::ALL.iter().copied().filter(|&language| language != Language::Lanscii);
                let named = others.find(|language| file["languageId"] == language.name());
                let path =
                    uri.split('?').next().and_then(Language::of_path).or(Language::of_path(uri));
                (self.reading.language.or(path).or(named), Language::default(), &file["text"])
            }
            "textDocument/didChange" => {
                let File { is_untitled, document: Document { language, .. }, .. } =
                    *self.files.get(uri)?;
                (
                    (!is_untitled).then_some(language),
                    language,
                    &params["contentChanges"].as_array()?.last()?["text"],
                )
            }
            "textDocument/didClose" => {
                self.files.remove(uri);
                return Some(json!({ "uri": uri, "diagnostics": [] }));
            }
            _ => return None,
        };
        let text = text.as_str()?;
        let source = Source::new("", with_newlines(text.to_owned()));
        let language = told.or_else(|| detect(&source)).unwrap_or(earlier);
        let document =
            Document::with_settings(source, language, self.locale, self.reading.settings);
        let opened = File {
            uri: uri.to_owned(),
            document,
            is_untitled: told.is_none(),
            line_ending: line_ending(text.as_bytes()),
        };
        let published =
            json!({ "uri": uri, "version": file["version"], "diagnostics": opened.diagnostics() });
        self.files.insert(uri.to_owned(), opened);
        Some(published)
    }

    fn answer(&mut self, method: &str, params: &Value) -> Result<Value, Refusal> {
        let refuse = |code, message| Err(Refusal(code, message));
        match (self.phase, method) {
            (Phase::Uninitialized, "initialize") => Ok(self.initialize(params)),
            (Phase::Uninitialized, _) => refuse(wire::NOT_INITIALIZED, say::INITIALIZE_FIRST),
            (Phase::ShutDown, _) => refuse(wire::INVALID_REQUEST, say::ONLY_EXIT),
            (_, "initialize") => refuse(wire::INVALID_REQUEST, say::INITIALIZED_ALREADY),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            _ => self.query(method, params),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        self.locale = params["locale"].as_str().map_or(self.locale, Locale::named);
        (self.phase, self.client) = (Phase::Serving, Client::new(&params["capabilities"]));
        let fixes = if self.client.code_action_literals {
            json!({ "codeActionKinds": ["quickfix"] })
        } else {
            json!(false)
        };
        let capabilities = json!({
            "textDocumentSync": TextDocumentSyncKind::FULL,
            "codeActionProvider": fixes,
            "completionProvider": {},
            "definitionProvider": true,
            "documentFormattingProvider": true,
            "documentSymbolProvider": true,
            "hoverProvider": true,
            "referencesProvider": true,
            "renameProvider": true,
            "semanticTokensProvider": { "legend": { "tokenTypes": Class::NAMES, "tokenModifiers": [] }, "full": true },
            "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
        });
        json!({ "capabilities": capabilities, "serverInfo": { "name": "lanscii", "version": env!("CARGO_PKG_VERSION") } })
    }

    fn query(&self, method: &str, params: &Value) -> Result<Value, Refusal> {
        let failed = |message| Refusal(wire::REQUEST_FAILED, message);
        let file = || {
            let uri: String = from_value(params["textDocument"]["uri"].clone())?;
            self.files.get(&uri).ok_or_else(|| failed(say::not_open(&uri)))
        };
        let cursor =
            || Ok::<_, Refusal>((file()?, file()?.offset(from_value(params["position"].clone())?)));
        let client = self.client;
        Ok(match method.strip_prefix("textDocument/").unwrap_or_default() {
            "codeAction" if !client.code_action_literals => json!([]),
            "codeAction" => file()?.quick_fixes(from_value(params["range"].clone())?),
            "documentSymbol" if client.nested_symbols => {
                file()?.symbols(&file()?.document.outline())
            }
            "documentSymbol" => json!(file()?.flat_symbols(&file()?.document.outline(), None)),
            "formatting" => json!(file()?.formatting()),
            "semanticTokens/full" => file()?.semantic_tokens(),
            "completion" => {
                cursor().map(|(file, at)| file.completions(at, client.markdown_in_completions))?
            }
            "hover" => {
                cursor().map(|(file, at)| json!(file.hover(at, client.markdown_in_hovers)))?
            }
            "signatureHelp" => cursor().map(|(file, at)| json!(file.signatures(at, client)))?,
            "definition" => cursor().map(|(file, at)| {
                json!(file.document.definition(at).map(|span| file.location(span)))
            })?,
            "references" => {
                let (file, at) = cursor()?;
                let left_out = file
                    .document
                    .definition(at)
                    .filter(|_| params["context"]["includeDeclaration"] == false);
                let places =
                    file.document.references(at).into_iter().filter(|&span| Some(span) != left_out);
                places.map(|span| file.location(span)).collect()
            }
            "rename" => {
                let ((file, at), name) =
                    (cursor()?, from_value::<String>(params["newName"].clone())?);
                let places = file.document.rename(at, &name).map_err(failed)?;
                file.changes(places.into_iter().map(|span| (span, &*name)))
            }
            _ => return Err(Refusal(wire::METHOD_NOT_FOUND, say::unsupported_method(&method))),
        })
    }
}
