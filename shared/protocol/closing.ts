/** Why a join failed: the `code` of the error, and the HTTP status of the matchmaking request. */
export const JoinError = {
  invalid: 400,
  /** Kicked, or locked out. */
  barred: 403,
  /** No seat is free, though there may be room to watch. */
  full: 409,
  /** A rejoin found the seat in another tab. */
  replaced: 410,
  /** The room was saved by a newer Holdline. */
  tooNew: 426,
  tooMany: 429,
  /** Try again soon. */
  unavailable: 503,
  /** Colyseus's own code for an unknown room. */
  noRoom: 522,
} as const;

/** Why the server closed a socket, beyond Colyseus's own codes. A client does not reconnect after these. */
export const Closed = {
  /** The same token joined again. */
  replaced: 4100,
  /** The room met a fault of the server's. */
  fault: 4101,
  /** No player came back. */
  abandoned: 4102,
  kicked: 4103,
  /** It kept on sending far past the limit. */
  flooding: 4104,
} as const;
