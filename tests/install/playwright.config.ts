import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/chromium.js';

/** The slow checks: installing the package, and Firefox. Each starts its own server. */
export default defineConfig({
  outputDir: '../../test-results/install',
  timeout: 600_000,
  expect: { timeout: 30_000 },
  workers: 1,
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: await findChromium(), args: CHROMIUM_FLAGS },
  },
});
