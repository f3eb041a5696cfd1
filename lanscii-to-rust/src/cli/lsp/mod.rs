//! `lanscii lsp`: a language server on standard input and output.

mod document;
mod queries;

use std::collections::HashMap;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, OneOf,
    PublishDiagnosticsParams, ServerCapabilities, TextDocumentSyncKind, Uri,
};
use serde_json::{Value, from_value, json};

use super::report::{Failure, Outcome};
use crate::Language;
use document::Document;

type Error = Box<dyn std::error::Error>;

pub fn command() -> Outcome {
    let (connection, threads) = Connection::stdio();
    let served = serve(&connection);
    drop(connection);
    // After a failure the reading thread may still be waiting for input.
    let outcome = served.and_then(|()| Ok(threads.join()?));
    outcome.map_err(|cause| Failure::new(format!("the language server stopped: {cause}")))
}

fn serve(connection: &Connection) -> Result<(), Error> {
    connection.initialize(json!(ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        document_formatting_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Left(true)),
        ..Default::default()
    }))?;
    let mut server = Server::default();
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => break,
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(notification) => {
                // A notification cannot be answered, so a malformed one is dropped.
                if let Ok(Some(published)) = server.note(notification) {
                    connection.sender.send(
                        Notification::new(
                            notification::PublishDiagnostics::METHOD.into(),
                            published,
                        )
                        .into(),
                    )?;
                }
            }
            Message::Response(_) => {}
        }
    }
    Ok(())
}

#[derive(Default)]
struct Server {
    /// By URI.
    documents: HashMap<String, Document>,
}

impl Server {
    fn note(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Result<Option<PublishDiagnosticsParams>, Error> {
        let (uri, version, language, text) = match method.as_str() {
            notification::DidOpenTextDocument::METHOD => {
                let opened = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                let named = Language::ALL
                    .iter()
                    .copied()
                    .find(|language| language.name() == opened.language_id);
                let language =
                    Language::of_path(opened.uri.path().as_str()).or(named).unwrap_or_default();
                (opened.uri, opened.version, language, opened.text)
            }
            notification::DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document, mut content_changes } =
                    from_value(params)?;
                let (language, change) = (
                    self.document(&text_document.uri)?.language,
                    content_changes.pop().ok_or("no change")?,
                );
                (text_document.uri, text_document.version, language, change.text)
            }
            notification::DidCloseTextDocument::METHOD => {
                let uri = from_value::<DidCloseTextDocumentParams>(params)?.text_document.uri;
                self.documents.remove(uri.as_str());
                return Ok(Some(PublishDiagnosticsParams::new(uri, vec![], None)));
            }
            _ => return Ok(None),
        };
        let document = Document::new(uri.clone(), language, &text);
        let diagnostics = document.diagnostics();
        self.documents.insert(uri.as_str().to_owned(), document);
        Ok(Some(PublishDiagnosticsParams::new(uri, diagnostics, Some(version))))
    }

    fn answer(&self, Request { id, method, params }: Request) -> Response {
        match self.result(&method, params) {
            Ok(Some(result)) => Response::new_ok(id, result),
            Ok(None) => Response::new_err(
                id,
                ErrorCode::MethodNotFound as i32,
                format!("`{method}` is not supported"),
            ),
            Err(cause) if cause.is::<serde_json::Error>() => {
                Response::new_err(id, ErrorCode::InvalidParams as i32, cause.to_string())
            }
            Err(cause) => Response::new_err(id, ErrorCode::RequestFailed as i32, cause.to_string()),
        }
    }

    fn result(&self, method: &str, params: Value) -> Result<Option<Value>, Error> {
        Ok(Some(match method {
            request::HoverRequest::METHOD | request::GotoDefinition::METHOD => {
                let at: lsp_types::TextDocumentPositionParams = from_value(params)?;
                let document = self.document(&at.text_document.uri)?;
                if method == request::HoverRequest::METHOD {
                    json!(document.hover(at.position))
                } else {
                    json!(document.definition(at.position))
                }
            }
            request::Formatting::METHOD => {
                json!(
                    self.document(
                        &from_value::<lsp_types::DocumentFormattingParams>(params)?
                            .text_document
                            .uri
                    )?
                    .formatting()
                )
            }
            request::Rename::METHOD => {
                let lsp_types::RenameParams { text_document_position: at, new_name, .. } =
                    from_value(params)?;
                json!(self.document(&at.text_document.uri)?.rename(at.position, &new_name)?)
            }
            _ => return Ok(None),
        }))
    }

    fn document(&self, uri: &Uri) -> Result<&Document, Error> {
        Ok(self
            .documents
            .get(uri.as_str())
            .ok_or_else(|| format!("{} is not open", uri.as_str()))?)
    }
}
