import { expect, test } from 'vitest'
import { describeCounts, verdictOn } from '@/components/uploads/upload-words'
import { verdictWithDocuments } from './document-words'

const deliveries = [{ partnerName: 'Osprey Mills', type: '850', isTest: false, count: 2 }]
const uploadOf = (status, documents, payments = {}) => ({
  status,
  accepted: 0,
  rejected: 0,
  duplicates: 0,
  acceptedCents: 0,
  documents: { forwarded: 0, rejected: 0, duplicates: 0, deliveries: [], ...documents },
  ...payments,
})
const verdictOf = (upload) =>
  verdictWithDocuments(verdictOn(upload, { tests: 0, advised: 0, held: 0 }), upload)

test('a file of documents alone never speaks of paying', () => {
  const draft = uploadOf('draft', { forwarded: 2, deliveries })
  expect(verdictOf(draft)).toMatchObject({
    title: 'Nothing is forwarded yet',
    sentences: ['Submit to forward 2 purchase orders (850) to Osprey Mills.'],
  })
  expect(describeCounts(draft)).toBe('2 documents to forward')
  expect(verdictOf(uploadOf('rejected', { rejected: 1 })).title).toBe('Nothing in this file was forwarded')
})

test('a mixed file tells of both', () => {
  const mixed = uploadOf('accepted', { forwarded: 2, deliveries }, { accepted: 1, acceptedCents: 500 })
  expect(verdictOf(mixed).title).toBe('1 payment accepted, for $5.00')
  expect(verdictOf(mixed).sentences).toContain('Forwarded 2 purchase orders (850) to Osprey Mills.')
  expect(describeCounts(mixed)).toBe('1 accepted, 2 documents forwarded')
})
