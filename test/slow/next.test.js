const { rmSync } = require("node:fs");
const { TARBALL, installProject } = require("../installed/support/project");
const { filesIn } = require("../support/docs");

const { "next.config.mjs": CONFIG, "app/total/route.ts": ROUTE } = filesIn("docs/bundlers.md");

const HOME = `import { Counter } from "./counter";
  export default function Home() {
    return <main>{[...([1, 2] |@each> [% * 2])].join()}<Counter /></main>;
  }`;

const APP = {
  "next.config.mjs": CONFIG,
  "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
    return <html><body>{children}</body></html>;
  }`,
  "app/page.tsx": `export { default } from "./home";`,
  "app/home.tsx": HOME,
  "app/counter.tsx": `"use client";
    import { useState } from "react";
    export function Counter() {
      const [count] = useState<number>(6);
      return <output>{[...in @Iterator { const n =* [count] |@each> [%]; yield n + 1; }]}</output>;
    }`,
  "app/total/route.ts": ROUTE,
  "app/total/handlers.ts": `export const GET = async () => Promise.resolve(3) |@maybe> Response.json({ total: await % });`,
};

let project;
beforeAll(() => {
  const tools = [
    "next@16",
    "react@19",
    "react-dom@19",
    "typescript@6.0",
    "@types/react@19",
    "@types/node@20",
  ];
  project = installProject([TARBALL, ...tools]);
});

function build(bundler, files = {}) {
  for (const path of [".next", "proxy.ts"]) rmSync(project.path(path), { recursive: true, force: true });
  project.write({ ...APP, ...files });
  return project.run("next", ["build", bundler], { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" });
}

test.each([
  ["--turbopack", {}],
  ["--webpack", { "app/page.tsx": HOME }],
])("next build %s renders server and client components, and a route", (bundler, files) => {
  expect(build(bundler, files)).toMatchObject({ status: 0 });
  expect(project.read(".next/server/app/index.html")).toContain("<main>2,4<output>7</output></main>");
  expect(project.read(".next/server/app/total.body")).toBe(`{"total":3}`);
  expect(project.run("pipe-tsc", ["--noEmit"])).toMatchObject({ status: 0, output: "" });
});

test("Turbopack refuses a pipe in a page, as the manual says", () => {
  const { status, output } = build("--turbopack", { "app/page.tsx": HOME });
  expect(output).toContain("./app/page.tsx:3:");
  expect(status).toBe(1);
});

test("with webpack, a setting that Next would miss stops the build", () => {
  const proxy = `export default () => "no" |> new Response(%);\nexport const config = { matcher: "/guarded" };`;
  const { status, output } = build("--webpack", { "proxy.ts": proxy });
  expect(output).toContain("proxy.ts:2: Next cannot read the export `config`");
  expect(status).toBe(1);
});
