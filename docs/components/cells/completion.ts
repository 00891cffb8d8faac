import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { IterMode } from "@lezer/common";
import { moduleNames } from "../../lib/notebook/cell.js";
import type { Export } from "./names.worker.js";

const known = new Map<string, Promise<Export[]>>();

function exportsOf(module: string): Promise<Export[]> {
  if (!moduleNames.some((name) => name === module)) return Promise.resolve([]);
  const names =
    known.get(module) ??
    new Promise<Export[]>((resolve) => {
      const worker = new Worker(import.meta.resolve("./names.worker.js"), { type: "module" });
      const finish = (exports: Export[]): void => {
        worker.terminate();
        if (!exports.length) known.delete(module);
        resolve(exports);
      };
      worker.onmessage = ({ data }) => finish(data);
      worker.onerror = () => finish([]);
      worker.postMessage(module);
    });
  known.set(module, names);
  return names;
}

/** Choosing a name of the library that is not imported yet imports it too. */
function importing(item: Export): Completion {
  return {
    ...item,
    detail: "libration",
    apply(view, { label }, from, to) {
      const line = /^import \{.*?(?= *\} from "libration")/m.exec(view.state.doc.toString());
      const changes = view.state.changes([
        line
          ? { from: line.index + line[0].length, insert: `, ${label}` }
          : { from: 0, insert: `import { ${label} } from "libration";\n` },
        { from, to, insert: label },
      ]);
      view.dispatch({ changes, selection: { anchor: changes.mapPos(to, 1) }, userEvent: "input.complete" });
    },
  };
}

/** Completes the library's names, a module's members, and what the cells above define. `above` gives their code. */
export function libraryCompletion(above: () => string): CompletionSource {
  return async (context) => {
    const { state, pos } = context;
    const word = context.matchBefore(/[\w$]*/);
    const tree = syntaxTree(state);
    if (!word || /String|Comment|PropertyDefinition|Number/.test(tree.resolveInner(pos, -1).name)) return null;
    const code = `${above()}\n${state.doc}`;
    const line = state.doc.lineAt(pos);
    const offer = (options: Completion[]): ReturnType<CompletionSource> => ({
      from: word.from,
      options,
      validFor: /^[\w$]*$/,
    });

    if (/^\s*import\b/.test(line.text)) {
      const module = /from ["'](.+?)["']/.exec(line.text)?.[1] ?? "libration";
      return word.text && line.text.includes("{") ? offer(await exportsOf(module)) : null;
    }
    const owner = /([\w$]*)(?<!\.)\.$/.exec(state.sliceDoc(line.from, word.from))?.[1];
    if (owner !== undefined) {
      const whole = [...code.matchAll(/import \* as ([\w$]+) from ["'](.+?)["']/g)].findLast(
        (match) => match[1] === owner,
      );
      return whole ? offer(await exportsOf(whole[2])) : null;
    }
    if (tree.resolveInner(pos, -1).name === "VariableDefinition" || !(word.text || context.explicit)) return null;

    const defined = new Set(["display", "controls"]);
    for (const [, names] of above().matchAll(
      /^(?:const|let|function|class|import)(?: \* as)? ([\w$]+|\{.*?\}|\[.*?\])/gm,
    ))
      for (const name of names.match(/[\w$]+/g) ?? []) defined.add(name);
    // The language's own completion offers what this cell defines.
    const own = new Set<string>();
    tree.iterate({
      mode: IterMode.IgnoreMounts,
      enter: ({ name, from, to }) => void (name === "VariableDefinition" && own.add(state.sliceDoc(from, to))),
    });
    const library = (await exportsOf("libration")).filter(({ label }) => !defined.has(label)).map(importing);
    const options = [...[...defined].map((label) => ({ label, type: "variable", boost: 1 })), ...library];
    return offer(options.filter(({ label }) => !own.has(label)));
  };
}
