// Prettier and ESLint depend on every detail of their own parsers' trees. So those parsers read the
// file with standard syntax standing in for ours, and ours is put back afterwards.
import { BlockRestorer, blockEdits } from "./blocks";
import type { Builders } from "./builders";
import { EditedText } from "./edited-text";
import type { Pipes } from "./find-pipes";
import { replaceNodes, setRange, type HostNode } from "./nodes";
import { hostSteps, pipelineEdits, topicEdit, type Layout } from "./pipelines";

export class StandIn extends EditedText {
  /** @param layout Whether the host needs the scopes of steps. pipelines.ts shows both layouts. */
  constructor(
    source: string,
    readonly pipes: Pipes,
    private readonly layout: Layout = "nested",
  ) {
    const isLoop = ({ type }: { type: string }) => type === "ForOfStatement";
    const editsOf = (nodes: Pipes["blockSyntax"]) => nodes.flatMap((node) => blockEdits(node, source));
    // Where several constructs end at one offset, the innermost must close first.
    super(source, [
      ...pipes.topics.map(topicEdit),
      ...editsOf(pipes.blockSyntax.filter((node) => !isLoop(node))),
      ...pipes.pipelines.flatMap((steps) => pipelineEdits(steps, layout)),
      ...editsOf(pipes.blockSyntax.filter(isLoop)),
    ]);
  }

  /** Turns the host's tree for `text` into one for the original. */
  restore(ast: HostNode, build: Builders): HostNode {
    const pipelines = new Map(this.pipes.pipelines.map((steps) => [steps[0].operatorRange[0], steps]));
    const topics = new Set(this.pipes.topics.map(([start]) => start));
    const blocks = new BlockRestorer(this.pipes.blockSyntax, build);
    const restored = replaceNodes(ast, (node) => {
      this.restoreOffsets(node);
      const steps = node.type === "ConditionalExpression" && pipelines.get(node.consequent.range[0]);
      if (steps) {
        const { elements } = node.consequent.object;
        return build.pipeline(node, node.test, hostSteps(steps, elements, this.layout));
      }
      const isMember = node.type === "MemberExpression" && !node.computed;
      if (isMember && topics.has(node.property.range[0])) return build.topic(node);
      const replacement = blocks.restore(node);
      if (!replacement) build.other?.(node);
      return replacement ?? node;
    });
    // A comment in the modifier of a context function has moved with that modifier.
    restored.comments?.sort((a: HostNode, b: HostNode) => a.range[0] - b.range[0]);
    return restored;
  }

  restoreOffsets(node: HostNode): void {
    const [start, end] = node.range ?? [node.start, node.end];
    if (start === undefined) return;
    setRange(node, this.originalOffset(start), this.originalOffset(end, "end"));
  }
}
