import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { guardsFirst, isGuard } from "./guards.js";
import { isForServer, resolved, type Node } from "./syntax.js";

const MESSAGE =
  "Anyone can post to a server action, by way of any public page. Begin it with " +
  "`await requireSession()` or another guard. If it is meant for everyone, put " +
  "`// eslint-disable-next-line anteroom/guarded-action` above it.";

export const guardedAction: Rule.RuleModule = {
  meta: { type: "problem", messages: { unguarded: MESSAGE }, schema: [] },
  create(context) {
    const checked = new Set<Node>();
    const check = (action: Node, shownAt: Node) => {
      if (checked.has(action)) return;
      checked.add(action);
      const isWrapped = action.type === "CallExpression" && isGuard(context, action);
      if (isWrapped || guardsFirst(context, action)) return;
      context.report({ node: shownAt, messageId: "unguarded" });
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
