/** Settles when the reader first scrolls, presses something or moves the pointer. */
export function firstMove(): Promise<unknown> {
  const moved = new AbortController();
  const options = { passive: true, capture: true, signal: moved.signal };
  return new Promise((resolve) => {
    for (const type of ['pointerdown', 'keydown', 'scroll'])
      addEventListener(type, resolve, options);
    // A browser may report a move of a resting pointer, when a page opens under it.
    addEventListener(
      'pointermove',
      (event) => (event.movementX || event.movementY) && resolve(event),
      options,
    );
  }).then(() => moved.abort());
}
