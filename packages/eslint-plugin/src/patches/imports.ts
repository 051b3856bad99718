// eslint-plugin-import and eslint-plugin-import-x parse the files that a file imports. Their TypeScript
// presets name typescript-eslint's parser for that, which would fail on a pipe, so ours is named in its place.
// Guarded by "the TypeScript preset of %s" in test/installed/eslint.test.js.
import type { ESLint, Rule } from "eslint";

type Settings = Rule.RuleContext["settings"];

/** The parsers that ours hands a file to, by name or by path. */
const HOST_PARSER = /(^|[\\/])(@typescript-eslint[\\/]parser|espree)($|[\\/])/;

/** Each `settings` object gets one replacement, since the plugins key their caches on it. */
const replacements = new WeakMap<Settings, Settings>();

export function isImportPlugin({ rules = {} }: ESLint.Plugin): boolean {
  return "no-named-as-default" in rules && "no-cycle" in rules;
}

export function readingImportsWithOurParser(
  context: Rule.RuleContext,
  create: Rule.RuleModule["create"],
): Rule.RuleListener {
  const { settings } = context;
  if (!replacements.has(settings)) replacements.set(settings, withOurParser(settings));
  return create(
    Object.create(context, { settings: { value: replacements.get(settings), enumerable: true } }),
  );
}

function withOurParser(settings: Settings): Settings {
  const changed = { ...settings };
  for (const key of ["import/parsers", "import-x/parsers"].filter((key) => settings[key])) {
    const parsers: Record<string, string[]> = (changed[key] = {});
    for (const [name, extensions] of Object.entries(settings[key] as typeof parsers)) {
      (parsers[HOST_PARSER.test(name) ? require.resolve("../parser") : name] ??= []).push(...extensions);
    }
  }
  return changed;
}
