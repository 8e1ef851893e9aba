// The inner loops of the network, in AssemblyScript with 128-bit SIMD. Pointers and strides are in
// bytes, and all matrices are 32-bit floats in rows. scripts/build-kernels.ts compiles this file.

@inline function madd(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

@inline function total(v: v128): f32 {
  const half = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(half, 0) + f32x4.extract_lane(half, 1);
}

// C += A B, where A is m by k with any strides, so that it may be transposed. n is a multiple of 16.
export function multiply(
  c: usize, cRow: usize, a: usize, aRow: usize, aColumn: usize, b: usize, bRow: usize,
  m: i32, n: i32, k: i32,
): void {
  const width = <usize>n << 2;
  for (; m >= 4; m -= 4, a += aRow << 2, c += cRow << 2) {
    for (let j: usize = 0; j < width; j += 32) {
      const c0 = c + j, c1 = c0 + cRow, c2 = c1 + cRow, c3 = c2 + cRow;
      let s00 = v128.load(c0), s01 = v128.load(c0, 16), s10 = v128.load(c1), s11 = v128.load(c1, 16);
      let s20 = v128.load(c2), s21 = v128.load(c2, 16), s30 = v128.load(c3), s31 = v128.load(c3, 16);
      let pa = a, pb = b + j;
      for (let l = k; l > 0; l--, pa += aColumn, pb += bRow) {
        const b0 = v128.load(pb), b1 = v128.load(pb, 16);
        let x = v128.load32_splat(pa);
        s00 = madd(s00, x, b0); s01 = madd(s01, x, b1);
        x = v128.load32_splat(pa + aRow);
        s10 = madd(s10, x, b0); s11 = madd(s11, x, b1);
        x = v128.load32_splat(pa + 2 * aRow);
        s20 = madd(s20, x, b0); s21 = madd(s21, x, b1);
        x = v128.load32_splat(pa + 3 * aRow);
        s30 = madd(s30, x, b0); s31 = madd(s31, x, b1);
      }
      v128.store(c0, s00); v128.store(c0, s01, 16); v128.store(c1, s10); v128.store(c1, s11, 16);
      v128.store(c2, s20); v128.store(c2, s21, 16); v128.store(c3, s30); v128.store(c3, s31, 16);
    }
  }
  for (; m > 0; m--, a += aRow, c += cRow) {
    for (let j: usize = 0; j < width; j += 64) {
      const at = c + j;
      let s0 = v128.load(at), s1 = v128.load(at, 16), s2 = v128.load(at, 32), s3 = v128.load(at, 48);
      let pa = a, pb = b + j;
      for (let l = k; l > 0; l--, pa += aColumn, pb += bRow) {
        const x = v128.load32_splat(pa);
        s0 = madd(s0, x, v128.load(pb)); s1 = madd(s1, x, v128.load(pb, 16));
        s2 = madd(s2, x, v128.load(pb, 32)); s3 = madd(s3, x, v128.load(pb, 48));
      }
      v128.store(at, s0); v128.store(at, s1, 16); v128.store(at, s2, 32); v128.store(at, s3, 48);
    }
  }
}

@inline function addTo(at: usize, sum: v128): void {
  store<f32>(at, load<f32>(at) + total(sum));
}

// C += A Bᵀ, where A is m by k and B is n by k. n and k are multiples of 4.
export function multiplyTransposed(
  c: usize, cRow: usize, a: usize, aRow: usize, b: usize, bRow: usize, m: i32, n: i32, k: i32,
): void {
  const depth = <usize>k << 2;
  const zero = f32x4.splat(0);
  for (let j = 0; j < n; j += 4, b += bRow << 2, c += 16) {
    const b1 = b + bRow, b2 = b1 + bRow, b3 = b2 + bRow;
    let pa = a, pc = c, rows = m;
    for (; rows >= 2; rows -= 2, pa += aRow << 1, pc += cRow << 1) {
      let s0 = zero, s1 = zero, s2 = zero, s3 = zero, t0 = zero, t1 = zero, t2 = zero, t3 = zero;
      for (let l: usize = 0; l < depth; l += 16) {
        const x = v128.load(pa + l), y = v128.load(pa + aRow + l);
        let w = v128.load(b + l);
        s0 = madd(s0, x, w); t0 = madd(t0, y, w);
        w = v128.load(b1 + l);
        s1 = madd(s1, x, w); t1 = madd(t1, y, w);
        w = v128.load(b2 + l);
        s2 = madd(s2, x, w); t2 = madd(t2, y, w);
        w = v128.load(b3 + l);
        s3 = madd(s3, x, w); t3 = madd(t3, y, w);
      }
      const next = pc + cRow;
      addTo(pc, s0); addTo(pc + 4, s1); addTo(pc + 8, s2); addTo(pc + 12, s3);
      addTo(next, t0); addTo(next + 4, t1); addTo(next + 8, t2); addTo(next + 12, t3);
    }
    if (rows) {
      let s0 = zero, s1 = zero, s2 = zero, s3 = zero;
      for (let l: usize = 0; l < depth; l += 16) {
        const x = v128.load(pa + l);
        s0 = madd(s0, x, v128.load(b + l)); s1 = madd(s1, x, v128.load(b1 + l));
        s2 = madd(s2, x, v128.load(b2 + l)); s3 = madd(s3, x, v128.load(b3 + l));
      }
      addTo(pc, s0); addTo(pc + 4, s1); addTo(pc + 8, s2); addTo(pc + 12, s3);
    }
  }
}

// A Padé approximant of tanh, which reaches ±1 at ±3.
@inline function squash(v: v128): v128 {
  const x = f32x4.pmin(f32x4.pmax(v, f32x4.splat(-3)), f32x4.splat(3));
  const square = f32x4.mul(x, x);
  const c = f32x4.splat(27);
  return f32x4.div(f32x4.mul(x, f32x4.add(c, square)), madd(c, f32x4.splat(9), square));
}

@inline function gate(v: v128): v128 {
  const half = f32x4.splat(0.5);
  return madd(half, half, squash(f32x4.mul(v, half)));
}

// Runs an LSTM whose forget gate is one minus its input gate. Each row of `gates` comes with the
// input's share of the input gate, the output gate and the candidate, and is left with their values.
// The row strides are negative for the backward direction.
export function recur(
  gates: usize, gateRow: usize, cells: usize, states: usize, stateRow: usize,
  weights: usize, count: i32, size: i32,
): void {
  const width = <usize>size << 2;
  for (let t = 0; t < count; t++, gates += gateRow, cells += stateRow, states += stateRow) {
    if (t) multiplyTransposed(gates, 0, states - stateRow, 0, weights, width, 1, 3 * size, size);
    for (let j: usize = 0; j < width; j += 16) {
      const at = gates + j;
      const input = gate(v128.load(at)), output = gate(v128.load(at + width));
      const candidate = squash(v128.load(at + 2 * width));
      const before = t ? v128.load(cells - stateRow + j) : f32x4.splat(0);
      const cell = madd(before, input, f32x4.sub(candidate, before));
      v128.store(at, input); v128.store(at + width, output); v128.store(at + 2 * width, candidate);
      v128.store(cells + j, cell);
      v128.store(states + j, f32x4.mul(output, cell));
    }
  }
}

// The gradient of `recur`, from its last row back. `slopes` are those of the states, `carry` is a
// zeroed row, and the gates' values are replaced by the slopes of their inputs.
export function recurBack(
  gates: usize, gateRow: usize, cells: usize, slopes: usize, stateRow: usize,
  weights: usize, carry: usize, count: i32, size: i32,
): void {
  const width = <usize>size << 2;
  const one = f32x4.splat(1);
  for (let t = count - 1; t >= 0; t--, gates -= gateRow, cells -= stateRow, slopes -= stateRow) {
    for (let j: usize = 0; j < width; j += 16) {
      const at = gates + j;
      const input = v128.load(at), output = v128.load(at + width), candidate = v128.load(at + 2 * width);
      const before = t ? v128.load(cells - stateRow + j) : f32x4.splat(0);
      const slope = v128.load(slopes + j);
      const ofCell = madd(v128.load(carry + j), slope, output);
      const taken = f32x4.mul(ofCell, input), forget = f32x4.sub(one, input);
      v128.store(at, f32x4.mul(f32x4.mul(taken, forget), f32x4.sub(candidate, before)));
      v128.store(at + width, f32x4.mul(f32x4.mul(slope, v128.load(cells + j)), f32x4.mul(output, f32x4.sub(one, output))));
      v128.store(at + 2 * width, f32x4.mul(taken, f32x4.sub(one, f32x4.mul(candidate, candidate))));
      v128.store(carry + j, f32x4.mul(ofCell, forget));
    }
    if (t) multiply(slopes - stateRow, 0, gates, 0, 4, weights, width, 1, size, 3 * size);
  }
}

// to = from × factors, element by element.
export function scale(to: usize, from: usize, factors: usize, count: i32): void {
  for (let at: usize = 0, end = <usize>count << 2; at < end; at += 16) {
    v128.store(to + at, f32x4.mul(v128.load(from + at), v128.load(factors + at)));
  }
}

// A leaky rectifier: scales down each value whose counterpart in `signs` is negative.
export function rectify(values: usize, signs: usize, count: i32): void {
  for (let at: usize = 0, end = <usize>count << 2; at < end; at += 16) {
    const v = v128.load(values + at);
    const negative = f32x4.lt(v128.load(signs + at), f32x4.splat(0));
    v128.store(values + at, v128.bitselect(f32x4.mul(v, f32x4.splat(0.1)), v, negative));
  }
}

// One step of Adam. The weights are followed by their slopes, first moments and second moments.
export function descend(weights: usize, count: i32, rate: f32, decay: f32): void {
  const size = <usize>count << 2;
  for (let at = weights, end = weights + size; at < end; at += 16) {
    // The tiny term keeps unused weights' moments from decaying into slow subnormal numbers.
    const slope = f32x4.add(v128.load(at + size), f32x4.splat(1e-12));
    const mean = madd(f32x4.mul(v128.load(at + 2 * size), f32x4.splat(0.9)), slope, f32x4.splat(0.1));
    const square = madd(f32x4.mul(v128.load(at + 3 * size), f32x4.splat(0.99)), f32x4.mul(slope, slope), f32x4.splat(0.01));
    const step = f32x4.div(mean, f32x4.add(f32x4.sqrt(square), f32x4.splat(1e-5)));
    v128.store(at, madd(f32x4.mul(v128.load(at), f32x4.splat(1 - decay)), step, f32x4.splat(-rate)));
    v128.store(at + size, f32x4.splat(0));
    v128.store(at + 2 * size, mean);
    v128.store(at + 3 * size, square);
  }
}
