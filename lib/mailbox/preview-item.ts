import type { Context } from '@/lib/context'
import { forbidden } from '@/lib/core/app-error'
import { maskPasswords } from '@/lib/formats/x12/mask-passwords'
import type { Actor } from '@/lib/identity/actor'
import { readBlobHead } from '@/lib/storage/blobs'
import { findItemWithBlob } from './get-item'

const PREVIEW_BYTES = 64 * 1024

export interface ItemPreview {
  text: string
  isWhole: boolean
}

/** The start of an item as text. This is not a download, so it is refused for a bank file. */
export async function previewItem(context: Context, actor: Actor, id: string): Promise<ItemPreview> {
  const { item, blobId } = await findItemWithBlob(context, actor, id)
  if (item.kind === 'bank_file') throw forbidden('A bank file has no preview. Download it to read it.')
  const head = (await readBlobHead(context, blobId)).subarray(0, PREVIEW_BYTES)
  if (item.kind === 'document') return { text: maskPasswords(head), isWhole: item.size <= PREVIEW_BYTES }
  // As a stream, the decoder holds back a character that the cut has split.
  return { text: new TextDecoder().decode(head, { stream: true }), isWhole: item.size <= PREVIEW_BYTES }
}
