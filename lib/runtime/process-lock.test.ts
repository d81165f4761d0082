import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { lockHolder, tryLock } from './process-lock.mjs'

const folder = mkdtempSync(join(tmpdir(), 'remitbox-lock-'))
afterAll(() => rmSync(folder, { recursive: true }))

test('a lock has one holder until it is released', () => {
  const path = join(folder, 'plain')
  const release = tryLock(path)!
  expect(tryLock(path)).toBeUndefined()
  release()
  expect(tryLock(path)).toBeDefined()
})

test('a killed holder does not keep it', async () => {
  const path = join(folder, 'killed')
  const module = JSON.stringify(join(import.meta.dirname, 'process-lock.mjs'))
  const script = `import(${module}).then(({ tryLock }) => { tryLock(process.argv[1]); console.log('held'); process.stdin.resume() })`
  const holder = spawn(process.execPath, ['-e', script, path])
  await once(holder.stdout, 'data')
  expect(lockHolder(path)).toBe(holder.pid)
  expect(tryLock(path)).toBeUndefined()

  holder.kill('SIGKILL')
  await once(holder, 'exit')
  expect(tryLock(path)).toBeDefined()
})

test("a process that was given a dead holder's id does not hold it", () => {
  const path = join(folder, 'reused')
  mkdirSync(path)
  writeFileSync(join(path, `${process.pid}-beforethereboot`), '')
  expect(tryLock(path)).toBeDefined()
})
