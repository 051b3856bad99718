// The doctor's table of tools and the manual must say the same. test/docs.test.js checks that the links lead somewhere.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../../../test/support/project");
const { EDITOR, TOOLS } = require("../dist/tools");

const read = (page) => readFileSync(join(ROOT, "docs", page.split("#")[0]), "utf8");

test("docs/tools.md has the same tools, with the same verdicts and links", () => {
  const rows = [...read("tools.md").matchAll(/^\| \[(.*?)\]\((.*?)\) +\| (.*?) +\|/gm)];
  expect(rows.map(([, name, page, verdict]) => ({ name, page, verdict }))).toEqual(
    [...TOOLS, EDITOR].map(({ name, page, verdict }) => ({ name, page, verdict })),
  );
});

/** What a need tells people to write, apart from the words of their own project. */
function linesOf(need) {
  switch (need.kind) {
    case "uses": {
      const imports = need.by === "name" ? [] : [`import pipes from "${need.module}";`];
      return [...imports, ...need.at, need.entry, need.file?.code, need.token?.key];
    }
    case "sets":
      return [...need.at, `: ${need.value}`, need.file?.code];
    case "wraps":
      return need.presets
        .map(({ transformer }) => transformer && `{ "transformer": ${transformer} }`)
        .concat(need.module);
    case "leaves":
      return [...need.at, ...need.patterns];
    case "rewrites":
      return [
        need.to
          ?.replaceAll(" $args", "")
          .replace("$command && ", "")
          .replace("$command", need.script?.runs ?? ""),
      ];
    default:
      return [];
  }
}

/** A line may stand in JSON or in JavaScript, and be broken anywhere. */
const bare = (text) => text.replace(/["\\\s,]/g, "");

test.each(TOOLS)("each line for $name stands in $page", (tool) => {
  const page = bare(read(tool.page));
  const lines = tool.needs.flatMap((need) => linesOf(need));
  expect(lines.filter((line) => line && !page.includes(bare(line)))).toEqual([]);
});
