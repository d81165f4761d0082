/** What became of the documents in an upload that are not payments, or for a draft, what would. */
export interface DocumentCounts {
  forwarded: number
  rejected: number
  duplicates: number
  /** The forwarded ones by partner and kind. A long list is cut short. */
  deliveries: { partnerName: string; type: string; isTest: boolean; count: number }[]
}
