/** Lengths are in characters as people count them, in any script. */
export const MAX_NAME = 24;
export const MAX_CHAT = 280;
export const MAX_MESSAGE_BYTES = 4096;
/** Of other devices, that one client may show beside its own. */
export const MAX_OTHER_TOKENS = 16;

export const PATCHES_PER_SECOND = 15;

/** Requests from one connection. */
export const REQUESTS_PER_SECOND = 30;
export const REQUEST_BURST = 60;
