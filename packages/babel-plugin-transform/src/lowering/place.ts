// What lowering must know about the code around a node.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { partsOf, type StepParts } from "@pipe-adverbs/babel-plugin-syntax/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { PLAIN_STEP, type ModuleFormat, type Settings } from "@pipe-adverbs/parser/meaning";
import type { KnownAdverb } from "../analysis/adverbs";
import type { Facts } from "../analysis/analyze";
import type { Body } from "../analysis/bodies";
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

/** What a host knows of a file, beyond its text. */
export interface HostFacts {
  format?: ModuleFormat;
  /** Names in scope that the file does not show, such as those of a component's template. */
  reservedNames?: readonly string[];
  /** Whether what strips the types finds a `super(…)` inside an expression. Babel's preset does. */
  followsNestedSuper?: boolean;
}

/** The lowering of one file. */
export interface Job {
  file: BabelFile;
  facts: Facts;
  settings: Settings;
  host: HostFacts;
  /** Whether the file is the script of a Vue or Svelte component. */
  isComponent: boolean;
  /** How many variables `uniqueName` has made. */
  uniqueNames: number;
  /** The loops that pause, as calls of arrows, until pausing/ has placed them. */
  pausingLoops: Map<t.Node, PausingLoop>;
  /** Each `await` or `yield*` that serves a run of the runtime, with the variable that holds the run. */
  serves: Map<t.Node, string>;
  lower<Node extends t.Node>(node: Node, place: Place): Node;
}

export interface PausingLoop {
  place: Place;
  yields: boolean;
}

/** Generators that stand inside each other, one for each body that pauses. See nest.ts. */
export interface Nest {
  /** Declarations for the top of the outermost generator. */
  lifted: t.Statement[];
  level: number;
  /** The topics and names bound since the outermost began. They never change, so copies serve. */
  names: string[];
}

export interface Place {
  job: Job;
  runtime: Runtime;
  frame: Frame;
  /** The variable that holds the topic. */
  topic: string;
  /** The number of steps around the node. Generated names end in it, so that nested steps never share one. */
  depth: number;
  /** Whether the node may run more than once in one evaluation of its frame. */
  inLoop: boolean;
  /** Whether the node is in JSX. Some JSX compilers run each expression later, perhaps in the middle of another. */
  inJsx: boolean;
  /** Whether the node is in a chain that becomes a loop, whose constants have the usual names of topics. */
  inChain: boolean;
  /** The function that the source puts the node in. */
  owner: t.Function | undefined;
  /** What a step's body around the node has become, within `owner`. */
  wrappedIn: "arrow" | "generator" | undefined;
  /** The generators around the node, while `wrappedIn` is "generator". */
  nest: Nest | undefined;
  /** Whether the node is in a constructor, where `this` may throw until `super()` has run. */
  thisIsLate: boolean;
}

export const deeper = (place: Place): Place => ({ ...place, depth: place.depth + 1 });

/** The name of one of a step's variables, such as its topic. */
export function nameAtDepth(base: string, { job, depth }: Place): string {
  return job.facts.names.like(depth === 0 ? base : `${base}${depth + 1}`);
}

/** A name like `base` that no other step shares. */
export const uniqueName = (base: string, job: Job): string =>
  job.facts.names.like(`${base}_${++job.uniqueNames}`);

/** All that is known about one step. */
export interface AnalysedStep extends StepParts, Body, Pick<KnownAdverb, "traits" | "isFunction"> {
  node: PipeStep;
  /** The comments that tell a coverage tool to skip the body. */
  hints: t.Comment[];
}

const NO_ADVERB = { traits: { ...PLAIN_STEP, isImplicit: false, constants: [] }, isFunction: false };

export function stepOf(node: PipeStep, { facts }: Job): AnalysedStep {
  const { input, adverb, binding, body } = partsOf(node);
  const { traits, isFunction } = facts.adverbs.get(node) ?? NO_ADVERB;
  const hints = facts.hints.onBodyOf(node);
  return { input, adverb, binding, body, traits, isFunction, node, hints, ...facts.bodies.get(node)! };
}
