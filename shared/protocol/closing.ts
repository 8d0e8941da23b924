/** Why a join failed: the `code` of the error, and the HTTP status of the matchmaking request. */
export const JoinError = {
  invalid: 400,
  full: 409,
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
} as const;
