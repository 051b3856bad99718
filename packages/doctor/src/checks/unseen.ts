// Tells a config that lacks something from one that may have it where we cannot look.
import { dirname } from "node:path";
import { itemsIn, valuesOf, type Item } from "../config/item";
import { installedManifest } from "../config/read";
import type { Finding, Subject } from "../finding";

/** A finding of "unsure", if a part of the config could not be read. `wanted` is what that part should do. */
export function unseenIn(config: Item, wanted: string, { show }: Subject): Finding | undefined {
  const isMissingPackage = ({ kind, text, file }: Item): boolean =>
    ["module", "call", "text"].includes(kind) && !installedManifest(text!, dirname(file.path));
  const unseen =
    itemsIn(config).find(({ item }) => item.kind === "unread")?.item ??
    valuesOf(config).find((value) => value.members.length === 0 && isMissingPackage(value));
  if (!unseen) return undefined;
  const says = `${show(unseen.file.path)} uses ${unseen.text}, which could not be read. Check that it ${wanted}.`;
  return { status: "unsure", says };
}
