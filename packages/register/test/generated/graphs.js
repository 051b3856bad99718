// Runs generated modules as Node's own ES modules and as CommonJS, and compares what they do.
const { pathToFileURL } = require("node:url");
const { compileFunction } = require("node:vm");
const { linkedProject } = require("../../../../test/support/project");
const { generateGraph } = require("./graph");
const { TO_COMMONJS } = require("./translate");

/** A namespace sorts its keys, and `exports` does not. */
function show(value, depth = 0) {
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return String(value);
  if (depth > 2) return "…";
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${key}: ${show(value[key], depth + 1)}`)}}`;
}

async function observe(loadFirstModule) {
  const [events, deferred] = [[], []];
  const log = (...values) => void events.push(values.map((value) => show(value)).join(" "));
  Object.assign(globalThis, {
    log,
    later: (action) => deferred.push(action),
    // It has no index, so only real iteration finds the values.
    *items(...values) {
      try {
        yield* values;
      } finally {
        log("closed");
      }
    },
    attempt(action) {
      try {
        log(action());
      } catch (error) {
        log(error.name);
      }
    },
  });
  try {
    const first = await loadFirstModule();
    for (const action of [...deferred, ...deferred]) action();
    log(first);
  } catch (error) {
    log(`stopped by ${error}`);
  }
  return events;
}

function requireFirstModule(outputs) {
  const loaded = [];
  function load(index) {
    if (!loaded[index]) {
      const exports = (loaded[index] = {});
      const require = (request) => load(/\d/.exec(request)[0]);
      compileFunction(outputs[index], ["exports", "require"]).call(exports, exports, require);
    }
    return loaded[index];
  }
  return load(0);
}

/** Gives a report of each failure. */
async function checkGraphs(count, seed) {
  const random = (below) => (seed = (seed * 48271) % (2 ** 31 - 1)) % below;
  const project = linkedProject();
  const reports = [];
  for (let number = 0; number < count; number++) {
    const sources = generateGraph(random);
    project.write(Object.fromEntries(sources.map((source, index) => [`${number}/m${index}.mjs`, source])));
    const expected = await observe(() => import(pathToFileURL(project.path(`${number}/m0.mjs`))));
    for (const [name, convert] of Object.entries(TO_COMMONJS)) {
      const file = project.path(number % 2 ? "module.ts" : "module.js");
      const actual = await observe(() => requireFirstModule(sources.map((source) => convert(source, file))));
      const at = [...expected, ""].findIndex((event, index) => event !== (actual[index] ?? ""));
      if (at < 0) continue;
      const difference = `event ${at} is ${actual[at]}, not ${expected[at]}`;
      reports.push(`As ${name}, ${difference}, in:\n${sources.join("\n// The next module\n")}`);
    }
  }
  project.remove();
  return reports;
}

module.exports = { checkGraphs };
