// A client for `lanscii lsp`, which does all the work.

import { execFile } from "node:child_process";
import { promisify } from "node:util";

import { type ExtensionContext, commands, env, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const LANGUAGES = ["lanscii", "asgard", "setlan", "luma", "dibujar"];

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  // Windows looks for a command in the working folder first, which must not be a stranger's.
  const start = () => startIn(context.extensionPath);
  let latest = start();
  const restart = () => (latest = latest.then(deactivate, deactivate).then(start));
  context.subscriptions.push(workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("lanscii") && restart()));
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
  client = undefined;
}

async function startIn(cwd: string): Promise<void> {
  const settings = workspace.getConfiguration("lanscii");
  const command = settings.get("path", "lanscii");
  try {
    await promisify(execFile)(command, ["--version"], { cwd });
  } catch {
    return void reportMissing(command);
  }
  const server = { command, args: ["lsp", ...settings.get<string[]>("flags", [])], options: { cwd } };
  client = new LanguageClient("lanscii", "Lanscii", server, { documentSelector: LANGUAGES });
  await client.start();
}

async function reportMissing(command: string): Promise<void> {
  const install = "cargo install --path lanscii-to-rust";
  const [message, button] = env.language.startsWith("es")
    ? [`No se puede ejecutar «${command}». Instálalo con «${install}» desde la carpeta del proyecto, o indica dónde está.`, "Indicar la ruta"]
    : [`Cannot run "${command}". Install it with "${install}" in the project's folder, or say where it is.`, "Set its path"];
  if (await window.showErrorMessage(message, button)) await commands.executeCommand("workbench.action.openSettings", "lanscii.path");
}
