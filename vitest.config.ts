import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** These small files take longest. Started last, as their size would have it, they leave a core idle. */
const slowest = ["browser/site", "package/tarball"];

class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      [...slowest, ""].findIndex((name) => moduleId.endsWith(`${name}.test.ts`));
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 360_000,
    maxWorkers: 2,
    sequence: { sequencer: SlowestFirst },
  },
});
