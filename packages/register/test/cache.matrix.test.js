const { execFile } = require("node:child_process");
const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { promisify } = require("node:util");
const { ROOT } = require("../../../test/support/project");
const { NODE, SPY, SPY_ENV, compilersIn, describeOnce, registerProject } = require("./support");

const projects = [];
afterAll(() => projects.forEach((project) => project.remove()));

function projectWith(files) {
  projects.push(registerProject({ ...files, ...SPY }));
  return projects.at(-1);
}

/** What a start prints, and whether it loads a compiler. */
function spyOn(project, env) {
  const { stdout, stderr } = project.start({ ...SPY_ENV, ...env });
  return [stdout.trim(), compilersIn(stderr).length > 0 ? "compiled" : "cached"];
}

const ONE = { "app.mts": "console.log(1 as number);" };
const contentsOf = (folder) => (fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : []);

test("a second start loads no compiler, and has the same traces", () => {
  const project = projectWith({
    "app.ts": `import { b } from "./b.cjs";\nconsole.log(b as number |@maybe> new Error(%).stack);`,
    "b.cts": `export const b = require("./c.js") + new Error().stack;`,
    "c.ts": "class A { accessor n = 1; } export = new A().n;",
  });
  const [output, first] = spyOn(project);
  expect([output, first]).toEqual([expect.stringMatching(/b\.cts:1:38[^]*app\.ts:2:34/), "compiled"]);
  expect(spyOn(project)).toEqual([output, "cached"]);
});

describeOnce("a file is compiled anew after a change", () => {
  test("of its text, with the same size and time", () => {
    const project = projectWith(ONE);
    const outputs = ["1", "2"].map((digit) => {
      project.write({ "app.mts": `console.log(${digit} as number);` });
      fs.utimesSync(project.path("app.mts"), 1, 1);
      return project.start().output;
    });
    expect(outputs).toEqual(["1\n", "2\n"]);
  });

  test("of a tsconfig's base, or of the package's type", () => {
    const project = projectWith({
      "app.ts": "class A { n: number; } console.log(Object.keys(new A()).length, typeof module);",
      "tsconfig.json": { extends: "./base.json" },
      "base.json": {},
    });
    expect(project.start().output).toBe("1 object\n");
    project.write({ "base.json": { compilerOptions: { useDefineForClassFields: false } } });
    expect(project.start().output).toBe("0 object\n");
    project.write({ "package.json": { type: "module" } });
    expect(project.start().output).toBe("0 undefined\n");
  });

  test("of the tool for coverage, and each way keeps its entry", () => {
    const project = projectWith(ONE);
    const covered = { NODE_V8_COVERAGE: project.path("coverage") };
    const starts = [{}, covered, {}, covered].map((env) => spyOn(project, env)[1]);
    expect(starts).toEqual(["compiled", "compiled", "cached", "cached"]);
  });

  test("of a Babel config", () => {
    const project = projectWith({ "app.mjs": "console.log(1 |> % + 1);" });
    const startWith = (topicToken) => {
      project.write({ "babel.json": { plugins: [["pipe-adverbs/babel", { topicToken }]] } });
      return project.start({ PIPE_ADVERBS_BABEL_CONFIG: "babel.json" }).status;
    };
    expect(["%", "^^"].map(startWith)).toEqual([0, 1]);
  });

  test("of our code or of a tool's version, though our version stays", () => {
    const project = projectWith(ONE);
    const [link, copy] = [project.path("node_modules/pipe-adverbs"), project.path("../copy")];
    for (const part of ["package.json", "dist"])
      fs.cpSync(join(ROOT, part), join(copy, part), {
        recursive: true,
        filter: (file) => !file.endsWith(".d.ts"),
      });
    fs.unlinkSync(link);
    fs.symlinkSync(copy, link);
    expect([spyOn(project)[1], spyOn(project)[1]]).toEqual(["compiled", "cached"]);

    fs.appendFileSync(join(copy, "dist/packages/babel-plugin-transform/dist/lowering/step.js"), ";");
    expect(spyOn(project)).toEqual(["1", "compiled"]);
    project.write({ "../copy/node_modules/@babel/traverse/package.json": { version: "7.99.0" } });
    expect(spyOn(project)).toEqual(["1", "compiled"]);
  });

  test("of what emitDecoratorMetadata reads", () => {
    const project = projectWith({
      "app.ts": `import type { Id } from "./ids";
        (Reflect as any).metadata = (_: string, types: any[]) => () => console.log(types.map(({ name }) => name).join());
        @(() => {}) class A { constructor(id: Id, global: Global) {} }
        import(\`./later.ts\` + "");`,
      "later.ts": `import type { Id } from "./ids"; @(() => {}) class B { constructor(id: Id) {} }`,
      "ids/index.ts": `export type { Id } from "./deep";`,
      "ids/deep.ts": "export type Id = string;",
      "tsconfig.json": {
        compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, types: [] },
      },
    });
    const after = (files) => (project.write(files), spyOn(project));
    expect(after({})).toEqual(["String,Object\nString", "compiled"]);
    expect(after({})).toEqual(["String,Object\nString", "cached"]);
    expect(after({ "ids/deep.ts": "export type Id = number;" })).toEqual([
      "Number,Object\nNumber",
      "compiled",
    ]);
    expect(after({ "ids/new.d.ts": "type Global = bigint;" })).toEqual(["Number,BigInt\nNumber", "compiled"]);
    expect(after({ "ids.ts": "export type Id = boolean;" })).toEqual(["Boolean,BigInt\nBoolean", "compiled"]);
  });
});

describeOnce("the cache's folder", () => {
  let project, copies;
  beforeAll(() => {
    project = projectWith(ONE);
    project.start();
    copies = 0;
  });

  /** Starts with a full copy of the cache, which `change` gets first. */
  function startWithCopy(change) {
    const caches = project.path(`copy-${copies++}/caches`);
    fs.mkdirSync(dirname(caches));
    project.run("cp", ["-Rp", project.path(".cache"), caches]);
    change(join(caches, "pipe-adverbs"));
    return spyOn(project, { XDG_CACHE_HOME: caches });
  }

  test("is closed to others", () => {
    const paths = contentsOf(project.path(".cache")).map((name) => project.path(".cache", name));
    expect(paths.map((path) => fs.statSync(path).mode & 0o777).sort()).toEqual([0o600, 0o700, 0o700]);
  });

  test.each([
    ["in a shared temporary folder", "cached", (folder) => fs.chmodSync(dirname(folder), 0o1777)],
    ["that others may write", "compiled", (folder) => fs.chmodSync(folder, 0o777)],
    ["that others may replace", "compiled", (folder) => fs.chmodSync(join(folder, "../.."), 0o777)],
    [
      "that is a link",
      "compiled",
      (folder) => (fs.renameSync(folder, `${folder}2`), fs.symlinkSync(`${folder}2`, folder)),
    ],
    [
      "that is a file",
      "compiled",
      (folder) => (fs.rmSync(folder, { recursive: true }), fs.writeFileSync(folder, "")),
    ],
  ])("with one %s, a file is %s", (_, how, change) => {
    expect(startWithCopy(change)).toEqual(["1", how]);
  });

  (process.geteuid() === 0 ? test : test.skip)("is neither used nor made in another user's folder", () => {
    expect(startWithCopy((folder) => fs.chownSync(folder, 65534, 65534))).toEqual(["1", "compiled"]);
    const home = project.path("home");
    fs.mkdirSync(home);
    fs.chownSync(home, 65534, 65534);
    expect(project.start({ HOME: home, XDG_CACHE_HOME: "" }).output).toBe("1\n");
    expect(contentsOf(home)).toEqual([]);
  });

  (process.platform === "linux" ? test : test.skip)("is done without where it cannot be made", () => {
    const env = { XDG_CACHE_HOME: "/proc/none" };
    expect(project.run("timeout", ["60", NODE, ...project.args], env).output).toBe("1\n");
  });

  test("is neither read nor made under PIPE_ADVERBS_DISABLE_CACHE", () => {
    expect(spyOn(project, { PIPE_ADVERBS_DISABLE_CACHE: "1" })).toEqual(["1", "compiled"]);
    project.start({ PIPE_ADVERBS_DISABLE_CACHE: "1", XDG_CACHE_HOME: project.path("off") });
    expect(contentsOf(project.path("off"))).toEqual([]);
  });
});

test("a write that fails half way changes no result, and leaves no file", () => {
  const project = projectWith({ "app.mts": `console.log("${"a".repeat(9000)}".length as number);` });
  const args = ["-c", 'ulimit -f 4; exec "$@"', "sh", NODE, ...project.args];
  expect(project.run("sh", args, project.env).output).toBe("9000\n");
  expect(contentsOf(project.path(".cache/pipe-adverbs"))).toHaveLength(1);
});

test("several processes may fill the cache at once", async () => {
  const names = Array.from({ length: 40 }, (_, index) => `m${index}.mts`);
  const project = projectWith({
    "app.mts": `${names.map((name) => `import "./${name}";`).join("\n")} console.log(total);`,
    ...Object.fromEntries(
      names.map((name, n) => [name, `globalThis.total = (globalThis.total ?? 0) + ${n}!;`]),
    ),
  });
  const options = { cwd: project.path(), env: { ...process.env, ...project.env } };
  const results = await Promise.all([1, 2, 3].map(() => promisify(execFile)(NODE, project.args, options)));
  expect(results.map(({ stdout, stderr }) => stdout + stderr)).toEqual(["780\n", "780\n", "780\n"]);
  expect(spyOn(project)).toEqual(["780", "cached"]);
});
