// The topic has no one variable in the typed text, so requests about it are answered from the tree.
import * as editing from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { positionOf, spanOf } from "../spans";
import type { Editor, Requests } from "./editor";
import { writtenSpan } from "./positions";

const VARIABLE = "const" as ts.ScriptElementKind;
const NO_KIND = "" as ts.ScriptElementKind;

/** Answers where the cursor is at a topic, and leaves every other place to `others`. */
export function topicRequests(
  { typescript, unmapped, typedTextOf }: Editor,
  others: ts.LanguageService,
): Requests {
  function topicAt(fileName: string, position: number) {
    const file = typedTextOf(fileName);
    const topic = file && editing.topicAt(file, position);
    if (!file || !topic) return undefined;
    const name = file.source.slice(topic.source.start, topic.source.end);
    const bar = { start: topic.step.start, length: 1 };
    const definition = {
      fileName,
      textSpan: bar,
      kind: VARIABLE,
      name,
      containerKind: NO_KIND,
      containerName: "",
    };
    const references = [bar, ...topic.uses.map(spanOf)].map((textSpan) => ({
      fileName,
      textSpan,
      isWriteAccess: textSpan === bar,
    }));
    const [start, end] = [topic.typed.start, topic.typed.end].map((offset) => positionOf(file, offset));
    return { file, name, textSpan: spanOf(topic.source), typed: { start, end }, definition, references };
  }

  type Found = NonNullable<ReturnType<typeof topicAt>>;

  function typeOf({ definition, typed }: Found) {
    const program = unmapped.getProgram()!;
    const inside = (parent: ts.Node): ts.Node =>
      parent.forEachChild((node) =>
        node.getStart() <= typed.start && typed.end <= node.end ? inside(node) : undefined,
      ) ?? parent;
    const node = inside(program.getSourceFile(definition.fileName)!);
    const checker = program.getTypeChecker();
    return { checker, node, type: checker.getTypeAtLocation(node) };
  }

  function displayParts(topic: Found): ts.SymbolDisplayPart[] {
    const { checker, node, type } = typeOf(topic);
    const text = checker.typeToString(type, node);
    return editing.relabelled(topic.file, [
      { text: topic.name, kind: "localName" },
      { text: `: ${text}`, kind: "text" },
    ]);
  }

  function typeDefinitions(topic: Found): ts.DefinitionInfo[] {
    const { type } = typeOf(topic);
    const types = type.isUnion() && !type.aliasSymbol ? type.types : [type];
    const symbols = new Set(types.flatMap((each) => each.aliasSymbol ?? each.getSymbol() ?? []));
    return [...symbols].flatMap(({ name, declarations = [] }) =>
      declarations.flatMap((declaration) => {
        const node = typescript.getNameOfDeclaration(declaration) ?? declaration;
        const { fileName } = node.getSourceFile();
        const file = typedTextOf(fileName);
        const span = spanOf({ start: node.getStart(), end: node.end });
        const textSpan = file ? writtenSpan(file, span) : span;
        return textSpan ? { ...topic.definition, fileName, textSpan, name } : [];
      }),
    );
  }

  /** Answers `method` where the cursor is at a topic. */
  function on<Method extends keyof ts.LanguageService>(
    method: Method,
    answer: (topic: Found) => ReturnType<Required<ts.LanguageService>[Method]>,
  ): Requests {
    const otherwise = others[method] as (...args: unknown[]) => unknown;
    return {
      [method](fileName: string, position: number, ...rest: unknown[]) {
        const topic = topicAt(fileName, position);
        return topic ? answer(topic) : otherwise(fileName, position, ...rest);
      },
    };
  }

  return {
    ...on("getQuickInfoAtPosition", (topic) => ({
      kind: VARIABLE,
      kindModifiers: "",
      textSpan: topic.textSpan,
      displayParts: displayParts(topic),
    })),
    ...on("getDefinitionAtPosition", ({ definition }) => [definition]),
    ...on("getDefinitionAndBoundSpan", ({ definition, textSpan }) => ({
      definitions: [definition],
      textSpan,
    })),
    ...on("getTypeDefinitionAtPosition", typeDefinitions),
    ...on("getImplementationAtPosition", () => undefined),
    ...on("getReferencesAtPosition", ({ references }) => references),
    ...on("findReferences", (topic) => [
      {
        definition: { ...topic.definition, displayParts: displayParts(topic) },
        references: topic.references,
      },
    ]),
    ...on("getDocumentHighlights", ({ definition, references }) => [
      {
        fileName: definition.fileName,
        highlightSpans: references.map(({ textSpan }) => ({
          textSpan,
          kind: typescript.HighlightSpanKind.reference,
        })),
      },
    ]),
    ...on("getRenameInfo", () => ({
      canRename: false,
      localizedErrorMessage: editing.TOPIC_RENAME_REFUSAL,
    })),
    ...on("findRenameLocations", () => undefined),
  };
}
