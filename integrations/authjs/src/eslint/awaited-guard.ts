import type { Rule } from "eslint";
import { guardsFirst, isGuard } from "./guards.js";
import { calledName, isFunction, isWrapper, parentOf, resolved, type Node } from "./syntax.js";

export const awaitedGuard: Rule.RuleModule = {
  meta: {
    type: "problem",
    messages: {
      loose: "Nothing waits for `{{name}}`, so what follows runs for everyone. Await it.",
    },
    schema: [],
  },
  create: (context) => ({
    CallExpression(node) {
      // A function of this file that begins with a guard may also load data, for `use` elsewhere.
      const isLoose = isGuard(context, node)
        ? !isWaitedFor(context, node)
        : /^(ExpressionStatement|UnaryExpression)$/.test(parentOf(node).type) &&
          guardsFirst(context, resolved(context, node.callee));
      // At the top of a file, one of the app's own guards may wrap an action.
      if (!isLoose || !context.sourceCode.getAncestors(node).some(isFunction)) return;
      context.report({ node, messageId: "loose", data: { name: calledName(context, node) } });
    },
  }),
};

function isWaitedFor(context: Rule.RuleContext, node: Node): boolean {
  const parent = parentOf(node);
  const isCallOf = (name: string, call: Node) =>
    call.type === "CallExpression" && calledName(context, call) === name;
  const isInForEach = (inner: Node): boolean =>
    isFunction(inner)
      ? isCallOf("forEach", parentOf(inner))
      : inner.type !== "Program" && isInForEach(parentOf(inner));

  switch (parent.type) {
    case "AwaitExpression":
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return !isInForEach(parent);
    case "ConditionalExpression":
      return parent.test !== node && isWaitedFor(context, parent);
    case "LogicalExpression":
      return parent.right === node && isWaitedFor(context, parent);
    case "ArrayExpression":
      return isCallOf("all", parentOf(parent)) && isWaitedFor(context, parentOf(parent));
    case "MemberExpression": {
      // `catch`, or a second argument here, would swallow the refusal.
      const call = parentOf(parent);
      const isThen = call.type === "CallExpression" && call.arguments.length === 1;
      return isThen && isCallOf("then", call) && isWaitedFor(context, call);
    }
    default:
      return isCallOf("use", parent) || (isWrapper(parent) && isWaitedFor(context, parent));
  }
}
