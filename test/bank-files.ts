import peer from '@midlandsbank/node-nacha'
import { expect } from 'vitest'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { downloadItem } from '@/lib/mailbox/download-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { readNacha } from './nacha'
import { textOf } from './network'

/** Reads these bank files with our reader, and has a second reader agree on every entry. */
export async function readFiles(context, bank, items) {
  const files = []
  for (const item of items) {
    const text = await textOf((await downloadItem(context, bank, item)).content)
    const file = { item, text, ...(await readNacha(text)) }
    expect(file.codes).toEqual(text.includes('\n') ? [] : ['no_line_breaks'])
    const { batches } = peer.from(text.match(/.{94}/g).join('\n')).data
    expect(
      batches.flatMap(({ entries }) => entries.map((entry) => [Number(entry.transactionCode), entry.amount])),
    ).toEqual(file.entries.map((entry) => [Number(entry.transactionCode), entry.amountCents]))
    files.push(file)
  }
  const entries = files.flatMap((file) => file.entries)
  return {
    files,
    entries,
    rows: entries.map((entry) => [entry.batch.description, entry.transactionCode, entry.amountCents]),
  }
}

export async function fileNow(context, bank, options?) {
  return readFiles(context, bank, await runCutoff(context, bank, options))
}

export async function fileAndConfirm(context, bank) {
  const filed = await fileNow(context, bank)
  for (const { item } of filed.files) await confirmItem(context, bank, item.id)
  return filed
}
