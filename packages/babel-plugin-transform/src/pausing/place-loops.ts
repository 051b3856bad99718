// A loop that awaits or yields is first written as any other, as an arrow that is called at once. That is no
// valid code, since an arrow cannot pause the function around it. This pass takes each such loop out of its
// arrow where it can, and otherwise gives it a function that can pause.
import type * as t from "@babel/types";
import type { Frame, Job } from "../lowering/place";
import { inlineLoops } from "./inline";
import { wrapLoops } from "./wrap";

/** @param frame The frame that `root` is in. */
export function placePausingLoops(root: t.Node, frame: Frame, job: Job): void {
  if (job.pausingLoops.size > 0) inlineLoops(root, job);
  if (job.pausingLoops.size > 0) wrapLoops(root, frame, job);
}
