/** Lets the tabs of one browser ask each other who holds a seat, so that a second tab does not take it unasked. */

/** Milliseconds to wait for another tab to answer. */
const WAIT = 200;
const CHANNEL = "holdline.seats";

export function isHeldByAnotherTab(seat: string): Promise<boolean> {
  const channel = new BroadcastChannel(CHANNEL);
  return new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }) => data.held === seat && resolve(true);
    channel.postMessage({ asked: seat });
    setTimeout(resolve, WAIT, false);
  }).finally(() => channel.close());
}

/** Answers for a seat while `holds` says so, until the result is called. */
export function answerFor(seat: string, holds: () => boolean): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }) => data.asked === seat && holds() && channel.postMessage({ held: seat });
  return () => channel.close();
}
