import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { nextRandom } from "#shared/math/random.ts";
import { atEnd } from "./cleanup.ts";

/** A loopback TCP proxy that makes a network bad. Delays are one way, in milliseconds; bytes keep their order. */
export async function badNetwork(port: number, { delay = 0, jitter = 0, seed = 1 } = {}) {
  const random = { random: seed };
  const links = new Set<{ sockets: Socket[]; silent: boolean }>();
  let stalledUntil = 0;
  let down = false;
  let trap: { text: string; isDelivered: boolean; spring: () => void } | undefined;
  let gate = Promise.withResolvers<void>();
  gate.resolve();

  const server = createServer((near) => {
    if (down) return near.destroy();
    const far = connect(port, "127.0.0.1");
    const link = { sockets: [near, far], silent: false };
    links.add(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      let queue = Promise.resolve();
      const later = (act: () => void) => {
        const due = Math.max(stalledUntil, performance.now() + delay + nextRandom(random) * jitter);
        queue = queue
          .then(() => new Promise((go) => setTimeout(go, Math.max(0, due - performance.now()))))
          .then(() => gate.promise)
          .then(() => void (link.silent || act()));
      };
      const pass = (bytes: Buffer) => {
        if (from !== near || !trap || !bytes.includes(trap.text)) return to.write(bytes);
        if (trap.isDelivered) to.write(bytes);
        network.silence();
        trap.spring();
        trap = undefined;
      };
      from.setNoDelay().on("data", (bytes) => later(() => pass(bytes)));
      from.on("error", () => {}).on("close", () => later(() => (to.end(), links.delete(link))));
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const { port: ownPort } = server.address() as AddressInfo;
  const network = {
    port: ownPort,
    url: `http://127.0.0.1:${ownPort}`,
    /** Breaks each connection with this chance. */
    cut(chance = 1) {
      for (const link of links) if (nextRandom(random) < chance) link.sockets.forEach((socket) => socket.destroy());
    },
    /** The open connections carry nothing from now on, and no one is told. */
    silence() {
      for (const link of links) link.silent = true;
    },
    /** The same, from when a client next sends this text. If it `isDelivered`, only the answer is lost. */
    silenceAt(text: string, { isDelivered = false } = {}) {
      return new Promise<void>((spring) => (trap = { text, isDelivered, spring }));
    },
    setDelay: (milliseconds: number) => void (delay = milliseconds),
    stall(milliseconds: number) {
      stalledUntil = performance.now() + milliseconds;
    },
    /** Nothing passes until `release`. */
    hold: () => void (gate = Promise.withResolvers()),
    release: () => gate.resolve(),
    setDown(value: boolean) {
      down = value;
      if (down) network.cut();
    },
  };
  atEnd(() => void (network.cut(), server.close()));
  return network;
}
