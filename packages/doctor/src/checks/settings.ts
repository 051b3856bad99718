// Checks what a config must set, and what it must not use.
import { put } from "../config/change";
import { holdersOf, itemAt, itemsIn, variantsOf } from "../config/item";
import { configsOrFresh, type Finding, type Subject } from "../finding";
import type { Avoids, Sets } from "../tool";

export function checkSets(need: Sets, subject: Subject): Finding[] {
  const key = need.at.join(".");
  return configsOrFresh(subject)
    .flatMap(variantsOf)
    .map((config): Finding => {
      const name = subject.show(config.file.path);
      const value = itemAt(config, need.at);
      // A list is the user's own choice of files.
      if (value?.text === need.value || value?.kind === "list") return { status: "ok" };
      const changes = put(config, need.at, { code: need.value }, "instead");
      if (changes)
        return { status: "to do", says: `${name} needs ${key}: ${need.value}, ${need.because}.`, changes };
      return { status: "unsure", says: `Check that ${name} has ${key}: ${need.value}, ${need.because}.` };
    });
}

export function checkAvoids(need: Avoids, { configs, show }: Subject): Finding[] {
  return configs.flatMap((config) =>
    itemsIn(config).flatMap((found): Finding[] => {
      const { file, reads = [] } = found.item;
      const text = [found.item.text, [found.item.text, ...reads].join(".")].find((name) =>
        need.modules.includes(name!),
      );
      if (!text) return [];
      const rule = holdersOf(found).find(({ item }) => item.kind === "object")?.item ?? config;
      const isHarmless = itemsIn(rule).some(
        ({ key, item }) => key && key === need.unlessKey && item.text !== "false",
      );
      return isHarmless
        ? []
        : [{ status: "to do", says: `${show(file.path)} uses ${text}, ${need.advice}.` }];
    }),
  );
}
