import { useEffect } from "preact/hooks";

/** Lets a mouse move a scrolling box as a finger does: by dragging its ground, or sideways by the wheel. */
export function usePanning(box: { current: HTMLElement | null }): void {
  useEffect(() => {
    const scroller = box.current!;
    const move = (left: number, top: number): void => scroller.scrollBy({ left, top, behavior: "instant" });
    let last: PointerEvent | undefined;

    scroller.addEventListener("pointerdown", (event) => {
      // A press on the box itself is on its scroll bar.
      const isOnGround = event.target !== scroller && !(event.target as Element).closest("button");
      if (event.pointerType !== "mouse" || event.button !== 0 || !isOnGround) return;
      scroller.setPointerCapture(event.pointerId);
      last = event;
    });
    scroller.addEventListener("pointermove", (event) => {
      if (!last) return;
      move(last.clientX - event.clientX, last.clientY - event.clientY);
      last = event;
    });
    scroller.addEventListener("lostpointercapture", () => (last = undefined));
    scroller.addEventListener(
      "wheel",
      (event) => {
        const isSideways = scroller.offsetWidth >= scroller.offsetHeight;
        if (!isSideways || event.ctrlKey || Math.abs(event.deltaX) >= Math.abs(event.deltaY)) return;
        event.preventDefault();
        move(event.deltaY, 0);
      },
      { passive: false },
    );
  }, []);
}
