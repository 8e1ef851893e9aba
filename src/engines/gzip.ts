import { gunzipSync } from 'fflate';

/** The content of a file, whether it is still gzipped or not. No MessagePack map begins as gzip does. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0x1f ? gunzipSync(bytes) : bytes;
}
