import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { translation } from './scripts/translation/plugin.ts';
import { DEFAULT_PORT } from './src/cli/port.ts';

export default defineConfig({
  base: './',
  plugins: [translation(), svelte()],
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 800 },
  worker: { format: 'es', plugins: () => [translation()] },
  server: { host: '127.0.0.1', port: DEFAULT_PORT, strictPort: true },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
