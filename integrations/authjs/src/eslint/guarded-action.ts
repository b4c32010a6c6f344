import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { isGuard, unguardedPart } from "./guards.js";
import { isForServer, resolved, type Node } from "./syntax.js";

const MESSAGE =
  "Anyone can post to a server action, by way of any public page, and line {{line}} runs with no " +
  "guard before it. Put `await requireSession()` or another guard first. If the action is meant " +
  "for everyone, disable this rule on its first line.";

export const guardedAction: Rule.RuleModule = {
  meta: { type: "problem", messages: { unguarded: MESSAGE }, schema: [] },
  create(context) {
    const checked = new Set<Node>();
    const check = (action: Node, shownAt: Node) => {
      if (checked.has(action)) return;
      checked.add(action);
      const isWrapped = action.type === "CallExpression" && isGuard(context, action);
      const part = isWrapped ? undefined : unguardedPart(context, action);
      const data = { line: String(part?.loc?.start.line) };
      if (part) context.report({ node: shownAt, messageId: "unguarded", data });
    };
    return {
      Program({ body }) {
        if (!isForServer(body)) return;
        for (const exported of body.flatMap(exportsIn))
          check(resolved(context, exported), exported);
      },
      ":function"(node: ESTree.Function) {
        if (node.body.type === "BlockStatement" && isForServer(node.body.body)) check(node, node);
      },
    };
  },
};

/** What another file defines cannot be seen, and so counts as unguarded. */
function exportsIn(statement: Node): Node[] {
  const isType = (node: Node) => "exportKind" in node && node.exportKind === "type";
  if (isType(statement)) return [];
  if (statement.type === "ExportAllDeclaration") return [statement];
  if (statement.type === "ExportDefaultDeclaration") return [statement.declaration as Node];
  if (statement.type !== "ExportNamedDeclaration") return [];

  const { declaration, specifiers, source } = statement;
  if (declaration?.type === "VariableDeclaration")
    return declaration.declarations.map(({ id }) => id);
  if (declaration) return declaration.type === "FunctionDeclaration" ? [declaration] : [];
  return specifiers.filter((one) => !isType(one)).map((one) => (source ? one : one.local));
}
