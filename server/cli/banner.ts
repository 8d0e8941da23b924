import { networkInterfaces } from "node:os";
import { renderUnicodeCompact } from "uqr";

/** What a host sees at the start: the links to open, and a QR code of the one for friends. */
export function banner(host: string, port: number, publicUrl?: string): string {
  const everywhere = host === "0.0.0.0" || host === "::";
  const link = (name: string): string => `http://${name.includes(":") ? `[${name}]` : name}:${port}/`;
  const local = link(everywhere ? "localhost" : host);
  const lan = everywhere ? lanAddresses().map(link) : [];
  return [
    "Holdline is running.",
    "",
    `  On this machine:  ${local}`,
    ...lan.map((address) => `  On your network:  ${address}`),
    ...(publicUrl ? [`  On the web:       ${publicUrl}`] : []),
    "",
    renderUnicodeCompact(publicUrl ?? lan[0] ?? local, { border: 2 }).replace(/^/gm, "  "),
    "",
  ].join("\n");
}

function lanAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => address);
}
