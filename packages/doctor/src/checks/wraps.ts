// Checks Jest's transformers. Each one for scripts must be ours, or Babel with our plugin.
import { SCRIPT_EXTENSIONS } from "@pipe-adverbs/parser/meaning/dialects";
import { put } from "../config/change";
import { itemsIn, propertyOf, valuesOf, type Found, type Item } from "../config/item";
import { configsOrFresh, doesNotUse, type Finding, type Subject } from "../finding";
import type { Wraps } from "../tool";
import { tokenOfUse } from "./tokens";
import { unseenIn } from "./unseen";

const ALL_SCRIPTS = String.raw`^.+\.[jt]sx?$`;

export function checkWraps(need: Wraps, subject: Subject): Finding[] {
  const { configs, owner } = subject;
  if (configs.length > 0)
    return configs.flatMap(projectsOf).flatMap((each) => checkProject(each, need, subject));
  const preset = need.presets.find(
    ({ name, files }) => files && [...owner.dependencies].some((each) => name.test(each)),
  );
  if (!preset) return subject.other("Babel").check();
  return [add(configsOrFresh(subject)[0], preset.files!, preset.transformer, need, subject)];
}

function projectsOf(config: Item): Item[] {
  const projects = propertyOf(config, "projects")?.members.map(({ item }) => item) ?? [];
  const written = projects.filter(({ kind }) => kind !== "text");
  return written.length > 0 ? written : [config];
}

function checkProject(config: Item, need: Wraps, subject: Subject): Finding[] {
  const name = subject.show(config.file.path);
  const all = itemsIn(config);
  const transform = propertyOf(config, "transform") ?? all.find(({ key }) => key === "transform")?.item;
  const entries = transform ? itemsIn(transform).filter(({ key, parent }) => isEntry(key, parent)) : [];
  const findings = entries.flatMap((entry) => checkEntry(entry, need, subject));

  const names = all.flatMap(({ key, item }) =>
    key === "preset" || item.kind === "call" || item.kind === "module"
      ? [item.text, ...(item.reads ?? [])].join("/")
      : [],
  );
  const preset = need.presets.find(({ name }) => names.some((each) => name.test(each)));
  if (preset?.files) {
    if (entries.some(({ key }) => covers(key!, ".ts"))) return findings;
    const options = all.find(({ item }) => item.kind === "call" && item.text === "ts-jest")?.item.members[0];
    const given =
      options && preset.transformer === '"ts-jest"' && config.file.text.slice(options.start, options.end);
    return [
      ...findings,
      add(config, preset.files, given ? `["ts-jest", ${given}]` : preset.transformer, need, subject),
    ];
  }
  if (findings.length > 0) return findings;

  const unseen = unseenIn(config, `uses ${need.module}`, subject);
  if (unseen) return [unseen];
  const hidden = propertyOf(config, "preset")?.text ?? names.find((each) => each.startsWith("next/jest"));
  if (!preset && (hidden || valuesOf(config).some(({ kind }) => kind !== "object"))) {
    const says = `${hidden ?? name} chooses the transformer. Unless that is Babel with our plugin, wrap it in ${need.module}.`;
    return [{ status: "unsure", says }];
  }
  // A `transform` of the config's own turns Jest's default off.
  return transform && !preset
    ? [add(config, ALL_SCRIPTS, undefined, need, subject)]
    : subject.other("Babel").check();
}

/** The keys of `transform` are patterns of files. Deeper keys are the options of a transformer. */
function isEntry(key: string | undefined, parent: Found | undefined): boolean {
  for (let holder = parent; holder; holder = holder.parent) if (holder.key !== undefined) return false;
  return key !== undefined && SCRIPT_EXTENSIONS.some((extension) => covers(key, extension));
}

function covers(pattern: string, extension: string): boolean {
  try {
    return new RegExp(pattern).test(`/app/src/main${extension}`);
  } catch {
    return false;
  }
}

function checkEntry(entry: Found, need: Wraps, subject: Subject): Finding[] {
  const { item } = entry;
  const inner = itemsIn(item);
  const ours = inner.find(
    (each) => each.item.text === need.module || each.item.text === "pipe-adverbs/babel",
  );
  if (ours) return [{ status: "ok", tokens: [tokenOfUse(ours, subject)] }];
  const transformer = inner.find((each) => each.item.kind === "text")?.item.text;
  const babel = transformer?.includes("babel-jest") && subject.other("Babel");
  if (babel && babel.configs.length > 0) return babel.check();

  const { file, start, end } = item;
  const [before, after] = wrapped("\0", need, subject).split("\0");
  const says = `${subject.show(file.path)} hands pipes straight to ${transformer ?? "a transformer"}, which cannot read them.`;
  const changes = [
    { file, start, end: start, text: before },
    { file, start: end, end, text: after },
  ];
  return [{ status: "to do", says, changes }];
}

function wrapped(transformer: string | undefined, { module }: Wraps, { token }: Subject): string {
  const options = [
    transformer && `"transformer": ${transformer}`,
    token !== "%" && `"topicToken": "${token}"`,
  ];
  return options.some(Boolean) ? `["${module}", { ${options.filter(Boolean).join(", ")} }]` : `"${module}"`;
}

function add(
  config: Item,
  files: string,
  transformer: string | undefined,
  need: Wraps,
  subject: Subject,
): Finding {
  const code = wrapped(transformer, need, subject);
  const changes = put(config, ["transform", files], { code }, "instead");
  const problem = doesNotUse(config, need.module, subject);
  const byHand = ` By hand, add ${JSON.stringify(files)}: ${code} to "transform".`;
  return { status: "to do", says: changes ? problem : problem + byHand, changes };
}
