import { matchKey } from '@/lib/core/text'

/** Best first: the exact code, then what starts with the text, then what holds all of its words. */
export function findPartners<T extends { name: string; code: string | null }>(
  partners: T[],
  typed: string,
): T[] {
  const whole = matchKey(typed)
  if (whole === '') return partners
  const words = typed.split(/\s+/).map(matchKey)
  const ranks: [T[], T[], T[]] = [[], [], []]
  for (const partner of partners) {
    const [name, code] = [matchKey(partner.name), matchKey(partner.code ?? '')]
    if (code === whole) ranks[0].push(partner)
    else if (name.startsWith(whole) || code.startsWith(whole)) ranks[1].push(partner)
    else if (words.every((word) => name.includes(word) || code.includes(word))) ranks[2].push(partner)
  }
  return ranks.flat()
}
