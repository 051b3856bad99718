// Checks the commands of scripts, and works out what each must become.
import { relative, resolve } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { insertion, put, type Change } from "../config/change";
import { hasText, propertyOf } from "../config/item";
import type { Finding, Subject } from "../finding";
import { matches, type Command } from "../shell";
import type { Rewrites } from "../tool";
import { applies } from "./conditions";
import { runsSources } from "./sources";

const MIRROR = "pipe-adverbs mirror -- ";
const REGISTER_CONFIG = "PIPE_ADVERBS_BABEL_CONFIG";

export function checkRewrites(need: Rewrites, subject: Subject): Finding[] {
  const { tool, commands } = subject;
  const fits = (each: Rewrites, command: Command): boolean =>
    applies(each.when, subject) && (each.runs ?? tool.runs!).some((pattern) => matches(command, pattern));
  const rewrites = tool.needs.filter((each) => each.kind === "rewrites");
  if (commands.length === 0) return addScript(need, subject);
  return commands.flatMap((command): Finding[] => {
    const first = rewrites.find((each) => fits(each, command));
    return !first ? [{ status: "ok" }] : first === need ? checkCommand(command, need, subject) : [];
  });
}

function checkCommand(command: Command, need: Rewrites, subject: Subject): Finding[] {
  const { words, variables, script, program } = command;
  const { mark } = need;
  if (command.isMirrored && !need.evenMirrored) return [{ status: "ok" }];
  if (need.fineWith?.some((word) => matches(command, `${program} ${word}`))) return [];
  const isGiven = (wanted: string): boolean =>
    [...words, ...variables.values()].some(({ text }) => text.includes(wanted)) ||
    hasText(subject.configs, wanted);
  if (mark && isGiven(mark)) {
    return [
      { status: "ok" },
      ...(need.compiler && isGiven(need.compiler) ? checkToken(command, need, subject) : []),
    ];
  }

  const variable = words.find(({ text }) => /^\$(?!npm_|@)/.test(text));
  if (mark && variable && (!need.runsFiles || variable === words[1])) {
    const says = `The script "${script}" gives ${program} ${variable.text}. Check that it brings ${mark}.`;
    return [{ status: "unsure", says }];
  }
  if (need.runsFiles && !runsSources(command, subject)) return [];
  const says = `The script "${script}" runs ${program}, ${need.because}.`;
  const changes = need.to ? rewrite(command, need.to, need.drop) : undefined;
  return [{ status: "to do", says, changes }, ...checkToken(command, need, subject)];
}

function rewrite(
  { file, words, start, head, isMirrored, needsQuotes }: Command,
  to: string,
  drop?: RegExp,
): Change[] {
  const written = (text: string): string => JSON.stringify(text).slice(1, -1);
  const [, prefix] = /^(\w+=.*)\$command$/.exec(to) ?? [];
  if (prefix) return [insertion(file, head, written(prefix))];

  const { end } = words.at(-1)!;
  const args = file.text.slice(words[0].end, end).replace(drop ?? "", "");
  const template = written(isMirrored ? to.replace(MIRROR, "") : to);
  const filled = template.replace(/\$command| \$args/g, (hole) =>
    hole === "$command" ? file.text.slice(start, words[0].end) + args : args,
  );
  const text = needsQuotes && filled.includes(" ") ? `\\"${filled}\\"` : filled;
  return [
    { file, start: to.includes("$command") || to.startsWith(MIRROR) ? start : words[0].start, end, text },
  ];
}

function checkToken(command: Command, { compiler }: Rewrites, subject: Subject): Finding[] {
  if (compiler === "pipe-adverbs/register") return checkRegister(command, subject);
  if (!compiler || subject.token === "%") return [];
  const says = `Named by itself, ${compiler} takes "%" for the topic. Name a file that gives it "${subject.token}".`;
  return [{ status: "to do", says }];
}

/** `register` takes its topic token only from a Babel config that a variable names. */
function checkRegister({ variables, folder, file, head, script }: Command, subject: Subject): Finding[] {
  const named = variables.get(REGISTER_CONFIG)?.text.slice(REGISTER_CONFIG.length + 1);
  if (named) {
    if (isFile(resolve(folder, named))) return subject.other("Babel", resolve(folder, named)).check();
    return [{ status: "unsure", says: `The script "${script}" names ${named}, which could not be read.` }];
  }
  if (subject.token === "%") return [];
  const babel = subject.other("Babel");
  const own = babel.configs.find((config) => !config.file.path.endsWith("package.json"));
  const path = own?.file.path ?? resolve(subject.owner.folder, babel.tool.config!.fresh!);
  const changes = [
    insertion(file, head, `${REGISTER_CONFIG}=${relative(folder, path).replaceAll("\\", "/")} `),
  ];
  const says = `In the script "${script}", register takes "%" for the topic unless a Babel config says "${subject.token}".`;
  return [{ status: "to do", says, changes }, ...subject.other("Babel", path).check()];
}

function addScript({ script, to, because, mark }: Rewrites, { owner, tool, configs }: Subject): Finding[] {
  if (!script) return [];
  if (mark && hasText(configs, mark)) return [{ status: "ok" }];
  const others = [owner, owner.root ?? [], ...owner.members].flat().flatMap(({ commands }) => commands);
  if (
    others.some((command) =>
      tool.runs!.concat(script.unless ?? []).some((pattern) => matches(command, pattern)),
    )
  )
    return [];
  const [program] = script.runs.split(" ");
  const scripts = propertyOf(owner.manifest, "scripts");
  const name = scripts && propertyOf(scripts, script.name) ? `${script.name}:${program}` : script.name;
  const code = JSON.stringify(to!.replace("$command", script.runs).replace(" $args", ""));
  const says = `No script runs ${program}, ${because}. Run it only by this new script.`;
  return [{ status: "to do", says, changes: put(owner.manifest, ["scripts", name], { code }, "instead") }];
}
