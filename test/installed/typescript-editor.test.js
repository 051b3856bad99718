const { GLOBALS, marked, tsconfig } = require("../../packages/typescript/test/support/cases");
const { TARBALL, installProject } = require("./support/project");
const { startServer } = require("./support/tsserver");

const config = (entry) =>
  tsconfig({ noUnusedLocals: false, plugins: [{ name: "pipe-adverbs/typescript", ...entry }] });
const LIBRARY = "1 |> %;\nexport const shared = 1 |> [%];\n";

describe.each(["5.9", "6"])("tsserver %s", (version) => {
  let project, server, file;

  beforeAll(async () => {
    project = installProject([TARBALL, `typescript@${version}`]);
    project.write({ "tsconfig.json": config(), "globals.d.ts": GLOBALS, "a.ts": "", "library.ts": LIBRARY });
    file = project.path("a.ts");
    server = startServer(project);
    // The file has no pipe yet.
    await server.request("updateOpen", { openFiles: [{ file, fileContent: "" }] });
  });
  afterAll(() => server.stop());

  /** Puts `text` in the editor, unsaved, and sends a request for the place of its ‸. */
  async function ask(command, text, args) {
    const { source, line, column } = marked(text);
    await server.request("updateOpen", { openFiles: [{ file, fileContent: source }] });
    return server.request(command, { file, line, offset: column, ...args });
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

  test("follows a change of topicToken", async () => {
    project.write({ "tsconfig.json": config({ topicToken: "^^" }) });
    await server.request("reloadProjects");
    expect(await hover("user |@maybe> ‸^^.name;")).toBe("^^: User");
    project.write({ "tsconfig.json": config({ topicToken: "$" }) });
    await server.request("reloadProjects");
    expect(await diagnostics("syntactic", "n |> $;")).toEqual([expect.stringContaining('Use one of "%"')]);
  });
});
