// Keeps generated names and calls out of the lists that lead elsewhere.
import { GENERATED_PREFIX } from "../lowering/writer";
import type { Editor, Requests } from "./editor";
import { isHelperFile, relabelled } from "./own-names";

export function navigationRequests({ mapped, lowered }: Editor): Requests {
  return {
    findReferences: (fileName, position) =>
      relabelled(lowered(fileName), mapped.findReferences(fileName, position)),

    getNavigateToItems: (...args) =>
      mapped
        .getNavigateToItems(...args)
        .filter(({ name, fileName }) => !name.startsWith(GENERATED_PREFIX) && !isHelperFile(fileName)),

    provideCallHierarchyOutgoingCalls: (fileName, position) =>
      mapped
        .provideCallHierarchyOutgoingCalls(fileName, position)
        .filter(({ to, fromSpans }) => fromSpans.length > 0 && !isHelperFile(to.file)),
  };
}
