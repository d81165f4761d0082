import { expect, test } from 'vitest'
import { createVault } from './vault'

const [oldKey, newKey, lookupKey] = [Buffer.alloc(32, 1), Buffer.alloc(32, 2), Buffer.alloc(32, 3)]
const vault = createVault({ encryptionKeys: [oldKey], lookupKey })
const secret = Buffer.from('55501234987')

test('what is sealed opens again, and never looks the same twice', () => {
  const sealed = vault.seal(secret, 'account 1')
  expect(vault.open(sealed, 'account 1')).toEqual(secret)
  expect(sealed.includes(secret)).toBe(false)
  expect(vault.seal(secret, 'account 1')).not.toEqual(sealed)
  expect(vault.open(vault.seal(Buffer.alloc(0), 'empty'), 'empty')).toHaveLength(0)
})

test('ciphertext does not open in another place', () => {
  expect(() => vault.open(vault.seal(secret, 'account 1'), 'account 2')).toThrow()
})

test('ciphertext does not open with any byte changed, or cut short anywhere', () => {
  const sealed = vault.seal(secret, 'account 1')
  for (let at = 0; at < sealed.length; at++) {
    const changed = Buffer.from(sealed)
    changed[at]! ^= 1
    expect(() => vault.open(changed, 'account 1')).toThrow()
    expect(() => vault.open(sealed.subarray(0, at), 'account 1')).toThrow()
  }
})

test('after a rotation the new key seals, the old one still opens, and look-ups still match', () => {
  const rotated = createVault({ encryptionKeys: [newKey, oldKey], lookupKey })
  expect(rotated.open(vault.seal(secret, 'account 1'), 'account 1')).toEqual(secret)
  expect(() => vault.open(rotated.seal(secret, 'account 1'), 'account 1')).toThrow(/this installation lacks/)
  expect(rotated.lookupHash('account', '123')).toBe(vault.lookupHash('account', '123'))
})

test('a look-up hash depends on the key, the purpose and the value', () => {
  const other = createVault({ encryptionKeys: [oldKey], lookupKey: newKey })
  const hashes = [
    vault.lookupHash('account', '123'),
    vault.lookupHash('account', '124'),
    vault.lookupHash('account1', '23'),
    other.lookupHash('account', '123'),
  ]
  expect(new Set(hashes).size).toBe(4)
})

test('a vault needs a key', () => {
  expect(() => createVault({ encryptionKeys: [], lookupKey })).toThrow(/needs an encryption key/)
})
