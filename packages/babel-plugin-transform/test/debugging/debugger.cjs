// Preload this to act as a debugger. It sets a breakpoint on each line of program.* that has a `// stops:` comment,
// by the source map, as Chrome and VS Code do. At the end it prints where the program stopped, with the locals there.
const { Session } = require("node:inspector");
const {
  LEAST_UPPER_BOUND,
  TraceMap,
  generatedPositionFor,
  originalPositionFor,
} = require("@jridgewell/trace-mapping");

const session = new Session();
session.connect();

/** In the program's own thread, the inspector answers at once. */
function ask(method, params) {
  let answer;
  session.post(method, params, (error, result) => (answer = result));
  return answer;
}

let map;
const stops = [];

session.on("Debugger.scriptParsed", ({ params: { url, scriptId, sourceMapURL } }) => {
  if (!/program\.\w+$/.test(url) || !sourceMapURL) return;
  map = new TraceMap(Buffer.from(sourceMapURL.split("base64,")[1], "base64").toString());
  for (const [index, text] of map.sourcesContent[0].split("\n").entries()) {
    if (!text.includes("// stops:")) continue;
    const wanted = { source: map.sources[0], line: index + 1, column: 0, bias: LEAST_UPPER_BOUND };
    const { line, column } = generatedPositionFor(map, wanted);
    ask("Debugger.setBreakpoint", { location: { scriptId, lineNumber: line - 1, columnNumber: column } });
  }
});

session.on("Debugger.paused", ({ params: { callFrames } }) => {
  const [{ location, scopeChain }] = callFrames;
  const { line } = originalPositionFor(map, { line: location.lineNumber + 1, column: location.columnNumber });
  const locals = scopeChain
    .filter(({ type }) => type === "block" || type === "local")
    .flatMap(({ object }) => ask("Runtime.getProperties", { objectId: object.objectId }).result);
  stops.push({ line, locals: locals.map(({ name, value }) => [name, value?.value ?? null]) });
});

ask("Debugger.enable");
process.on("exit", () => console.log(JSON.stringify(stops)));
