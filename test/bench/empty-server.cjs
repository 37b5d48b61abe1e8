// The baseline: a server that keeps the text that it is sent, and finds nothing in it.
const load = process.getBuiltinModule('node:module').createRequire(__filename);
const connection = load('vscode-languageserver/node').createConnection(process.stdin, process.stdout);
const texts = new Map();
connection.onInitialize(() => ({ capabilities: {} }));
connection.onDidOpenTextDocument(({ textDocument }) => texts.set(textDocument.uri, textDocument.text));
connection.languages.diagnostics.on(() => ({ kind: 'full', items: [] }));
connection.listen();
