import { toAscii } from '@/lib/core/text'

const STEM_CHARS = 100
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i

/** Names that unpack anywhere: no path, nothing hidden, and no two alike even where case is ignored. */
export function zipNames(names: readonly string[]): string[] {
  const taken = new Set<string>()
  return names.map((name) => {
    const plain =
      toAscii(name)
        .replace(/[^\w.-]+/g, '_')
        .replace(/^[._-]+|\.+$/g, '') || 'item'
    const extension = /\.\w{1,10}$/.exec(plain)?.[0] ?? ''
    const cut = plain.slice(0, Math.min(plain.length - extension.length, STEM_CHARS)).replace(/\.+$/, '')
    const stem = WINDOWS_DEVICE.test(cut) ? `item-${cut}` : cut
    let unique = stem + extension
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${stem}-${copy}${extension}`
    taken.add(unique.toLowerCase())
    return unique
  })
}
