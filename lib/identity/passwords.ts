import { hash, verify } from '@node-rs/argon2'

/** OWASP's first recommendation for Argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 }

// Keyboards differ in how they encode an accented letter.
const normalize = (password: string): string => password.normalize('NFKC')

export function hashPassword(password: string): Promise<string> {
  return hash(normalize(password), COST)
}

/** Does the same work when there is no hash, so that the time taken does not tell who has an account. */
export async function verifyPassword(
  storedHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (storedHash) return verify(storedHash, normalize(password))
  await hashPassword(password)
  return false
}
