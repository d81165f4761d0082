import { sql } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { fedachBanks, fedachLoads, recordedBanks } from '@/db/schema/directory'
import type { Context } from '@/lib/context'
import { errorAt, type Problem } from '@/lib/core/problems'
import { isRoutingNumber } from '@/lib/core/routing-number'
import { bankNameAt } from './bank-facts'

export interface RoutingCheck {
  bankName?: string
  /** Placed at `routingNumber`. */
  problem?: Problem
}

type Facts = { bankName: string | null; newNumber: string | null; isUnlisted: boolean }

function refuse(code: string, message: string): Problem {
  return errorAt('routingNumber', code, message)
}

/**
 * Checks a routing number that someone entered. A bank on the network, or one that the operator recorded,
 * counts as listed, since it may be newer than the FedACH file.
 */
export async function checkRouting({ db }: Context, routingNumber: string): Promise<RoutingCheck> {
  if (!isRoutingNumber(routingNumber)) {
    const message =
      'A routing number has nine digits, and the last checks the others. Look for a typing slip.'
    return { problem: refuse('invalid_routing_number', message) }
  }
  const [facts] = await db.execute<Facts>(sql`
    select ${bankNameAt(sql`${routingNumber}`)} as "bankName",
      (select ${fedachBanks.newRoutingNumber} from ${fedachBanks}
        where ${fedachBanks.routingNumber} = ${routingNumber}) as "newNumber",
      exists (select from ${fedachLoads}) and not exists (
        select from ${fedachBanks} where ${fedachBanks.routingNumber} = ${routingNumber}
        union all select from ${banks} where ${banks.routingNumber} = ${routingNumber}
        union all select from ${recordedBanks} where ${recordedBanks.routingNumber} = ${routingNumber}) as "isUnlisted"`)
  const { newNumber, isUnlisted } = facts!
  const bankName = facts!.bankName ?? undefined

  if (newNumber) {
    const message = `The FedACH directory says that ${routingNumber} has been replaced by ${newNumber}. Confirm that with the bank, and enter the new number.`
    return { bankName, problem: refuse('routing_number_replaced', message) }
  }
  if (isUnlisted) {
    const message = `${routingNumber} is not in the FedACH directory. It may be a number for wires only: ask the bank for its ACH routing number. If it is new, the operator of this network can add it.`
    return { problem: refuse('routing_number_unlisted', message) }
  }
  return { bankName }
}
