// Each case is the body of a function, with its one pipeline as «with pipes ¦ without». Both must draw the
// same errors, and there must be as many of those as the last entry says.
module.exports = [
  [
    "a type guard",
    "const x = mixed; return («x |> Array.isArray(%)¦Array.isArray(x)») ? x.length : x.toFixed();",
    0,
  ],
  [
    "a guard of a property",
    "const o = { mixed }; if («o.mixed |> Array.isArray(%)¦Array.isArray(o.mixed)») o.mixed.at(0);",
    0,
  ],
  [
    "a guard after a step",
    "const o = { mixed }; if («o |> %.mixed |> !Array.isArray(%)¦!Array.isArray(o.mixed)») o.mixed.toFixed();",
    0,
  ],
  ["a guard of another name", "if («n |> user && % > 1¦user && n > 1») user.name;", 0],
  [
    "several uses of the topic",
    "if («user |> % !== null && %.boss¦user !== null && user.boss») user.boss.name;",
    0,
  ],
  [
    "typeof",
    'if («mixed |> typeof % === "number"¦typeof mixed === "number"») mixed.toFixed(); else mixed.at(0);',
    0,
  ],
  ["a test in the input", "if («Array.isArray(mixed) |> !%¦!Array.isArray(mixed)») mixed.toFixed();", 0],
  [
    "a discriminant",
    'switch («shape |> %.kind¦shape.kind») { case "circle": return shape.radius; default: return shape.side; }',
    0,
  ],
  [
    "a named condition",
    "const x = mixed; const ok = «x |> Array.isArray(%)¦Array.isArray(x)»; if (ok) x.at(0);",
    0,
  ],
  [
    "an inferred predicate",
    "return [mixed].filter((x) => «x |> Array.isArray(%)¦Array.isArray(x)»)[0].at(0);",
    0,
  ],
  ["an assertion", "«user |> check(%)¦check(user)»; user.name;", 0],
  ["an assertion after a step", "«user! |> %.boss |> check(%)¦check(user!.boss)»; user!.boss.name;", 0],
  ["a call that never returns", "if (!user) «n |> String(%) |> fail(%)¦fail(String(n))»; user.name;", 0],
  [
    "the other branch of a guard",
    "if («mixed |> Array.isArray(%)¦Array.isArray(mixed)») return; mixed.at(0);",
    1,
  ],
  ["a result that needs its !", "const last = «list |> %.at(-1)¦list.at(-1)»; last.toFixed();", 1],
  [
    "a variable that feeds a step in a loop",
    "let x: string | number = n; while (n) x = «n |> [x, %].join()¦[x, n].join()»;",
    0,
  ],
  [
    "super in a body",
    "return class extends Error { constructor() { «n |> super(String(%))¦super(String(n))»; } };",
    0,
  ],
  [
    "a property beside a yield",
    "const o = { user }; return function* () { if (o.user) «n |> (yield o.user.name + %)¦yield o.user.name + n»; };",
    0,
  ],

  ["maybe as a condition", "if («user |@maybe> %.name¦user?.name») user.tags;", 0],
  ["maybe and an early exit", "if (!(«user |@maybe> %.boss¦user?.boss»)) return; user.boss.name;", 0],
  ["maybe twice", "if («user |@maybe> %.boss |@maybe> %.boss¦user?.boss?.boss») user.boss.boss.name;", 0],
  [
    "maybe and a plain step",
    "if («user |@maybe> %.boss |> Boolean(%)¦user && Boolean(user.boss)») user.name;",
    0,
  ],
  [
    "maybe after a plain step",
    "const o = { user }; if («o |> %.user |@maybe> %.name¦o.user?.name») o.user.tags;",
    0,
  ],
  ["maybe with a name", "if («user |@maybe: u> u.name¦user?.name») user.tags;", 0],
  [
    "maybe with a call",
    'while («user |@maybe> %.tags.includes("a")¦user?.tags.includes("a")») user.tags.pop();',
    0,
  ],
  ["maybe before &&", "return («user |@maybe> %.name¦user?.name») && user.tags;", 0],
  ["maybe before ||", "if (!(«user |@maybe> %.name¦user?.name») || user.tags.length) return;", 0],
  ["maybe in a conditional", "return («user |@maybe> %.name¦user?.name») ? user.tags : [];", 0],
  ["maybe under another name", "if («user |@Adverb.maybe> %.name¦user?.name») user.tags;", 0],
  [
    "maybe in a named condition",
    "const u = user; const name = «u |@maybe> %.name¦u?.name»; if (name) u.tags;",
    0,
  ],
  ["maybe in an assertion", "check(«user |@maybe> %.name¦user?.name»); user.tags;", 0],
  ["maybe and != null", "if ((«user |@maybe> %.boss¦user?.boss») != null) user.boss.name;", 0],
  ["maybe and == null", "if (null == («user |@maybe> %.boss¦user?.boss»)) return; user.boss.name;", 0],
  [
    "maybe and !== undefined",
    "const u = user?.boss; if ((«u |@maybe> %.boss¦u?.boss») !== undefined) u.boss.name;",
    0,
  ],
  [
    "maybe and === undefined",
    "const u = user?.boss; if ((«u |@maybe> %.boss¦u?.boss») === undefined) return; u.boss.name;",
    0,
  ],
  [
    "maybe and typeof",
    'if (typeof («user |@maybe> %.boss¦user?.boss») === "object" && user) user.boss.name;',
    0,
  ],
  ["maybe and instanceof", "if ((«user |@maybe> %.tags¦user?.tags») instanceof Array) user.name;", 0],
  [
    "maybe and a discriminant",
    'const s = [shape].at(0); if ((«s |@maybe> %.kind¦s?.kind») === "circle") s.radius;',
    0,
  ],
  [
    "maybe and !== a value",
    'const s = [shape].at(0); if ((«s |@maybe> %.kind¦s?.kind») !== "circle") return; s.radius;',
    0,
  ],
  ["a property of a step's name", "if («user |@maybe: u> u.boss¦user?.boss») user.boss.name;", 0],
  [
    "a guard of a step's name",
    "if («mixed |@null: x> Array.isArray(x)¦Array.isArray(mixed)») mixed.at(0);",
    0,
  ],
  ["a name that hides another", "const u = user; if («shape |@maybe: u> u¦shape») u.name;", 1],
  ["maybe in a type guard", "if (Array.isArray(«user |@maybe> %.tags¦user?.tags»)) user.name;", 0],
  ["maybe outside a type guard", "if (!Array.isArray(«user |@maybe> %.tags¦user?.tags»)) user.name;", 1],
  ["maybe on an element", "const us = [user]; if («us[n] |@maybe> %.name¦us[n]?.name») us[n].tags;", 0],
  [
    "maybe in a switch",
    'const s = [shape].at(0); switch («s |@maybe> %.kind¦s?.kind») { case "circle" /* : */: { return s.radius; } case undefined: return s satisfies undefined; case "square": return s.side; }',
    0,
  ],
  [
    "maybe in a switch with shared clauses",
    'const s = [shape].at(0); switch («s |@maybe> %.kind¦s?.kind») { case "circle": case "square": s.kind; s.side; }',
    1,
  ],
  [
    "maybe in a switch that falls through",
    'const s = [shape].at(0); switch («s |@maybe> %.kind¦s?.kind») { case undefined: n; case "square": s?.kind; s.kind; }',
    1,
  ],
  ["the other branch of maybe", "if («user |@maybe> %.name¦user?.name») return; user.tags;", 1],
  ["the branch of maybe that null takes", 'if ((«user |@maybe> %.name¦user?.name») !== "a") user.tags;', 1],
  ["a mistake in a tested maybe", "if («user |@maybe> %.age¦user?.age») user.tags;", 1],
  ["a comparison that cannot hold", "if ((«user |@maybe> %.name¦user?.name») === 1) user.tags;", 1],
  [
    "a narrowed property under maybe",
    "const o = { user }; if (o.user) «list.at(0) |@maybe> %.toFixed(o.user.tags.length)¦list.at(0)?.toFixed(o.user.tags.length)»;",
    0,
  ],
  [
    "a narrowed property under maybe, beside a yield",
    "const o = { user }; return function* (): Generator<string> { if (o.user) «user |@maybe> (yield o.user.name + %.name)¦user && (yield o.user.name + user.name)»; };",
    0,
  ],
  ["maybe in a loop", "let x = user?.boss; while (n) x = «x |@maybe> %.boss¦x?.boss»;", 0],
  [
    "maybe on a call in a loop",
    "let x = user?.boss; while (n) x = «[x].at(0) |@maybe> %.boss¦[x].at(0)?.boss»;",
    0,
  ],

  [
    "a literal in the input",
    '«({ kind: "circle", radius: n }) |> draw(%)¦draw({ kind: "circle", radius: n })»;',
    0,
  ],
  ["a tuple as the input", 'return «[["a", 1]] |> new Map(%)¦new Map([["a", 1]])»;', 0],
  [
    "a callback as the input",
    "return «((x) => x.toFixed()) |> list.map(%)¦list.map((x) => x.toFixed())»;",
    0,
  ],
  [
    "a wrong literal in the input",
    '«({ kind: "oval", radius: n }) |> draw(%)¦draw({ kind: "oval", radius: n })»;',
    1,
  ],
  ["a literal in a body", 'draw(«n |> ({ kind: "circle", radius: % })¦{ kind: "circle", radius: n }»);', 0],
  [
    "a literal in a function's body",
    'draw(«n + 1 |> ({ kind: "circle", radius: % * % })¦{ kind: "circle", radius: n }»);',
    0,
  ],
  ["a callback as a body", "return list.map(«n |> ((x) => x.toFixed(%))¦(x) => x.toFixed(n)»);", 0],
  [
    "a callback under maybe",
    "const f: ((x: string) => number) | null = «user |@maybe> ((x) => x.indexOf(%.name))¦user && ((x) => x.indexOf(user.name))»; return f;",
    0,
  ],
  [
    "a tuple under maybe",
    "const pair: [string, 1] | null = «user |@maybe> [%.name, 1]¦user && [user.name, 1]»; return pair;",
    0,
  ],

  [
    "a compared maybe as the body of an arrow",
    'return [user].filter((u) => («u |@maybe> %.name¦u?.name») === "a");',
    0,
  ],
  [
    "a mistake in the body of an arrow",
    'return [user].filter((u) => typeof («u |@maybe> %.age¦u?.age») !== "undefined");',
    1,
  ],
  [
    "a compared maybe as a field",
    "return class { a = («user |@maybe> %.name¦user?.name») !== undefined; };",
    0,
  ],
  [
    "a predicate inferred from maybe",
    'return [[shape].at(0)].filter((s) => («s |@maybe> %.kind¦s?.kind») === "circle")[0].radius;',
    0,
  ],
  [
    "the other branch of a compared maybe",
    'const s = [shape].at(0); if ((«s |@maybe> %.kind¦s?.kind») === "circle") return; s?.side;',
    0,
  ],
  [
    "maybe under an alias",
    "const m = Adverb.maybe; void m; if («user |@m> %.name¦user?.name») user.tags;",
    0,
  ],
  [
    "maybe with fixed keys",
    'if («user |@maybe> %["tags"][0] |> %?.length¦user?.["tags"][0]?.length») user.tags;',
    0,
  ],
  [
    "maybe 30 times",
    `if («user${" |@maybe> %.boss".repeat(30)}¦user${"?.boss".repeat(30)}») user${".boss".repeat(30)}.name;`,
    0,
  ],
  [
    "maybe and a default clause",
    'const s = [shape].at(0); switch («s |@maybe> %.kind¦s?.kind») { case "circle": return; default: s?.side; s.side; }',
    1,
  ],
  [
    "maybe and an exhaustive switch",
    'const s = [shape].at(0); switch («s |@maybe> %.kind¦s?.kind») { case undefined: return; case "circle": case "square": return s.kind; default: s satisfies never; }',
    0,
  ],
  [
    "maybe and a switch on its type",
    'const o = [{ mixed }].at(0); switch (typeof («o |@maybe> %.mixed¦o?.mixed»)) { case "number": return o?.mixed.toFixed(); case "undefined": return o?.mixed; }',
    0,
  ],
];
