import { closeSync, openSync, readSync } from "node:fs";

let buffer = Buffer.allocUnsafe(2 ** 20);

/** A file's bytes, good until the next call. Fresh memory for each file would cost more than reading it. */
export function borrowBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    for (let size = 0; ; ) {
      if (size === buffer.length) buffer = Buffer.concat([buffer], 2 * size);
      const count = readSync(descriptor, buffer, size, buffer.length - size, null);
      if (count === 0) return buffer.subarray(0, size);
      size += count;
    }
  } finally {
    closeSync(descriptor);
  }
}
