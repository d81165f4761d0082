import { createHash } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import { forwardedInterchanges } from '@/db/schema/documents'
import { uploads } from '@/db/schema/intake'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { DocumentCounts } from '@/lib/core/document-counts'
import { type ProblemList, warningAt } from '@/lib/core/problems'
import { detectEncoding } from '@/lib/formats/x12/encoding'
import { piecesWithout, Splicer } from '@/lib/formats/x12/splice-interchange'
import { loadRelationships } from '@/lib/intake/admission/relationships'
import type { UploadRow } from '@/lib/intake/upload-queue'
import { newItemId } from '@/lib/mailbox/deliver-item'
import { readBlob, readBlobHead } from '@/lib/storage/blobs'
import { AnswerMatcher, type Unmatched } from './answer-matcher'
import { deliverParcels, type Delivery } from './deliver-parcels'
import { addresseeFinder, isToNetwork } from './find-addressee'
import { type Parcel, parcelPlace, typesIn } from './parcel'

/** GS01 of what Remitbox writes itself: remittance, 824s, lockbox reports and debit lists. */
const OWN_GROUPS = ['RA', 'AG', 'LB', 'DA']
const DELIVERIES_LISTED = 20

const NOTED = 'This acknowledgment answers something that Remitbox wrote. It was noted, and needs no answer.'
const UNMATCHED =
  'This acknowledgment fits no document that this partner sent you here. It is forwarded all the same. Check its control numbers.'
const DUPLICATE = 'These documents were forwarded before, and are not forwarded again.'

interface Consignment {
  parcels?: readonly Parcel[]
  rejectsWhole: boolean
  problems: ProblemList
}

type Packed = Pick<Delivery, 'parcel' | 'pieces' | 'fingerprint'>

/**
 * Forwards what an upload holds for partners, and matches the acknowledgments among it. It runs after the
 * whole file has been read, and under the lock that admission took on the sender. A draft is only counted.
 */
export async function forwardDocuments(
  tx: Transaction,
  upload: UploadRow,
  { parcels: packed = [], rejectsWhole, problems }: Consignment,
): Promise<DocumentCounts | undefined> {
  const parcels = packed.filter((parcel) => typesIn(parcel).length > 0)
  if (parcels.length === 0) return undefined
  const counts: DocumentCounts = { forwarded: 0, rejected: 0, duplicates: 0, deliveries: [] }
  if (rejectsWhole) counts.rejected = parcels.flatMap(typesIn).length
  else await forwardParcels(tx, upload, parcels, counts, problems)
  await tx.db.update(uploads).set({ documents: counts }).where(eq(uploads.id, upload.id))
  return counts
}

async function forwardParcels(
  tx: Transaction,
  upload: UploadRow,
  parcels: readonly Parcel[],
  counts: DocumentCounts,
  problems: ProblemList,
): Promise<void> {
  const senderId = upload.organizationId
  const encoding = detectEncoding(await readBlobHead(tx, upload.blobId))
  const openUpload = (): Splicer => new Splicer(readBlob(tx, upload.blobId), encoding)
  const relationships = await loadRelationships(tx, senderId)
  const findAddressee = addresseeFinder(relationships)
  const packed = await pack(parcels, openUpload())
  const seen = await loadSeen(tx, senderId, packed)
  const matcher = await AnswerMatcher.load(tx, senderId, parcels)

  const deliveries: Delivery[] = []
  for (const one of packed) {
    const { parcel, fingerprint } = one
    const size = typesIn(parcel).length
    if (seen.has(fingerprint)) {
      counts.duplicates += size
      problems.add(warningAt(parcelPlace(parcel), 'duplicate', DUPLICATE))
      continue
    }
    const partner = findAddressee(parcel)
    const itemId = newItemId()
    // With no partner nothing can match, which leaves the acknowledgments to be told by what they answer.
    const unmatched = matcher.match(parcel, 'id' in partner ? partner.id : '', itemId)
    const answersOurs = ({ functionalId = '' }: Unmatched): boolean =>
      isToNetwork(parcel) || OWN_GROUPS.includes(functionalId)
    if (unmatched.length === size && unmatched.every(answersOurs)) {
      problems.add(warningAt(unmatched[0]!.location, 'acknowledgment_noted', NOTED))
    } else if ('id' in partner) {
      for (const miss of unmatched)
        if (!answersOurs(miss)) problems.add(warningAt(miss.location, 'acknowledgment_unmatched', UNMATCHED))
      seen.add(fingerprint)
      deliveries.push({ ...one, partnerId: partner.id, itemId })
      countDelivery(counts, parcel, partner.name)
    } else {
      parcel.isUndeliverable = true
      counts.rejected += size
      problems.add(partner)
    }
  }
  if (upload.status === 'checking' || deliveries.length === 0) return

  const { name } = relationships[0]![relationships[0]!.senderSide]
  const sender = { id: senderId, name, uploadId: upload.id, actor: upload.sender }
  await deliverParcels(tx, sender, deliveries, openUpload())
  await matcher.save(tx, upload.sender)
}

async function pack(parcels: readonly Parcel[], splicer: Splicer): Promise<Packed[]> {
  const packed: Packed[] = []
  for (const parcel of parcels) {
    const going = new Set(parcel.sets.map(({ set }) => set))
    const pieces = piecesWithout(parcel.interchange, (set) => !going.has(set))
    const hash = createHash('sha256')
    for await (const bytes of splicer.copy(pieces)) hash.update(bytes)
    packed.push({ parcel, pieces, fingerprint: hash.digest('hex') })
  }
  return packed
}

async function loadSeen({ db }: Transaction, senderId: string, packed: Packed[]): Promise<Set<string>> {
  const { fingerprint } = forwardedInterchanges
  const wanted = packed.map((one) => one.fingerprint)
  const rows = await db
    .select({ fingerprint })
    .from(forwardedInterchanges)
    .where(and(eq(forwardedInterchanges.senderId, senderId), isAnyOf(fingerprint, wanted)))
  return new Set(rows.map((row) => row.fingerprint))
}

function countDelivery(counts: DocumentCounts, parcel: Parcel, partnerName: string): void {
  const { isTest } = parcel.interchange
  for (const type of typesIn(parcel)) {
    counts.forwarded++
    const listed = counts.deliveries.find(
      (one) => one.partnerName === partnerName && one.type === type && one.isTest === isTest,
    )
    if (listed) listed.count++
    else if (counts.deliveries.length < DELIVERIES_LISTED)
      counts.deliveries.push({ partnerName, type, isTest, count: 1 })
  }
}
