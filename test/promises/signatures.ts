import ts from "typescript";

/**
 * What would stop a program that was written against `before` from compiling against `after`. A value must be
 * assignable to its old type. That alone would let an optional argument or field go, so those are followed by name.
 */
export function breaks(checker: ts.TypeChecker, name: string, before: ts.Symbol, after?: ts.Symbol): string[] {
  if (!after) return [`${name} is gone`];
  const found: string[] = [];
  const seen = new Map<ts.Type, Set<ts.Type>>();
  const frozen = before.declarations![0].getSourceFile();
  const variants = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
  const typeOf = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol);
  const argumentsOf = (type: ts.Type) =>
    type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];

  function follow(path: string, old: ts.Type, now: ts.Type[]) {
    now = now.flatMap(variants).filter((type) => !seen.get(old)?.has(type));
    if (now.length === 0) return;
    seen.set(old, new Set([...(seen.get(old) ?? []), ...now]));
    for (const variant of variants(old)) {
      for (const field of variant.getProperties()) {
        if (field.declarations?.[0].getSourceFile() !== frozen) continue;
        const kept = now.flatMap((type) => type.getProperty(field.name) ?? []);
        if (kept.length === 0) found.push(`${path}.${field.name} is gone`);
        follow(`${path}.${field.name}`, typeOf(field), kept.map(typeOf));
      }
      argumentsOf(variant).forEach((item, i) =>
        follow(
          `${path}[]`,
          item,
          now.flatMap((type) => argumentsOf(type)[i] ?? []),
        ),
      );
      const calls = now.flatMap((type) => type.getCallSignatures());
      for (const call of variant.getCallSignatures()) {
        call.parameters.forEach((parameter, i) => {
          const kept = calls.flatMap(({ parameters }) => parameters[i] ?? []);
          if (kept.length === 0) found.push(`argument ${i + 1} of ${path} is gone`);
          follow(`${path}(${i + 1})`, typeOf(parameter), kept.map(typeOf));
        });
        follow(
          `${path}()`,
          call.getReturnType(),
          calls.map((other) => other.getReturnType()),
        );
      }
    }
  }

  if (before.flags & ts.SymbolFlags.Value) {
    if (!(after.flags & ts.SymbolFlags.Value)) return [`${name} is now only a type`];
    if (!checker.isTypeAssignableTo(typeOf(after), typeOf(before))) found.push(`${name} no longer fits its type`);
    follow(name, typeOf(before), [typeOf(after)]);
  }
  if (before.flags & ts.SymbolFlags.Type) {
    follow(name, checker.getDeclaredTypeOfSymbol(before), [checker.getDeclaredTypeOfSymbol(after)]);
  }
  return found;
}
