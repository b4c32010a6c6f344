/** Which calls are guards, and whether a function begins with one. */
import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { calledName, childrenOf, isFunction, resolved, unwrapped, type Node } from "./syntax.js";

const GUARDS = ["requireSession", "requireRole", "requireStepUp", "requireApproval"];
/** They never return, and are for visitors who may be signed out. */
const EXITS = ["signIn", "signOut"];

export function isGuard(context: Rule.RuleContext, call: ESTree.CallExpression): boolean {
  const own = (context.settings.anteroom as { guards?: string[] } | undefined)?.guards ?? [];
  return [...GUARDS, ...own].includes(calledName(context, call));
}

/** Before its guard a function may read its arguments, and leave if they are wrong. */
export function guardsFirst(
  context: Rule.RuleContext,
  subject: Node,
  callers: Node[] = [],
): boolean {
  if (!isFunction(subject) || callers.includes(subject)) return false;

  const stopsOthers = (node: Node) => {
    const call = unwrapped(node);
    if (call.type !== "CallExpression") return false;
    if (isGuard(context, call) || EXITS.includes(calledName(context, call))) return true;
    return guardsFirst(context, resolved(context, call.callee), [...callers, subject]);
  };
  /** Undefined if it awaits nothing. */
  const awaitsGuardFirst = (node: Node): boolean | undefined => {
    if (isFunction(node)) return undefined;
    const isChoice = /^(Conditional|Logical)Expression$|^AssignmentPattern$/.test(node.type);
    for (const [index, child] of childrenOf(context, node).entries()) {
      const found = awaitsGuardFirst(child);
      if (found === undefined) continue;
      return found && !(isChoice && index > 0);
    }
    return node.type === "AwaitExpression" ? stopsOthers(node.argument) : undefined;
  };
  const returns = (value: Node) => awaitsGuardFirst(value) ?? stopsOthers(value);

  const inBlock = (statements: Node[]): boolean => {
    for (const statement of statements) {
      switch (statement.type) {
        case "ReturnStatement":
          return !!statement.argument && returns(statement.argument);
        case "TryStatement":
          // Anything after it would also run when a refusal has been caught.
          return statement === statements.at(-1) && inBlock(statement.block.body);
        case "IfStatement":
          if (statement.alternate || awaitsGuardFirst(statement.test) !== undefined) {
            return awaitsGuardFirst(statement.test) ?? false;
          }
          if (!onlyLeaves(context, statement.consequent)) return false;
          break;
        case "ExpressionStatement":
          if (statement.expression.type !== "Literal") return awaitsGuardFirst(statement) ?? false;
          break;
        case "VariableDeclaration":
        case "FunctionDeclaration": {
          const found = awaitsGuardFirst(statement);
          if (found !== undefined) return found;
          break;
        }
        default:
          if (!statement.type.startsWith("TS")) return false;
      }
    }
    return false;
  };
  return subject.body.type === "BlockStatement"
    ? inBlock(subject.body.body)
    : returns(subject.body);
}

/** A `throw`, or a `return` of something that it does not fetch. */
function onlyLeaves(context: Rule.RuleContext, node: Node): boolean {
  const holds = (types: RegExp, inner: Node): boolean =>
    types.test(inner.type) || childrenOf(context, inner).some((child) => holds(types, child));
  if (node.type === "BlockStatement") return node.body.every((one) => onlyLeaves(context, one));
  if (node.type === "ThrowStatement") return !holds(/^AwaitExpression$/, node);
  return node.type === "ReturnStatement" && !holds(/^(Await|Call|TaggedTemplate)Expression$/, node);
}
