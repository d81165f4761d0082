import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { createVault } from '@/lib/storage/vault'
import { createTestContext } from '@/test/database'
import { networkFile } from '@/test/network-file'
import { checkKeys } from './check-keys'

const { context } = await createTestContext()
const [first, second, lookup, stranger] = Array.from({ length: 4 }, () => randomBytes(32))
const holding = (encryptionKeys, lookupKey = lookup) => ({
  ...context,
  vault: createVault({ encryptionKeys, lookupKey }),
})

test('any keys do for an empty database, and afterwards only those that wrote it', async () => {
  await checkKeys(holding([stranger], stranger))
  const { organizations } = networkFile()
  await provisionNetwork(holding([first]), { organizations: organizations.slice(0, -1) })
  await provisionNetwork(holding([second, first]), { organizations: organizations.slice(-1) })

  await checkKeys(holding([second, first]))
  for (const key of [first, second, stranger])
    await expect(checkKeys(holding([key]))).rejects.toThrow('REMITBOX_ENCRYPTION_KEY')
  await expect(checkKeys(holding([second, first], stranger))).rejects.toThrow('REMITBOX_LOOKUP_KEY')
})
