// Each feature of the server, on one version of TypeScript.
const { basename } = require("node:path");
const { linkedProject } = require("../../../../test/support/project");
const { withTypeScript } = require("../../../typescript-native/test/versions");
const { GLOBALS, tsconfig } = require("../../../typescript/test/support/cases");
const { IMPORTED_MODIFIERS } = require("../../../typescript/test/support/imported-modifiers");
const { documentOf, edited, place, startEditor } = require("./editor");

const LIBRARY = '\uFEFF"é😀" |> %;\r\nexport const shared = n |@maybe> [%];\r\nshared |> [%, %, shared];\r\n';
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

function testFeatures(version) {
  let project, editor, capabilities, ask;

  beforeAll(async () => {
    const files = { "globals.d.ts": GLOBALS, "a.ts": "", "b.tsx": "", "library.ts": LIBRARY };
    const config = tsconfig({ noUnusedLocals: false, jsx: "preserve" });
    project = withTypeScript(version, linkedProject({ "tsconfig.json": config, ...files }));
    editor = startEditor(project);
    ({ ask } = editor);
    ({ capabilities } = await editor.initialize());
  });
  afterAll(async () => {
    await editor.stop();
    project.remove();
  });

  const where = ({ uri, targetUri, range, targetSelectionRange }) =>
    `${basename(uri ?? targetUri)} ${place(range ?? targetSelectionRange)}`;
  const places = async (...request) => (await ask(...request)).map(where).sort();
  const completions = async (text) => (await ask("completion", text)).items.map(({ label }) => label).sort();

  /** The text after the completion `name` is accepted. */
  async function accepted(marked, name) {
    const [item, twin] = (await ask("completion", marked)).items.filter(({ label }) => label === name);
    expect(twin).toBeUndefined();
    const {
      textEdit,
      insertText = name,
      additionalTextEdits = [],
    } = await editor.request("completionItem/resolve", item);
    const text = marked.replace("‸", "");
    const [start, end] = [marked.search(/\w*‸/), marked.indexOf("‸")].map((at) =>
      documentOf(text).positionAt(at),
    );
    const range = textEdit?.range ?? textEdit?.replace ?? { start, end };
    return edited(text, [{ range, newText: textEdit?.newText ?? insertText }, ...additionalTextEdits]);
  }

  async function actions(text, only) {
    const diagnostics = (await ask("diagnostic", text)).items.slice(0, 1);
    const range = diagnostics[0]?.range ?? WHOLE;
    const found = await ask("codeAction", text, { range, context: { diagnostics, only } });
    return found.map(({ edit }) => editor.outcome(edit)["a.ts"]);
  }

  test("announces only what it maps", async () => {
    expect(capabilities).toMatchObject({ positionEncoding: "utf-16", hoverProvider: true });
    expect(Object.keys(capabilities).join()).not.toMatch(/callHierarchy|codeLens|experimental|_vs_/);
    await expect(ask("prepareCallHierarchy", "")).rejects.toMatchObject({ code: -32601 });
  });

  test("finds nothing to say about correct pipelines", async () => {
    const text = "export const a = later(user) |@awaiting: u> await later(u) |@maybe: unused> %.name |> [%];";
    expect((await ask("diagnostic", text)).items).toEqual([]);
  });

  test.each([
    ['"😀é";\r\nuser\r\n  |> ["😀", %.name];', "3:13-3:14 '%' is possibly 'null'."],
    ["n\n  |@maybe> list;", "2:12-2:16 This step never uses the topic"],
    [
      "n |>\n  // @ts-expect-error\n  %.nope |>\n  // @ts-expect-error\n  %;",
      "4:3-4:22 Unused '@ts-expect-error'",
    ],
    ["ages |@map> %;", "1:8-1:11 Cannot find name 'map'. This adverb needs an import"],
    ["function f() { n |> await later(%); }", "1:21-1:26 "],
    [
      'import { shared } from "./library";\nshared.nope;',
      "2:8-2:12 Property 'nope' does not exist on type 'number[]'.",
    ],
  ])("reports the one mistake in %j", async (text, error) => {
    expect(await editor.errors(text)).toEqual([expect.stringContaining(error)]);
  });

  test("maps the places that an error refers to", async () => {
    const [{ relatedInformation }] = (await ask("diagnostic", "n |@box> %;\nlate |> %;\nconst late = 1;"))
      .items;
    expect(relatedInformation.map(({ location }) => where(location))).toEqual(["a.ts 3:7-3:11"]);
  });

  test.each(["n |>", "n |@", "n |@maybe: x", "n |@maybe> %.", "n |> later(%, ", "later(n."])(
    "checks the rest of a file in which %s is half typed",
    async (typed) => {
      const found = await editor.errors(`n |> %.before;\n${typed}\nconst a = n |> [%];\na |> %.after;`);
      expect(found.filter((error) => /^[14]:/.test(error))).toEqual([
        "1:8-1:14 Property 'before' does not exist on type 'number'.",
        "4:8-4:13 Property 'after' does not exist on type 'number[]'.",
      ]);
      expect(found.length).toBeGreaterThan(2);
    },
  );

  test("takes changes of a part of the text", async () => {
    await editor.open("a.ts", '"😀"; n;\r\n');
    const textDocument = { uri: editor.uriOf("a.ts"), version: 1000 };
    const at = { line: 0, character: 7 };
    const contentChanges = [{ range: { start: at, end: at }, text: " |> %.no" }];
    await editor.notify("textDocument/didChange", { textDocument, contentChanges });
    const { items } = await editor.request("textDocument/diagnostic", { textDocument });
    expect(items.map(({ range }) => place(range))).toEqual(["1:14-1:16"]);
  });

  test.each([
    ["user |@maybe> ‸%.name;", "%: User"],
    ["list |> ‸%;", "%: number[]"],
    ["[n] |> ‸%;", "%: number[]"],
    ["shape.kind |> [%, ‸%];", '%: "circle" | "square"'],
    ["user |> % && ‸%.name;", "%: User"],
    ["user |@maybe: ‸u> u.name;", "const u: User"],
    ["const ‸a = user |@maybe> %.name;", "const a: string | null"],
    ["user |@‸maybe> %;", expect.stringContaining("maybe<")],
    ["user ‸|> %;", undefined],
    ["in @maybe { const ‸u =* user; return u; };", "const u: User"],
    ['import { ‸shared } from "./library";', expect.stringContaining("shared: number[]")],
    [
      "const ‸f = n |@((x: number, body: (x: number) => 1) => body)> % && 1;",
      expect.not.stringContaining("__pipe"),
    ],
  ])("hovers on %s", async (text, expected) => {
    expect((await editor.hover(text))?.trim()).toEqual(expected);
  });

  test.each(IMPORTED_MODIFIERS)("hovers and reports in a block of %s", async (_, text) => {
    expect(await editor.hover(text)).toContain("const value: number");
    expect(await editor.errors(text)).toEqual(["4:16-4:20 Property 'nope' does not exist on type 'number'."]);
  });

  test("answers requests that overlap each for its own text", async () => {
    await editor.open("a.ts", "user |@maybe> %.nope;");
    const params = { textDocument: { uri: editor.uriOf("a.ts") }, position: { line: 0, character: 14 } };
    const methods = ["diagnostic", "documentSymbol", "hover", "foldingRange", "diagnostic"];
    const answers = await Promise.all(methods.map((name) => editor.request(`textDocument/${name}`, params)));
    expect(answers[0].items.map(({ range }) => place(range))).toEqual(["1:17-1:21"]);
    expect(answers[2].contents.value).toContain("%: User");
    expect(answers[4]).toEqual(answers[0]);
  });

  test.each([
    "user |@maybe> %.‸",
    "user |@maybe> %.‸ // note\r\n\r\nconst b = 1;",
    "user |@maybe> later(%.‸\nif (n) {} else {}",
    "[user!] |@each: u> [u.‸] |> %;",
  ])("completes %j", async (text) => {
    expect(await completions(text)).toEqual(["boss?", "name", "tags"]);
  });

  test.each(["user |@maybe: person> ‸", "n |@box> [%]; unbo‸", 'import "./library"; unbo‸'])(
    "completes no name of ours in %j",
    async (text) => {
      const names = await completions(text);
      expect(names).toContain("later");
      expect(names.join()).not.toMatch(/__pipe|unbox/);
    },
  );

  test.each([
    ["user |@maybe> %.na‸;", "name", "user |@maybe> %.name;"],
    ["user |@box> %.na‸;", "name", "user |@box> %?.name;"],
    ["async () => later(user!) |> %.na‸;", "name", "async () => later(user!) |> (await %).name;"],
    ["n |@box> shar‸;\r\n", "shared", 'import { shared } from "./library";\r\n\r\nn |@box> shared;\r\n'],
    ["\uFEFFlist |@su‸", "sum", '\uFEFFimport { sum } from "pipe-adverbs/runtime";\n\nlist |@sum'],
    ["list |@su‸", "sum", 'import { sum } from "pipe-adverbs/runtime";\n\nlist |@sum'],
    ["stream |@str‸", "streaming", 'import { streaming } from "pipe-adverbs/runtime";\n\nstream |@streaming'],
    ["in @ma‸ { return 1; };", "maybe", "in @maybe { return 1; };"],
    [
      "const a = in @Res‸",
      "Result",
      'import { Result } from "pipe-adverbs/contexts";\n\nconst a = in @Result',
    ],
    [
      'import { Result } from "pipe-adverbs/contexts";\n@asy‸ function f() {}',
      "asyncMaybe",
      'import { Result, asyncMaybe } from "pipe-adverbs/contexts";\n@asyncMaybe function f() {}',
    ],
  ])("accepts a completion in %j", async (text, name, expected) => {
    expect(await accepted(text, name)).toBe(expected);
  });

  test.each([
    ["n |> later(‸%);", "later 0"],
    ["n |@box> later(%‸", "later 0"],
    ["n |@box> Math.pow(%, ‸", "pow 1"],
    ["n |@box> Math.pow(%, ‸);", "pow 1"],
    ["n |> Math.pow(‸", "pow 0"],
    ["Math.pow(1, n |@box> ‸% + 1);", "pow 1"],
    ["list |@take(‸2)> %;", "take 0"],
    ["n |@box> String.raw`a${‸%}`;", undefined],
    ["n |@box> later<number>‸(%);", undefined],
    ["n |@box> later<number>(‸%);", "later 0"],
    ["n |@box> ‸% + 1;", undefined],
    ["n |@box> later(%)‸;", undefined],
    ["‸n |> later(%);", undefined],
    ["in @maybe { const a =* Math.pow(1, ‸); return a; };", "pow 1"],
  ])("gives signature help for the written call in %s", async (text, expected) => {
    const help = await ask("signatureHelp", text);
    const [{ label, activeParameter = help?.activeParameter } = {}] = help?.signatures ?? [];
    expect(label && `${/\w+(?=[(<])/.exec(label)} ${activeParameter}`).toBe(expected);
  });

  test.each([
    ["definition", "user |@maybe: u>\n  n |> ‸u.tags[%];", ["a.ts 1:15-1:16"]],
    ["definition", "user |@maybe>\n  ‸%.name;", ["a.ts 1:6-1:7"]],
    ["definition", 'import { shared } from "./library"; ‸shared;', ["library.ts 2:14-2:20"]],
    ["definition", 'import "./‸library";', [expect.stringMatching(/^library.ts 1:1-/)]],
    ["definition", "n |@‸each> %;", [expect.stringContaining("each.d.ts")]],
    ["typeDefinition", "new A() |@box> ‸%; class A {}", ["a.ts 1:25-1:26"]],
    ["references", "user! |> [‸%, % |> %];", ["a.ts 1:11-1:12", "a.ts 1:14-1:15", "a.ts 1:7-1:8"]],
    ["references", "const ‸a = 1;\na |> [%, %];", ["a.ts 1:7-1:8", "a.ts 2:1-2:2"]],
  ])("finds the %s in %j", async (method, text, expected) => {
    const found = await places(method, text, { context: { includeDeclaration: true } });
    expect(found.slice(0, text.includes("each") ? 1 : undefined)).toEqual(expected);
  });

  test("renames, also in a closed file with pipes", async () => {
    await editor.open("a.ts", 'import { shared } from "./library";\nshared |> [%, %, { shared }];');
    const marked = LIBRARY.slice(1).replace("shared", "‸shared");
    const edit = await ask("rename", marked, { newName: "own" }, "library.ts");
    await editor.close("a.ts");
    await editor.open("a.ts", 'import { shared } from "./library";\nshared |> [%, %, { shared }];');
    expect(editor.outcome(edit)).toEqual({
      "a.ts": 'import { own } from "./library";\nown |> [%, %, { shared: own }];',
      "library.ts": LIBRARY.slice(1).replaceAll("shared", "own"),
    });
    await editor.close("library.ts");

    project.write({ "closed.ts": 'import { own } from "./a";\r\n"😀" |@box> own |> [%, %];' });
    const changes = [{ uri: editor.uriOf("closed.ts"), type: 1 }];
    await editor.notify("workspace/didChangeWatchedFiles", { changes });
    expect(editor.outcome(await ask("rename", "export const ‸own = 1;", { newName: "x" }))).toEqual({
      "a.ts": "export const x = 1;",
      "closed.ts": 'import { x } from "./a";\r\n"😀" |@box> x |> [%, %];',
    });
  });

  test("renames a name that a step or a block binds", async () => {
    const text = "in @maybe { const ‸x =* n; if (x) return x |@maybe: y> y + x; };";
    const renamed = async (marked) => editor.outcome(await ask("rename", marked, { newName: "z" }))["a.ts"];
    expect(await renamed(text)).toBe(text.replace(/‸?x/g, "z"));
    expect(await renamed("n |@box: ‸y> y |> % + y;")).toBe("n |@box: z> z |> % + z;");
    expect(place((await ask("prepareRename", text)).range)).toBe("1:19-1:20");
  });

  test.each(["n |> ‸% + 1;", "n |@‸maybe> %;", "in @‸maybe { return 1; };", "n ‸|> %;"])(
    "refuses to rename %s",
    (text) => expect(ask("rename", text, { newName: "z" })).rejects.toThrow(/cannot/),
  );

  test("updates imports for a file's new name", async () => {
    await editor.open("a.ts", 'n |@box> %;\nimport "./library";');
    const files = [{ oldUri: editor.uriOf("library.ts"), newUri: editor.uriOf("moved.ts") }];
    const edit = await editor.request("workspace/willRenameFiles", { files });
    expect(editor.outcome(edit)["a.ts"]).toBe('n |@box> %;\nimport "./moved";');
  });

  test("lists only the user's own symbols", async () => {
    const text = "function piped() {\n  return list |@box> %.map(() => { const inner = 1; });\n}";
    const names = ({ name, range, children = [] }) => [`${name} ${place(range)}`, ...children.flatMap(names)];
    expect((await ask("documentSymbol", text)).flatMap(names)).toEqual([
      "piped 1:1-3:2",
      "%.map() callback 2:28-2:54",
      "inner 2:42-2:51",
    ]);
    await editor.open("a.ts", "n |@maybe> %;\nconst piped = user |@maybe> %;");
    const found = await editor.request("workspace/symbol", { query: "pipe" });
    expect(found.map(({ name, location }) => `${name} ${where(location)}`)).toEqual(["piped a.ts 2:7-2:12"]);
    expect(await editor.request("workspace/symbol", { query: "asyncEach" })).toEqual([]);
  });

  test("offers an import of the runtime once", async () => {
    const text = 'import type {} from "pipe-adverbs/runtime";\nn |@maybe> %; defineAdv‸';
    expect((await completions(text)).filter((name) => name === "defineAdverb")).toHaveLength(1);
  });

  test("gives inlay hints for written code alone", async () => {
    const hints = await ask("inlayHint", "const a = list |@take(2)> later(1) |> String(%);", {
      range: WHOLE,
    });
    const text = ({ label }) => label.map?.(({ value }) => value).join("") ?? label;
    expect(hints.map((hint) => `${hint.position.character} ${text(hint)}`)).toEqual([
      "7 : string[]",
      "22 count:",
      "32 value:",
      "45 value:",
    ]);
  });

  test("colours each written name once, in order", async () => {
    const text = 'const a = "😀";\r\na |> later([%, %]) |@box: b> b.then;';
    const { data } = await ask("semanticTokens/full", text);
    const { tokenTypes } = capabilities.semanticTokensProvider.legend;
    const tokens = [];
    for (let [index, line, column] = [0, 0, 0]; index < data.length; index += 5) {
      const [lines, columns, length, type] = data.slice(index);
      [line, column] = [line + lines, lines ? columns : column + columns];
      tokens.push(`${text.split("\n")[line].slice(column, column + length)} ${tokenTypes[type]}`);
    }
    expect(tokens.join()).toMatch(
      /^a variable,a variable,later function,box function,b \w+,b \w+,then method$/,
    );
    const range = { start: { line: 1, character: 5 }, end: { line: 1, character: 10 } };
    expect((await ask("semanticTokens/range", text, { range })).data.slice(0, -2)).toEqual([1, 5, 5]);
  });

  test.each([
    ["n |> shared[%];", 'import { shared } from "./library";\n\nn |> shared[%];'],
    ["\uFEFFn |> shared[%];", '\uFEFFimport { shared } from "./library";\n\nn |> shared[%];'],
    ["ages |@map> %;", 'import { map } from "pipe-adverbs/runtime";\n\nages |@map> %;'],
    [
      "in @Result { return 1; };",
      'import { Result } from "pipe-adverbs/contexts";\n\nin @Result { return 1; };',
    ],
  ])("adds the missing import to %j", async (text, expected) => {
    expect(await actions(text, ["quickfix"])).toEqual([expected]);
  });

  test("organizes imports and leaves the pipelines alone", async () => {
    const text =
      'import { maybe, each as e, awaiting } from "pipe-adverbs/runtime";\nlist |@e> % |@maybe> [%];';
    expect(await actions(text, ["source.organizeImports"])).toEqual([
      text.replace("maybe, each as e, awaiting", "each as e, maybe"),
    ]);
  });

  test("formats pipelines and leaves their operators whole", async () => {
    const options = { tabSize: 2, insertSpaces: true };
    const format = async (text) => edited(text, await ask("formatting", text, { options }));
    expect(await format("function f(){\nreturn list\n|@take(2): x>[%,x]|>%\n}")).toBe(
      "function f() {\n  return list\n    |@take(2): x> [%, x] |> %\n}",
    );
    const broken = "n |> % + 1;\nconst = = ) ] } (((( [[[[ {{{{ `";
    expect(await format(broken)).toBe(broken);
  });

  test("folds, selects and edits tags by the source's places", async () => {
    const text = "n |@box> <b>{%}</‸b>;\nfunction f() {\n  return n |> %;\n}";
    const inTsx = (method, params) => ask(method, text, params, "b.tsx");
    expect(await inTsx("foldingRange")).toMatchObject([
      { startLine: 0, startCharacter: 9 },
      { startLine: 1 },
    ]);
    expect((await inTsx("linkedEditingRange")).ranges.map(place)).toEqual(["1:11-1:12", "1:18-1:19"]);
    const [{ range, parent }] = await inTsx("selectionRange", { positions: [{ line: 2, character: 14 }] });
    expect([range, parent.range].map(place)).toEqual(["3:15-3:16", "3:10-3:16"]);
  });
}

module.exports = { testFeatures };
