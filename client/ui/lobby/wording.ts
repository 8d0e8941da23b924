export const WALLETS = [
  { id: "separate", name: "A wallet each" },
  { id: "shared", name: "One shared wallet" },
] as const;
