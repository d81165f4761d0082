import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto'

const CIPHER = 'aes-256-gcm'
const LAYOUT_VERSION = 1
const [KEY_ID_BYTES, NONCE_BYTES, TAG_BYTES] = [4, 12, 16]
const NONCE_START = 1 + KEY_ID_BYTES
const HEADER_BYTES = NONCE_START + NONCE_BYTES

export interface VaultKeys {
  /** 32 bytes each. The first seals; all of them open. */
  encryptionKeys: readonly Buffer[]
  /** 32 bytes, apart from the encryption keys so that rotating those leaves look-ups working. */
  lookupKey: Buffer
}

export interface Vault {
  /** `place` says where the ciphertext belongs, so that it will not open if moved to another row. */
  seal(plaintext: Uint8Array, place: string): Buffer
  open(ciphertext: Buffer, place: string): Buffer
  /** A keyed hash, for finding a secret value without storing it. */
  lookupHash(purpose: string, value: string): string
}

/** Derived from the key, so that it needs no bookkeeping and cannot name the wrong one. */
function keyIdOf(key: Buffer): string {
  return createHmac('sha256', key).update('key id').digest().toString('hex', 0, KEY_ID_BYTES)
}

/** Ciphertext is laid out as: version, key id, nonce, encrypted bytes, tag. */
export function createVault({ encryptionKeys, lookupKey }: VaultKeys): Vault {
  const [sealingKey] = encryptionKeys
  if (!sealingKey) throw new Error('The vault needs an encryption key.')
  const keysById = new Map(encryptionKeys.map((key) => [keyIdOf(key), key]))
  const prefix = Buffer.concat([Buffer.of(LAYOUT_VERSION), Buffer.from(keyIdOf(sealingKey), 'hex')])

  return {
    seal(plaintext, place) {
      const nonce = randomBytes(NONCE_BYTES)
      const cipher = createCipheriv(CIPHER, sealingKey, nonce).setAAD(Buffer.from(place))
      return Buffer.concat([prefix, nonce, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()])
    },

    open(ciphertext, place) {
      if (ciphertext[0] !== LAYOUT_VERSION)
        throw new Error(`The ciphertext of ${place} has an unknown layout.`)
      const keyId = ciphertext.toString('hex', 1, NONCE_START)
      const key = keysById.get(keyId)
      if (!key) throw new Error(`${place} was encrypted with key ${keyId}, which this installation lacks.`)
      const nonce = ciphertext.subarray(NONCE_START, HEADER_BYTES)
      const decipher = createDecipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES })
      decipher.setAAD(Buffer.from(place)).setAuthTag(ciphertext.subarray(-TAG_BYTES))
      return Buffer.concat([decipher.update(ciphertext.subarray(HEADER_BYTES, -TAG_BYTES)), decipher.final()])
    },

    lookupHash(purpose, value) {
      return createHmac('sha256', lookupKey).update(`${purpose}\0${value}`).digest('base64url')
    },
  }
}
