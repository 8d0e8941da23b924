import { once } from "node:events";
import { get } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { banner } from "../../server/cli/banner.ts";
import { createApp } from "../../server/http/app.ts";

vi.mock("node:os", async (actual) => {
  const ipv4 = (address: string, internal = false) => [{ family: "IPv4", address, internal }];
  const networkInterfaces = () => ({
    lo: ipv4("127.0.0.1", true),
    docker0: ipv4("172.17.0.1"),
    eth0: ipv4("169.254.3.4"),
    wlan0: ipv4("192.168.1.20"),
  });
  return { ...(await actual<object>()), networkInterfaces };
});
// The page as it is written, so that this needs no build.
vi.mock("../../server/paths.ts", async (actual) => ({ ...(await actual<object>()), BUILT_PAGES: "client" }));

/** What the page is told by a server that was given `host`. It really listens on loopback alone. */
async function offered({ host = "0.0.0.0", publicUrl = "", headers = {}, from = "127.0.0.1" }) {
  const services = { limits: {}, sharing: "links", publicUrl: publicUrl ? new URL(publicUrl) : undefined };
  const server = createApp(services as never, host).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  server.on("connection", (socket) => Object.defineProperty(socket, "remoteAddress", { value: from }));
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const [response] = await once(get(`http://127.0.0.1:${port}/r/ACD346`, { headers, agent: false }), "response");
  const html = Buffer.concat(await response.toArray()).toString();
  return /name="invite-root" content="(.*?)"/.exec(html)![1].replace(String(port), "PORT");
}

test.each(["localhost", "127.0.0.1", "[::1]"])(
  "a host who opens %s is offered the address on the LAN",
  async (host) => {
    expect(await offered({ headers: { host } })).toBe("http://192.168.1.20:PORT/");
  },
);

test("--public-url comes before the address on the LAN", async () => {
  expect(await offered({ publicUrl: "https://example.org/td/" })).toBe("https://example.org/td/");
});

test.each([
  ["a visitor from elsewhere who names localhost", { from: "203.0.113.9" }],
  ["a visitor through a proxy on this machine", { headers: { "x-forwarded-for": "203.0.113.9" } }],
  ["a site whose name leads to loopback", { headers: { host: "localhost.example.org" } }],
  ["the host of a server that listens on loopback only", { host: "127.0.0.1" }],
])("%s is not told the address on the LAN", async (_, visit) => {
  expect(await offered(visit)).toBe("");
});

test("the banner lists the real network first, and warns when only this machine can reach the server", () => {
  expect(banner("0.0.0.0", 80).match(/(?<=network: +http:..)[\d.]+/g)).toEqual(["192.168.1.20", "172.17.0.1"]);
  const warns = (...args: Parameters<typeof banner>) => banner(...args).includes("Only this machine");
  expect([warns("127.0.0.1", 80), warns("::1", 80), warns("localhost", 80)]).toEqual([true, true, true]);
  expect([warns("::", 80), warns("192.168.1.20", 80), warns("::1", 80, "https://example.org/")]).not.toContain(true);
});
