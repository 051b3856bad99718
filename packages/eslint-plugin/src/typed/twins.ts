// Pairs each node that rules see with its twin in the typed text, which TypeScript has checked.
import { countWhile, replaceNodes, type HostNode, type Range } from "@pipe-adverbs/stand-in";
import type { TypedText } from "@pipe-adverbs/typed-text";
import type ts from "typescript";
import { loadTypeScript, type Parsed, type Services } from "../host";
import { hidingInferredContext } from "./contextual-types";

const STATEMENT = /Statement|Declaration/;

/** The services of the parse `inProject`, for the nodes of `own`, which is the tree of `source`. */
export function servicesFor(own: Parsed, source: string, inProject: Parsed, typed: TypedText): Services {
  const services = inProject.services!;
  const { esTreeNodeToTSNodeMap: checked, tsNodeToESTreeNodeMap: converted } = services;
  const twinOf = twinFinder(inProject, typed);
  const originals = new Map<HostNode | undefined, HostNode>();

  function checkedNodeOf(node: HostNode): ts.Node | undefined {
    const twin = twinOf(node);
    const tsNode = twin && checked.get(twin);
    const standIn = () => typeless(own.services!.esTreeNodeToTSNodeMap.get(node));
    // In the typed text, the spread of a pipeline may have become a call.
    if (node.type === "SpreadElement" && twin?.type !== node.type) {
      return Object.assign(standIn()!, { expression: checked.get(node.argument) });
    }
    if (!tsNode) return standIn();
    const isAlike = twin.type === node.type;
    if (isAlike) originals.set(twin, node);
    // Some fixes copy this text into the file. Vue's parser will move the node's range, so it is read now.
    const text = source.slice(...node.range);
    return Object.assign(isAlike ? tsNode : wrap(tsNode, node), { getText: () => text });
  }

  forEachNode(own.ast, (node) => checked.set(node, checkedNodeOf(node)!));
  const originalOf = (node: ts.Node) => originals.get(converted.get(node));
  return {
    ...services,
    program: hidingInferredContext(services.program, originalOf),
    tsNodeToESTreeNodeMap: { get: originalOf, has: (node) => originalOf(node) !== undefined },
  };
}

function twinFinder(inProject: Parsed, typed: TypedText): (node: HostNode) => HostNode | undefined {
  const places = placesIn(inProject);
  return function twinOf({ type, body, range: [start, end] }) {
    if (type === "Program") return inProject.ast;
    if (type === "PipeNamedBody") return twinOf(body);
    const range = typed.toTyped({ start, end });
    if (!range) return undefined;
    // The range may begin and end with spaces or comments.
    const first = countWhile(places, (place) => place.range[0] < range.start);
    const last = countWhile(places, (place) => place.range[0] <= places[first]?.range[0]);
    const found = places.slice(first, last);
    // A statement's twin may have gained a semicolon.
    if (STATEMENT.test(type)) return found.find(({ node }) => node.type === type)?.node;
    const inside = found.filter((place) => place.range[1] <= range.end && !STATEMENT.test(place.node.type));
    const widest = inside.filter((place) => place.range[1] === inside[0].range[1]);
    return (widest.find(({ node }) => node.type === type) ?? widest[0])?.node;
  };
}

/** The nodes in source order, outer ones first. A node is listed again for each pair of parentheses around it. */
function placesIn({ ast, services }: Parsed): { node: HostNode; range: Range }[] {
  const { isParenthesizedExpression } = loadTypeScript();
  const places: { node: HostNode; range: Range }[] = [];
  forEachNode(ast, (node) => {
    if (node !== ast) places.push({ node, range: node.range });
    let around = services!.esTreeNodeToTSNodeMap.get(node)?.parent;
    for (; around && isParenthesizedExpression(around); around = around.parent) {
      places.push({ node, range: [around.getStart(), around.end] });
    }
  });
  return places.reverse().sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
}

/**
 * A node that the checker takes for `twin`, and that binds loosely unless `node` is the topic. That
 * decides whether a fix adds parentheses, as when it puts `await` before a pipeline.
 */
function wrap(twin: ts.Node, node: HostNode): ts.Node {
  const { factory, isExpression, setOriginalNode, setTextRange } = loadTypeScript();
  if (!isExpression(twin)) return twin;
  const wrapper =
    node.type === "TopicReference"
      ? factory.createParenthesizedExpression(twin)
      : factory.createComma(factory.createVoidZero(), twin);
  return Object.assign(setTextRange(setOriginalNode(wrapper, twin), twin), { parent: twin.parent });
}

/** Keeps the checker away from a node that has no twin, such as a block's statement, by calling it synthesized. */
function typeless(standIn: ts.Node | undefined): ts.Node | undefined {
  const { Synthesized } = loadTypeScript().NodeFlags;
  if (!standIn || standIn.flags & Synthesized) return standIn;
  standIn.forEachChild((child) => void typeless(child));
  return Object.assign(standIn, { flags: standIn.flags | Synthesized });
}

function forEachNode(program: HostNode, visit: (node: HostNode) => void): void {
  replaceNodes(program.body, (node: HostNode) => (visit(node), node));
  visit(program);
}
