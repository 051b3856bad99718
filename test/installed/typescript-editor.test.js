const { GLOBALS, tsconfig } = require("../../packages/typescript/test/support/cases");
const { ROOT, linkedProject, projectAt } = require("../support/project");
const { TARBALL, installProject } = require("./support/project");
const { edited, indexOf, placeIn, selected, startServer, textAt } = require("./support/tsserver");

const config = (entry) =>
  tsconfig({ noUnusedLocals: false, plugins: [{ name: "pipe-adverbs/typescript", ...entry }] });
const LIBRARY = "1 |> %;\nexport const shared = 1 |> [%];\n";

describe.each(["5.9", "6"])("tsserver %s", (version) => {
  let project, server, file, source;

  beforeAll(async () => {
    project = installProject([TARBALL, `typescript@${version}`]);
    project.write({ "tsconfig.json": config(), "globals.d.ts": GLOBALS, "a.ts": "", "library.ts": LIBRARY });
    file = project.path("a.ts");
    server = startServer(project);
    // The file has no pipe yet.
    await server.open(file, "");
    const preferences = {
      allowTextChangesInNewFiles: true,
      includeCompletionsForModuleExports: true,
      includeCompletionsWithInsertText: true,
    };
    await server.request("configure", { preferences, formatOptions: { indentSize: 2 } });
  });
  afterAll(() => server.stop());

  /** Puts `marked` in the editor, and sends a request for its cursor ‸ or its selection «…». */
  async function ask(command, marked, args) {
    const { text, place } = selected(marked);
    await server.open(file, (source = text));
    return server.request(command, { file, filesToSearch: [file], ...place, ...args });
  }

  /** The text after `changes`, and then the text that they put into other files. */
  const outcome = (changes) =>
    changes
      .toSorted((a, b) => (b.fileName === file) - (a.fileName === file))
      .map(({ fileName, textChanges }) =>
        fileName === file ? edited(source, textChanges) : textChanges.map(({ newText }) => newText).join(""),
      )
      .join("\n---\n");

  const fixes = async (text) => fixesFor(text, (await ask("semanticDiagnosticsSync", text))[0]);

  function fixesFor(text, { start, end, code }) {
    const span = placeIn(text, indexOf(text, start), indexOf(text, end));
    return server.request("getCodeFixes", { file, ...span, errorCodes: [code] });
  }

  async function refactors(text) {
    const offers = await ask("getApplicableRefactors", text, { triggerReason: "invoked" });
    return offers.flatMap(({ name, actions }) =>
      actions
        .filter((action) => !action.notApplicableReason)
        .map((action) => ({ ...action, refactor: name })),
    );
  }

  async function refactored(text, description) {
    const { refactor, name } = (await refactors(text)).find((action) => action.description === description);
    return ask("getEditsForRefactor", text, { refactor, action: name });
  }

  const place = ({ start, end }) => `${start.line}:${start.offset}-${end.line}:${end.offset}`;
  const diagnostics = async (kind, text) =>
    (await ask(`${kind}DiagnosticsSync`, text)).map((found) => `${place(found)} ${found.text}`);
  const hover = async (text) => (await ask("quickinfo", text)).displayString;
  const completions = async (text) => (await ask("completionInfo", text)).entries.map(({ name }) => name);
  const definitions = async (text) => (await ask("definitionAndBoundSpan", text)).definitions;

  test("finds nothing to say about correct pipelines", async () => {
    const text = "export const a = later(user) |@awaiting: u> await later(u) |@maybe: unused> %.name |> [%];";
    for (const kind of ["syntactic", "semantic", "suggestion"])
      expect(await diagnostics(kind, text)).toEqual([]);
  });

  test("reports mistakes where they are", async () => {
    expect(await diagnostics("semantic", "user\n  |> %.name\n  |@n> %;")).toEqual([
      "2:6-2:7 '%' is possibly 'null'.",
      expect.stringContaining("3:5-3:6 This expression is not callable."),
    ]);
    expect(await diagnostics("syntactic", "n\n  |@maybe> list;")).toEqual([
      expect.stringContaining("2:12-2:16 This step never uses the topic"),
    ]);
  });

  test.each([
    ["user |@maybe> ‸%.name;", "%: User"],
    ["list |> ‸%;", "%: number[]"],
    ["user |@maybe: ‸u> u.name;", "const u: User"],
    ["user |@maybe: { tags }> n |> ‸tags[%];", "const tags: string[]"],
    ["const ‸a = user |@maybe> %.name;", "const a: string | null"],
    ["user |@‸maybe> %;", expect.stringContaining("maybe<")],
  ])("hovers on %s", async (text, expected) => {
    expect(await hover(text)).toEqual(expected);
  });

  test.each([
    "user |@maybe> %.‸",
    "user |@maybe> %.na‸;",
    "user |@maybe> %.‸ // note\r\n\r\nconst b = 1;",
    "user |@maybe> %.‸\nconst b = 1;",
    "user |@maybe> later(%.‸\nif (n) {} else {}",
    "[user!] |@each: u> [u.‸] |> %;",
    "function f() {\n  return user! |> %.‸\n}",
  ])("completes %j", async (text) => {
    expect(await completions(text)).toEqual(["boss", "name", "tags"]);
  });

  test("completes a step's name and an adverb, and no generated name", async () => {
    const names = await completions("user |@maybe: person> ‸");
    expect(names).toContain("person");
    expect(names.join()).not.toContain("__pipe");
    expect(await completions("user |@Adverb.‸")).toEqual(["asyncEach", "awaiting", "each", "maybe"]);
    expect(await completions("user |@‸")).toEqual(expect.arrayContaining(["box", "maybe", "each"]));
  });

  /** The text after the completion `name` is accepted. */
  async function accepted(text, name) {
    const { entries, optionalReplacementSpan } = await ask("completionInfo", text);
    const [entry, twin] = entries.filter((each) => each.name === name);
    const [{ codeActions = [] }] = await ask("completionEntryDetails", text, { entryNames: [entry] });
    expect(twin).toBeUndefined();
    const word = { ...(entry.replacementSpan ?? optionalReplacementSpan), newText: entry.insertText ?? name };
    return edited(source, [word, ...codeActions.flatMap(({ changes }) => changes[0].textChanges)]);
  }

  test.each([
    ["user |@maybe> %.na‸;", "name", "user |@maybe> %.name;"],
    ["user |@box> %.na‸;", "name", "user |@box> %?.name;"],
    ["async () => later(user!) |> %.na‸;", "name", "async () => later(user!) |> (await %).name;"],
    ["n |@box> shar‸;", "shared", 'import { shared } from "./library";\n\nn |@box> shared;'],
    [
      "in @maybe { const u =* user; return u.na‸; };",
      "name",
      "in @maybe { const u =* user; return u.name; };",
    ],
  ])("accepts a completion in %s", async (text, name, expected) => {
    expect(await accepted(text, name)).toBe(expected);
  });

  describe.each([
    ["maybe", "list.at(0)"],
    ["Promise", "later(1)"],
    ["either", 'parse("1")'],
  ])("under the modifier %s", (modifier, input) => {
    const FORMS = {
      block: (statements) => `const a = in @${modifier} {\n${statements}\n};`,
      function: (statements) => `@${modifier} function f() {\n${statements}\n}`,
    };

    describe.each(Object.keys(FORMS))("in a %s", (form) => {
      const after = (statements) =>
        FORMS[form](`const cents =* ${input} and more =* ${input};\n${statements}`);

      test("hovers", async () => {
        expect(await hover(after("return ‸more;"))).toBe("const more: number");
        expect(await hover(after("return cents |> [‸%];"))).toBe("%: number");
      });

      test("renames, and goes to the definition", async () => {
        const text = after("if (cents) return [‸cents];\nreturn [cents |> % + %];");
        const [{ locs }] = (await ask("rename", text)).locs;
        expect(locs.map(place).sort()).toEqual(["2:7-2:12", "3:20-3:25", "3:5-3:10", "4:9-4:14"]);
        expect((await definitions(text)).map(place)).toEqual(["2:7-2:12"]);
      });

      test.each(["‸", "return ‸;", "return‸", "const next =* ‸", "do* ‸;", "if (‸) return 1;"])(
        "completes a bound name in %s",
        async (text) => {
          const names = await completions(after(text));
          expect(names).toEqual(expect.arrayContaining(["cents", "more"]));
          expect(names.join()).not.toContain("__pipe");
        },
      );

      test("completes a member", async () => {
        expect(await completions(after("const next =* cents.‸\nreturn 1;"))).toContain("toFixed");
      });

      test("removes an unused statement", async () => {
        const text = after("  const unused = 1;\n  return cents + more;");
        const hints = await ask("suggestionDiagnosticsSync", text);
        const [{ changes }] = await fixesFor(
          text,
          hints.find((hint) => hint.text.includes("'unused'")),
        );
        expect(outcome(changes)).toBe(after("  return cents + more;"));
      });
    });
  });

  test.each([
    "const a = in @ma‸ { return 1; };",
    "n |> %;\nconst a = in @‸\nlater(1);",
    "@ma‸ function f() {}",
  ])("completes the built-in modifiers in %j, and no import that would hide one", async (text) => {
    const { entries } = await ask("completionInfo", text);
    expect(entries.slice(0, 2).map(({ name }) => name)).toEqual(["maybe", "Promise"]);
    expect(entries.filter(({ name, hasAction }) => name === "maybe" && hasAction)).toEqual([]);
  });

  test("gives the whole span of a declaration that holds a pipeline, and counts a step as a call", async () => {
    const text =
      "function ‸own<T>(x: T, body: (x: T) => T) { return x |> body(%); }\nconst use = () => n |@own> %;";
    const [own, use] = selected(text).text.split("\n");
    const { span } = await ask("prepareCallHierarchy", text);
    expect(textAt(source, span)).toBe(own);
    const [{ from, fromSpans }] = await ask("provideCallHierarchyIncomingCalls", text);
    expect([from.name, ...fromSpans.map(place)]).toEqual(["use", "2:23-2:26"]);
    const [found] = await ask("navto", text, { searchValue: "use", currentFileOnly: true });
    expect(`const ${textAt(source, found)};`).toBe(use);
  });

  test.each(["n |>", "n |@", "n |@maybe", "n |@maybe: x", "n |@maybe> %.", "n |> later(%, ", "if (n."])(
    "checks the rest of a file in which %s is half typed",
    async (typed) => {
      const text = `n |> %.before;\n${typed}\nconst a = n |> [%];\na |> %.after;`;
      const found = await diagnostics("semantic", text);
      expect(found[0]).toBe("1:8-1:14 Property 'before' does not exist on type 'number'.");
      expect(found.at(-1)).toBe("4:8-4:13 Property 'after' does not exist on type 'number[]'.");
      const syntactic = await diagnostics("syntactic", text);
      expect(syntactic).not.toEqual([]);
      expect(syntactic.filter((error) => /^[14]:/.test(error))).toEqual([]);
    },
  );

  test("goes to definitions", async () => {
    expect((await definitions("user |@maybe: u>\n  n |> ‸u.tags[%];")).map(place)).toEqual(["1:15-1:16"]);
    expect((await definitions("user |@maybe>\n  ‸%.name;")).map(place)).toEqual(["1:6-1:7"]);
    expect((await definitions("const own = box;\nn |@‸own> %;")).map(place)).toEqual(["1:7-1:10"]);
    expect((await definitions('import { shared } from "./library"; ‸shared;')).map(place)).toEqual([
      "2:14-2:20",
    ]);
    expect(await definitions("n |@‸each> %;")).toMatchObject([
      { file: expect.stringContaining("each.d.ts") },
    ]);
  });

  test("renames", async () => {
    const renamed = async (text) =>
      (await ask("rename", text)).locs.flatMap(({ locs }) => locs.map(place)).sort();
    expect(await renamed("n |@maybe: ‸x> x |@box> x + %;")).toEqual(["1:12-1:13", "1:15-1:16", "1:24-1:25"]);
    expect(await renamed("const ‸o = { box };\nn |@o.box> o |> %;")).toEqual([
      "1:7-1:8",
      "2:12-2:13",
      "2:5-2:6",
    ]);
    expect((await ask("rename", "n |> ‸% + 1;")).info.canRename).toBe(false);
  });

  test("adds a missing import", async () => {
    const range = { startLine: 1, startOffset: 6, endLine: 1, endOffset: 12, errorCodes: [2304] };
    const fixes = await ask("getCodeFixes", "n |> shared[%];", range);
    expect(fixes.find(({ fixName }) => fixName === "import").changes[0].textChanges).toMatchObject([
      {
        start: { line: 1, offset: 1 },
        newText: expect.stringContaining('import { shared } from "./library";'),
      },
    ]);
  });

  test("keeps the outline and the folds", async () => {
    const text = "const a = n |@box: x> x |> [%];\nfunction f() {\n  return n |> %;\n}";
    const { childItems } = await ask("navtree", text);
    expect(childItems.map(({ text, spans }) => `${text} ${spans.map(place)}`)).toEqual([
      "a 1:7-1:31",
      "f 2:1-4:2",
    ]);
    expect((await ask("getOutliningSpans", text)).map(({ textSpan }) => place(textSpan))).toContain(
      "2:13-4:2",
    );
  });

  test("gives inlay hints for written calls alone", async () => {
    await server.request("configure", { preferences: { includeInlayParameterNameHints: "all" } });
    const text = "n;\nlist |@take(2)> await later(1) |> String(%);";
    const hints = await ask("provideInlayHints", text, { start: 0, length: text.length });
    expect(hints.map(({ text, position }) => text + position.offset)).toEqual([
      "count:13",
      "value:29",
      "value:42",
    ]);
  });

  test("organizes imports and leaves the pipelines alone", async () => {
    const text =
      'import { maybe, each as e, awaiting } from "pipe-adverbs/runtime";\nlist |@e> % |@maybe> [%];';
    const [{ textChanges }] = await ask("organizeImports", text, { scope: { type: "file", args: { file } } });
    expect(textChanges.map(({ newText }) => newText.trim())).toEqual([
      'import { each as e, maybe } from "pipe-adverbs/runtime";',
    ]);
  });

  test("finds the uses of a topic, and its type", async () => {
    const text = "user! |> [‸%, % |> %] |> %;";
    const uses = ["1:7-1:8", "1:11-1:12", "1:14-1:15"];
    expect((await ask("references", text)).refs.map(place)).toEqual(uses);
    expect((await ask("documentHighlights", text))[0].highlightSpans.map(place)).toEqual(uses);
    expect(await ask("typeDefinition", text)).toMatchObject([{ file: project.path("globals.d.ts") }]);
  });

  test.each([
    ["n |> later(‸%);", "later"],
    ["n |@box> later(%‸", "later"],
    ["later(n |@box> ‸% + 1);", "later"],
    ["list |@take(‸2)> %;", "take"],
    ["n |@box> ‸% + 1;", undefined],
    ["‸n |> later(%);", undefined],
  ])("gives signature help for the written call in %s", async (text, name) => {
    expect((await ask("signatureHelp", text))?.items[0].prefixDisplayParts[0].text).toBe(name);
  });

  test("lists only the user's own symbols and calls", async () => {
    const text = "function ‸piped() { return list |@box> %.map(() => { const inner = later(1); }); }";
    const names = ({ text, childItems = [] }) => [text, ...childItems.flatMap(names)];
    expect(names(await ask("navtree", text))).toEqual(["<global>", "piped", "%.map() callback", "inner"]);
    expect((await ask("navto", text, { searchValue: "pipe" })).map(({ name }) => name)).toEqual(["piped"]);
    const calls = await ask("provideCallHierarchyOutgoingCalls", text);
    expect(calls.map(({ to }) => to.name).sort()).toEqual(["box", "later", "map"]);
    expect(await completions("n |@box> [%]; unbo‸")).not.toContain("unbox");
  });

  test.each([
    ["list |@take‸(2)> %;", ["1:12-1:13", "1:14-1:15"]],
    ["user! |@box: ‸{ name }> %;", ["1:14-1:15", "1:21-1:22"]],
    ["n |> ‸[%, n |> (%)];", ["1:6-1:7", "1:18-1:19"]],
  ])("matches the braces of %s", async (text, expected) => {
    expect((await ask("brace", text)).map(place)).toEqual(expected);
  });

  test("expands a selection step by step", async () => {
    const selections = [];
    let [range] = await ask("selectionRange", "n |@box: x> x || later(‸%) |> [%];");
    for (; range; range = range.parent) selections.push(textAt(source, range.textSpan));
    const rest = "x || later(%) |> [%]";
    expect(selections).toEqual(["%", "later(%)", "x || later(%)", rest, `n |@box: x> ${rest}`, source]);
  });

  test("formats pipelines and leaves their operators whole", async () => {
    const format = async (text) => edited(text, await ask("format", `«${text}»`, { line: 1, offset: 1 }));
    expect(await format("function f(){\nreturn list\n|@take(2): x>[%,x]|>%\n}")).toBe(
      "function f() {\n  return list\n    |@take(2): x> [%, x] |> %\n}",
    );
    expect(await format("in @maybe {\nconst a =* f( 1 )\ndo* a\n}")).toBe(
      "in @maybe {\n  const a =* f(1)\n  do* a\n}",
    );
    const broken = "n |> % + 1;\nconst = = ) ] } (((( [[[[ {{{{ `";
    expect(await format(broken)).toBe(broken);
  });

  test.each([
    [
      "const f = (x: number) => x |> later(‸%);",
      "Add braces to arrow function",
      "const f = (x: number) => {\n  return x |> later(%);\n};",
    ],
    [
      "const ‸f = (x: number) => x |@box> [%];",
      "Convert to named function",
      "function f(x: number) {\n  return x |@box> [%];\n}",
    ],
    [
      "user! |@box> «%.name»;",
      "Extract to function in module scope",
      "user! |@box> newFunction(%);\n\nfunction newFunction(topic: User): string {\n  return topic.name;\n}\n",
    ],
    [
      "{\n  n |> later(% + «2»);\n}",
      "Extract to constant in enclosing scope",
      "{\n  const newLocal = 2;\n  n |> later(% + newLocal);\n}",
    ],
    [
      "const ‸a = n |> % - 1;\nlater([a, a * 2]);",
      "Inline variable",
      "later([n |> % - 1, (n |> % - 1) * 2]);",
    ],
    ["const ‸a = n |> % - 1;\na |> later(%);", "Inline variable", "(n |> % - 1) |> later(%);"],
    [
      'import * as ‸all from "pipe-adverbs/runtime";\nlist |@all.map> %;',
      "Convert namespace import to named imports",
      'import { map } from "pipe-adverbs/runtime";\nlist |@map> %;',
    ],
    ['n |> ‸"n (n) " + % + "!";', "Convert to template string", "n |> `n (n) ${%}!`;"],
    ["const ‸a = n ? 1 : 2;\na |> later(%);", "Inline variable", "(n ? 1 : 2) |> later(%);"],
    [
      "n;\n«const a = n // why\n  |@maybe> [%];»",
      "Move to a new file",
      "n;\n\n---\nconst a = n // why\n  |@maybe> [%];\n",
    ],
  ])("refactors %j: %s", async (text, description, expected) => {
    expect(outcome((await refactored(text, description)).edits)).toBe(expected);
  });

  test("puts the cursor on the name that a refactor made up", async () => {
    const { edits, renameLocation } = await refactored(
      "n |@box> %;\nlater(«n |@box> [%]»);",
      "Extract to constant in enclosing scope",
    );
    const text = outcome(edits);
    expect(text.slice(indexOf(text, renameLocation))).toBe("newLocal);");
  });

  test.each([
    ["user! |@box> «%.name»;", /Extract to constant/],
    ["function f(u?: User) { return u |@maybe> [%, «%.name»]; }", /Extract to (constant|inner)/],
    ["in @maybe { const ‸u =* user; return u; };", /Inline/],
    ["n |@box> ‸[%];", /braces|Convert to (named|anonymous)|return type/],
    ["n |@«each»> [%];", /Extract/],
    ["async function f() { return «n |@box> await later(%)»; }", /Extract to (inner )?function/],
  ])("does not offer what cannot be written for %s", async (text, impossible) => {
    expect((await refactors(text)).filter(({ description }) => impossible.test(description))).toEqual([]);
  });

  test.each([
    ["n |> missing(%);", "function missing(n: number)"],
    ["n |@box> missing(%);", "function missing(topic: number)"],
    ["function g() {}\nn |@box> g(%);", "function g(topic: number) {}"],
    ["in @maybe { const u =* n; u++; };", "in @maybe { let u =* n; u++; };"],
    ["user |@maybe> %.nam;", "user |@maybe> %.name;"],
    ["async () => later(list) |@box> %.length;", "|@box> (await %).length;"],
    [
      "function f() { return n |@box> await later(%); }",
      "async function f() { return n |@box> await later(%); }",
    ],
    ["// A header.\nclass A { a = 1 |> [%, this.b]; }", "[x: string]: any;"],
    ["#!/bin/node\nn |> shared[%];", /^#!\/bin\/node\nimport \{ shared \}/],
  ])("fixes %j", async (text, expected) => {
    const outcomes = (await fixes(text)).map(({ changes }) => outcome(changes));
    expect(outcomes).toContainEqual(
      expected.test ? expect.stringMatching(expected) : expect.stringContaining(expected),
    );
    expect(outcomes.join()).not.toMatch(/__pipe|:\s*\/\/ A header/);
  });

  test("puts no `new` before a whole pipeline", async () => {
    const outcomes = (await fixes("class A {}\nA |> %();")).map(({ changes }) => outcome(changes));
    expect(outcomes.join()).not.toContain("new (A");
  });

  test.each([
    ["ages |@map> %;", 'import { map } from "pipe-adverbs/runtime";\n\nages |@map> %;'],
    [
      "// Licence\n\n/** Doc */\nages |@first> %;",
      '// Licence\n\nimport { first } from "pipe-adverbs/runtime";\n\n/** Doc */\nages |@first> %;',
    ],
    [
      "import './library'\nlist |@sum> %",
      "import './library'\nimport { sum } from 'pipe-adverbs/runtime'\nlist |@sum> %",
    ],
    [
      'import { each } from "pipe-adverbs/runtime";\nlist |@concurrently(2)> %;',
      'import { each, concurrently } from "pipe-adverbs/runtime";\nlist |@concurrently(2)> %;',
    ],
  ])("imports the standard adverb in %j", async (text, expected) => {
    const imports = (await fixes(text)).filter(({ fixName }) => fixName === "import");
    expect(imports.map(({ changes }) => outcome(changes))).toEqual([expected]);
    expect(await diagnostics("semantic", expected)).toEqual([]);
  });

  test("imports all that is missing at once", async () => {
    const scope = { type: "file", args: { file } };
    const { changes } = await ask("getCombinedCodeFix", "shared |@map> [%] |@sum> %;", {
      scope,
      fixId: "fixMissingImport",
    });
    expect(await diagnostics("semantic", outcome(changes))).toEqual([]);
  });

  test("completes a standard adverb along with its import", async () => {
    const { entries } = await ask("completionInfo", "list |@‸", { triggerCharacter: "@" });
    const imported = entries.filter(({ sortText, hasAction }) => sortText === "0" && hasAction);
    // The name `list` is taken.
    expect(imported.map(({ name }) => name)).toEqual([
      "first",
      "map",
      "filter",
      "find",
      "sum",
      "concurrently",
      "streaming",
    ]);
    const [{ codeActions }] = await ask("completionEntryDetails", "list |@‸", { entryNames: [imported[4]] });
    expect(outcome(codeActions[0].changes)).toBe('import { sum } from "pipe-adverbs/runtime";\n\nlist |@');
  });

  test.each(["n |> %;\n‸", "‸"])("pastes a pipeline with its import into %j", async (text) => {
    const { line, offset } = selected(text).place;
    const pasteLocations = [{ start: { line, offset }, end: { line, offset } }];
    const { edits } = await ask("getPasteEdits", text, { pastedText: ["shared |> %;"], pasteLocations });
    expect(outcome(edits)).toBe(`import { shared } from "./library";\n\n${source}shared |> %;`);
    // The server's own copy of the file is as it was.
    const { spans } = await server.request("navtree", { file });
    expect(indexOf(source, spans[0].end)).toBe(source.length);
  });

  test("compiles no typed text on save", async () => {
    expect(await ask("emit-output", "n |> %;")).toMatchObject({ emitSkipped: true, outputFiles: [] });
  });

  test("follows a change of topicToken", async () => {
    project.write({ "tsconfig.json": config({ topicToken: "^^" }) });
    await server.request("reloadProjects");
    expect(await hover("user |@maybe> ‸^^.name;")).toBe("^^: User");
    project.write({ "tsconfig.json": config({ topicToken: "$" }) });
    await server.request("reloadProjects");
    expect(await diagnostics("syntactic", "n |> $;")).toEqual([
      expect.stringContaining('must be one of "%"'),
    ]);
  });
});

// As the VS Code extension loads it.
describe.each(["semantic", "partialSemantic"])("as a global plugin of a %s server", (mode) => {
  test.each([
    [
      "the plugin's entry",
      { "tsconfig.json": { extends: "./base.json" }, "base.json": config({ topicToken: "^^" }) },
    ],
    ["a Babel config", { "babel.config.json": { plugins: [["pipe-adverbs/babel", { topicToken: "^^" }]] } }],
  ])("takes the topic token from %s", async (_, files) => {
    const project = linkedProject({ ...files, "src/a.ts": "" });
    const file = project.path("src/a.ts");
    const flags = ["--globalPlugins", "pipe-adverbs/typescript", "--pluginProbeLocations", project.path()];
    const server = startServer(projectAt(ROOT), [...flags, "--serverMode", mode]);
    try {
      await server.open(file, "[7] |> ^^;");
      expect((await server.request("quickinfo", { file, line: 1, offset: 8 })).displayString).toBe(
        "^^: number[]",
      );
      expect(await server.request("_pipeAdverbsSettings", { file })).toMatchObject({ topicToken: "^^" });
    } finally {
      await server.stop();
      project.remove();
    }
  });
});
