/** Tells changed or damaged bytes. It is no defence against a forger. */
export function checksumOf(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [sum, at] = [bytes.length, 0];
  const mix = (value: number): number => Math.imul((sum << 5) | (sum >>> 27), 0x01000193) ^ value;
  for (; at + 4 <= bytes.length; at += 4) sum = mix(view.getInt32(at));
  for (; at < bytes.length; at++) sum = mix(bytes[at]);
  return sum;
}
