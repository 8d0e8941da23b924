import { killSuite } from "../store/kills.ts";
import { scratch } from "../support/cli.ts";

killSuite(async () => ({ data: scratch() }));
