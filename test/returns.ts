import { NachaReader } from '@/lib/formats/nacha/nacha-reader'
import { writeReturnFile } from '@/lib/formats/nacha/write-return-file'
import { ROUTING } from './network-file'

export async function entriesIn(text: string) {
  const entries = []
  for await (const some of new NachaReader().read([text])) entries.push(...some)
  return entries
}

/** A return file for Summit Bank. Each answer is an entry, its code and, for a change, the corrected data. */
export function returnFile(...answers) {
  return writeReturnFile(
    answers.map(([entry, code, information = '']) => ({
      entry,
      code,
      information,
      kind: code.startsWith('C') ? 'change' : 'return',
    })),
    { routingNumber: ROUTING.summit, date: '2027-03-11', time: '06:00' },
  )
}
