import { afterEach, expect, test, vi } from "vitest";
import { createMemory } from "../../src/numerics/wasm-memory.js";

afterEach(() => vi.restoreAllMocks());

function allowPages(most) {
  vi.spyOn(WebAssembly, "Memory").mockImplementation(function ({ initial }) {
    if (initial > most) throw new RangeError("could not allocate memory");
  });
}

test("a memory that is refused blames its size only if a small one can be had", () => {
  allowPages(100);
  expect(() => createMemory({ initial: 1000 })).toThrow(/needs 66 MB.*lower resolution/);
  allowPages(0);
  expect(() => createMemory({ initial: 1000 })).toThrow(/ulimit -v.*--disable-wasm-trap-handler/);
});
