import { findProgram } from "../../scripts/chromium.ts";
import { atEnd } from "./cleanup.ts";
import { scratch } from "./cli.ts";
import { virtualDisplay } from "./display.ts";
import { freePort, service } from "./services.ts";
import { waitUntil } from "./wait.ts";

/** Opens WebKitGTK for the test. Playwright drives only its own build, so this speaks WebDriver, which is plain HTTP. */
export async function openWebKit() {
  const port = await freePort();
  // With no GPU, WebKit's threads would paint through Mesa's software driver, in which they now and then crash.
  const env = { ...(await virtualDisplay()), HOME: scratch(), WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1" };
  const driver = service(findProgram(["WebKitWebDriver"], "WEBKIT_DRIVER"), [`--port=${port}`], port, { env });
  await driver.start();
  atEnd(driver.stop);

  let address = `http://127.0.0.1:${port}/session`;
  async function call(path: string, body?: object, method = body ? "POST" : "GET") {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  address += `/${(await call("", { capabilities: {} })).sessionId}`;
  atEnd(() => call("", undefined, "DELETE"));

  /** Runs a function in the page. */
  const run = <T>(script: (...args: never[]) => T, ...args: unknown[]): Promise<Awaited<T>> =>
    call("/execute/sync", { script: `return (${script})(...arguments)`, args });

  /** Waits for an element whose name or text starts with `text`, and returns its path. */
  async function find(selector: string, text = "") {
    const search = (css: string, start: string) =>
      [...document.querySelectorAll(`#app ${css}`)].find((each) =>
        (each.ariaLabel ?? each.textContent!).trim().startsWith(start),
      );
    const element = await waitUntil(`WebKit shows ${selector} ${text}`, () => run(search, selector, text), 90_000, 200);
    // The driver would leave it at the edge, behind a bar.
    await run((found: Element) => found.scrollIntoView({ block: "center" }), element);
    return `/element/${Object.values(element)[0]}`;
  }

  async function clickAt({ x, y }: { x: number; y: number }) {
    const move = { type: "pointerMove", x: Math.round(x), y: Math.round(y) };
    const actions = [move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }];
    await call("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  /** Gives the page this size, whatever the window has around it. */
  async function resize(width: number, height: number) {
    const inner = () => run(() => [innerWidth, innerHeight]);
    const [outer, [wide, high]] = [await call("/window/rect"), await inner()];
    await call("/window/rect", { width: width + outer.width - wide, height: height + outer.height - high });
    await waitUntil(`WebKit is ${width} × ${height}`, async () => String(await inner()) === `${width},${height}`);
  }

  return {
    run,
    find,
    clickAt,
    resize,
    go: (url: string) => call("/url", { url }),
    press: async (name: string) => call(`${await find(":is(button, a)", name)}/click`, {}),
    type: async (selector: string, text: string) => call(`${await find(selector)}/value`, { text }),
    /** A PNG, in base 64. */
    screenshot: (): Promise<string> => call("/screenshot"),
  };
}
