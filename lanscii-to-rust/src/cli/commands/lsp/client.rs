//! What a client says that it takes. It gets nothing else.

use serde_json::Value;

#[derive(Clone, Copy, Default)]
pub struct Client {
    pub markdown_in_hovers: bool,
    pub markdown_in_completions: bool,
    pub markdown_in_signatures: bool,
    pub label_offsets: bool,
    pub nested_symbols: bool,
    pub code_action_literals: bool,
}

impl Client {
    pub fn new(capabilities: &Value) -> Self {
        let of = |path: &str| capabilities["textDocument"].pointer(path).unwrap_or(&Value::Null);
        let prefers_markdown = |formats| of(formats)[0] == "markdown";
        Self {
            markdown_in_hovers: prefers_markdown("/hover/contentFormat"),
            markdown_in_completions: prefers_markdown(
                "/completion/completionItem/documentationFormat",
            ),
            markdown_in_signatures: prefers_markdown(
                "/signatureHelp/signatureInformation/documentationFormat",
            ),
            label_offsets: of(
                "/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ) == true,
            nested_symbols: of("/documentSymbol/hierarchicalDocumentSymbolSupport") == true,
            code_action_literals: of("/codeAction/codeActionLiteralSupport").is_object(),
        }
    }
}
