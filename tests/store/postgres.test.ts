import { afterAll } from "vitest";
import { startPostgres } from "../support/services.ts";
import { storeSuite } from "./suite.ts";

const postgres = await startPostgres();
afterAll(() => postgres.remove());

storeSuite({
  newPlace: async () => ({ database: await postgres.newDatabase() }),
  async breakDown() {
    await postgres.stop();
    return postgres.start;
  },
});
