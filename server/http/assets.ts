import type { ServerResponse } from "node:http";
import { extname, join } from "node:path";
import express, { type Router } from "express";
import { BUILT_PAGES } from "../paths.ts";

const FOLDER = join(BUILT_PAGES, "assets");
/** Their names hold a hash of what is in them. */
const FOR_EVER = { immutable: true, maxAge: "1y" };
/** The kinds of file that the build has also compressed. */
const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };

/** The page's built files. A browser that takes Brotli gets the build's own copy, and any other the plain file. */
export function assets(): Router {
  const compressed = express.static(FOLDER, { ...FOR_EVER, acceptRanges: false, setHeaders: describeCompressed });
  return express
    .Router()
    .use((request, response, next) => {
      const { url, path } = request;
      if (!TYPES[extname(path)] || !request.acceptsEncodings("br")) return next();
      request.url = `${path}.br`;
      compressed(request, response, (error) => {
        request.url = url;
        next(error);
      });
    })
    .use(express.static(FOLDER, FOR_EVER));
}

function describeCompressed(response: ServerResponse, path: string): void {
  response.setHeader("Content-Type", `${TYPES[extname(path.slice(0, -".br".length))]}; charset=utf-8`);
  response.setHeader("Content-Encoding", "br");
  response.setHeader("Vary", "Accept-Encoding");
}
