/** What the rules ask of a syntax tree. */
import type { Rule, Scope } from "eslint";
import type * as ESTree from "estree";

export type Node = ESTree.Node;

export function isFunction(node: Node | null | undefined): node is ESTree.Function {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node?.type ?? "");
}

/** TypeScript's `as`, `satisfies` and `!`, which change nothing when the code runs. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return /^(TS(As|Satisfies|NonNull)|Chain)Expression$/.test(node.type);
}

export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

export function parentOf(node: Node): Node {
  return (node as Node & Rule.NodeParentExtension).parent;
}

/** In the order in which they are written. */
export function childrenOf({ sourceCode }: Rule.RuleContext, node: Node): Node[] {
  const members = node as unknown as Record<string, Node | null | (Node | null)[]>;
  return (sourceCode.visitorKeys[node.type] ?? [])
    .flatMap((key) => members[key])
    .flatMap((child) => child ?? []);
}

export function definitionOf(
  { sourceCode }: Rule.RuleContext,
  node: Node,
): Scope.Definition | undefined {
  if (node.type !== "Identifier") return undefined;
  for (let scope: Scope.Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    // The last, since TypeScript's overloads come before the body.
    if (variable) return variable.defs.at(-1);
  }
  return undefined;
}

/** What a name stands for, where this file says so. */
export function resolved(context: Rule.RuleContext, node: Node): Node {
  const definition = definitionOf(context, unwrapped(node));
  if (definition?.type === "FunctionName") return definition.node;
  const declarator = definition?.type === "Variable" ? definition.node : undefined;
  return unwrapped((declarator?.id.type === "Identifier" && declarator.init) || node);
}

/** `name` in `name()` and `any.name()`, and for an import the name that it was exported under. */
export function calledName(context: Rule.RuleContext, { callee }: ESTree.CallExpression): string {
  const named = callee.type === "MemberExpression" ? callee.property : unwrapped(callee);
  const source =
    named === callee ? (definitionOf(context, named)?.node as Node | undefined) : undefined;
  const name = source?.type === "ImportSpecifier" ? source.imported : named;
  return name.type === "Identifier" ? name.name : "";
}

/** Whether a file or a function's body says "use server". */
export function isForServer(statements: Node[]): boolean {
  return statements.some((one) => "directive" in one && one.directive === "use server");
}
