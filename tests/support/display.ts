import { spawn } from "node:child_process";
import { once } from "node:events";
import { findProgram } from "../../scripts/chromium.ts";
import { atEnd } from "./cleanup.ts";

/** Starts a virtual display for the test, and returns an environment that uses it. */
export async function virtualDisplay() {
  const args = ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"];
  const xvfb = spawn(findProgram(["Xvfb"], "XVFB"), args, { stdio: ["ignore", "pipe", "ignore"] });
  atEnd(() => xvfb.kill());
  const [number] = await once(xvfb.stdout, "data");
  return { ...process.env, DISPLAY: `:${String(number).trim()}` };
}
