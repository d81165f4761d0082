import { amendAgreement } from '@/lib/partners/amend-agreement'
import { getAgreement } from '@/lib/partners/get-agreement'
import { invitePartner } from '@/lib/partners/invitations/invite-partner'
import { listPartners } from '@/lib/partners/list-partners'
import { loadAccounts } from '@/lib/partners/load-accounts'
import { adminOf, COMPANIES } from '../cast'
import type { Moment } from '../stage'

/** A supplier asks the demo's buyer for other terms, and that buyer invites a new supplier. Neither has an answer yet. */
export const newTerms: Moment[] = [
  {
    day: -2,
    time: '10:25',
    async play(stage) {
      const buyer = await stage.actor(adminOf('makebelieve'))
      const [account] = await loadAccounts(stage.context, buyer.organizationId)
      await invitePartner(stage.context, buyer, {
        kind: 'supplier',
        name: 'Crème Chimérique Dairy',
        email: 'receivables@chimerique.example',
        code: 'CC88',
        mechanism: 'credit',
        limit: '25,000',
        accountId: account!.id,
      })
    },
  },
  {
    day: -1,
    time: '11:40',
    async play(stage) {
      const seller = await stage.actor(adminOf('nonesuch'))
      const { data } = await listPartners(stage.context, seller, { search: COMPANIES.makebelieve.name })
      const { id, current } = await getAgreement(stage.context, seller, data[0]!.agreementId)
      await amendAgreement(stage.context, seller, id, {
        versionId: current!.id,
        mechanism: current!.terms.mechanism,
        limit: '500,000',
        allowsTelephone: 'on',
        noticeDays: '2',
        accountId: current!.seller.account!.id,
        code: current!.seller.code ?? '',
      })
    },
  },
]
