import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../scripts/chromium.ts";
import { button, clickCell, expectText, figure, joinAs, startClassic, useBrowser } from "../support/browser.ts";
import { scratch, serve } from "../support/cli.ts";
import { useServer } from "../support/server.ts";
import { freePort, service } from "../support/services.ts";
import { roadside } from "../support/sim.ts";

const server = useServer({ trustProxy: true });
const browser = useBrowser();

/** A real nginx with TLS, running the `location` block from the hosting page. */
async function startNginx() {
  const [folder, port] = [scratch(), await freePort()];
  const [location] = /location \/td\/ \{[^}]*\}/.exec(readFileSync("docs/hosting.md", "utf8"))!;
  execFileSync(
    "openssl",
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem".split(" "),
    { cwd: folder, stdio: "ignore" },
  );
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

test("behind an https proxy and under a path, pages, links, sockets and replays work", async () => {
  const root = await startNginx();
  const secure = { ignoreHTTPSErrors: true };
  const host = await browser.open(root.slice(0, -1), secure);
  const room = await startClassic(host);
  expect(room.link).toBe(`${root}r/${room.roomId}`);

  const friend = await browser.open(room.link, secure);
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
  await expectText(page.locator("body"), "The server cannot be reached.");
});
