// Checks a tool that cannot read pipes: it must leave such files to another tool, which is set up.
import { put } from "../config/change";
import { itemAt, textsIn } from "../config/item";
import { configsOrFresh, type Finding, type Subject } from "../finding";
import type { Leaves } from "../tool";

export function checkLeaves(need: Leaves, subject: Subject): Finding[] {
  const { owner, tool, show } = subject;
  const { offAt } = need;
  if (offAt && subject.configs.some((config) => itemAt(config, offAt)?.text === "false")) return [];
  const other = subject.other(need.to);
  const [name] = other.tool.packages!;
  const isListed = [owner, owner.root].some((each) => each?.dependencies.has(name));
  const findings: Finding[] = other.check().filter(({ status }) => status === "to do");
  if (!isListed) findings.push({ status: "to do", install: name });

  const unset = configsOrFresh(subject).filter((config) => {
    const patterns = textsIn(itemAt(config, need.at));
    // Once the other tool is there, any pattern may be the user's own name for those files.
    return findings.length > 0 ? !patterns.includes(need.patterns.at(-1)!) : patterns.length === 0;
  });
  for (const config of unset) {
    const patterns = itemAt(config, need.at) ? need.patterns.slice(-1) : need.patterns;
    const code = patterns.map((pattern) => `"${pattern}"`).join(", ");
    const changes = put(config, need.at, { code }, "last");
    const says = changes
      ? undefined
      : `By hand, add ${code} to "${need.at.join(".")}" in ${show(config.file.path)}.`;
    findings.push({ status: "to do", says, changes });
  }
  return [{ status: "note", says: tool.note }, ...findings];
}
