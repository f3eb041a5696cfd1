//! `lanscii lsp`: a language server on standard input and output.
//!
//! A URI is only ever a key, and goes back as it came: editors differ in what they escape.

mod document;
mod queries;
mod wire;

use std::collections::HashMap;
use std::io;

use lsp_types::{OneOf, ServerCapabilities, TextDocumentSyncKind};
use serde_json::{Value, from_value, json};

use super::arguments::Reading;
use super::detect::detect;
use super::report::{Failure, Outcome};
use crate::Language;
use crate::cli::say;
use crate::diagnostic::{Locale, ToMessage};
use crate::source::Source;
use document::Document;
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
    shows_markdown: bool,
    /// By URI.
    documents: HashMap<String, Document>,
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
        let (language, text) = match method {
            "textDocument/didOpen" => {
                let named = Language::ALL
                    .iter()
                    .copied()
                    .find(|language| file["languageId"] == language.name());
                let path = uri.split('?').next().and_then(Language::of_path);
                let detected = || detect(&Source::new("", file["text"].as_str()?.to_owned()));
                (
                    self.reading
                        .language
                        .or(path)
                        .or(Language::of_path(uri))
                        .or(named)
                        .or_else(detected)
                        .unwrap_or_default(),
                    &file["text"],
                )
            }
            "textDocument/didChange" => (
                self.documents.get(uri)?.language,
                &params["contentChanges"].as_array()?.last()?["text"],
            ),
            "textDocument/didClose" => {
                self.documents.remove(uri);
                return Some(json!({ "uri": uri, "diagnostics": [] }));
            }
            _ => return None,
        };
        let document =
            Document::new(uri.to_owned(), language, self.reading.settings, text.as_str()?);
        let published = json!({ "uri": uri, "version": file["version"], "diagnostics": document.diagnostics(self.locale) });
        self.documents.insert(uri.to_owned(), document);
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
        let formats = params["capabilities"]["textDocument"]["hover"]["contentFormat"].as_array();
        (self.phase, self.shows_markdown) = (
            Phase::Serving,
            formats.is_none_or(|formats| formats.first().is_some_and(|first| first == "markdown")),
        );
        let capabilities = ServerCapabilities {
            text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
            hover_provider: Some(true.into()),
            definition_provider: Some(OneOf::Left(true)),
            document_formatting_provider: Some(OneOf::Left(true)),
            rename_provider: Some(OneOf::Left(true)),
            ..Default::default()
        };
        json!({ "capabilities": capabilities, "serverInfo": { "name": "lanscii", "version": env!("CARGO_PKG_VERSION") } })
    }

    fn query(&self, method: &str, params: &Value) -> Result<Value, Refusal> {
        let failed = |message| Refusal(wire::REQUEST_FAILED, message);
        let position = || from_value(params["position"].clone());
        let document = || {
            let uri: String = from_value(params["textDocument"]["uri"].clone())?;
            self.documents.get(&uri).ok_or_else(|| failed(say::not_open(&uri)))
        };
        Ok(match method {
            "textDocument/hover" => {
                json!(document()?.hover(position()?, self.shows_markdown, self.locale))
            }
            "textDocument/definition" => json!(document()?.definition(position()?)),
            "textDocument/formatting" => json!(document()?.formatting()),
            "textDocument/rename" => {
                let name: String = from_value(params["newName"].clone())?;
                let edits = document()?.rename(position()?, &name).map_err(failed)?;
                json!({ "changes": { &document()?.uri: edits } })
            }
            _ => {
                return Err(Refusal(wire::METHOD_NOT_FOUND, say::unsupported_method(&method)));
            }
        })
    }
}
