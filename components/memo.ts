import type { Component, FunctionComponent } from 'preact';

/**
 * Draws a component again only when one of its props has changed. The `memo` in preact/compat would
 * bring React's event rules with it, and several kilobytes.
 */
export function memo<Props extends object>(
  draw: FunctionComponent<Props>,
): FunctionComponent<Props> {
  return function (this: Component<Props>, props: Props) {
    this.shouldComponentUpdate = (next) =>
      (Object.keys({ ...props, ...next }) as (keyof Props)[]).some(
        (name) => props[name] !== next[name],
      );
    return draw(props);
  };
}
