// What lowering must know about the code around a node.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { partsOf, type StepParts } from "@pipe-adverbs/babel-plugin-syntax/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import type { AdverbKind } from "../analysis/adverbs";
import type { Facts } from "../analysis/analyze";
import type { Body } from "../analysis/bodies";
import type { Settings } from "../options";
import type { Nest } from "./nest";
import type { Runtime } from "./runtime";

/** The temporaries of one function, or of the top level. */
export class Frame {
  private readonly names = new Set<string>();

  /**
   * @param isPrivate Whether each evaluation has variables of its own, which no other code sees.
   * Parameters, class fields, `with` blocks and a script's top level have none.
   */
  constructor(
    readonly isPrivate: boolean,
    private readonly outer?: Frame,
  ) {}

  declare(name: string): string {
    (this.outer ?? this).names.add(name);
    return name;
  }

  /** A variable like `base` that no other step shares. */
  declareUnique(base: string, job: Job): string {
    return this.declare(job.facts.freeName(`${base}_${++job.uniqueNames}`));
  }

  /** The frame for code in this one that cannot rely on its variables, such as a `with` block. */
  exposed(): Frame {
    return new Frame(false, this.outer ?? this);
  }

  /** `let` by default, because the React Compiler skips a function that has a `var`. */
  declarations(kind: "let" | "var" = "let"): t.Statement[] {
    if (this.names.size === 0) return [];
    const declarators = [...this.names].map((name) => t.variableDeclarator(t.identifier(name)));
    return [t.variableDeclaration(kind, declarators)];
  }
}

export interface Job {
  file: BabelFile;
  facts: Facts;
  settings: Settings;
  /** How many variables `declareUnique` has made. */
  uniqueNames: number;
  lower<Node extends t.Node>(node: Node, place: Place): Node;
}

export interface Place {
  job: Job;
  runtime: Runtime;
  frame: Frame;
  /** The variable that holds the topic. */
  topic: string;
  /** The number of steps around it. Generated names end in it, so that nested steps never share one. */
  depth: number;
  /** Whether it may run more than once in one evaluation of its frame. */
  inLoop: boolean;
  /** Some JSX compilers run each expression later, perhaps in the middle of another. */
  inJsx: boolean;
  /** The function that the source puts it in. */
  owner: t.Function | undefined;
  /** What a step's body around it has become, within `owner`. */
  wrappedIn: "arrow" | "generator" | undefined;
  /** The generators around it, while `wrappedIn` is "generator". */
  nest: Nest | undefined;
  /** Whether it is in a constructor, where `this` may throw until `super()` has run. */
  thisIsLate: boolean;
}

/** The name of a step's topic, or of its receiver. */
export function nameAtDepth(base: string, { job, depth }: Place): string {
  return job.facts.freeName(depth === 0 ? base : `${base}${depth + 1}`);
}

/** All that is known about one step. A plain one has the kind "null". */
export interface Step extends StepParts, Body {
  kind: AdverbKind;
  node: PipeStep;
  /** The comments that tell a coverage tool to skip the body. */
  hints: t.Comment[];
}

export function stepOf(node: PipeStep, { facts }: Job): Step {
  const { input, adverb, binding, body } = partsOf(node);
  const kind = facts.adverbs.get(node)?.kind ?? "null";
  return {
    input,
    adverb,
    binding,
    body,
    kind,
    node,
    hints: facts.hints.onBodyOf(node),
    ...facts.bodies.get(node)!,
  };
}
