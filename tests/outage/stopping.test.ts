import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { atEnd, withCleanup } from "../support/cleanup.ts";
import { scratch, serve } from "../support/cli.ts";
import { holdWriteLock } from "../support/disk.ts";
import { freePort } from "../support/services.ts";
import { waitUntil } from "../support/wait.ts";
import { buildUnsaved, expectBothTowersStored, expectWhole, rejoin, startMatch } from "./play.ts";

const RESTARTING = 4001;

async function stopWithUnsavedPlay() {
  const data = scratch();
  const server = await serve(["--data", data]);
  const room = await startMatch(server.url);
  const release = holdWriteLock(data);
  await buildUnsaved(room);
  server.child.kill("SIGTERM");
  expect(await room.closed).toBe(RESTARTING);
  return { flags: ["--data", data], server, room, release };
}

test.concurrent(
  "a server told to stop waits for a store that is down, and saves if it returns",
  withCleanup(async () => {
    const { flags, server, room, release } = await stopWithUnsavedPlay();
    await waitUntil("the log says that it waits", () => server.output.stdout.includes("waiting for the store"));
    release();
    expect(await server.exited).toBe(0);
    await expectBothTowersStored(server, flags, room);
  }),
);

test.concurrent(
  "if the store does not return, it exits with 1 and logs which rooms lost play",
  withCleanup(async () => {
    const { flags, server, room, release } = await stopWithUnsavedPlay();
    expect(await server.exited).toBe(1);
    expect(server.output.stdout).toMatch(new RegExp(`${room.roomId}.*play was lost`));
    release();
    const { url } = await serve(flags);
    await expectWhole(url, await rejoin(url, room), ["place"]);
  }),
);

test.concurrent(
  "if the store is down and all play is saved, it exits with 0",
  withCleanup(async () => {
    const data = scratch();
    const server = await serve(["--data", data]);
    const room = await startMatch(server.url);
    await room.request("pause", { paused: true });
    atEnd(holdWriteLock(data));
    server.child.kill("SIGTERM");
    expect(await server.exited).toBe(0);
    expect(server.output.stdout).not.toContain("play was lost");
  }),
);

/** Plays less than is saved in the ordinary way, has `hangUp` stop the server, and looks for the last tick. */
async function expectFinalSave(url: string, data: string, hangUp: () => Promise<void>) {
  const room = await startMatch(url);
  await waitUntil("a second has been played", () => room.state.tick > 30);
  await hangUp();
  expect(await room.closed).toBe(RESTARTING);
  const back = await rejoin((await serve(["--data", data])).url, room);
  expect(back.state.tick).toBeGreaterThanOrEqual(room.state.tick);
}

test.concurrent(
  "SIGHUP saves as SIGTERM does, also when no one reads the log any more",
  withCleanup(async () => {
    const data = scratch();
    const { url, child, exited } = await serve(["--data", data]);
    child.stdout.destroy();
    await expectFinalSave(url, data, async () => {
      child.kill("SIGHUP");
      expect(await exited).toBe(0);
    });
  }),
);

test.concurrent(
  "closing the server's terminal saves, and ends the process",
  withCleanup(async () => {
    const [data, port] = [scratch(), await freePort()];
    const command = `echo $$; exec '${process.execPath}' server/cli/main.ts --host 127.0.0.1 --port ${port} --data '${data}'`;
    const terminal = spawn("script", ["--quiet", "--command", command, "/dev/null"], {
      env: { ...process.env, SHELL: "/bin/sh" },
    });
    atEnd(() => terminal.kill("SIGKILL"));
    let screen = "";
    terminal.stdout.on("data", (text) => (screen += text));
    await waitUntil("the server is ready", () => screen.includes("Holdline is running"));
    await expectFinalSave(`http://127.0.0.1:${port}`, data, async () => {
      terminal.kill("SIGKILL");
      // An orphan may stay listed as a zombie, but has no working folder then.
      await waitUntil("the server has ended", () => !existsSync(`/proc/${parseInt(screen)}/cwd`));
    });
  }),
);
