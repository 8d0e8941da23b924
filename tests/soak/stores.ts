import { atEnd } from "../support/cleanup.ts";
import { scratch } from "../support/cli.ts";
import { forbidWrites, holdWriteLock } from "../support/disk.ts";
import { badNetwork } from "../support/proxy.ts";
import { startPostgres, viaPort } from "../support/services.ts";

/** One server's store. Each outage takes the server's process id, and returns what ends it. */
export interface FaultyStore {
  flags: string[];
  outages: Record<string, (pid: number) => Promise<() => void>>;
}

/** Each sets up what its servers share, and returns what makes a store. */
export const STORES = {
  sqlite: async () => async (): Promise<FaultyStore> => {
    const data = scratch();
    return {
      flags: ["--data", data],
      outages: { "held lock": async () => holdWriteLock(data), "failing disk": async (pid) => forbidWrites(pid) },
    };
  },

  async postgres() {
    const postgres = await startPostgres();
    atEnd(postgres.remove);
    return async (): Promise<FaultyStore> => {
      const network = await badNetwork(postgres.port);
      const endsByItself = () => {};
      return {
        flags: ["--database", viaPort(await postgres.newDatabase(), network.port)],
        outages: {
          "cut connections": async () => (network.setDown(true), () => network.setDown(false)),
          "frozen network": async () => (network.hold(), network.release),
          "silent connections": async () => (network.silence(), endsByItself),
          "unanswered commit": () => network.silenceAt("commit", { isDelivered: true }).then(() => endsByItself),
        },
      };
    };
  },
};
