import { useEffect, useState } from 'preact/hooks';

/** A stretch of a file, once it has been read. */
export function useBytes(
  file: Blob,
  start: number,
  end: number,
): { start: number; bytes: Uint8Array } | undefined {
  const [read, setRead] = useState<{ file: Blob; start: number; bytes: Uint8Array }>();
  useEffect(() => {
    let wanted = true;
    // If the file has gone, the next job says so.
    file
      .slice(start, end)
      .arrayBuffer()
      .then(
        (buffer) => wanted && setRead({ file, start, bytes: new Uint8Array(buffer) }),
        () => setRead(undefined),
      );
    return () => void (wanted = false);
  }, [file, start, end]);
  return read?.file === file ? read : undefined;
}
