const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createInterface } = require("node:readline");

/** Starts the project's own tsserver, as an editor does. */
function startServer(project, flags = [], nodeFlags = []) {
  const script = project.path("node_modules/typescript/lib/tsserver.js");
  const server = spawn(
    process.execPath,
    [...nodeFlags, script, "--disableAutomaticTypingAcquisition", ...flags],
    {
      stdio: ["pipe", "pipe", "inherit"],
    },
  );
  const waiting = new Map();
  let seq = 0;

  createInterface({ input: server.stdout }).on("line", (line) => {
    const message = line.startsWith("{") && JSON.parse(line);
    if (message.type === "response") waiting.get(message.request_seq)(message);
  });

  async function request(command, args) {
    server.stdin.write(`${JSON.stringify({ seq: ++seq, type: "request", command, arguments: args })}\n`);
    const { success, message, body } = await new Promise((resolve) => waiting.set(seq, resolve));
    if (!success && message !== "No content available.") throw new Error(`${command}: ${message}`);
    return body;
  }

  return {
    request,
    /** Puts `text` in the editor, unsaved. */
    open: (file, fileContent) => request("updateOpen", { openFiles: [{ file, fileContent }] }),
    async stop() {
      server.kill();
      await once(server, "exit");
    },
  };
}

function locationOf(text, index) {
  const lines = text.slice(0, index).split("\n");
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

function indexOf(text, { line, offset }) {
  return text.split("\n", line - 1).reduce((index, { length }) => index + length + 1, offset - 1);
}

/** The arguments for a cursor or a selection, in each of the forms that requests take. */
function placeIn(text, from, to = from) {
  const [start, end] = [locationOf(text, from), locationOf(text, to)];
  const lines = {
    startLine: start.line,
    startOffset: start.offset,
    endLine: end.line,
    endOffset: end.offset,
  };
  return from === to ? { ...start, ...lines, locations: [start] } : lines;
}

/** Splits a text with a cursor ‸ or a selection «…» into the text without it, and its place. */
function selected(marked) {
  const text = marked.replace(/[‸«»]/g, "");
  const from = marked.search(/[‸«]/);
  return { text, place: placeIn(text, Math.max(from, 0), Math.max(marked.indexOf("»") - 1, from, 0)) };
}

/** Edits at one place go in in the order of the list. */
function edited(text, changes) {
  return changes
    .map(({ start, end, newText }) => ({ start: indexOf(text, start), end: indexOf(text, end), newText }))
    .sort((a, b) => a.start - b.start)
    .reduceRight((rest, { start, end, newText }) => rest.slice(0, start) + newText + rest.slice(end), text);
}

const textAt = (text, { start, end }) => text.slice(indexOf(text, start), indexOf(text, end));

module.exports = { edited, indexOf, locationOf, placeIn, selected, startServer, textAt };
