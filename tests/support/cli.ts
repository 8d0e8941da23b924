import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { atEnd } from "./cleanup.ts";
import { waitUntil } from "./wait.ts";

/** A folder that is removed after the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "holdline-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

const FROM_SOURCE = [process.execPath, "server/cli/main.ts"];

function launch(args: string[], env: object, [node, ...script]: string[]) {
  const child = spawn(node, [...script, ...args], {
    env: { ...process.env, HOLDLINE_DATA: scratch(), ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  const exited = once(child, "close").then(([code]) => code as number | null);
  atEnd(async () => void (child.kill("SIGKILL"), await exited));
  return { child, output, exited };
}

/** Runs the command line to its end. */
export async function holdline(args: string[], env = {}, command = FROM_SOURCE) {
  const { output, exited } = launch(args, env, command);
  return { code: await exited, ...output };
}

/** Starts `holdline` as a process of its own, on loopback, and waits until it is ready. */
export async function serve(args: string[] = [], env = {}, command = FROM_SOURCE) {
  const launched = launch(["--host", "127.0.0.1", ...args], { PORT: "0", ...env }, command);
  const link = () => {
    if (launched.child.exitCode !== null) throw new Error(launched.output.stderr);
    return /http:\/\/127\.0\.0\.1:(\d+)/.exec(launched.output.stdout);
  };
  const [url, port] = await waitUntil("the server is ready", link, 90_000);
  return { ...launched, url, port };
}
