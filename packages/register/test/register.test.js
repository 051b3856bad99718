const { mkdtempSync } = require("node:fs");
const { join } = require("node:path");
const { linkedProject, projectAt } = require("../../../test/support/project");

// `test/installed` runs this file again: from the tarball, and on later Nodes, whose hooks are different.
const { PIPE_ADVERBS_NODE: NODE = process.execPath, PIPE_ADVERBS_INSTALLED: INSTALLED } = process.env;

function newProject() {
  return INSTALLED ? projectAt(join(mkdtempSync(join(INSTALLED, "case-")), "app")) : linkedProject();
}

/** Runs the first of the files. */
function run(files, env) {
  const project = newProject();
  project.write({ "package.json": {}, ...files });
  const result = project.run(NODE, ["--import", "pipe-adverbs/register", Object.keys(files)[0]], env);
  project.remove();
  return result;
}

describe.each([undefined, "commonjs", "module"])("in a package of type %s", (type) => {
  test("an ES module imports every kind of file", () => {
    const { output } = run({
      "app.ts": `
        import first, { Color } from "./a.js";
        import { b } from "./b";
        import { c } from "./c.mjs";
        import { d } from "./d.cts";
        import { e } from "./e.cjs";
        import f from "./f.js";
        import type { Gone } from "./missing";
        console.log(await (first as Gone) |@maybe> [%, Color.Red, b, c, d, e, f].join());`,
      "a.ts": "export enum Color { Red = 2 }\nexport default 1 |@maybe> %;",
      "b/index.ts": "namespace N { export const n = 3; }\nexport const b: number = N.n;",
      "c.mts": "export const c = 4 as number |@maybe> %;",
      "d.cts": "export const d: number = 5 |@maybe> %;",
      "e.cjs": "#!/usr/bin/env node\nconst n = 12 |@maybe> % / 2;\nexports.e = require.cache && n;",
      "f.js": `${type === "module" ? "export default" : "module.exports ="} Adverb.maybe(7, (n) => n);`,
      "package.json": { type },
    });
    expect(output).toBe("1,2,3,4,5,6,7\n");
  });

  test("CommonJS requires every kind of file", () => {
    const { output } = run({
      "app.cts": `
        import a from "./a";
        import b = require("./b.cjs");
        const { c } = require("./c.mjs");
        console.log([a, b, c, require("./d"), require.main === module] |@maybe> %.join());`,
      "a.ts": "export default 1 as number |@maybe> %;",
      "b.cts": "export = 2 |@maybe> %;",
      "c.mjs": `import { n } from "./n.mjs";\nexport const c = n |@maybe> % + import.meta.url.slice(-5);`,
      "n.mjs": "export const n = 3 |> %;",
      "d.json": "4",
      "package.json": { type },
    });
    expect(output).toBe("1,2,3c.mjs,4,true\n");
  });
});

test("TypeScript that uses CommonJS names is CommonJS", () => {
  const app = `import { basename } from "node:path";\nconsole.log(__filename |@maybe> basename(%));`;
  expect(run({ "app.ts": app }).output).toBe("app.ts\n");
});

test("compiled code and the user's imports share one runtime", () => {
  const app = `import { each } from "pipe-adverbs/runtime";\nconsole.log(each === Adverb.each);`;
  expect(run({ "app.mjs": app }).output).toBe("true\n");
});

test("JSX and decorators follow tsconfig.json", () => {
  const { output } = run({
    "app.tsx": `
      const h = (tag: string, _: null, child: number) => tag + child;
      const log = (...args: unknown[]) => console.log(args.length);
      class A { m(@log n: number) {} }
      console.log(1 |@maybe> <b>{%}</b>);`,
    "tsconfig.json": { compilerOptions: { experimentalDecorators: true, jsx: "react", jsxFactory: "h" } },
  });
  expect(output).toBe("3\nb1\n");
});

test("standard decorators work", () => {
  const app = `const log = (_: unknown, { kind }: DecoratorContext) => void console.log(kind |> %);
    export @log class A { @log accessor n = 1; }`;
  expect(run({ "app.ts": app }).output).toBe("accessor\nclass\n");
});

test("a trace names the real path of a file in a folder below", () => {
  const { stderr } = run({ "proj/src/app.ts": "const n: number = 1 |> %;\nthrow new Error(String(n));" });
  expect(/^ +at .*/m.exec(stderr)[0]).toMatch(/[ (]\/[^:]*\/app\/proj\/src\/app\.ts:2:7/);
  expect(stderr).not.toContain("proj/src/proj");
});

describe.each(["cjs", "cts"])("a cycle of .%s files runs each once", (extension) => {
  const files = {
    [`a.${extension}`]: `exports.n = 1 |> %; console.log("a", require.main === module); require("./b.${extension}");`,
    [`b.${extension}`]: `console.log("b", require("./a.${extension}").n);`,
  };
  test("from the entry", () => expect(run(files).output).toBe("a true\nb 1\n"));
  test("from an import", () => {
    expect(run({ "app.mjs": `import "./a.${extension}";`, ...files }).output).toBe("a false\nb 1\n");
  });
});

test("an ES module finds the names that CommonJS passes on", () => {
  const { output } = run({
    "app.mjs": `
      import { own, n, deep, plain, packaged } from "./all.cts";
      import { n as again } from "./plain.cjs";
      console.log(own, n, deep, plain, packaged, again);`,
    "all.cts": `export * from "./n.cts"; export * from "./p.cjs"; export * from "dependency"; export const own = 1;`,
    "n.cts": `export * from "./deep"; export * from "./all.cts"; export const n: number = 2 |> %;`,
    "deep/index.ts": "export const deep: number = 3;",
    "p.cjs": "exports.plain = 4;",
    "node_modules/dependency/index.js": "exports.packaged = 5;",
    "plain.cjs": `module.exports = require("./n.cts");`,
  });
  expect(output).toBe("1 2 3 4 5 2\n");
});

test("require.resolve looks in the paths that it is given", () => {
  const { output } = run({
    "app.cjs": `for (const name of ["./x.js", "./y"])
      console.log(require.resolve(name, { paths: ["./none", "./sub"] }).slice(__dirname.length));`,
    "x.ts": "",
    "sub/x.js": "",
    "sub/y.ts": "",
  });
  expect(output).toBe("/sub/x.js\n/sub/y.ts\n");
});

test.each([`import "node:fs";`, `require("node:fs");`])("a command with no extension and %s runs", (line) => {
  expect(run({ "bin/tool": `#!/usr/bin/env node\n${line}\nconsole.log(1 |@maybe> %);` }).output).toBe("1\n");
});

test("Bun is told its own recipe", () => {
  const files = { "app.js": "", "bun.cjs": 'process.versions.bun = "1";' };
  expect(run(files, { NODE_OPTIONS: "--require ./bun.cjs" }).output).toContain('from "pipe-adverbs/bun"');
});

test("a hint for coverage survives the removal of types", () => {
  const app = `function f(a: number) {
      /* istanbul ignore next */
      if (a) return "/* istanbul ignore next */";
    }
    console.log(String(f), f(1));`;
  expect(run({ "app.ts": app }).output.match(/\/\* istanbul ignore next \*\//g)).toHaveLength(3);
});

test("PIPE_ADVERBS_BABEL_CONFIG supplies options", () => {
  const files = {
    "app.ts": "console.log(1 as number |@maybe> ^^ + 1);",
    "caret.json": { plugins: [["pipe-adverbs/babel", { topicToken: "^^" }]] },
  };
  expect(run(files, { PIPE_ADVERBS_BABEL_CONFIG: "caret.json" }).output).toBe("2\n");
});

test("the project's own Babel config is not read", () => {
  const files = { "app.js": "console.log(1 |> %);", "babel.config.json": { plugins: ["missing"] } };
  expect(run(files).output).toBe("1\n");
});

test.each([`import "dependency";`, `require("dependency");`])("%s leaves node_modules alone", (app) => {
  const { status, output } = run({ "app.js": app, "node_modules/dependency/index.js": "1 |@maybe> %;" });
  expect([status, output]).toEqual([1, expect.stringMatching(/SyntaxError: (Unexpected|Invalid)/)]);
});

test.each(["app.mts", "app.cjs"])("a syntax error in %s has a code frame", (file) => {
  const { status, output } = run({ [file]: "\n1 |@maybe> 2;" });
  expect(status).toBe(1);
  expect(output).toContain(`${file}: This step never uses the topic`);
  expect(output).toContain("> 2 | 1 |@maybe> 2;");
});

test("an error found after the pipes are compiled names the original line", () => {
  const { output } = run({ "app.cts": "\n\n\n\nexport const n = 1 |@maybe> %;\n\n\nawait n;" });
  expect(output).toMatch(/app\.cts: Top-level await .* \(line 8\)/);
});

describe("a file as people save it", () => {
  const text = `console.log("é😀" |@maybe: größe> größe);\nnull |@null>\n\t"é😀" + new Array(% - 1);\n`;
  const utf16 = (source) => Buffer.from(source, "utf16le");

  test.each([
    ["a byte-order mark", "app.mjs", `\uFEFF${text}`, 3],
    ["CRLF", "app.ts", text.replaceAll("\n", "\r\n"), 3],
    ["a shebang", "app.cts", `#!/usr/bin/env node\n${text}`, 4],
    ["an awkward name", "dé jà #1%.cts", text, 3],
    ["UTF-16LE", "app.mts", utf16(`\uFEFF${text}`), 3],
    ["UTF-16BE", "app.cjs", utf16(`\uFEFF${text}`).swap16(), 3],
  ])("with %s runs, and its stack trace is right", (_, file, content, line) => {
    const { stdout, stderr } = run({ [file]: content });
    expect(stdout).toBe("é😀\n");
    expect(/^ +at .*/m.exec(stderr)[0]).toContain(`/app/${file}:${line}:10`);
  });

  test("in UTF-16 without a mark is refused by name", () => {
    expect(run({ "app.js": utf16(text) }).output).toContain("app.js seems to be UTF-16");
  });
});
