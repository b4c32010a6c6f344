/** Which calls are guards, and whether a function begins with one. */
import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { calledName, childrenOf, isFunction, resolved, unwrapped, type Node } from "./syntax.js";

const GUARDS = [
  "requireSession",
  "requireRole",
  "requireOrganization",
  "requireStepUp",
  "requireApproval",
];
/** They never return, and are for visitors who may be signed out. */
const EXITS = ["signIn", "signOut"];
const THROWS = ["redirect", "notFound", "unauthorized", "forbidden"];

export function isGuard(context: Rule.RuleContext, call: ESTree.CallExpression): boolean {
  const own = (context.settings.anteroom as { guards?: string[] } | undefined)?.guards ?? [];
  return [...GUARDS, ...own].includes(calledName(context, call));
}

export function guardsFirst(context: Rule.RuleContext, subject: Node): boolean {
  return !unguardedPart(context, subject);
}

/**
 * The first thing that a visitor could get done without passing a guard. Before its guard a function
 * may read its arguments, and leave if they are wrong.
 */
export function unguardedPart(
  context: Rule.RuleContext,
  subject: Node,
  callers: Node[] = [],
): Node | undefined {
  if (!isFunction(subject) || callers.includes(subject)) return subject;

  const stopsOthers = (node: Node): boolean => {
    const call = unwrapped(node);
    if (call.type !== "CallExpression") return false;
    const name = calledName(context, call);
    if (isGuard(context, call) || EXITS.includes(name)) return true;
    if (name === "then" && call.callee.type === "MemberExpression") {
      return call.arguments.length === 1 && stopsOthers(call.callee.object);
    }
    return !unguardedPart(context, resolved(context, call.callee), [...callers, subject]);
  };
  /** Undefined if it awaits nothing. */
  const awaitsGuardFirst = (node: Node): boolean | undefined => {
    if (isFunction(node)) return undefined;
    const isChoice = /^(Conditional|Logical)Expression$|^AssignmentPattern$/.test(node.type);
    for (const [index, child] of childrenOf(context, node).entries()) {
      const found = awaitsGuardFirst(child);
      if (found !== undefined) return found && !(isChoice && index > 0);
    }
    return node.type === "AwaitExpression" ? stopsOthers(node.argument) : undefined;
  };
  const returns = (value: Node) => awaitsGuardFirst(value) ?? stopsOthers(value);

  /** Undefined if it is harmless, and the guard is still to come. */
  const guards = (statement: Node, next?: Node): boolean | undefined => {
    switch (statement.type) {
      case "ReturnStatement":
        return !!statement.argument && returns(statement.argument);
      case "TryStatement":
        // Anything after it would also run when a refusal has been caught.
        return !next && !firstIn(statement.block);
      case "IfStatement": {
        const { test, consequent, alternate } = statement;
        if (alternate)
          return (
            awaitsGuardFirst(test) ?? (!firstIn(consequent, next) && !firstIn(alternate, next))
          );
        return awaitsGuardFirst(test) ?? (onlyLeaves(context, consequent) ? undefined : false);
      }
      case "ExpressionStatement":
        return statement.expression.type === "Literal" ? undefined : !!awaitsGuardFirst(statement);
      case "VariableDeclaration":
        return isCheckedAuth(context, statement, next) || awaitsGuardFirst(statement);
      default:
        return /^(TS|FunctionDeclaration)/.test(statement.type) ? undefined : false;
    }
  };
  const firstIn = (block: Node, after?: Node): Node | undefined => {
    const statements = block.type === "BlockStatement" ? block.body : [block];
    for (const [index, statement] of statements.entries()) {
      const found = guards(statement, statements[index + 1] ?? after);
      if (found !== undefined) return found ? undefined : statement;
    }
    return block;
  };
  if (subject.body.type === "BlockStatement") return firstIn(subject.body);
  return returns(subject.body) ? undefined : subject.body;
}

/** Auth.js's habit: `const session = await auth(); if (!session?.user) redirect("/");`. */
function isCheckedAuth(context: Rule.RuleContext, statement: Node, next?: Node): boolean {
  const text = (node: Node) => context.sourceCode.getText(node);
  const name = /^(?:const|let) (\w+) = await auth\(\);?$/.exec(text(statement))?.[1];
  if (!name || next?.type !== "IfStatement") return false;
  const isCheck = new RegExp(`^!${name}(\\?\\.user(\\??\\.id)?)?$`).test(text(next.test));
  return isCheck && onlyLeaves(context, next.consequent);
}

/** A `throw`, one of Next's own, or a `return` of something other than what a call gives. */
function onlyLeaves(context: Rule.RuleContext, node: Node): boolean {
  const awaits = (inner: Node): boolean =>
    inner.type === "AwaitExpression" || childrenOf(context, inner).some(awaits);
  const isThrow = (call: Node) =>
    call.type === "CallExpression" && THROWS.includes(calledName(context, call));
  if (awaits(node)) return false;
  switch (node.type) {
    case "BlockStatement":
      return node.body.length > 0 && node.body.every((one) => onlyLeaves(context, one));
    case "ExpressionStatement":
      return isThrow(node.expression);
    case "ReturnStatement":
      return (
        !node.argument ||
        isThrow(node.argument) ||
        /Literal$|^(Identifier|(Object|Member)Expression)$/.test(unwrapped(node.argument).type)
      );
    default:
      return node.type === "ThrowStatement";
  }
}
