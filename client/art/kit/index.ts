export * from "./building.ts";
export * from "./creature.ts";
export * from "./paint.ts";
export * from "./palette.ts";
export * from "./shapes.ts";
