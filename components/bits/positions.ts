export function bitAt(bits: bigint, position: number): boolean {
  return ((bits >> BigInt(position)) & 1n) === 1n;
}

/** The positions of `width` bits above `offset`, left to right, in fours counted from the right. */
export function inFours(width: number, offset: number = 0): number[][] {
  const groups: number[][] = [];
  for (let place = width - 1; place >= 0; place--) {
    if (place % 4 === 3 || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(offset + place);
  }
  return groups;
}
