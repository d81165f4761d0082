import { once } from 'node:events'
import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, test } from './support/fixtures'
import type { Installation } from './support/installation'
import { processTree, survivorsOf } from './support/processes'

const NETWORK = { organizations: [{ key: 'quill', kind: 'company', name: 'Quillwort Paper', apiKey: true }] }

function statusOf(installation: Installation, path: string, apiKey = '') {
  return fetch(installation.url + path, { headers: { authorization: `Bearer ${apiKey}` } }).then(
    ({ status }) => status,
    () => 'no answer',
  )
}

function oneLine(pattern: RegExp) {
  return {
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^remitbox: .*${pattern.source}.*\n$`)),
  }
}

test('what the operator can put right gets one line', async ({ installation }) => {
  const start = (settings = {}) => installation.run(['start'], settings)
  expect(await start({ PORT: 'eighty' })).toEqual(oneLine(/PORT must be a whole number/))

  const nobodyListens = await start({
    DATABASE_URL: `postgres://me:hunter2@127.0.0.1:${installation.port}/pay`,
  })
  expect(nobodyListens).toEqual(oneLine(/cannot be reached.*Check DATABASE_URL/))
  expect(nobodyListens.stderr).not.toContain('hunter2')

  const squatter = createServer().listen(installation.port, '127.0.0.1')
  await once(squatter, 'listening')
  expect(await start().finally(() => squatter.close())).toEqual(oneLine(/Port \d+ is taken/))
})

test('misuse exits 2, and a bad provisioning file names each place', async ({ installation }) => {
  const file = join(installation.folder, 'network.json')
  for (const args of [['launch'], ['provision'], ['provision', file], ['start', '--demo']]) {
    expect(await installation.run(args), args.join(' ')).toMatchObject({ status: 2, stdout: '' })
  }

  writeFileSync(file, '{\n"organizations": []\n"agreements": []}')
  expect(await installation.run(['provision', file])).toEqual(oneLine(/line 3, is not valid JSON/))

  writeFileSync(file, JSON.stringify({ organizations: [{ key: 'a', kind: 'bank', routingNumber: '12' }] }))
  const refused = await installation.run(['provision', file])
  expect(refused).toMatchObject({ status: 1, stdout: '' })
  expect(refused.stderr).toContain('organizations.0.name: ')
  expect(refused.stderr).toContain('organizations.0.routingNumber: ')
})

test('an installation outlives every kind of kill, and leaves no process behind', async ({
  installation,
}) => {
  const { quill } = await installation.provision(NETWORK)
  const servesItsData = async () => {
    await expect.poll(() => statusOf(installation, '/api/health')).toBe(200)
    await expect.poll(() => statusOf(installation, '/api/v1/payments', quill!.apiKey)).toBe(200)
  }
  await installation.start('start')
  await servesItsData()

  await test.step('a second start is refused, while provisioning works', async () => {
    expect(await installation.run(['start'])).toEqual(oneLine(/already running/))
    expect((await installation.provision(NETWORK)).quill!.id).toBe(quill!.id)
  })

  await test.step('only their owner can read the secrets', () => {
    const folder = join(installation.dataFolder, 'secrets')
    const modes = readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777)
    expect(modes).toEqual([0o600, 0o600, 0o600, 0o600])
  })

  for (const pattern of [/dist\/worker\//, /dist\/web\/|next-server/, /bin\/postgres /]) {
    await test.step(`a killed ${pattern.source} is replaced`, async () => {
      const find = () =>
        processTree(installation.server!.pid!).find(({ command }) => pattern.test(command))?.pid
      const victim = find()!
      process.kill(victim, 'SIGKILL')
      await expect.poll(() => find() ?? victim).not.toBe(victim)
      await servesItsData()
    })
  }

  for (const [what, sign] of Object.entries({ 'the whole group': -1, 'the supervisor alone': 1 })) {
    await test.step(`it starts again straight after kill -9 of ${what}`, async () => {
      const before = processTree(installation.server!.pid!)
      process.kill(sign * installation.server!.pid!, 'SIGKILL')
      await installation.start('start')
      await servesItsData()
      await expect.poll(() => survivorsOf(before)).toEqual([])
    })
  }

  await test.step('Ctrl-C ends every process', async () => {
    const tree = processTree(installation.server!.pid!)
    expect(tree.length).toBeGreaterThan(4)
    process.kill(-installation.server!.pid!, 'SIGINT')
    expect(await once(installation.server!, 'exit')).toEqual([0, null])
    await expect.poll(() => survivorsOf(tree)).toEqual([])
  })
})

test('the demo and a real installation keep apart', async ({ installation, demo, page }) => {
  expect(await installation.run(['start'], { REMITBOX_DATA_DIR: demo.demoFolder })).toEqual(
    oneLine(/holds a demo/),
  )

  await page.goto(`${demo.url}/sign-in`)
  await expect(page.locator('body')).toContainText(/demo/i)

  await installation.start('start', { REMITBOX_PROCESS_CONFIG: '{"isDemo":true}' })
  await page.goto(`${installation.url}/sign-in`)
  await expect(page.getByLabel('Password')).toBeVisible()
  await expect(page.locator('body')).not.toContainText(/demo/i)
  await expect.poll(() => installation.setupLink).toContain(installation.url)

  const onRealData = await installation.run(['demo', '--reset'], {
    REMITBOX_DEMO_DIR: installation.dataFolder,
  })
  expect(onRealData).toEqual(oneLine(/holds real data/))
  expect(await statusOf(installation, '/api/health')).toBe(200)
})
