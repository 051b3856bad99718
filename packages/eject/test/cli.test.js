const { chmodSync, readFileSync, lstatSync, statSync, symlinkSync } = require("node:fs");
const { linkedProject } = require("../../../test/support/project");
const { command } = require("./support");

const PIPE = "export const a = b |> String(%);\n";
const PLAIN = "export const a = String(b);\n";
const IMPORT = 'import { maybe } from "@pipe-adverbs/runtime";';

let project;
afterEach(() => project.remove());

function eject(files, ...args) {
  project = linkedProject(files);
  return command(project, "eject", ...args);
}

test("it lists what it changed, leaves the rest, and has nothing to do a second time", () => {
  const others = {
    "node_modules/x/a.js": PIPE,
    "src/node_modules/a.js": PIPE,
    "a.md": PIPE,
    "c.js": 'a  =  "|>"',
  };
  const first = eject({ "src/a.js": PIPE, "src/deep/b.tsx": PIPE, ...others }, ".", "src/a.js");
  expect(first).toMatchObject({ status: 0, output: "src/a.js\nsrc/deep/b.tsx\nChanged 2 of 3 files.\n" });
  expect(project.read("src/a.js")).toBe(PLAIN);
  for (const [file, text] of Object.entries(others)) expect(project.read(file)).toBe(text);
  expect(command(project, "eject", ".")).toMatchObject({ status: 0, output: "Changed 0 of 3 files.\n" });
});

test("--dry-run writes nothing", () => {
  expect(eject({ "a.js": PIPE }, "--dry-run", "a.js").output).toBe("a.js\nWould change 1 of 1 file.\n");
  expect(project.read("a.js")).toBe(PIPE);
});

test("it names each fault, and writes nothing", () => {
  const files = {
    "a.js": PIPE,
    "bad-pipe.ts": "\nb |> 1;",
    "bad-plain.js": "\n\nconst = 1;",
    "bad.vue": "<template />\n<script>\na |> ;\n</script>",
    "latin1.js": Buffer.from('"é" |> f(%);', "latin1"),
    "utf16.ts": Buffer.from(`\uFEFF${PIPE}`, "utf16le"),
    "notes.txt": PIPE,
  };
  const { status, stderr, stdout } = eject(files, ".", "missing", "notes.txt");
  expect([status, stdout, project.read("a.js")]).toEqual([1, "", PIPE]);
  expect(stderr.match(/^[\w.-]+:(\d+:\d+:)? \w+ \w+/gm)).toEqual([
    "missing: no such",
    "notes.txt: This is",
    "bad-pipe.ts:2:6: This step",
    "bad-plain.js:3:7: Unexpected token",
    "bad.vue:3:6: Unexpected token",
    "latin1.js: This file",
    "utf16.ts: This file",
  ]);
});

test("a file in another encoding is no fault if it has no pipes", () => {
  expect(eject({ "a.js": Buffer.from('"é";', "latin1") }, ".").status).toBe(0);
});

test("a shebang, a mode, a byte-order mark and line endings are kept", () => {
  project = linkedProject({
    tool: "#!/usr/bin/env node\nrequire('a') |> String(%);\n",
    "a.mjs": "\uFEFF// é\r\n\r\nconst a = f() |> [%, %]\r\n  |@maybe> %;\r\n",
  });
  chmodSync(project.path("tool"), 0o755);
  command(project, "eject", ".");
  expect(project.read("tool")).toBe("#!/usr/bin/env node\nString(require('a'));\n");
  expect(statSync(project.path("tool")).mode & 0o777).toBe(0o755);
  expect(readFileSync(project.path("a.mjs"), "utf8")).toBe(
    `\uFEFF// é\r\n\r\n${IMPORT}\r\nconst topic = f();\r\nconst a = maybe([topic, topic], (topic2) =>\r\n  topic2);\r\n`,
  );
});

test("a link is followed only where it is named", () => {
  project = linkedProject({ "other/a.js": PIPE, "src/b.js": PIPE });
  for (const [target, link] of [
    ["../other/a.js", "a.js"],
    [".", "loop"],
    ["nowhere", "c.js"],
  ]) {
    symlinkSync(target, project.path("src", link));
  }
  expect(command(project, "eject", "src")).toMatchObject({
    stdout: "src/b.js\nChanged 1 of 1 file.\n",
    stderr: "Skipped src/a.js: it is a link. Name it to eject what it leads to.\n",
  });
  command(project, "eject", "src/a.js");
  expect([project.read("other/a.js"), lstatSync(project.path("src/a.js")).isSymbolicLink()]).toEqual([
    PLAIN,
    true,
  ]);
});

test.each([
  ["module", /^import /],
  ["commonjs", /^const .* = require/],
])("a file with no sign of its format follows a package of type %s", (type, expected) => {
  eject({ "package.json": { type }, "src/a.js": "a |@maybe> %;" }, "src");
  expect(project.read("src/a.js")).toMatch(expected);
});

test("each file's topic token is found, unless one is named", () => {
  const files = Object.fromEntries(
    ["^", "^^", "@@", "#"].map((token, i) => [`${i}.js`, PIPE.replace("%", token)]),
  );
  expect(eject(files, "--topic-token", "^^", ".").status).toBe(1);
  expect(command(project, "eject", ".").status).toBe(0);
  for (const file in files) expect(project.read(file)).toBe(PLAIN);
});

test("--runtime-module names the import", () => {
  eject({ "a.js": "a |@maybe> %;" }, "--runtime-module", "pipe-adverbs/runtime", ".");
  expect(project.read("a.js")).toMatch(/^import \{ maybe \} from "pipe-adverbs\/runtime";/);
});

test("--runtime global imports nothing, and refuses code that needs an import", () => {
  const files = { "a.js": "a |@maybe:> Adverb;", "b.ts": "a |@b> %;", "c.js": "1 |@this.m> %;" };
  expect(eject(files, "--runtime", "global", ".").stderr).toMatch(
    /^b\.ts:1:1: Ejected, this needs `asAdverb`/,
  );
  command(project, "eject", "--runtime", "global", "a.js", "c.js");
  expect(project.read("c.js")).toBe(
    'Adverb._internal.applyAdverb(1, this.m, this, "this.m", (topic) => topic);',
  );
  expect(project.read("a.js")).toBe("Adverb.maybe(a, () => Adverb);");
});

test("an imported adverb is called as it is, if it is surely a function", () => {
  const files = {
    "lib/index.ts": 'export * from "./adverbs.js";',
    "lib/adverbs.ts": `export function once(a, body) { return a |> body(%); }
      export const times = (n) => (a, body) => body(a);
      export const trace = process.env.TRACE ? once : null;`,
    "a.ts": 'import { once, times, trace } from "./lib";\n1 |@once> %;\n1 |@times(2)> %;\n1 |@trace> %;',
  };
  eject(files, "a.ts");
  expect(project.read("a.ts").split("\n").slice(2)).toEqual([
    "once(1, (topic) => topic);",
    "times(2)(1, (topic) => topic);",
    'asAdverb(trace, "trace")(1, (topic) => topic);',
  ]);
});

test("an import that could be either of two files is not followed", () => {
  const files = { "b.ts": "export function f() {}", "b.js": "export const f = null;" };
  eject({ ...files, "a.ts": 'import { f } from "./b";\n1 |@f> %;' }, "a.ts");
  expect(project.read("a.ts")).toContain('asAdverb(f, "f")');
});

test.each([
  ["installed", "load() |> f(%)", "f(load())"],
  ["node:util", "load() |> all.f(%)", "all.f(load())"],
  ["installed", "await load() |> f(%)", "const topic = await load();\nf(topic)"],
  ["installed", "f(await load() |> [%, %])", "f(((topic) => [topic, topic])(await load()))"],
  ["installed", "load() |> f.method(%)", "const topic = load();\nf.method(topic)"],
  ["installed", "load() |> String(f, %)", "const topic = load();\nString(f, topic)"],
  ["./local.js", "load() |> all.f(%)", "const topic = load();\nall.f(topic)"],
  ["@/alias", "load() |> f(%)", "const topic = load();\nf(topic)"],
  ["src/alias", "load() |> f(%)", "const topic = load();\nf(topic)"],
])("with an import from %s, %s", (source, pipeline, expected) => {
  const imports = `import { f } from "${source}";\nimport * as all from "${source}";\n`;
  eject({ "node_modules/installed/package.json": {}, "src/a.js": imports + pipeline }, "src");
  expect(project.read("src/a.js")).toBe(imports + expected);
});

test("the scripts of a component are ejected, clear of its template's names", () => {
  const vue = (script) =>
    `<template>{{ topic }} |> %</template>\n<script setup lang="ts">\n${script}\n</script>\n`;
  const svelte = (script) => `<script>\n  let a = $state(1);\n  ${script}\n</script>\n<p>{b}</p>\n`;
  eject(
    {
      "a.vue": vue("const a: number = b |@maybe> %;"),
      "a.svelte": svelte("const b = $derived(a + 1 |> % * %);"),
    },
    ".",
  );
  expect(project.read("a.vue")).toBe(vue(`${IMPORT}\nconst a: number = maybe(b, (topic2) => topic2);`));
  expect(project.read("a.svelte")).toBe(svelte("const b = $derived(((topic) => topic * topic)(a + 1));"));
});

test("a pause inside the runtime keeps a Vue component, and is refused in a Svelte one", () => {
  const script = 'import { sum } from "pipe-adverbs/runtime";\nconst a = b && ([1] |@sum> await f(%));';
  const files = {
    "a.vue": `<script setup>\n${script}\n</script>`,
    "a.svelte": `<script>\n${script}\n</script>`,
  };
  expect(eject(files, "a.svelte").stderr).toMatch(/^a\.svelte:3:28: Svelte would lose the component/);
  command(project, "eject", "a.vue");
  expect(project.read("a.vue")).toMatch(
    /withAsyncContext as keepInstance[^]*await run\.settle\(keepInstance\)/,
  );
});

test("a pause at a component's top level stays there, in a loop", () => {
  const script = 'import { map } from "pipe-adverbs/runtime";\nconst a = [1] |@map> await f(%);';
  eject({ "a.svelte": `<script>\n${script}\n</script>` }, "a.svelte");
  expect(project.read("a.svelte")).toContain("for (const topic of [1]) {\n  results.push(await f(topic));");
});

test.each([
  [["--help"], 0, /^Usage: pipe-adverbs eject/],
  [["eject", "-h"], 0, /--dry-run/],
  [["--version"], 0, /^\d+\.\d+\.\d+\n$/],
  [[], 2, /^Name a command/],
  [["reject", "."], 2, /^There is no command "reject"/],
  [["eject"], 2, /^Name the files/],
  [["eject", "--dryrun", "."], 2, /^Unknown option '--dryrun'/],
  [["eject", "--topic-token", "_", "."], 2, /^"_" is not a topic token/],
])("%j ends with %i", (args, status, output) => {
  project = linkedProject();
  expect(command(project, ...args)).toMatchObject({ status, output: expect.stringMatching(output) });
});
