// Checks the commands of scripts, and works out what each must become.
import { relative, resolve } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { insertion, put, type Change } from "../config/change";
import { propertyOf, textsIn } from "../config/item";
import type { Finding, Subject } from "../finding";
import { matches, type Command } from "../shell";
import type { Rewrites } from "../tool";
import { runsSources } from "./sources";

const REGISTER = "pipe-adverbs/register";
const REGISTER_CONFIG = "PIPE_ADVERBS_BABEL_CONFIG";

export function checkRewrites(need: Rewrites, subject: Subject): Finding[] {
  const { tool, commands } = subject;
  const fits = (each: Rewrites, command: Command): boolean =>
    (each.runs ?? tool.runs!).some((pattern) => matches(command, pattern));
  const rewrites = tool.needs.filter((each) => each.kind === "rewrites");
  if (commands.length === 0) return addScript(need, subject);
  return commands.flatMap((command): Finding[] => {
    const first = rewrites.find((each) => fits(each, command));
    return !first ? [{ status: "ok" }] : first === need ? checkCommand(command, need, subject) : [];
  });
}

function checkCommand(command: Command, need: Rewrites, subject: Subject): Finding[] {
  const { words, variables, script, program } = command;
  if (command.isMirrored && !need.evenMirrored) return [{ status: "ok" }];
  if (need.fineWith?.some((word) => matches(command, `${program} ${word}`))) return [];
  const given = [...words, ...variables.values()].map(({ text }) => text);
  const hasModule = [...given, ...subject.configs.flatMap(textsIn)].some((text) =>
    text.includes(need.module ?? "\0"),
  );
  const register = need.module === REGISTER ? checkRegister(command, subject) : [];
  if (hasModule) return [{ status: "ok" }, ...register];

  const variable = need.module && words.find(({ text }) => /^\$(?!npm_|@)/.test(text));
  if (variable && (!need.runsFiles || variable === words[1])) {
    return [
      {
        status: "unsure",
        says: `The script "${script}" gives ${program} ${variable.text}. Check that it loads ${need.module}.`,
      },
    ];
  }
  if (need.runsFiles && !runsSources(command, subject)) return [];
  const says = `The script "${script}" runs ${program}, ${need.because}.`;
  const todo: Finding = { status: "to do", says, changes: need.to ? [rewrite(command, need)] : undefined };
  return [todo, ...(subject.token === "%" ? [] : register), ...bring(need, subject)];
}

function rewrite({ file, words, start, variables }: Command, { to, drop = [] }: Rewrites): Change {
  const isDropped = (index: number): boolean =>
    drop.some(
      (word) => word.trim() === words[index].text.split("=")[0] || word === `${words[index - 1].text} `,
    );
  const args = words.flatMap((word, index) =>
    index === 0 || isDropped(index) ? [] : file.text.slice(words[index - 1].end, word.end),
  );
  const end = words.at(-1)!.end;

  // A second NODE_OPTIONS would hide the script's own.
  const [, name, value] = /^(\w+)=(\S+) \$command$/.exec(to!) ?? [];
  const known = variables.get(name);
  if (known) {
    const text = JSON.stringify(`${name}="${known.text.slice(name.length + 1)} ${value}"`).slice(1, -1);
    return { file, start: known.start, end: known.end, text };
  }
  const text = to!.replace(
    /\$command| \$args/,
    (hole) => (hole === "$command" ? file.text.slice(start, words[0].end) : "") + args.join(""),
  );
  return { file, start: /\$command|mirror/.test(to!) ? start : words[0].start, end, text };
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

function bring({ brings }: Rewrites, subject: Subject): Finding[] {
  if (!brings) return [];
  const other = subject.other(brings);
  const [name] = other.tool.packages!;
  const isThere = [subject.owner, subject.owner.root].some((each) => each?.dependencies.has(name));
  return isThere ? [] : [{ status: "to do", install: name }, ...other.check()];
}

function addScript({ script, to, because, module }: Rewrites, { owner, tool, configs }: Subject): Finding[] {
  if (!script) return [];
  if (module && configs.flatMap(textsIn).includes(module)) return [{ status: "ok" }];
  const others = [owner.root ?? [], ...owner.members].flat().flatMap(({ commands }) => commands);
  if (others.some((command) => tool.runs!.some((pattern) => matches(command, pattern)))) return [];
  const [program] = script.runs.split(" ");
  const scripts = propertyOf(owner.manifest, "scripts");
  const name = scripts && propertyOf(scripts, script.name) ? `${script.name}:${program}` : script.name;
  const code = JSON.stringify(to!.replace("$command", script.runs).replace(" $args", ""));
  const says = `No script runs ${program}, ${because}. Run it only by this new script.`;
  return [{ status: "to do", says, changes: put(owner.manifest, ["scripts", name], { code }, "instead") }];
}
