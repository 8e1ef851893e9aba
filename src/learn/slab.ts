const SLAB = 1 << 15;
let slab = new ArrayBuffer(SLAB);
let used = 0;

/**
 * A zeroed array for short-lived values. JavaScript allocates a backing store for each typed array of
 * more than a few numbers, which is slow, so small ones share a slab.
 */
export function newFloats(length: number): Float32Array {
  if (length <= 16 || length > SLAB / 16) return new Float32Array(length);
  if (used + 4 * length > SLAB) [slab, used] = [new ArrayBuffer(SLAB), 0];
  used += 4 * length;
  return new Float32Array(slab, used - 4 * length, length);
}
