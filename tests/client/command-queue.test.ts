import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { REQUESTS_PER_SECOND } from "#shared/protocol/limits.ts";
import { CommandQueue } from "../../client/net/command-queue.ts";
import { OFFLINE } from "../../client/net/reply.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Gives the queue a new connection, and returns what that carries, each with the means to answer it. */
function connect(queue: CommandQueue) {
  const sent = [];
  queue.connected((type, payload) => new Promise((answer) => sent.push({ type, ...payload, answer })));
  return sent;
}

const ids = (sent) => sent.map(({ id }) => id);

test("online, a command does not wait for the answer to the one before", () => {
  const queue = new CommandQueue("k");
  const sent = connect(queue);
  for (const id of [1, 2, 3]) void queue.add("sell", { id });
  expect(ids(sent)).toEqual([1, 2, 3]);
});

test("a new connection gets the unanswered commands in the order given, under the same keys", async () => {
  const queue = new CommandQueue("k");
  const first = connect(queue);
  const replies = [1, 2, 3, 4].map((id) => queue.add("sell", { id }));
  first[0].answer({ ok: false, reason: "not-allowed" });
  // The third never hears that its socket is dead.
  for (const index of [3, 1]) first[index].answer(OFFLINE);
  await vi.advanceTimersByTimeAsync(5000);

  const second = connect(queue);
  void queue.add("sell", { id: 5 });
  expect(ids(second)).toEqual([2, 3, 4, 5]);
  expect(second.map(({ key }) => key)).toEqual(["k-1", "k-2", "k-3", "k-4"]);
  for (const { answer } of second) answer({ ok: true });
  expect((await Promise.all(replies)).map(({ ok }) => ok)).toEqual([false, true, true, true]);
});

test("a long backlog keeps to the limit on requests, and a new command does not overtake it", async () => {
  const queue = new CommandQueue("k");
  const given = Array.from({ length: 100 }, (_, id) => id);
  for (const id of given) void queue.add("sell", { id });
  const sent = connect(queue);
  void queue.add("sell", { id: 100 });
  expect(sent).toHaveLength(REQUESTS_PER_SECOND);
  await vi.advanceTimersByTimeAsync(3000);
  expect(ids(sent)).toEqual([...given, 100]);
});

test("a command is given up after 30 s, or with its match, and is then never sent", async () => {
  const queue = new CommandQueue("k");
  const old = queue.add("sell", { id: 1 });
  await vi.advanceTimersByTimeAsync(29_000);
  const recent = queue.add("sell", { id: 2 });
  await vi.advanceTimersByTimeAsync(1000);
  expect(await old).toEqual(OFFLINE);
  expect(ids(connect(queue))).toEqual([2]);
  queue.clear();
  expect(await recent).toEqual(OFFLINE);
  expect(connect(queue)).toEqual([]);
});
