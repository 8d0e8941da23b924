import { defineConfig } from "vitest/config";

export default defineConfig({
  root: "client",
  // Relative addresses let one build be served under any path.
  base: "./",
  build: { outDir: "../dist/client", emptyOutDir: true, chunkSizeWarningLimit: 1200 },
  test: {
    root: ".",
    projects: [
      { test: { name: "unit", include: ["tests/{sim,content,client,room,cli}/**/*.test.ts"], testTimeout: 60_000 } },
      {
        test: {
          name: "browser",
          include: ["tests/browser/**/*.test.ts"],
          fileParallelism: false,
          testTimeout: 180_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
});
