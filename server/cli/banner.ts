import { renderUnicodeCompact } from "uqr";
import { isLoopback } from "#shared/protocol/loopback.ts";
import { isEverywhere, lanLinks } from "../lan.ts";

/** What a host sees at the start: the links to open, and a QR code of the one for friends. */
export function banner(host: string, port: number, publicUrl?: string): string {
  const everywhere = isEverywhere(host);
  const name = everywhere ? "localhost" : host;
  const local = `http://${name.includes(":") ? `[${name}]` : name}:${port}/`;
  const lan = everywhere ? lanLinks(port) : [];
  const isAlone = !publicUrl && lan.length === 0 && isLoopback(name);
  const cure = everywhere ? "Join a network" : "Leave out --host";
  return [
    "Holdline is running.",
    "",
    `  On this machine:  ${local}`,
    ...lan.map((address) => `  On your network:  ${address}`),
    ...(publicUrl ? [`  On the web:       ${publicUrl}`] : []),
    ...(isAlone ? ["", `  Only this machine can reach it. ${cure}, or put a tunnel in front, for friends.`] : []),
    "",
    renderUnicodeCompact(publicUrl ?? lan[0] ?? local, { border: 2 }).replace(/^/gm, "  "),
    "",
  ].join("\n");
}
