import type { Drawing, Pen } from "../drawing.ts";
import { newPen } from "../raster.ts";
import { TURN } from "./shapes.ts";

/** The silhouette is spread by copies of itself in so many directions. */
const DIRECTIONS = 8;

/** In memory, where many small copies cost less than on the GPU. */
let scratch: [figure: Pen, sticker: Pen] | undefined;

/** A drawing with a line of colour, `width` units wide, all round its silhouette. */
export function rimmed(art: Drawing, colour: string, width: number): Drawing {
  const box = {
    left: art.left - width,
    top: art.top - width,
    width: art.width + 2 * width,
    height: art.height + 2 * width,
  };
  function paint(pen: Pen): void {
    const { a: scaleX, d: scaleY, e: x, f: y } = pen.getTransform();
    // Whole pixels of the pen's canvas, so that copying blurs nothing.
    const [left, top] = [Math.floor(x + box.left * scaleX), Math.floor(y + box.top * scaleY)];
    const [figure, sticker] = (scratch ??= [newPen(1, 1, true), newPen(1, 1, true)]);
    for (const { canvas } of scratch) {
      canvas.width = Math.ceil(box.width * scaleX) + 1;
      canvas.height = Math.ceil(box.height * scaleY) + 1;
    }
    figure.setTransform(scaleX, 0, 0, scaleY, x - left, y - top);
    art.paint(figure);
    outline(sticker, figure.canvas, colour, width * scaleX);
    pen.save();
    pen.resetTransform();
    pen.drawImage(sticker.canvas, left, top);
    pen.restore();
  }
  return { ...box, paint };
}

function outline(pen: Pen, figure: HTMLCanvasElement, colour: string, pixels: number): void {
  for (let angle = 0; angle < TURN; angle += TURN / DIRECTIONS)
    pen.drawImage(figure, Math.cos(angle) * pixels, Math.sin(angle) * pixels);
  pen.globalCompositeOperation = "source-in";
  pen.fillStyle = colour;
  pen.fillRect(0, 0, figure.width, figure.height);
  pen.globalCompositeOperation = "source-over";
  pen.drawImage(figure, 0, 0);
}
