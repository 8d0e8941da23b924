import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { request } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../scripts/chromium.ts";
import {
  button,
  clickCell,
  expectText,
  expectToast,
  figure,
  joinAs,
  startClassic,
  useBrowser,
} from "../support/browser.ts";
import { scratch, serve } from "../support/cli.ts";
import { useServer } from "../support/server.ts";
import { freePort, makeCertificate, service } from "../support/services.ts";
import { roadside } from "../support/sim.ts";

const server = useServer({ trustProxy: true });
const browser = useBrowser();

/** A real nginx with TLS, running the `location` block from the hosting page. */
async function startNginx() {
  const [folder, port] = [scratch(), await freePort()];
  const [location] = /location \/td\/ \{[^}]*\}/.exec(readFileSync("docs/hosting.md", "utf8"))!;
  makeCertificate({ cwd: folder });
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((name) => `${name}_temp_path ${folder};`)
    .join(" ");
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${temporary} server {
      listen 127.0.0.1:${port} ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem;
      ${location.replace("2567", String(server.port))}
    } }`,
  );
  const nginx = service(findProgram(["nginx"], "NGINX"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], port);
  await nginx.start();
  onTestFinished(nginx.stop);
  return `https://127.0.0.1:${port}/td/`;
}

/** A real Caddy, running the one line from the hosting page. With no host name, it seeks and installs no certificate. */
async function startCaddy() {
  const port = await freePort();
  const [, line] = /^caddy (reverse-proxy .*)$/m.exec(readFileSync("docs/hosting.md", "utf8"))!;
  const args = line.replace("2567", String(server.port)).replace("td.example.org", `:${port}`);
  const caddy = service(
    findProgram(["caddy"], "CADDY"),
    args.split(" "),
    port,
    { env: { HOME: scratch() } },
    "SIGKILL",
  );
  await caddy.start();
  onTestFinished(caddy.stop);
  return `http://127.0.0.1:${port}/`;
}

test.each([
  ["nginx", startNginx, {}],
  ["Caddy", startCaddy, {}],
  ["the headers of Cloudflare's tunnel", async () => `${server.url}/`, { "CF-Connecting-IP": "192.0.2.1" }],
])("behind %s, /metrics is closed however it is spelt, and its own port still has it", async (_, start, headers) => {
  const root = await start();
  const visitor = await request.newContext({ ignoreHTTPSErrors: true, extraHTTPHeaders: headers });
  onTestFinished(() => visitor.dispose());
  expect((await visitor.get(`${root}healthz`)).status()).toBe(200);
  for (const path of ["metrics", "Metrics", "metrics/", "metrics?a=1", "/metrics", "%6detrics", "r/..%2fmetrics"])
    expect(await (await visitor.get(root + path)).text(), path).not.toContain("holdline_rooms");
  expect((await visitor.get(`${root}metrics`, { headers: { Connection: "X-Forwarded-For" } })).status()).toBe(404);
  expect(await (await fetch(`${server.url}/metrics`)).text()).toContain("holdline_rooms");
});

test("behind an https proxy and under a path, pages, links, sockets and replays work", async () => {
  const root = await startNginx();
  const secure = { ignoreHTTPSErrors: true };
  const host = await browser.open(root.slice(0, -1), secure);
  const room = await startClassic(host);
  expect(room.link).toBe(`${root}r/${room.roomId}`);

  const friend = await browser.open(room.link, secure);
  const manifest = await (await friend.context().newCDPSession(friend)).send("Page.getAppManifest");
  expect(manifest).toMatchObject({ errors: [], manifest: { startUrl: root, scope: root, display: "kFullscreen" } });
  const { icons } = JSON.parse(manifest.data!);
  expect(icons.map(({ purpose }) => purpose)).toContain("maskable");
  for (const { src, sizes } of icons) {
    const png = await (await friend.request.get(new URL(src, manifest.url).href)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
  await joinAs(friend, "Bo");
  await button(friend, "Gun, 50").click();
  await clickCell(
    friend,
    roadside(server.matchOf(room).layout).find(({ x, y }) => x > 4 && y > 3)!,
  );
  await expectText(host.getByRole("list", { name: "Players" }), /Bo\s+50/);

  for (const name of ["Menu", "End match", "Yes"]) await button(host, name).click();
  await friend.goto((await friend.getByRole("link", { name: "Watch replay" }).getAttribute("href"))!);
  await friend.getByLabel("Timeline").waitFor();
  expect(friend.url()).toContain("/td/replay/");
});

test("a page left open while the server is upgraded reloads itself, and keeps its seat", async () => {
  const data = ["--data", scratch()];
  const old = await serve(data);
  const page = await browser.open(old.url);
  await startClassic(page);
  await button(page, /^Call wave 1/).click();
  await expectText(figure(page, "wave"), /^1$/);
  // A build is known by the name of its script, so this makes the page an older one.
  await page.evaluate(() => document.querySelector("script[src]")!.setAttribute("src", "./assets/index-older.js"));

  old.child.kill("SIGTERM");
  await old.exited;
  await Promise.all([page.waitForEvent("load"), serve([...data, "--port", old.port])]);
  await expectText(figure(page, "gold"), /^100$/);
  await expectText(figure(page, "wave"), /^1$/);
});

test.each([
  ["a proxy has no server behind it", (route) => route.fulfill({ status: 502, body: "Bad Gateway" })],
  ["the network is down", (route) => route.abort()],
])("when %s, hosting says that the server cannot be reached", async (_, answer) => {
  const page = await browser.open(server.url, {}, (blank) => blank.route("**/matchmake/**", answer));
  await page.getByLabel("Your name").fill("Ada");
  await button(page, "Host a game").click();
  await expectToast(page, "The server cannot be reached.");
});
