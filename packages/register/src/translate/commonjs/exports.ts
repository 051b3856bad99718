// Writes the exports of a module's own variables and values as properties of `exports`.
import type * as t from "@babel/types";
import { declarationsFor, declaredBy } from "@pipe-adverbs/parser/meaning";
import { member, nameOf, type Conversion } from "./conversion";

/** Gives `a` for `export let a = …` and `export const a = …`. */
function soleExportedVariable(node: t.Node): string | undefined {
  const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : undefined;
  if (declaration?.type !== "VariableDeclaration" || declaration.kind === "var") return undefined;
  const [{ id }, ...others] = declaration.declarations;
  return id.type === "Identifier" && others.length === 0 ? id.name : undefined;
}

/** All code reads and writes the property, so the variable itself only names a function that it holds. */
export function exportAsProperties({ program, properties }: Conversion): void {
  for (const name of program.body.flatMap((node) => soleExportedVariable(node) ?? []))
    properties.set(name, member("exports", name));
}

/** @param assigned The names that something assigns to, in whatever scope. */
export function convertExports(conversion: Conversion, assigned: Set<string>): void {
  const { program, properties, hoisted, requires } = conversion;
  const declarations = new Map(declarationsFor(program, "body"));

  function exportVariable(local: string, name = local): void {
    const statement = declarations.get(local);
    const declaration = (statement && "declaration" in statement && statement.declaration) || statement;
    const value = properties.get(local) ?? local;
    if (declaration?.type === "ImportDeclaration") {
      const index = requires.findLastIndex(({ origin }) => origin === declaration.loc!.start);
      return void requires.splice(index + 1, 0, { text: conversion.exportLive(name, value) });
    }
    const isVar = !declaration || ("kind" in declaration && declaration.kind === "var");
    const text =
      isVar || assigned.has(local)
        ? conversion.exportLive(name, value, { isWritable: true })
        : conversion.exportOnce(name, value);
    if (isVar || declaration.type === "FunctionDeclaration") hoisted.push(text);
    else conversion.addAfter(declaration, text);
  }

  // These come first, since another export of the same variable reads the property.
  for (const node of program.body) {
    const name = soleExportedVariable(node);
    if (name) conversion.addAfter(node, conversion.exportOnce(name, name));
  }
  for (const node of program.body) {
    if (node.type === "ExportNamedDeclaration" && !node.source) {
      conversion.replace(node, "", node.declaration?.start ?? node.end!);
      for (const { local, exported } of node.specifiers as t.ExportSpecifier[])
        exportVariable(local.name, nameOf(exported));
      if (!soleExportedVariable(node)) for (const name of declaredBy(node)) exportVariable(name);
    } else if (node.type === "ExportDefaultDeclaration") {
      const [name] = declaredBy(node);
      if (name) {
        conversion.replace(node, "", node.declaration.start!);
        exportVariable(name, "default");
      } else if (node.declaration.type === "FunctionDeclaration") {
        exportNamelessFunction(node, node.declaration, conversion);
      } else {
        exportValue(node, conversion);
      }
    }
  }
}

const UP_TO_PARAMETERS = /(\/\*[^]*?\*\/|\/\/.*|[^(])*/y;

/** It is hoisted, so it needs a variable. */
function exportNamelessFunction(
  node: t.Node,
  { async, generator }: t.Function,
  conversion: Conversion,
): void {
  const local = conversion.names.claim(conversion.names.numbered("_default"));
  UP_TO_PARAMETERS.lastIndex = node.start!;
  const end = node.start! + UP_TO_PARAMETERS.exec(conversion.code)![0].length;
  conversion.replace(node, `${async ? "async " : ""}function${generator ? "*" : ""} ${local}`, end);
  const named = `Object.defineProperty(${local}, "name", { value: "default" })`;
  conversion.hoisted.push(conversion.exportOnce("default", named));
}

function exportValue(node: t.ExportDefaultDeclaration, conversion: Conversion): void {
  const { type, start, loc, extra } = node.declaration;
  conversion.replace(node, "exports.default = ", (extra?.parenStart as number) ?? start);
  if (!/Function|Class/.test(type)) return;
  // As the value of a key, a function or a class with no name gets the name "default".
  conversion.insert(loc!.start, "{ default: ");
  conversion.insert(loc!.end, ` }.default${type === "ClassDeclaration" ? ";" : ""}`);
}
