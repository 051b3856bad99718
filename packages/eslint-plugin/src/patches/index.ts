// This folder holds every patch of ESLint and of other people's rules. Each is for something that no shape
// of tree can tell them, and names the test that guards it. This file puts the patches in place.
import type { ESLint, Linter, Rule } from "eslint";
import { loadFromEslint } from "../host";
import { hasPipes } from "../tree/pipelines";
import { patchCodePathAnalyzer } from "./code-paths";
import { isImportPlugin, readingImportsWithOurParser } from "./imports";
import { LISTENER_PATCHES, type Listeners } from "./listeners";
import { reactCompilerRulesOf, readingStandardText } from "./react-compiler";

/** Takes the place of a rule's `create`. */
type RulePatch = (context: Rule.RuleContext, create: Rule.RuleModule["create"]) => Rule.RuleListener;

const patched = new WeakSet<object>();

export function patchEslint(): void {
  patchCodePathAnalyzer();
  const { builtinRules } = loadFromEslint("eslint/use-at-your-own-risk");
  patchListeners((name) => builtinRules.get(name));

  // A parser is told nothing of the other plugins, and those that are ES modules are in no cache that we
  // can read. But every config passes through this public method, before any of its rules has started.
  const prototype: Linter = loadFromEslint("eslint").Linter.prototype;
  const { verify } = prototype;
  prototype.verify = function (this: Linter, text: string, configs: unknown, ...rest: unknown[]) {
    for (const config of [configs].flat(Infinity) as (Linter.Config | undefined)[]) {
      Object.values(config?.plugins ?? {}).forEach(patchPlugin);
    }
    return Reflect.apply(verify, this, [text, configs, ...rest]);
  };
}

function patchPlugin(plugin: ESLint.Plugin): void {
  const rules = plugin?.rules as Record<string, Rule.RuleModule> | undefined;
  if (!rules || patched.has(rules)) return;
  patched.add(rules);
  patchListeners((name) => rules[name]);
  for (const name of reactCompilerRulesOf(plugin)) patchRule(rules[name], onlyWithPipes(readingStandardText));
  if (isImportPlugin(plugin)) {
    for (const rule of Object.values(rules)) patchRule(rule, readingImportsWithOurParser);
  }
}

function patchListeners(ruleNamed: (name: string) => Rule.RuleModule | undefined): void {
  for (const [name, patch] of Object.entries(LISTENER_PATCHES)) {
    patchRule(
      ruleNamed(name),
      onlyWithPipes(
        (context, create) => patch(create(context) as Listeners, context.sourceCode) as Rule.RuleListener,
      ),
    );
  }
}

function onlyWithPipes(patch: RulePatch): RulePatch {
  return (context, create) => (hasPipes(context.sourceCode) ? patch(context, create) : create(context));
}

function patchRule(rule: Rule.RuleModule | undefined, patch: RulePatch): void {
  if (!rule?.create || patched.has(rule)) return;
  patched.add(rule);
  const create = rule.create.bind(rule);
  // An assignment would throw on a frozen rule, which had better run as it is.
  Reflect.set(rule, "create", (context: Rule.RuleContext) => patch(context, create));
}
