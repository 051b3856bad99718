// Pairs each node that rules see with its twin in the typed text, which TypeScript has checked.
import { replaceNodes, type HostNode } from "@pipe-adverbs/stand-in";
import type { TypedText } from "@pipe-adverbs/typescript/typed-text";
import type ts from "typescript";
import { loadTypeScript, type Parsed, type Services } from "../host";
import { hidingInferredContext } from "./context";

interface Candidate {
  node: HostNode;
  end: number;
}

/** The services of the parse `inProject`, for the nodes of `own`, which is the tree of `source`. */
export function servicesFor(own: Parsed, source: string, inProject: Parsed, typed: TypedText): Services {
  const services = inProject.services!;
  const { esTreeNodeToTSNodeMap: checked, tsNodeToESTreeNodeMap: converted } = services;
  const candidates = nodesByStart(inProject);
  const originals = new Map<HostNode | undefined, HostNode>();

  function twinOf({ type, body, range: [start, end] }: HostNode): HostNode | undefined {
    if (type === "Program") return inProject.ast;
    if (type === "PipeNamedBody") return twinOf(body);
    const range = typed.toTyped({ start, end });
    if (!range) return undefined;
    const found = candidates.get(range.start) ?? [];
    const exact = found.filter(({ end }) => end === range.end);
    const hasType = ({ node }: Candidate) => node.type === type;
    // A statement's twin may have gained a semicolon.
    return (exact.find(hasType) ?? (/Statement|Declaration/.test(type) ? found.find(hasType) : exact[0]))
      ?.node;
  }

  function checkedNodeOf(node: HostNode): ts.Node {
    const twin = twinOf(node);
    const tsNode = twin && checked.get(twin);
    // A node that is only syntax may have none.
    if (!tsNode) return own.services!.esTreeNodeToTSNodeMap.get(node)!;
    if (twin.type === node.type) originals.set(twin, node);
    const isOurs = node.type === "PipeExpression" || node.type === "TopicReference";
    // Some fixes copy this text into the file.
    return Object.assign(isOurs ? wrap(tsNode, node) : tsNode, {
      getText: () => source.slice(...node.range),
    });
  }

  forEachNode(own.ast, (node) => checked.set(node, checkedNodeOf(node)));
  const originalOf = (node: ts.Node) => originals.get(converted.get(node));
  return {
    ...services,
    program: hidingInferredContext(services.program, originalOf),
    tsNodeToESTreeNodeMap: { get: originalOf, has: (node) => originalOf(node) !== undefined },
  };
}

/** Outer nodes come first. A node is listed again for each pair of parentheses around it. */
function nodesByStart({ ast, services }: Parsed): Map<number, Candidate[]> {
  const { isParenthesizedExpression } = loadTypeScript();
  const nodes = new Map<number, Candidate[]>();
  forEachNode(ast, (node) => {
    const add = (start: number, end: number) =>
      nodes.set(start, [{ node, end }, ...(nodes.get(start) ?? [])]);
    add(...node.range);
    let around = services!.esTreeNodeToTSNodeMap.get(node)?.parent;
    for (; around && isParenthesizedExpression(around); around = around.parent)
      add(around.getStart(), around.end);
  });
  return nodes;
}

/**
 * A node that the checker takes for `twin`, with the precedence of our `node`. That decides whether
 * a fix adds parentheses, as when it puts `await` before a pipeline.
 */
function wrap(twin: ts.Node, node: HostNode): ts.Node {
  const { factory, setOriginalNode, setTextRange } = loadTypeScript();
  const expression = twin as ts.Expression;
  const wrapper =
    node.type === "PipeExpression"
      ? factory.createComma(factory.createVoidZero(), expression)
      : factory.createParenthesizedExpression(expression);
  return Object.assign(setTextRange(setOriginalNode(wrapper, twin), twin), { parent: twin.parent });
}

function forEachNode(program: HostNode, visit: (node: HostNode) => void): void {
  replaceNodes(program.body, (node: HostNode) => (visit(node), node));
  visit(program);
}
