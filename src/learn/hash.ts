/** Integer hashes. Stored weights depend on these functions, so they must never change. */

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) + 0x165667b1) | 0;
}

export const EMPTY_HASH = 0x2545f491;

export function hashText(text: string): number {
  let hash = EMPTY_HASH;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** The features of one decision. Each `add` is its own template, told apart by its turn. */
export class Features {
  keys = new Int32Array(256);
  length = 0;

  clear(): this {
    this.length = 0;
    return this;
  }

  add(a: number, b = 0, c = 0, d = 0): void {
    const key =
      Math.imul(a, 0x9e3779b1) +
      Math.imul(b ^ (b >>> 13), 0x85ebca6b) +
      Math.imul(c ^ (c >>> 11), 0xc2b2ae35) +
      Math.imul(d ^ (d >>> 17), 0x27d4eb2f);
    this.keys[this.length] = mix(Math.imul(this.length + 1, 0x632be5ab), key | 0);
    this.length++;
  }

  /** Adds one of any number of features of a kind. These come after all that use `add`. */
  addLoose(kind: number, value: number): void {
    if (this.length < this.keys.length)
      this.keys[this.length++] = mix(mix(EMPTY_HASH, kind), value);
  }
}
