// Starts `hornc lsp` for VS Code. The colours need none of this, so they work even if it fails.

const vscode = require("vscode");

let client;

async function activate(context) {
  const command = vscode.workspace.getConfiguration("horn").get("command");
  try {
    const { LanguageClient } = require("vscode-languageclient/node");
    // Tables and specs are watched on the disk, as they are often edited in other programs.
    const watcher = vscode.workspace.createFileSystemWatcher("**/*.{horn,tsv,csv,yaml,yml}");
    context.subscriptions.push(watcher);
    client = new LanguageClient("horn", "hornc", { command, args: ["lsp"] }, {
      documentSelector: [{ scheme: "file", language: "horn" }],
      synchronize: { fileEvents: watcher },
    });
    await client.start();
  } catch (error) {
    const advice = error.code === "MODULE_NOT_FOUND"
      ? `Run "npm install" in ${context.extensionPath}.`
      : `Check that "${command} lsp" starts in a terminal, or change the setting horn.command.`;
    vscode.window.showWarningMessage(`The hornc language server did not start. ${advice}`);
  }
}

function deactivate() {
  return client?.isRunning() ? client.stop() : undefined;
}

module.exports = { activate, deactivate };
