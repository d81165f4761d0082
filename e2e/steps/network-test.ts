import type { Page } from '@playwright/test'
import { networkFile } from '@/test/network-file'
import { test as base, expect } from '../support/fixtures'
import { Installation } from '../support/installation'
import { collectBrowserErrors, visit } from './pages'

const PASSWORD = 'a long invented password'

export const NETWORK = networkFile()

const emailOf = (key: string, role: string) => `${role}@${key}.example`

export function withMembers(organization) {
  const roles = organization.key === 'bakery' ? ['admin', 'viewer'] : ['admin']
  const members = roles.map((role) => ({
    email: emailOf(organization.key, role),
    name: `Pat ${role}`,
    role,
    password: PASSWORD,
  }))
  return { ...organization, members }
}

interface Fixtures {
  /** A browser of its own for a member of the organization with this key. Any console error in it fails the test. */
  signIn: (key: string, role?: string) => Promise<Page>
}

/**
 * Tests on one shared, real installation. Its banks make files on request only and its payments carry no
 * date, so each is due at once, whatever the day or the hour. Give each payment its own reference and amount.
 */
export const test = base.extend<Fixtures, { network: Installation }>({
  network: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const installation = await Installation.create()
      try {
        await installation.start('start')
        await installation.provision({ ...NETWORK, organizations: NETWORK.organizations.map(withMembers) })
        await provide(installation)
      } finally {
        await installation.remove()
      }
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  async signIn({ browser, network }, provide) {
    const people: { page: Page; errors: string[] }[] = []
    await provide(async (key, role = 'admin') => {
      const context = await browser.newContext({
        baseURL: network.url,
        permissions: ['clipboard-read', 'clipboard-write'],
        reducedMotion: 'reduce',
      })
      const page = await context.newPage()
      people.push({ page, errors: collectBrowserErrors(page) })
      await visit(page, '/sign-in')
      await page.getByLabel('E-mail').fill(emailOf(key, role))
      await page.getByLabel('Password').fill(PASSWORD)
      await page.getByRole('button', { name: 'Sign in' }).click()
      await page.waitForURL('/')
      return page
    })
    await Promise.all(people.map(({ page }) => page.context().close()))
    expect(people.flatMap(({ errors }) => errors)).toEqual([])
  },
})
