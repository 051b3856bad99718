const pipes = require("@pipe-adverbs/eslint-plugin");
const { Linter } = require("eslint");
const typescript = require("typescript-eslint");
const { validCases } = require("../../../test/support/conformance");
const { linkedProject } = require("../../../test/support/project");
const { applyFix } = require("./support");

const GLOBALS = `
  declare const names: string[];
  declare const user: { name: string; save(): Promise<void> } | undefined;
  declare const loose: any;
  declare function load(id: number): Promise<string>;
  declare function log(value: unknown): void;
  declare function count(value: number): number;
`;

describe.each(["project", "projectService"])("with %s", (option) => {
  let project;
  beforeAll(() => {
    project = linkedProject({
      "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", module: "preserve", types: [] } },
      "globals.d.ts": GLOBALS,
      "case.ts": "",
      "other.ts": "export const loaded = 1 |@maybe> load(%);",
    });
  });
  afterAll(() => project.remove());

  function lint(source, rules = {}, file = "case.ts") {
    const parserOptions = {
      [option]: true,
      tsconfigRootDir: project.path(),
      disallowAutomaticSingleRunInference: true,
    };
    const configs = [
      ...typescript.configs.strictTypeCheckedOnly,
      pipes.configs.recommended,
      { languageOptions: { parserOptions }, rules },
    ];
    return new Linter({ cwd: project.path() }).verify(`${source}\nexport {};`, configs, project.path(file));
  }

  const broken = (...args) =>
    lint(...args).map(({ ruleId, message }) => ruleId?.replace("@typescript-eslint/", "") ?? message);

  test.each([
    ["1 |> load(%);", ["no-floating-promises"]],
    ["user |@maybe> %.save();", ["no-floating-promises"]],
    ["load(1) |@awaiting> %.length;", ["no-floating-promises"]],
    ["load(1) |> %.catch(log);", []],
    ["user |@maybe: found> found.save().then(log, log);", []],
    ["await (1 |> count(%));", ["await-thenable"]],
    ["log(1 |@maybe> await count(%));", ["await-thenable"]],
    ["log(1 |@maybe> await load(%));", []],
    ["loose |> count(%);", ["no-unsafe-argument"]],
    ["log(loose |@maybe: value> value.a);", ["no-unsafe-member-access"]],
    ["const same = loose |> %;", ["no-unsafe-assignment"]],
    ["const all = [...(names |@each: name> [name.length + %.length])];", []],
    ["log([...(names |@each> [%]), ...load(1)]);", ["no-misused-promises"]],
    ["log(user |@maybe> %?.name);", ["no-unnecessary-condition"]],
    ["log((names |> %.length)!);", ["no-unnecessary-type-assertion"]],
    ["log(in @maybe { const found =* user; return found!.name; });", ["no-unnecessary-type-assertion"]],
    ["@maybe function f(a?: string) { const b =* arguments.length; const a = b; return a.toFixed(); }", []],
    ["log(user |@maybe> `${%}`);", ["no-base-to-string", "restrict-template-expressions"]],
    ["names |> log(%); user |@maybe: found> found.name |> log(%);", []],
    ["await (load(1) |@awaiting> log(%));", []],
    ["const nothing = names |> log(%);", ["no-confusing-void-expression"]],
    ["log(user?.save |@maybe> %.bind(user));", []],
    ["user!.save |> log(%);", ["unbound-method"]],
    ["throw 'a' |> new Error(%);", []],
    ["throw 'a' |> %.trim();", ["only-throw-error"]],
    ["log(Adverb.maybe(user, (found) => found.name));", []],
    ["import { loaded } from './other'; loaded;", ["no-floating-promises"]],
    ["import { loaded } from './other'; log(1 |> % + (await loaded).length);", []],
  ])("%s gets %j", (source, expected) => {
    expect(broken(source).sort()).toEqual(expected);
  });

  test.each([
    "const last = names |> %.at(-1); parseInt(last!);",
    "const found = user! |@maybe> %.name; found.trim();",
    "const wide = (1 as number | string) |@maybe> %;",
    "const wide = 1 |@maybe> % as number | string;",
    "const wide = names |@each> [% as string | undefined];",
    "const wide = user |@maybe:> (() => { return 1 as number | string; });",
    "const wide = in @Iterator { for (const a of names as unknown[]) yield [a] as unknown; };",
    "const wide = in @maybe { const a =* 1 as number | string; return [a] as unknown[]; };",
    "const wide = in @Promise { const a = await (load(1) as Promise<unknown>); return* [a] as unknown; };",
  ])("a needed assertion stays in %s", (source) => {
    expect(broken(source)).toEqual([]);
  });

  test.each([
    [
      "async function f() { try { return 1 |> load(%); } catch { await load(2); } }",
      "async function f() { try { return await (1 |> load(%)); } catch { await load(2); } }",
    ],
    ["1 |> load(%);", "void (1 |> load(%));"],
    ["const f = () => 1 |> log(%);", "const f = () => { 1 |> log(%); };"],
    ["names |> delete %[0];", "names |> %.splice(0, 1);"],
  ])("the fix of %s", (source, expected) => {
    const [{ fix, suggestions }] = lint(source);
    expect(applyFix(source, fix ?? suggestions[0].fix)).toBe(expected);
  });

  test("no-unused-private-class-members sees a use in a block", () => {
    const source = "class A { private a = 1; private b = 2; c() { return in @maybe { return this.a; }; } }";
    const rules = { "@typescript-eslint/no-unused-private-class-members": "error" };
    expect(lint(source, rules)).toMatchObject([{ message: expect.stringContaining("'b'") }]);
  });

  test("no rule of typescript-eslint crashes on blocks or consumers", () => {
    const cases = validCases.filter(({ name, decorators, jsx }) => /^[69]/.test(name) && !decorators && !jsx);
    const rules = Object.assign({}, ...typescript.configs.all.map((config) => config.rules));
    const reports = cases.flatMap(({ source }) => lint(source, rules));
    expect(reports.length).toBeGreaterThan(cases.length);
    expect(reports.filter(({ fatal }) => fatal)).toEqual([]);
  }, 120_000);

  test("an unsaved edit of one file is seen from another", () => {
    const source = "import { loaded } from './other'; await (loaded |> %);";
    const edit = (text) => expect(broken(text, {}, "other.ts")).toEqual([]);
    expect(broken(source)).toEqual([]);
    edit("export const loaded = 1 |> count(%);");
    expect(broken(source)).toEqual(["await-thenable"]);
    edit("export const loaded = load(1);");
    expect(broken(source)).toEqual([]);
  });

  test("a syntax error has its place in the source", () => {
    const source = "1 |@maybe> log(%); const a;";
    expect(lint(`${source} a +;`)).toMatchObject([{ fatal: true, line: 1, column: source.length + 5 }]);
    const forHost = "1 |@maybe> log(%); class A extends B, C {}";
    expect(lint(forHost)).toMatchObject([{ fatal: true, line: 1 }]);
  });

  test("a pipeline that is too deep to check is refused with its place", () => {
    const source = `\nfunction* f() { return 1${" |@maybe: n> (yield n)".repeat(90)}; }`;
    expect(lint(source)).toMatchObject([{ fatal: true, line: 2 }]);
  });

  test("TypeScript's own reading of files is left as it was", () => {
    lint("1 |> log(%);");
    expect(require("typescript").sys.readFile(project.path("other.ts"))).toBe(project.read("other.ts"));
  });
});
