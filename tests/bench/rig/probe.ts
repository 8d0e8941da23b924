/** What a page has done so far. */
export interface Probe {
  frames: number;
  /** Milliseconds in the callbacks of those frames. */
  frameTime: number;
  drawCalls: number;
  mostDrawCalls: number;
  sprites: number;
  patches: number;
  /** In the WebGL contexts that are still alive. */
  textures(): number;
  /** From now on the page's time moves only by patches, each of which is followed by a frame. */
  followPatches(secondsEach: number): void;
}

declare global {
  var probe: Probe;
}

/**
 * Runs in a page, before its own scripts. Draw calls are counted and then dropped: where WebGL runs in software, they
 * would leave a few frames a second, and the script would be timed while it waits for them.
 */
export function installProbe(patchCode: number): void {
  const contexts = new Map<WeakRef<WebGL2RenderingContext>, Set<unknown>>();
  const waiting = new Map<number, FrameRequestCallback>();
  const [realFrame, realNow] = [requestAnimationFrame.bind(window), performance.now.bind(performance)];
  let [requests, stride, time] = [0, 0, 0];

  const probe: Probe = (window.probe = {
    frames: 0,
    frameTime: 0,
    drawCalls: 0,
    mostDrawCalls: 0,
    sprites: 0,
    patches: 0,
    textures: () =>
      [...contexts].reduce((sum, [gl, { size }]) => sum + (gl.deref()?.isContextLost() === false ? size : 0), 0),
    followPatches(seconds) {
      [stride, time] = [seconds * 1000, realNow()];
      performance.now = () => time;
    },
  });

  function frame(): void {
    const [callbacks, before, start] = [[...waiting.values()], probe.drawCalls, realNow()];
    waiting.clear();
    for (const callback of callbacks) callback(performance.now());
    probe.frameTime += realNow() - start;
    probe.mostDrawCalls = Math.max(probe.mostDrawCalls, probe.drawCalls - before);
    if (probe.drawCalls > before) probe.frames++;
  }
  window.requestAnimationFrame = (callback) => (waiting.set(++requests, callback), requests);
  window.cancelAnimationFrame = (request) => void waiting.delete(request);
  realFrame(function onFrame() {
    realFrame(onFrame);
    if (stride === 0) frame();
  });

  window.WebSocket = class extends WebSocket {
    constructor(url: string | URL, protocols?: string | string[]) {
      super(url, protocols);
      this.addEventListener("message", ({ data }) => {
        if (new Uint8Array(data)[0] !== patchCode) return;
        probe.patches++;
        time += stride;
        if (stride > 0) frame();
      });
    }
  };

  const gl = WebGL2RenderingContext.prototype;
  const draw = (vertices: number): void => {
    probe.drawCalls++;
    probe.sprites += vertices / 6;
  };
  gl.drawElements = gl.drawElementsInstanced = (_, count) => draw(count);
  gl.drawArrays = gl.drawArraysInstanced = (_, __, count) => draw(count);
  gl.clear = () => {};

  function texturesOf(context: WebGL2RenderingContext): Set<unknown> {
    const key = [...contexts.keys()].find((known) => known.deref() === context) ?? new WeakRef(context);
    if (!contexts.has(key)) contexts.set(key, new Set());
    return contexts.get(key)!;
  }
  const { createTexture, deleteTexture } = gl;
  const names = new WeakMap<WebGLTexture, symbol>();
  gl.createTexture = function () {
    const texture = createTexture.call(this);
    // Known by a name, since holding a texture would keep its context alive.
    texturesOf(this).add(names.set(texture, Symbol()).get(texture));
    return texture;
  };
  gl.deleteTexture = function (texture) {
    if (texture) texturesOf(this).delete(names.get(texture));
    deleteTexture.call(this, texture);
  };
}
