/** A file's name without its extension, from which to name what it becomes. */
export const stemOf = ({ name }: File): string => name.replace(/\.[^.]*$/, '') || 'data';
