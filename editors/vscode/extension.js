// Starts gaur's language server, which does all the work.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async () => {
  const [command, ...args] = vscode.workspace.getConfiguration("gaur").get("command");
  client = new LanguageClient("gaur", "gaur", { command, args }, { documentSelector: [{ language: "gaur" }] });
  await client.start();
};

exports.deactivate = () => client?.stop();
