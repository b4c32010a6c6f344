import type { Rule } from "eslint";
import { calledName, isForServer } from "./syntax.js";

const MESSAGE =
  "Next.js sends a page even when its layout refuses the user. Call `{{name}}` in each page.";

/** `requireSession` may stay, to show the user's name: the proxy has asked for as much already. */
export const noGuardInLayout: Rule.RuleModule = {
  meta: { type: "problem", messages: { inLayout: MESSAGE }, schema: [] },
  create: (context) => ({
    CallExpression(node) {
      if (!/(^|[/\\])(layout|template)\.[jt]sx?$/.test(context.filename)) return;
      const name = calledName(context, node);
      const isInAction = context.sourceCode
        .getAncestors(node)
        .some((outer) => outer.type === "BlockStatement" && isForServer(outer.body));
      if (["requireRole", "requireStepUp"].includes(name) && !isInAction) {
        context.report({ node, messageId: "inLayout", data: { name } });
      }
    },
  }),
};
