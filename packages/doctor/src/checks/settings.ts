// Checks what a config must set, and what it must not use.
import { dirname, join } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { creation, put } from "../config/change";
import { holdersOf, itemAt, itemsIn, variantsOf } from "../config/item";
import { findConfigs } from "../find-configs";
import { configsOrFresh, type Finding, type Subject } from "../finding";
import type { Avoids, Outdated, Sets } from "../tool";

export function checkSets(need: Sets, subject: Subject): Finding[] {
  const key = need.at.join(".");
  return configsOrFresh(subject)
    .flatMap(variantsOf)
    .map((config): Finding => {
      const name = subject.show(config.file.path);
      const value = itemAt(config, need.at);
      if (value?.text === need.value) return { status: "ok" };
      const changes = put(config, need.at, { code: need.value }, "instead");
      const path = need.file && join(dirname(config.file.path), need.file.name);
      if (path && !isFile(path)) changes?.push(creation(path, need.file!.code));
      if (changes)
        return { status: "to do", says: `It needs ${key}: ${need.value}, ${need.because}.`, changes };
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
        ({ key, item }) =>
          item.text !== "false" && [key, item.text].some((each) => each && need.unless?.test(each)),
      );
      return isHarmless
        ? []
        : [{ status: "to do", says: `${show(file.path)} uses ${text}, ${need.advice}.` }];
    }),
  );
}

export function checkOutdated(need: Outdated, { configs, owner, reader, show }: Subject): Finding[] {
  const old = configs.length > 0 ? [] : findConfigs(need, owner, [], reader);
  return old.map(({ file }) => ({
    status: "to do",
    says: `Its config is in ${show(file.path)}. ${need.advice}.`,
  }));
}
