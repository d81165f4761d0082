import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { truncateSync, writeFileSync } from 'node:fs'
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { LIMITS } from '@/lib/core/limits'
import { chooseFile } from './steps/buyer'
import { NETWORK, test } from './steps/network-test'
import { button, download, visit } from './steps/pages'
import { expect } from './support/fixtures'

// Well past the 10 MB at which a proxy in Next.js would silently cut a body short. A picture is refused unread.
const PICTURE = Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r', 'latin1'), randomBytes(25_000_000)])
const WHOLE = { size: PICTURE.length, sha256: createHash('sha256').update(PICTURE).digest('hex') }

test('a large upload arrives whole, or not at all', async ({ signIn, network, request }) => {
  const company = NETWORK.organizations.find(({ key }) => key === 'kiosk')
  const { kiosk } = await network.provision({ organizations: [{ ...company, apiKey: true }] })
  const headers = { authorization: `Bearer ${kiosk.apiKey}` }
  const url = `${network.url}/api/v1/uploads`
  const stored = async () => (await (await request.get(url, { headers })).json()).data
  const announce = (name, bytes) =>
    httpRequest(`${url}?name=${name}`, { method: 'POST', headers: { ...headers, 'content-length': bytes } })
  const buyer = await signIn('kiosk')

  await test.step('one cut short is refused', async () => {
    const sending = announce('cut-short', PICTURE.length)
    const ended = new Promise((resolve) => {
      sending.on('response', ({ statusCode }) => resolve(statusCode))
      sending.on('error', () => resolve('closed'))
    })
    sending.write(PICTURE.subarray(0, 12_000_000), () => sending.socket!.end())
    expect([400, 422, 'closed']).toContain(await ended)
  })

  await test.step('one past the limit gets 413 before any of it is sent', async () => {
    const sending = announce('too-large', LIMITS.uploadBytes + 1)
    sending.flushHeaders()
    const [response] = (await once(sending, 'response')) as [IncomingMessage]
    expect([response.statusCode, await json(response)]).toMatchObject([413, { code: 'too_large' }])
    sending.destroy()
  })

  await test.step('the portal says so without sending it', async () => {
    const path = join(network.folder, 'too-large.txt')
    writeFileSync(path, '')
    truncateSync(path, LIMITS.uploadBytes + 1)
    await visit(buyer, '/uploads')
    await buyer.locator('input[type=file]').setInputFiles(path)
    await expect(buyer.getByText('too-large.txt is larger than the limit of 256 MiB')).toBeVisible()
  })

  await test.step('25 MB arrives whole by the API and by the browser, and the others left nothing', async () => {
    expect((await request.post(`${url}?name=by-api.png`, { headers, data: PICTURE })).status()).toBe(202)
    await chooseFile(buyer, 'by-browser.png', PICTURE)
    await expect(buyer.getByRole('main')).toContainText('may be a picture')
    expect(await stored()).toMatchObject([
      { name: 'by-browser.png', ...WHOLE },
      { name: 'by-api.png', ...WHOLE },
    ])
  })

  await test.step('the fixed-width sample goes in as it came', async () => {
    await visit(buyer, '/uploads')
    await chooseFile(
      buyer,
      'sample.txt',
      await download(buyer.getByRole('link', { name: 'fixed-width sample' })),
    )
    await expect(buyer.getByRole('main')).toContainText('This is a test file, so it pays nothing')
    await expect(button(buyer, /^Submit/)).toBeVisible()
  })
})
