// An editor for the tests. It starts `pipe-adverbs lsp`, and speaks of places by marks in the text.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { readFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { createMessageConnection } = require("vscode-languageserver-protocol/node");
const { TextDocument } = require("vscode-languageserver-textdocument");

const CAPABILITIES = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  workspace: { configuration: true },
  textDocument: {
    diagnostic: { relatedInformation: true },
    completion: { completionItem: { insertReplaceSupport: true, labelDetailsSupport: true } },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    semanticTokens: {
      requests: { full: true, range: true },
      formats: ["relative"],
      tokenTypes: ["variable", "parameter", "property", "function", "method"],
      tokenModifiers: [],
    },
  },
};

const SETTINGS = {
  disableAutomaticTypeAcquisition: true,
  tsserver: { automaticTypeAcquisition: { enabled: false } },
  inlayHints: { parameterNames: { enabled: "all" }, variableTypes: { enabled: true } },
  format: { indentSize: 2 },
};

const documentOf = (text) => TextDocument.create("", "", 0, text);

const place = ({ start, end }) =>
  `${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1}`;

const edited = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);

function startEditor(
  project,
  { capabilities = CAPABILITIES, root = project.path(), installedIn = project.path() } = {},
) {
  const command = [join(installedIn, "node_modules/pipe-adverbs/dist/pipe-adverbs.cjs"), "lsp", "--stdio"];
  const server = spawn(process.execPath, command, { cwd: project.path() });
  const exited = once(server, "exit").then(([code]) => code);
  const connection = createMessageConnection(server.stdout, server.stdin);
  const received = [];
  const texts = new Map();
  let version = 0;
  let onReceive = () => {};
  function receive(method, params) {
    received.push({ method, params });
    onReceive();
  }
  connection.onNotification(receive);
  connection.onRequest((method, params) => {
    receive(method, params);
    return method === "workspace/configuration" ? params.items.map(() => SETTINGS) : null;
  });
  connection.listen();
  server.stderr.resume();

  const uriOf = (file) => pathToFileURL(project.path(file)).href;
  const textAt = (uri) => texts.get(fileURLToPath(uri)) ?? readFileSync(fileURLToPath(uri), "utf8");
  const request = (method, params) => connection.sendRequest(method, params);
  const notify = (method, params) => connection.sendNotification(method, params);

  function open(file, text = project.read(file)) {
    const textDocument = { uri: uriOf(file), version: ++version };
    const isOpen = texts.has(project.path(file));
    texts.set(project.path(file), text);
    return isOpen
      ? notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
      : notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "typescript", text } });
  }

  /** Puts `marked` in the editor, and sends a request for its cursor ‸. */
  async function ask(method, marked, params, file = "a.ts") {
    const text = marked.replace("‸", "");
    await open(file, text);
    const position = documentOf(text).positionAt(Math.max(marked.indexOf("‸"), 0));
    return request(`textDocument/${method}`, { textDocument: { uri: uriOf(file) }, position, ...params });
  }

  return {
    ask,
    exited,
    notify,
    open,
    request,
    uriOf,
    async initialize() {
      const rootUri = root && pathToFileURL(root).href;
      const result = await request("initialize", { processId: null, rootUri, capabilities });
      await notify("initialized", {});
      return result;
    },
    close(file) {
      texts.delete(project.path(file));
      return notify("textDocument/didClose", { textDocument: { uri: uriOf(file) } });
    },
    async errors(text, file) {
      const { items } = await ask("diagnostic", text, {}, file);
      return items
        .filter(({ severity }) => severity < 3)
        .map(({ range, message }) => `${place(range)} ${message}`);
    },
    hover: async (text, file) => (await ask("hover", text, {}, file))?.contents.value,
    /** The new text of each file that a workspace edit changes, by the file's name. */
    outcome: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [basename(uri), edited(textAt(uri), edits)]),
      ),
    /** Waits for a message from the server that passes `test`, and forgets those before it. */
    async next(method, test = () => true) {
      for (;;) {
        if (received.length === 0) await new Promise((resolve) => (onReceive = resolve));
        const message = received.shift();
        if (message.method === method && test(message.params)) return message.params;
      }
    },
    async stop() {
      if (server.exitCode !== null) return server.exitCode;
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return exited;
    },
  };
}

module.exports = { CAPABILITIES, documentOf, edited, place, startEditor };
