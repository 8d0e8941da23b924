import { resolve } from "node:path";

/** A path as its typist meant it. `npm run` moves to the package's root, and notes in INIT_CWD where it was called. */
export function typedPath(path: string): string {
  const { INIT_CWD, npm_package_name } = process.env;
  const movedByNpm = INIT_CWD && npm_package_name === "holdline" && INIT_CWD !== process.cwd();
  return movedByNpm && path ? resolve(INIT_CWD, path) : path;
}
