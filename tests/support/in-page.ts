/** What runs in a page under test, ahead of the game's own code. Each function is sent there whole. */

/** Takes chance and the clock out of what a test looks at, since a busy machine can stall for seconds. */
export function keepCalm() {
  try {
    localStorage["holdline.frameRate"] ??= "10";
    localStorage["holdline.graphics"] ??= '"high"';
    // A card would come and go by the clock, at whatever place is free. The tests of cards turn them on.
    localStorage["holdline.showCards"] ??= "false";
  } catch {
    // Some tests block storage, and a blank page has none.
  }

  let chance = 1;
  Math.random = () => (chance = (chance * 48_271) % 2_147_483_647) / 2_147_483_647;

  // Every room has the same seed, but for a day's challenge, which has its own.
  const send = fetch;
  window.fetch = (url, init) => {
    if (!String(url).includes("/matchmake/create/")) return send(url, init);
    const setup = { ...JSON.parse(init!.body as string), ...window["nextSetup"] };
    delete window["nextSetup"];
    return send(url, { ...init, body: JSON.stringify(setup.daily ? setup : { seed: 1, ...setup }) });
  };

  // A chat line over the board stays.
  addEventListener("animationstart", ({ animationName, target }) => {
    if (animationName === "pass") (target as HTMLElement).style.animationPlayState = "paused";
  });

  // Counts the pictures of terrain that a worker has yet to bring.
  window["paintings"] = 0;
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...args) {
    if (args[0]?.area) {
      window["paintings"]++;
      this.addEventListener("message", () => window["paintings"]--, { once: true });
    }
    postMessage.apply(this, args as never);
  };

  const toasts: string[] = (window["toasts"] = []);
  let last: Element | null;
  new MutationObserver(() => {
    const toast = document.querySelector(".toasts[role=status] > p");
    if (toast && toast !== last && toast.checkVisibility()) toasts.push((last = toast).textContent!);
  }).observe(document, { childList: true, subtree: true });
}

/** Keeps the page's requests back until `window.release()`. Its pings, of one byte, pass, so the socket counts as alive. */
export function holdRequests() {
  const { send } = WebSocket.prototype;
  const held: (() => void)[] = [];
  WebSocket.prototype.send = function (data) {
    const bytes = new Uint8Array(data as ArrayBuffer).slice();
    if (bytes.length === 1) send.call(this, bytes);
    else held.push(() => send.call(this, bytes));
  };
  window["release"] = () => {
    WebSocket.prototype.send = send;
    for (const pass of held) pass();
  };
}

/**
 * Resolves after two frames or more, which span `milliseconds`. By then the page has measured what was new, and has run
 * the effects that it puts off until after a frame.
 */
export async function frames(milliseconds = 0) {
  const next = () => new Promise<number>((drawn) => requestAnimationFrame((time) => setTimeout(drawn, 0, time)));
  await document.fonts.ready;
  const start = await next();
  while ((await next()) < start + milliseconds);
}
