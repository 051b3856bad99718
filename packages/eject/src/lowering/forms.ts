// Tidies the pausable forms that the compiler derives for a file's own adverbs.
import * as t from "@babel/types";
import { isWithPausable } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isMember } from "@pipe-adverbs/parser/meaning";

/**
 * `const name = withPausable({ name: adverb }.name, form)` becomes two statements. The adverb then stays as
 * it was written, and keeps the types that its declaration gives its parameters.
 */
export function withFormsApart(statement: t.Statement): t.Statement[] {
  const declaration = t.isExportNamedDeclaration(statement) ? statement.declaration : statement;
  if (!t.isVariableDeclaration(declaration) || declaration.declarations.length !== 1) return [statement];
  const [declarator] = declaration.declarations;
  const { id, init } = declarator;
  if (!t.isIdentifier(id) || !t.isCallExpression(init) || !isWithPausable(init)) return [statement];
  const [named] = init.arguments;
  const [property] = isMember(named) && t.isObjectExpression(named.object) ? named.object.properties : [];
  if (!t.isObjectProperty(property)) return [statement];
  declarator.init = property.value as t.Expression;
  init.arguments[0] = t.identifier(id.name);
  return [statement, t.expressionStatement(init)];
}
