import { TIMEOUTS } from "../../server/services.ts";

// The command line, with rooms that close after half a second without players.
TIMEOUTS.emptyRoom = 500;
await import("../../server/cli/main.ts");
