/** Bytes that are read a piece at a time, so that a large file is never in memory whole. */
export interface ByteSource {
  readonly size: number;
  read(start: number, end: number): Uint8Array;
  /** Gives back what `read` returned, which must not be used again. */
  release?(bytes: Uint8Array): void;
}

export const CHUNK_BYTES = 2 ** 18;

export function sourceOf(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}

/** Older engines lack `transfer`, and leave the buffer to the garbage collector. */
type Detachable = ArrayBuffer & { transfer?(length: number): ArrayBuffer };

/**
 * For a file, where every read makes a new buffer. The collector lets tens of megabytes of those
 * pile up, so each is freed as soon as it is released.
 */
export function sourceOfFile(
  size: number,
  readNewBuffer: (start: number, end: number) => ArrayBuffer,
): ByteSource {
  return {
    size,
    read: (start, end) => new Uint8Array(readNewBuffer(start, end)),
    release: ({ buffer }) => void (buffer as Detachable).transfer?.(0),
  };
}

export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}
