/** What a thread of the pool can do. Each job takes one argument, and that and its result are copied between threads. */
export { checkFolder, checkFolderAndStages } from "../pack-folder.ts";
export { drawMap } from "../preview/picture.ts";
export { checkMap } from "./maps.ts";
export { packRecord, packRecording, verifyRecord } from "./records.ts";
export { playOn, replayToWave } from "./replays.ts";

export type Jobs = typeof import("./worker.ts");
