// The places that an answer leads to, which may be in any file.
import { isHelperFile } from "@pipe-adverbs/typed-text/editing";
import type { Location, LocationLink, Range } from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";
import { fileNameOf } from "../uris";
import type { Context } from "./context";
import { declaredRange, holds, writtenRange } from "./positions";

/** Gives `undefined` for a place that the user did not write. */
export function sourceLocation(context: Context, { uri, range }: Location): Location | undefined {
  if (isHelperFile(fileNameOf(uri))) return undefined;
  const file = context.pipedAt(uri);
  const found = file && isModule(file, range) ? declaredRange(file, range) : writtenRange(file, range);
  return found && { uri: context.scriptAt(uri)?.uri ?? uri, range: found };
}

/** `origin` is the file in which the link starts. */
export function sourceLink(
  context: Context,
  origin: PipedScript | undefined,
  link: LocationLink,
): LocationLink | undefined {
  const name = sourceLocation(context, { uri: link.targetUri, range: link.targetSelectionRange });
  if (!name) return undefined;
  const whole = declaredRange(context.pipedAt(link.targetUri), link.targetRange);
  return {
    originSelectionRange: link.originSelectionRange && writtenRange(origin, link.originSelectionRange),
    targetUri: name.uri,
    targetRange: holds(whole, name.range) ? whole : name.range,
    targetSelectionRange: name.range,
  };
}

/** Whether `range` starts before the user's text, as only that of a whole module does. */
const isModule = ({ checked }: PipedScript, { start }: Range): boolean => checked.offset(start) === 0;
