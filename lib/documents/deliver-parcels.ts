import { documents, forwardedInterchanges } from '@/db/schema/documents'
import type { ActorStamp } from '@/db/schema/events'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { countOf, shorten } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import type { Piece, Splicer } from '@/lib/formats/x12/splice-interchange'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverStoredItems, type StoredItem } from '@/lib/mailbox/deliver-item'
import { writeBlob } from '@/lib/storage/blobs'
import { countDocuments, documentName } from './document-names'
import { numberKey, type Parcel, typesIn } from './parcel'

const PARCELS_PER_BATCH = 500

/** A parcel that is to go to a partner. */
export interface Delivery {
  parcel: Parcel
  partnerId: string
  itemId: string
  /** From its ISA to its IEA. */
  pieces: Piece[]
  fingerprint: string
}

export interface Consignor {
  id: string
  name: string
  uploadId: string
  actor: ActorStamp
}

const fitted = (text: string): string => shorten(text, LIMITS.nameChars)
const interchangeNumber = ({ interchange }: Parcel): string => interchange.controlNumber.padStart(9, '0')

function describe(parcel: Parcel, senderName: string): Pick<StoredItem, 'format' | 'name' | 'title'> {
  const { isTest } = parcel.interchange
  const types = typesIn(parcel)
  const type = types.every((other) => other === types[0]) ? types[0] : undefined
  const reference = parcel.sets[0]?.reference
  let what = countOf(types.length, isTest ? 'test document' : 'document')
  if (type && types.length > 1) what = countDocuments(types.length, type, isTest)
  else if (type)
    what = [isTest && 'Test:', documentName(type), reference && fitted(reference)].filter(Boolean).join(' ')
  return {
    format: type ? `x12-${type.toLowerCase()}` : 'x12',
    name: `${type?.toLowerCase() ?? 'documents'}-${interchangeNumber(parcel).replace(/\D/g, '')}.edi`,
    title: `${what} from ${senderName}`,
  }
}

/** Copies each parcel out of the upload into its partner's mailbox, and starts to wait for the answers. */
export async function deliverParcels(
  tx: Transaction,
  sender: Consignor,
  deliveries: readonly Delivery[],
  splicer: Splicer,
): Promise<void> {
  for (const batch of slices(deliveries, PARCELS_PER_BATCH)) {
    const items: StoredItem[] = []
    for (const { parcel, partnerId, itemId, pieces } of batch) {
      const { span, interchange } = parcel
      const before = { start: span.start, end: interchange.offset }
      const after = { start: interchange.end!, end: span.end }
      const blob = await writeBlob(tx, splicer.copy([before, ...pieces, after]))
      items.push({
        ...describe(parcel, sender.name),
        id: itemId,
        organizationId: partnerId,
        kind: 'document',
        blob,
      })
    }
    await deliverStoredItems(tx, SYSTEM, items)
    await insertMany(
      tx.db,
      forwardedInterchanges,
      batch.map(({ parcel, itemId, fingerprint }) => ({
        itemId,
        senderId: sender.id,
        uploadId: sender.uploadId,
        fingerprint,
        controlNumber: interchangeNumber(parcel),
        isTest: parcel.interchange.isTest,
      })),
    )
    await recordDocuments(tx, sender, batch)
  }
}

async function recordDocuments(
  tx: Transaction,
  sender: Consignor,
  batch: readonly Delivery[],
): Promise<void> {
  const createdAt = tx.clock.now()
  const rows = batch.flatMap(({ parcel, partnerId, itemId }) =>
    parcel.sets
      .filter(({ acknowledgment }) => !acknowledgment)
      .map(({ set, reference, isAnswered }) => ({
        id: newId('doc'),
        itemId,
        senderId: sender.id,
        receiverId: partnerId,
        type: set.type,
        reference: reference ? fitted(reference) : null,
        functionalId: fitted(set.group.functionalId),
        groupNumber: numberKey(set.group.controlNumber),
        setNumber: fitted(set.controlNumber),
        status: isAnswered ? ('accepted' as const) : ('unacknowledged' as const),
        note: isAnswered ? 'Remitbox loaded it as an invoice, and acknowledged it.' : null,
        answeredAt: isAnswered ? createdAt : null,
        createdAt,
      })),
  )
  await insertMany(tx.db, documents, rows)
  await recordEvents(
    tx,
    sender.actor,
    rows.map(({ id, receiverId, type, reference }) => ({
      type: 'document.forwarded',
      subjectId: id,
      audience: [sender.id, receiverId],
      data: { type, reference },
    })),
  )
}
