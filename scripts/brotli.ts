import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";
import type { Plugin } from "vite";

/** Quality 11 takes twice as long, to save another 1.5%. */
const SETTINGS = { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } };

/** Writes `FILE.br` beside each script and style sheet: a seventh smaller than a server can afford on each request. */
export function brotli(): Plugin {
  return {
    name: "brotli",
    async writeBundle({ dir }, bundle) {
      const paths = Object.keys(bundle).flatMap((name) => (/\.(js|css)$/.test(name) ? join(dir!, name) : []));
      const squeeze = async (path: string): Promise<void> =>
        writeFile(`${path}.br`, await promisify(brotliCompress)(await readFile(path), SETTINGS));
      await Promise.all(paths.map(squeeze));
    },
  };
}
