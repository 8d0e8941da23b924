import { execFileSync, spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { atEnd } from "./cleanup.ts";
import { scratch } from "./cli.ts";

/** Takes SQLite's write lock from a connection of its own, and returns what releases it. */
export function holdWriteLock(data: string) {
  const db = new Sqlite(join(data, "holdline.db"));
  db.exec("pragma busy_timeout = 10000; begin immediate");
  return () => {
    db.exec("rollback");
    db.close();
  };
}

/** Lets a process write no byte to any file, and returns what lifts that if the process is still there. */
export function forbidWrites(pid: number) {
  const limit = (bytes: string) => [`--pid=${pid}`, `--fsize=${bytes}:`];
  execFileSync("prlimit", limit("0"));
  return () => void spawnSync("prlimit", limit("unlimited"));
}

/**
 * A folder on a disk that can be filled: a small tmpfs or, where mounting is not allowed, a limit on the size of the
 * writer's files.
 */
export function smallDisk() {
  const folder = scratch();
  const isMounted = spawnSync("mount", ["-t", "tmpfs", "-o", "size=8m", "tmpfs", folder]).status === 0;
  if (isMounted) atEnd(() => execFileSync("umount", ["--lazy", folder]));
  const ballast = join(folder, "ballast");
  return {
    folder,
    /** Returns what makes room again. */
    fill(writer: number) {
      if (!isMounted) return forbidWrites(writer);
      try {
        writeFileSync(ballast, Buffer.alloc(8 << 20));
      } catch (error) {
        if (error.code !== "ENOSPC") throw error;
      }
      return () => rmSync(ballast);
    },
  };
}
