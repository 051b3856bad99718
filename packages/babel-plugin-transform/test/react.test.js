// The real React Compiler, react-refresh and styled-components plugins, on what we give them.
const { compile, execute, run, transform } = require("../../../test/support/compile");

const IMPORTS = `import { first, list, map, sum } from "@pipe-adverbs/runtime";`;

describe("the React Compiler", () => {
  const PROPS = [
    { items: [1, 2, 3], n: 1 },
    { items: [1, 2, 3], n: 2 },
    { items: [5], n: 2 },
  ];

  /** Renders with each of PROPS, sharing one memo cache as React would. */
  async function render(code) {
    let cache;
    const c = (size) => (cache ??= Array(size).fill(Symbol.for("react.memo_cache_sentinel")));
    const globals = {
      require: (name) => (name === "react/compiler-runtime" ? { c } : require(name)),
      h: (tag, _, ...children) => [tag, children],
      useTheme: (value, read = () => 0) => [value, read()],
    };
    const List = await execute(`${code}\nreturn List;`, { globals });
    return PROPS.map((props) => List(props));
  }

  test.each([
    "return <p>{items.length |> % + n}</p>;",
    "return <p>{items |> %.length}{n |> % * 2 |> [%, %]}</p>;",
    "return <p>{items[1] |@maybe> % + n}</p>;",
    "const theme = n + 1 |> useTheme(%, () => %); return <p>{theme}</p>;",
    "return items.length |> <p>{%}{useTheme(n)}</p>;",
    "return <ul>{items |@map> <li>{% + n}</li>}</ul>;",
    "return <ul>{items |@list> % > n ? [%] : [] |@each> [<li>{%}</li>, <hr />]}</ul>;",
    "return <p>{items |@sum> % * n}{items |@first> % > n ? [%] : []}</p>;",
    "return <p>{[n, ...(items |@each> [% + n])]}</p>;",
    "let total = 0; for (const item of items |@each> [% * n]) total += item; return <p>{total}</p>;",
  ])("compiles a component that does %s", async (body) => {
    const source = `${IMPORTS} function List({ items, n }) { ${body} }`;
    const events = [];
    const logger = { logEvent: (_, event) => events.push(event.detail?.reason ?? event.kind) };
    const memoized = compile(source, { jsx: true, plugins: [["babel-plugin-react-compiler", { logger }]] });
    expect(events).toEqual(["CompileSuccess"]);
    expect(await render(memoized)).toEqual(await render(compile(source, { jsx: true })));
  });
});

describe("plugins that look for a name", () => {
  const HEAD = `import React, { forwardRef, memo } from "react"; import styled from "styled-components";
    import { themed } from "./theme.js"; function framed(component) { return component; }\n`;
  const plugins = ["babel-plugin-styled-components", ["react-refresh/babel", { skipEnvCheck: true }]];
  const config = { parserOpts: { plugins: ["jsx"] }, minified: true };
  // The id is a hash of the file's text.
  const withoutIds = (code) => code.replace(/componentId:".*?"/g, "");

  test.each([
    ["const Box = styled.div`a: b;` |> memo(%);", "const Box = memo(styled.div`a: b;`);"],
    ["export const Box = styled.div({}) |> React.memo(%);", "export const Box = React.memo(styled.div({}));"],
    [
      "const Box = styled.div`` |> framed(%) |> memo(%, same);",
      "const Box = memo(framed(styled.div``), same);",
    ],
    [
      "const Box = ((props) => <p />) |> forwardRef(%) |> memo(%);",
      "const Box = memo(forwardRef((props) => <p />));",
    ],
    ["const Box = (() => <p />) |> themed(1)(%);", "const Box = themed(1)(() => <p />);"],
    [
      "const In = () => <p />; export default In |> themed(%);",
      "const In = () => <p />; export default themed(In);",
    ],
    [
      "function make() { const Box = styled.div`` |> memo(%); }",
      "function make() { const Box = memo(styled.div``); }",
    ],
  ])("%s is seen as its nested form", (piped, nested) => {
    const expected = transform(HEAD + nested, { ...config, plugins });
    expect(withoutIds(compile(HEAD + piped, { ...config, plugins }))).toBe(withoutIds(expected));
  });

  test.each([
    "export const Box = styled.div`` |> themed(%);",
    "export const Box = styled.div`` |> memo(1, %);",
    "export const parts = { Box: styled.div`` |> memo(%) };",
  ])("%s keeps its display name", (source) => {
    expect(compile(HEAD + source, { ...config, plugins })).toMatch(/displayName:"case__Box"/);
  });

  test("an input that changes the callee still runs first", async () => {
    const source = `let wrap = () => "old";
      const swap = () => (wrap = () => "new");
      const Result = swap\`\` |> wrap(%);
      return Result;`;
    expect(await run(source)).toBe("new");
  });
});
