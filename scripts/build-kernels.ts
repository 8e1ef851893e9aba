/** Compiles the network's inner loops to WebAssembly, as a module that the core can import. */
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const source = new URL('../src/learn/network/kernels.as', import.meta.url);
const target = new URL('../src/learn/network/kernels.generated.ts', import.meta.url);

if (!existsSync(target) || statSync(target).mtimeMs < statSync(source).mtimeMs) {
  const { compileString } = await import('assemblyscript/asc');
  const options = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], noAssert: true };
  const { binary, error, stderr } = await compileString(readFileSync(source, 'utf8'), options);
  if (error) throw new Error(stderr.toString());
  writeFileSync(target, `export const KERNELS: Uint8Array = Uint8Array.of(${binary!.join()});\n`);
}
