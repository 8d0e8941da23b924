import { spawn } from "node:child_process";
import { createServer } from "vite";

/** Runs the server, restarted when its code or a pack changes, behind Vite, which reloads the page. */
const port = process.env.PORT ?? "2567";
const watched = ["server", "shared"].map((folder) => `--watch-path=${folder}`);
const server = spawn(process.execPath, [...watched, "server/cli/main.ts", "serve", "--port", port], {
  stdio: ["ignore", "ignore", "inherit"],
});
process.once("exit", () => server.kill());

const target = `http://127.0.0.1:${port}`;
const vite = await createServer({
  server: {
    // A room's socket is at /PROCESS/CODE.
    proxy: { "^/(api|matchmake|healthz)": target, "^/[\\w-]+/[A-Z0-9]{6}\\?sessionId=": { target, ws: true } },
  },
});
await vite.listen();
vite.printUrls();
