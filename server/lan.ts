import { networkInterfaces } from "node:os";

/** The adapters of containers, virtual machines and VPNs, which a friend on the same Wi-Fi cannot reach. */
const VIRTUAL =
  /^(docker|br-|bridge|veth|virbr|lxc|lxd|cni|podman|vmnet|vmware|vbox|virtualbox|u?tun|tap|wg|tailscale|zt)/i;

export function isEverywhere(host: string): boolean {
  return host === "0.0.0.0" || host === "::";
}

/** The links by which this machine's networks reach a server that listens everywhere, the likeliest first. */
export function lanLinks(port: number): string[] {
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({ family, internal, address }) => family === "IPv4" && !internal && !address.startsWith("169.254."))
    .map(({ address }) => `http://${address}:${port}/`);
}
