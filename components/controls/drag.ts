import type { PointerEventHandler } from 'preact';

type Handler = PointerEventHandler<HTMLElement>;

/** Measured once for each drag, since measuring makes the browser lay out the page. */
const boxes = new WeakMap<Element, DOMRect>();

/**
 * Handlers that report how far across an element the pointer is, from 0 to 1, while it is held.
 * Give the element the class `draggable`, and the keyboard another way to do the same.
 */
export function dragAcross(onDrag: (across: number) => void): {
  onPointerDown: Handler;
  onPointerMove: Handler;
} {
  const report: Handler = ({ currentTarget, clientX }) => {
    const box = boxes.get(currentTarget);
    if (box) onDrag(Math.min(1, Math.max(0, (clientX - box.left) / box.width)));
  };
  return {
    onPointerDown: (event) => {
      boxes.set(event.currentTarget, event.currentTarget.getBoundingClientRect());
      event.currentTarget.setPointerCapture(event.pointerId);
      report(event);
    },
    onPointerMove: (event) => {
      if (event.currentTarget.hasPointerCapture(event.pointerId)) report(event);
    },
  };
}
