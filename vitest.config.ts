import { defineConfig } from 'vitest/config';

const MOCKED = 'test/**/*.mocked.test.ts';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{end-to-end,compatibility}/**', 'test/{apex,browser,install}/**', MOCKED],
          // Loading and warming up the product anew for each file would double the time.
          isolate: false,
          testTimeout: 60_000,
        },
      },
      // A test that replaces a module needs a process of its own.
      { test: { name: 'mocked', include: [MOCKED], testTimeout: 60_000 } },
      {
        test: {
          name: 'end-to-end',
          include: ['test/{end-to-end,compatibility}/**/*.test.ts'],
          globalSetup: 'test/end-to-end/build-once.ts',
          testTimeout: 120_000,
        },
      },
      {
        // Needs Chromium, so it has a command of its own.
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/end-to-end/build-once.ts',
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        // Needs the npm registry, so `npm test` leaves it to CI.
        test: {
          name: 'install',
          include: ['test/install/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 300_000,
        },
      },
      {
        // Needs clang, lld, wasi-libc and the npm registry.
        test: {
          name: 'apex',
          include: ['test/apex/**/*.test.ts'],
          testTimeout: 60_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
