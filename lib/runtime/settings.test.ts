import { describe, expect, test } from 'vitest'
import { readDemoSettings, readSettings } from './settings'

const KEY = Buffer.alloc(32, 7).toString('base64')

describe('readSettings', () => {
  test('defaults to loopback and embedded Postgres, and takes an empty variable as unset', () => {
    expect(readSettings({ PORT: '', DATABASE_URL: '' })).toMatchObject({
      isDemo: false,
      host: '127.0.0.1',
      port: 3000,
      publicUrl: 'http://127.0.0.1:3000',
      databaseUrl: undefined,
    })
  })

  test.each([
    [{ HOST: '0.0.0.0', PORT: '8080' }, 'http://127.0.0.1:8080'],
    [{ HOST: '::1' }, 'http://[::1]:3000'],
    [{ REMITBOX_URL: 'https://Pay.Example.com/' }, 'https://pay.example.com'],
  ])('finds the public address for %o', (env, publicUrl) => {
    expect(readSettings(env).publicUrl).toBe(publicUrl)
  })

  test.each([
    ['PORT', '65536'],
    ['PORT', '80.5'],
    ['HOST', 'http://localhost'],
    ['REMITBOX_URL', 'pay.example.net'],
    ['REMITBOX_URL', 'https://example.com/pay'],
    ['DATABASE_URL', 'mysql://me:hunter2@db/pay'],
    ['REMITBOX_ENCRYPTION_KEY', `${KEY},short`],
    ['REMITBOX_LOOKUP_KEY', KEY.slice(4)],
    ['AUTH_SECRET', 'hunter2'],
  ])('refuses %s=%s without repeating the value', (name, value) => {
    const read = () => readSettings({ [name]: value })
    expect(read).toThrow(`${name} must`)
    expect(read).not.toThrow(value)
  })
})

test("the demo takes nothing but the port from a real installation's settings", () => {
  const real = {
    HOST: '0.0.0.0',
    REMITBOX_URL: 'https://pay.example.com',
    REMITBOX_DATA_DIR: '/srv/remitbox',
    DATABASE_URL: 'postgres://me@db/pay',
    REMITBOX_ENCRYPTION_KEY: KEY,
  }
  expect(readDemoSettings({ ...real, PORT: '4000' })).toEqual(readDemoSettings({ PORT: '4000' }))
  expect(readDemoSettings({ PORT: '4000' })).toMatchObject({ isDemo: true, host: '127.0.0.1', port: 4000 })
  expect(readDemoSettings({}).dataFolder).not.toBe(readSettings({}).dataFolder)
})
