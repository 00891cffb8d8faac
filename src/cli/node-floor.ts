// Imports nothing and uses no recent syntax, so that an old Node gets this far.

/** As `engines` in package.json has it. */
export const oldestNode = "20.19";

/** What to tell someone whose Node is too old, if it is. */
export function oldNodeMessage(version: string = process.versions.node): string | undefined {
  if (version.localeCompare(oldestNode, "en", { numeric: true }) >= 0) return undefined;
  return `libration needs Node ${oldestNode} or later, and this is Node ${version}. See https://nodejs.org.`;
}
