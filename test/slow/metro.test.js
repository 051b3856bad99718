// Metro, React Native's bundler, maps each function to a place in the source, and fails on one that has none.
const { useNode } = require("../installed/support/node");
const { TARBALL, installProject } = require("../installed/support/project");
const { validCases } = require("../support/conformance");
const { filesIn } = require("../support/docs");

const PROGRAM = `import { concurrently, defineAdverb, first, list, map, sum } from "pipe-adverbs/runtime";

const later = (value) => Promise.resolve(value);
const twice = (input, body) => body(body(input));
const once = defineAdverb(function* (input, body) { return yield* body(input); });
const library = { call: (input, body) => body(input) };
const own = { applyFrom: (input, rest) => rest(input), return: (value) => value, all: (...inputs) => inputs };

@maybe function half(n: number | null) { const value =* n; return value / 2; }
function* echo() { return 1 |@each> [yield %]; }
class Box { value = 1 |> % + 1; read() { return this.value |@library.call> % + this.value; } }

async function main() {
  let total = 0;
  for (const n of [1, 2] |@each> [%, %]) total += n;
  for await (const n of [1, 2] |@asyncEach> [await later(%)]) total += n;
  const streamed = [];
  for await (const n of in @AsyncIterator { const n =* [1, 2]; const m = await later(n); yield m; }) streamed.push(n);
  return {
    plain: 1 |> % + 1 |> await later(%),
    maybe: [null |@maybe> %.length, "ab" |@maybe: { length }> length |@maybe> % + 1],
    each: [...([1, 2] |@each> [%] |@each> [%, %])],
    awaiting: await (later(1) |@awaiting> await later(% + 1)),
    standard: [[1, 2] |@list> [%, %], [1, 2] |@first> [%], [1, 2] |@map> await later(% + 1), [1, 2] |@sum> %],
    concurrently: await ([1, 2] |@concurrently(2)> await later(%)),
    own: [1 |@twice> await later(% + 1), 1 |@once> await later(%), 1 |@library.call> await later(%)],
    loops: [total, new Box().read(), typeof echo().next],
    blocks: [
      half(4),
      in @maybe { const a =* 1 and b =* 2; if (a > b) return 0; return a + b; },
      await in @Promise { const a =* later(1); try { await later(); } finally { total++; } return a; },
      [...in @Iterator { for (const n of [1, 2]) yield n; while (total++ < 10) yield* [0]; }],
      streamed,
      in @own { const a =* 1 and b =* 2; do* 3; return a + b; },
    ],
  };
}
main().then((results) => console.log(JSON.stringify(results)));`;

const RESULTS = {
  plain: 2,
  maybe: [null, 3],
  each: [1, 1, 2, 2],
  awaiting: 2,
  standard: [[1, 1, 2, 2], 1, [2, 3], 3],
  concurrently: [1, 2],
  own: [3, 1, 1],
  loops: [9, 4, "function"],
  blocks: [2, 3, 1, [1, 2], [1, 2], 3],
};

const BUILD = `const Metro = require("metro");
  const [entry, mode] = process.argv.slice(2);
  Metro.loadConfig().then((config) =>
    Metro.runBuild(config, { entry, out: "out.js", platform: "ios", dev: mode === "development", minify: false, sourceMap: true }));`;

let project;
beforeAll(() => {
  const tools = [
    "metro@0.83",
    "@react-native/babel-preset@0.83",
    "@react-native/metro-babel-transformer@0.83",
  ];
  project = installProject([TARBALL, "@babel/core@7", "@babel/runtime@7", ...tools]);
  project.write({
    "babel.config.js": filesIn("docs/bundlers.md")["babel.config.js"],
    "metro.config.js": `module.exports = {
      cacheStores: [],
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { useWatchman: false },
      transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
    };`,
    "build.js": BUILD,
  });
});

function build(entry, mode) {
  expect(project.run("node", ["build.js", entry, mode])).toMatchObject({ stderr: "", status: 0 });
}

test.each(["development", "production"])("a %s bundle runs each kind of pipeline and block", (mode) => {
  project.write({ "index.ts": PROGRAM });
  build("index.ts", mode);
  const { stdout, stderr } = project.run("node", ["out.js"]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(RESULTS);
});

test("every conformance case builds", () => {
  // React Native's preset knows no decorators, and its JSX needs React.
  const selected = validCases.filter(({ decorators, jsx }) => !decorators && !jsx);
  const files = Object.fromEntries(
    selected.map(({ source, filename }, index) => [
      `cases/${index}-${filename}`,
      source.replaceAll("@pipe-adverbs/runtime", "pipe-adverbs/runtime"),
    ]),
  );
  project.write({
    ...files,
    "cases.js": Object.keys(files)
      .map((file) => `import "./${file}";`)
      .join("\n"),
  });
  build("cases.js", "production");
});

test("Expo bundles an app with its own preset", () => {
  const app = useNode(
    installProject([TARBALL, "expo@57", "react-native@0.86", "react@19"], { main: "index.js" }),
    24,
  );
  app.write({
    "babel.config.js": project.read("babel.config.js").replace(/module:[^"]*/, "babel-preset-expo"),
    "index.js": "console.log([...([1, 2] |@each> [%, % * 10])].join());",
  });
  const args = [
    "export",
    "--platform",
    "ios",
    "--clear",
    "--no-bytecode",
    "--no-minify",
    "--max-workers",
    "1",
  ];
  const env = { EXPO_NO_TELEMETRY: "1", EXPO_OFFLINE: "1", CI: "1", NODE_ENV: "production" };
  expect(app.run("expo", args, env)).toMatchObject({ status: 0 });
  const { bundle } = JSON.parse(app.read("dist/metadata.json")).fileMetadata.ios;
  expect(app.run("node", [`dist/${bundle}`]).output).toBe("1,10,2,20\n");
});
