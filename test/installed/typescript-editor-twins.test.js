// Asks a real tsserver everything, everywhere.
const { tsconfig } = require("../../packages/typescript/test/support/cases");
const { run } = require("../support/compile");
const { TARBALL, installProject } = require("./support/project");
const { edited, indexOf, placeIn, startServer } = require("./support/tsserver");

let project, server;

beforeAll(async () => {
  project = installProject([TARBALL, "typescript@6"]);
  project.write({
    "tsconfig.json": tsconfig({
      noUnusedLocals: false,
      noUnusedParameters: false,
      jsx: "preserve",
      plugins: [{ name: "pipe-adverbs/typescript" }],
    }),
    "library.ts": "export const shared = 1;\nexport const other = 2;\n",
    "twin.tsx": "",
    "program.ts": "",
  });
  server = startServer(project);
  await server.request("configure", {
    preferences: {
      allowTextChangesInNewFiles: true,
      includeInlayFunctionLikeReturnTypeHints: true,
      includeInlayParameterNameHints: "all",
      includeInlayVariableTypeHints: true,
      interactiveInlayHints: true,
    },
  });
});
afterAll(() => server.stop());

describe("a file with a pipe gets the answers of its twin without", () => {
  const SHARED = `// TODO: a header
import { shared } from "./library";
interface Shape { size: 1 | 2 }
/** A box. */
class Box implements Shape {
  size: 1 = shared;
  grow(by: 1) { this.size*=by; return this.absent; }
}
function area({ size }: Shape, unused = 2) {
      return missing(size) + other;
}
const view = (props) => <b>{area(new Box(), 3)}</b>;
`;
  const ENDINGS = ["export const last = [1 |> %];\n", "export const last = [1     ];\n"];

  const AT_A_PLACE = {
    brace: {},
    braceCompletion: { openingBrace: "(" },
    breakpointStatement: {},
    commentSelection: {},
    completionInfo: {},
    definition: {},
    definitionAndBoundSpan: {},
    docCommentTemplate: {},
    documentHighlights: {},
    findSourceDefinition: {},
    formatonkey: { key: ";" },
    getApplicableRefactors: { triggerReason: "invoked", includeInteractiveActions: true },
    getMoveToRefactoringFileSuggestions: {},
    getSpanOfEnclosingComment: { onlyMultiLine: false },
    implementation: {},
    indentation: {},
    jsxClosingTag: {},
    linkedEditingRange: {},
    nameOrDottedNameSpan: {},
    prepareCallHierarchy: {},
    provideCallHierarchyIncomingCalls: {},
    provideCallHierarchyOutgoingCalls: {},
    quickinfo: {},
    references: {},
    rename: {},
    selectionRange: {},
    signatureHelp: {},
    toggleLineComment: {},
    toggleMultilineComment: {},
    typeDefinition: {},
    uncommentSelection: {},
  };
  const span = { start: 0, length: SHARED.length - 1 };
  const FOR_THE_FILE = {
    "encodedSemanticClassifications-full": () => ({ ...span, format: "2020" }),
    "encodedSyntacticClassifications-full": () => span,
    fileReferences: () => ({ file: project.path("library.ts") }),
    format: () => ({ line: 1, offset: 1, ...placeIn(SHARED, 0, span.length) }),
    getCombinedCodeFix: (file) => ({ scope: { type: "file", args: { file } }, fixId: "fixMissingImport" }),
    getEditsForFileRename: () => ({
      oldFilePath: project.path("library.ts"),
      newFilePath: project.path("b.ts"),
    }),
    getOutliningSpans: () => ({}),
    mapCode: () => ({ mapping: { contents: ["function added() {}"] } }),
    navbar: () => ({}),
    navto: () => ({ searchValue: "a", currentFileOnly: true }),
    navtree: () => ({}),
    organizeImports: (file) => ({ scope: { type: "file", args: { file } } }),
    provideInlayHints: () => span,
    semanticDiagnosticsSync: () => ({}),
    suggestionDiagnosticsSync: () => ({}),
    syntacticDiagnosticsSync: () => ({}),
    todoComments: () => ({ descriptors: [{ text: "TODO", priority: 1 }] }),
  };

  /** `ask` gets a function that sends a request. */
  async function expectSameAnswers(ask) {
    const file = project.path("twin.tsx");
    const answers = [];
    for (const ending of ENDINGS) {
      await server.open(file, SHARED + ending);
      answers.push(
        await ask((command, args) => server.request(command, { file, filesToSearch: [file], ...args }), file),
      );
    }
    expect(answers[0]).toEqual(answers[1]);
  }

  test.each(Object.keys(AT_A_PLACE))("%s", (command) =>
    expectSameAnswers(async (request) => {
      const answers = {};
      for (const { index } of SHARED.matchAll(/\w+|\S/g)) {
        const args = { ...placeIn(SHARED, index), ...AT_A_PLACE[command] };
        // TypeScript itself fails a few requests, and then it does so for both.
        const answer = await request(command, args).catch(({ message }) => message.split("\n")[0]);
        answers[index] = answer?.entries?.map?.(({ name }) => name).join() ?? answer;
      }
      return answers;
    }),
  );

  test.each(Object.keys(FOR_THE_FILE))("%s", (command) =>
    expectSameAnswers((request, file) => request(command, FOR_THE_FILE[command](file))),
  );

  test("getCodeFixes", () =>
    expectSameAnswers(async (request) => {
      const fixes = [];
      for (const { start, end, code } of await request("semanticDiagnosticsSync")) {
        const place = placeIn(SHARED, indexOf(SHARED, start), indexOf(SHARED, end));
        fixes.push(...(await request("getCodeFixes", { ...place, errorCodes: [code] })));
      }
      expect(fixes.length).toBeGreaterThan(4);
      return fixes;
    }));
});

// Nothing here meets a fault of TypeScript's own, such as extracting a method from its call.
const PROGRAM = `interface Price { cents: number; taxes: number[] }
function add(a: number, b: number) { return a + b; }
async function total(prices: Price[], extra: Price | undefined, log: number[]) {
  const parts = [...(prices |@each: price> [price.cents, ...%.taxes])];
  const bonus = extra
    |@maybe> %.cents // in cents
    |> add(%, 1);
  const spare = parts.length |> % - 3;
  const level = spare > 0 ? 5 : 6
  level |> add(% |> % * 2, %) |> (log[0] = %);
  const late = (async () => { return spare; })() |@maybe> await % |> add(%, %);
  return [parts, bonus, late * 2, log, level |> "level " + % + "!", (extra |@maybe> %.cents) === 9];
}
Promise.all([total([{ cents: 1, taxes: [2] }], { cents: 9, taxes: [] }, []), total([], undefined, [])]).then(report);
declare function report(results: unknown): void;
`;

test("every refactor that is offered keeps what a program does, and its types", async () => {
  const file = project.path("program.ts");
  const resultOf = (code) =>
    new Promise((resolve, reject) =>
      run(code, { ts: true, globals: { report: (value) => resolve(JSON.stringify(value)) } }).catch(reject),
    );
  const { parse } = require(project.path("node_modules/pipe-adverbs/dist/parser.cjs"));
  const places = [];
  JSON.stringify(
    parse(PROGRAM, { plugins: ["typescript"], attachComment: false }).program.body.slice(1, 3),
    (key, node) => {
      const isType = key === "typeAnnotation";
      // TypeScript offers to extract the target of an assignment too.
      if (node?.type && !isType && PROGRAM.slice(node.start, node.end) !== "log[0]")
        places.push(placeIn(PROGRAM, node.start), placeIn(PROGRAM, node.start, node.end));
      return isType ? undefined : node;
    },
  );

  await server.open(file, PROGRAM);
  const outcomes = new Map();
  for (const place of places) {
    const offers = await server.request("getApplicableRefactors", {
      file,
      ...place,
      triggerReason: "invoked",
    });
    for (const { name: refactor, actions } of offers) {
      for (const { name: action, description } of actions.filter((each) => !each.notApplicableReason)) {
        const { edits } = await server.request("getEditsForRefactor", { file, ...place, refactor, action });
        expect({ description, place, edits }).toMatchObject({
          edits: expect.arrayContaining([expect.anything()]),
        });
        expect(JSON.stringify(edits)).not.toMatch(/__pipe|void 0|\/dist\//);
        if (edits.length === 1) outcomes.set(edited(PROGRAM, edits[0].textChanges), description);
      }
    }
  }

  expect(outcomes.size).toBeGreaterThan(60);
  const expected = await resultOf(PROGRAM);
  for (const [text, description] of outcomes) {
    await server.open(file, text);
    const errors = await server.request("semanticDiagnosticsSync", { file });
    const result = await resultOf(text).catch(String);
    expect({ description, text, errors, result }).toEqual({
      description,
      text,
      errors: [],
      result: expected,
    });
  }
});
