import { defineConfig } from 'vitest/config'

const SOURCE = '{app,bin,components,db,lib,test}/**'

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // Generous, so that a busy machine fails nothing. These only catch a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Vitest would leave a core free, which on a small machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: [`${SOURCE}/*.test.{ts,tsx}`], exclude: ['**/*.db.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'database',
          include: [`${SOURCE}/*.db.test.ts`],
          globalSetup: 'test/postgres-setup.ts',
        },
      },
    ],
  },
})
