import { and, eq, isNotNull, ne, or } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { otherSide } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import { PARTNER_WORDS } from '@/lib/core/terms'
import { matchKey } from '@/lib/core/text'
import { invitationStatus } from './invitations/invitation-status'

/** The column that holds a side's own code for the other. */
export const CODE_OF = { buyer: 'vendorCode', seller: 'customerCode' } as const

/** The partner that has each code, by the code's `matchKey`, since that is how a payment finds its partner. */
export type TakenCodes = Map<string, string>

/** A company's codes on one side: in force, proposed, or kept for an open invitation. Lock the company first. */
export async function loadTakenCodes(
  context: Context,
  companyId: string,
  side: Side,
  exceptAgreementId?: string,
): Promise<TakenCodes> {
  const code = agreementVersions[CODE_OF[side]]
  const agreed = await context.db
    .select({ code, name: parties.name })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.agreementId, agreements.id))
    .innerJoin(parties, eq(parties.id, agreements[`${otherSide(side)}Id`]))
    .where(
      and(
        eq(agreements[`${side}Id`], companyId),
        ne(agreements.status, 'ended'),
        exceptAgreementId ? ne(agreements.id, exceptAgreementId) : undefined,
        or(eq(agreementVersions.id, agreements.currentVersionId), eq(agreementVersions.status, 'proposed')),
        isNotNull(code),
      ),
    )
  const invited = await context.db
    .select({ code: partnerInvitations.code, name: partnerInvitations.name })
    .from(partnerInvitations)
    .where(
      and(
        eq(partnerInvitations.inviterId, companyId),
        eq(partnerInvitations.side, side),
        eq(invitationStatus(context), 'open'),
        isNotNull(partnerInvitations.code),
      ),
    )
  return new Map([...agreed, ...invited].map((row) => [matchKey(row.code!), row.name]))
}

export function checkCode(taken: TakenCodes, side: Side, code: string | null): Problem | undefined {
  const holder = code === null ? undefined : taken.get(matchKey(code))
  if (holder === undefined) return undefined
  const message = `${code} is already your ${PARTNER_WORDS[side].code} for ${holder}. Give each partner its own.`
  return errorAt('code', 'code_taken', message)
}
