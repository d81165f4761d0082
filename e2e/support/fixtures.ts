import { test as base } from '@playwright/test'
import { Installation } from './installation'

export { expect } from '@playwright/test'

interface TestFixtures {
  /** Empty and not yet started. It is removed after the test. */
  installation: Installation
}

interface WorkerFixtures {
  /** One running demo, shared by every test that asks for it. */
  demo: Installation
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async installation({}, provide) {
    const installation = await Installation.create()
    await provide(installation)
    await installation.remove()
  },
  demo: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, provide) => {
      const demo = await Installation.create()
      try {
        await demo.start('demo')
        await provide(demo)
      } finally {
        await demo.remove()
      }
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

/** For tests of pages: `page.goto('/')` opens the shared demo. */
export const demoTest = test.extend({
  baseURL: ({ demo }, provide) => provide(demo.url),
})
