// What a reader does to an island before it has woken, kept so that it can be done again after.

export type Replay = () => void;

function holdClick(event: Event): Replay | undefined {
  const button = (event.target as Element).closest('button');
  if (!button) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return () => button.click();
}

function holdSubmit(event: Event): Replay {
  const form = event.target as HTMLFormElement;
  event.preventDefault();
  event.stopPropagation();
  return () => form.requestSubmit();
}

function holdArrowKey(event: Event): Replay | undefined {
  const { target, key, shiftKey } = event as KeyboardEvent;
  const usesArrows = (target as Element).matches('[data-bit], [role=slider]');
  if (!usesArrows || !key.startsWith('Arrow')) return undefined;
  event.preventDefault();
  return () =>
    document.activeElement?.dispatchEvent(
      new KeyboardEvent('keydown', { key, shiftKey, bubbles: true }),
    );
}

function holdInput({ target }: Event): Replay {
  const input = target as HTMLInputElement;
  const { value, checked } = input;
  return () => {
    Object.assign(input, { value, checked });
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  };
}

/** By the type of event. Focus needs no replay, but says that the island is wanted. */
export const HOLDERS: Readonly<Record<string, (event: Event) => Replay | undefined>> = {
  click: holdClick,
  submit: holdSubmit,
  keydown: holdArrowKey,
  input: holdInput,
  focusin: () => undefined,
};
