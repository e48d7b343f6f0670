/** @file Starts the language server, and runs the open program in a terminal. */

const { dirname } = require('node:path');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

const LANGUAGES = ['craftcode', 'javacraft', 'enderlang', 'librescript', 'firelink'];

/** @type {LanguageClient | undefined} */
let client;

/** @returns {string} */
function executable() {
  return vscode.workspace.getConfiguration('craft2rs').get('path', 'craft2rs');
}

async function run() {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || !(await document.save()) || document.isUntitled) return;
  const locale = vscode.env.language.startsWith('es') ? 'es' : 'en';
  // No shell comes between, so a file's name is never taken for a command.
  const words = ['run', '--lang', document.languageId, '--locale', locale, '--', document.fileName];
  const process = new vscode.ProcessExecution(executable(), words, { cwd: dirname(document.fileName) });
  const task = new vscode.Task({ type: 'process' }, vscode.TaskScope.Workspace, 'run', 'craft2rs', process);
  task.presentationOptions = { focus: true, clear: true };
  await vscode.tasks.executeTask(task);
}

/** @param {vscode.ExtensionContext} context */
exports.activate = async (context) => {
  context.subscriptions.push(vscode.commands.registerCommand('craft2rs.run', run));
  client = new LanguageClient('craft2rs', { command: executable(), args: ['lsp'] }, { documentSelector: LANGUAGES });
  await client.start();
};

/** @returns {Promise<void> | undefined} */
exports.deactivate = () => client?.stop();
