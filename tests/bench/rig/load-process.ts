import type { Socket } from "node:net";
import { Client, Protocol, type Room, type SeatReservation } from "@colyseus/sdk";
import type { WebSocket } from "ws";

/** SDK clients on loopback. They read every frame, but decode neither state nor events, so that they stay cheap. */

const MOST_SOCKETS = 10_000;
/** In milliseconds. */
const LIFE = 15 * 60_000;

/** What a player sends, and the milliseconds between one request and the next. */
export interface Script {
  requests: ({ type: string } & Record<string, unknown>)[];
  interval: number;
}

export interface Answers {
  waits: number[];
  refused: number;
}

export interface Received {
  /** As read from the TCP socket, so with WebSocket framing. */
  bytes: number;
  patches: number;
}

interface Guest {
  room: Room;
  socket: Socket;
  patches: number;
  timer?: NodeJS.Timeout;
}

const client = new Client(`http://127.0.0.1:${Number(process.argv[2])}`);
const guests = new Map<string, Guest>();
let since = { cpu: process.cpuUsage(), time: performance.now() };

async function enter(reservation: SeatReservation): Promise<void> {
  const room = await client.consumeSeatReservation(reservation);
  const { ws } = room.connection.transport as unknown as { ws: WebSocket & { _socket: Socket } };
  const guest: Guest = { room, socket: ws._socket, patches: 0 };
  const decode = ws.onmessage!;
  ws.onmessage = null;
  ws.binaryType = "nodebuffer";
  ws.on("message", (data: Buffer) => {
    if (data[0] === Protocol.ROOM_STATE_PATCH) guest.patches++;
    else if (data[0] !== Protocol.ROOM_STATE && data[0] !== Protocol.ROOM_DATA) decode({ data } as never);
  });
  room.reconnection.enabled = false;
  room.onLeave(() => {
    clearTimeout(guest.timer);
    guests.delete(reservation.sessionId);
  });
  guests.set(reservation.sessionId, guest);
  await roundTrip(guest);
}

function roundTrip({ room }: Guest): Promise<unknown> {
  return new Promise((resolve) => room.ping(resolve));
}

/** The milliseconds that commands have waited for their answers, and how many of them were refused. */
let answers: Answers = { waits: [], refused: 0 };

/** Sends the requests in turn, round and round. Only commands are timed. */
function follow(guest: Guest, script: Script, next: number, delay: number): void {
  guest.timer = setTimeout(() => {
    const { type, ...payload } = script.requests[next % script.requests.length]!;
    const sentAt = performance.now();
    guest.room.request(type, payload).then(
      () => type !== "point" && answers.waits.push(performance.now() - sentAt),
      () => answers.refused++,
    );
    follow(guest, script, next + 1, script.interval);
  }, delay);
}

const calls = {
  async join(reservations: SeatReservation[]): Promise<void> {
    if (guests.size + reservations.length > MOST_SOCKETS) throw new Error(`The limit is ${MOST_SOCKETS} sockets.`);
    await Promise.all(reservations.map(enter));
  },

  keepBusy(scripts: Record<string, Script>): void {
    for (const [session, script] of Object.entries(scripts)) {
      const guest = guests.get(session)!;
      clearTimeout(guest.timer);
      follow(guest, script, 0, Math.random() * script.interval * Math.min(4, script.requests.length));
    }
  },

  answers(): Answers {
    const taken = answers;
    answers = { waits: [], refused: 0 };
    return taken;
  },

  async received(): Promise<Received[]> {
    await Promise.all([...guests.values()].map(roundTrip));
    return [...guests.values()].map(({ socket, patches }) => ({ bytes: socket.bytesRead, patches }));
  },

  busy(): number {
    const { user, system } = process.cpuUsage(since.cpu);
    const share = (user + system) / 1000 / (performance.now() - since.time);
    since = { cpu: process.cpuUsage(), time: performance.now() };
    return share;
  },
};
export type Calls = typeof calls;

process.on("message", async ({ name, argument }: { name: keyof Calls; argument: never }) => {
  process.send!({ result: await calls[name](argument) });
});
process.once("disconnect", () => process.exit());
setTimeout(() => process.exit(1), LIFE);
