/** The npm package's exports, with their options and results, as the compiler sees them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Entry } from "./entries";

interface Manifest {
  exports: Record<string, { default: string }>;
  bin?: Record<string, string>;
}

export function npmPackage(folder: string): Entry[] {
  const { exports, bin } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  ) as Manifest;
  const sourceOf = (built: string) => join(folder, built.replace(/dist(.*)\.js$/, "src$1.ts"));
  const program = ts.createProgram(
    Object.values(exports).map((entry) => sourceOf(entry.default)),
    { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve },
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }: ts.Symbol) =>
    declarations.some((node) => node.getSourceFile().fileName.startsWith(join(folder, "src")));

  /** `given` says that the app makes this value, rather than gets it. */
  function inside(path: string[], declared: ts.Type, given: boolean): Entry[] {
    const type = checker.getNonNullableType(checker.getAwaitedType(declared) ?? declared);
    const [must, may] = given
      ? (["required", "optional"] as const)
      : (["always", "sometimes"] as const);
    const values = (type.isUnion() ? type.types : [type]).flatMap((one): Entry[] =>
      one.isStringLiteral() ? [[[...path, `"${one.value}"`], may]] : [],
    );
    const [signature] = type.getCallSignatures();
    if (signature && !given) return called(path, signature);
    // The app's own function gets its parameters from us.
    if (signature) {
      return signature.parameters.flatMap((parameter, index) =>
        inside([...path, `parameter ${index + 1}`], checker.getTypeOfSymbol(parameter), false),
      );
    }

    const properties = type.getProperties();
    if (!properties.some(isOurs)) return values;
    return properties.flatMap((property): Entry[] => {
      const own = [...path, property.name];
      const below = isOurs(property) ? inside(own, checker.getTypeOfSymbol(property), given) : [];
      return [[own, property.flags & ts.SymbolFlags.Optional ? may : must], ...below];
    });
  }

  function called(path: string[], signature: ts.Signature): Entry[] {
    const parameters = signature.parameters.flatMap((parameter, index): Entry[] => {
      const own = [...path, `parameter ${index + 1}`];
      const optional = checker.isOptionalParameter(
        parameter.valueDeclaration as ts.ParameterDeclaration,
      );
      const below = inside(own, checker.getTypeOfSymbol(parameter), true);
      return [[own, optional ? "optional" : "required"], ...below];
    });
    return [...parameters, ...inside([...path, "result"], signature.getReturnType(), false)];
  }

  const exported = Object.entries(exports).flatMap(([entry, { default: built }]) => {
    const file = program.getSourceFile(sourceOf(built));
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${built} has no source.`);
    return checker.getExportsOfModule(module).flatMap((symbol): Entry[] => {
      const path = ["package", entry, symbol.name];
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
      const isClass = target.flags & ts.SymbolFlags.Class;
      const type = isClass
        ? checker.getDeclaredTypeOfSymbol(target)
        : checker.getTypeOfSymbol(target);
      return [[path, "always"], ...inside(path, type, false)];
    });
  });
  const programs = Object.keys(bin ?? {}).map((name): Entry => [
    ["package", "bin", name],
    "always",
  ]);
  return [...exported, ...programs];
}
