//! The language server. Only this module knows the protocol.

mod completion;
mod document;
mod navigation;
mod problems;
mod tokens;

use std::collections::HashMap;
use std::error::Error;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::{self as lsp, OneOf, Uri, request};

use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::notices;
use crate::lang::Language;
use document::Document;

pub struct Settings {
    pub language: Option<Language>,
    /// It overrules the editor's.
    pub chosen_locale: Option<Locale>,
    pub system_locale: Locale,
}

/// Serves on the standard streams until the editor is done. Says whether that asked to shut down first.
pub fn serve(settings: &Settings) -> Result<bool, Box<dyn Error>> {
    let (connection, threads) = Connection::stdio();
    let editor = connection.initialize(serde_json::to_value(capabilities())?)?;
    let locale =
        settings.chosen_locale.or(editor["locale"].as_str().map(Locale::from_tag)).unwrap_or(settings.system_locale);
    let mut server = Server { language: settings.language, locale, open: HashMap::new() };
    let mut is_shut_down = false;
    for message in &connection.receiver {
        match message {
            Message::Request(request) if request.method == "shutdown" => {
                is_shut_down = true;
                connection.sender.send(Response::new_ok(request.id, ()).into())?;
            }
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(notice) if notice.method == notification::Exit::METHOD => break,
            Message::Notification(notice) => {
                if let Some(reply) = server.note(notice) {
                    connection.sender.send(reply.into())?;
                }
            }
            Message::Response(_) => {}
        }
        // While edits keep coming, only the last is checked.
        if connection.receiver.is_empty() {
            for notice in server.news() {
                connection.sender.send(notice.into())?;
            }
        }
    }
    drop(connection);
    threads.join()?;
    Ok(is_shut_down)
}

fn capabilities() -> lsp::ServerCapabilities {
    let tokens = lsp::SemanticTokensOptions {
        legend: tokens::legend(),
        full: Some(lsp::SemanticTokensFullOptions::Bool(true)),
        ..Default::default()
    };
    let triggers = [".", "@", "$", ">"].map(String::from).into();
    lsp::ServerCapabilities {
        text_document_sync: Some(lsp::TextDocumentSyncKind::FULL.into()),
        semantic_tokens_provider: Some(tokens.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(lsp::RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        })),
        document_symbol_provider: Some(OneOf::Left(true)),
        completion_provider: Some(lsp::CompletionOptions { trigger_characters: Some(triggers), ..Default::default() }),
        code_action_provider: Some(true.into()),
        ..Default::default()
    }
}

struct Server {
    language: Option<Language>,
    locale: Locale,
    /// By URI.
    open: HashMap<String, Open>,
}

struct Open {
    uri: Uri,
    language: Option<Language>,
    version: i32,
    text: String,
    /// Made when it is first needed after an edit.
    studied: Option<Result<Document, String>>,
    is_published: bool,
}

impl Open {
    fn document(&mut self, locale: Locale) -> &Result<Document, String> {
        let study = AssertUnwindSafe(|| Document::new(self.uri.clone(), self.language, &self.text, locale));
        self.studied.get_or_insert_with(|| {
            catch_unwind(study).unwrap_or_else(|_| Err(notices::our_bug().text(locale).to_owned()))
        })
    }
}

impl Server {
    /// A notification that makes no sense is dropped, since it cannot be answered.
    fn note(&mut self, Notification { method, params }: Notification) -> Option<Notification> {
        match method.as_str() {
            notification::DidOpenTextDocument::METHOD => {
                let lsp::TextDocumentItem { uri, language_id, version, text } =
                    serde_json::from_value::<lsp::DidOpenTextDocumentParams>(params).ok()?.text_document;
                let by_id = Language::ALL.into_iter().find(|language| language.name() == language_id);
                let language = self.language.or(by_id).or(Language::from_extension(uri.path().as_str().as_ref()));
                self.open
                    .insert(uri.to_string(), Open { uri, language, version, text, studied: None, is_published: false });
            }
            notification::DidChangeTextDocument::METHOD => {
                let mut change: lsp::DidChangeTextDocumentParams = serde_json::from_value(params).ok()?;
                let open = self.open.get_mut(change.text_document.uri.as_str())?;
                open.text = change.content_changes.pop()?.text;
                (open.version, open.studied, open.is_published) = (change.text_document.version, None, false);
            }
            notification::DidCloseTextDocument::METHOD => {
                let closed: lsp::DidCloseTextDocumentParams = serde_json::from_value(params).ok()?;
                return Some(publish(self.open.remove(closed.text_document.uri.as_str())?.uri, Vec::new(), None));
            }
            _ => {}
        }
        None
    }

    fn news(&mut self) -> Vec<Notification> {
        let check = |open: &mut Open| {
            open.is_published = true;
            let diagnostics = match open.document(self.locale) {
                Ok(document) => document.diagnostics(),
                Err(refusal) => vec![problems::refusal(refusal)],
            };
            publish(open.uri.clone(), diagnostics, Some(open.version))
        };
        self.open.values_mut().filter(|open| !open.is_published).map(check).collect()
    }

    fn answer(&mut self, request: Request) -> Response {
        let (uri, locale) = (request.params["textDocument"]["uri"].as_str().unwrap_or_default(), self.locale);
        let document = self.open.get_mut(uri).and_then(|open| open.document(locale).as_ref().ok());
        let call = Call { request: &request, document };
        let answer = AssertUnwindSafe(|| {
            None.or_else(|| {
                call.to::<request::HoverRequest>(|it, asked| Ok(it.hover(asked.text_document_position_params.position)))
            })
            .or_else(|| {
                call.to::<request::GotoDefinition>(|it, asked| {
                    Ok(it.definition(asked.text_document_position_params.position))
                })
            })
            .or_else(|| {
                call.to::<request::References>(|it, asked| {
                    Ok(it.references(asked.text_document_position.position, asked.context.include_declaration))
                })
            })
            .or_else(|| call.to::<request::PrepareRenameRequest>(|it, asked| Ok(it.prepare_rename(asked.position))))
            .or_else(|| {
                call.to::<request::Rename>(|it, asked| {
                    it.rename(asked.text_document_position.position, &asked.new_name)
                })
            })
            .or_else(|| call.to::<request::DocumentSymbolRequest>(|it, _| Ok(Some(it.outline().into()))))
            .or_else(|| {
                call.to::<request::Completion>(|it, asked| {
                    Ok(Some(it.completions(asked.text_document_position.position).into()))
                })
            })
            .or_else(|| call.to::<request::CodeActionRequest>(|it, asked| Ok(Some(it.quick_fixes(asked.range)))))
            .or_else(|| call.to::<request::SemanticTokensFullRequest>(|it, _| Ok(Some(it.semantic_tokens().into()))))
        });
        let refuse =
            |code: ErrorCode, message: &str| Response::new_err(request.id.clone(), code as i32, message.to_owned());
        match catch_unwind(answer) {
            Ok(response) => response.unwrap_or_else(|| refuse(ErrorCode::MethodNotFound, &request.method)),
            Err(_) => refuse(ErrorCode::InternalError, notices::our_bug().text(locale)),
        }
    }
}

struct Call<'a> {
    request: &'a Request,
    document: Option<&'a Document>,
}

impl Call<'_> {
    /// The response, if the request is an `R`. About a document that is not open, it is null.
    fn to<R: request::Request>(
        &self,
        handle: impl FnOnce(&Document, R::Params) -> Result<R::Result, String>,
    ) -> Option<Response> {
        (self.request.method == R::METHOD).then_some(())?;
        let id = self.request.id.clone();
        Some(match (serde_json::from_value(self.request.params.clone()), self.document) {
            (Err(error), _) => Response::new_err(id, ErrorCode::InvalidParams as i32, error.to_string()),
            (Ok(_), None) => Response::new_ok(id, ()),
            (Ok(params), Some(document)) => match handle(document, params) {
                Ok(result) => Response::new_ok(id, result),
                Err(reason) => Response::new_err(id, ErrorCode::RequestFailed as i32, reason),
            },
        })
    }
}

fn publish(uri: Uri, diagnostics: Vec<lsp::Diagnostic>, version: Option<i32>) -> Notification {
    Notification::new(
        notification::PublishDiagnostics::METHOD.to_owned(),
        lsp::PublishDiagnosticsParams { uri, diagnostics, version },
    )
}
