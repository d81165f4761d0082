import { followCustomer } from '@/lib/representatives/follow-customer'
import { listCustomersToFollow } from '@/lib/representatives/list-customers-to-follow'
import { COMPANIES, SALES_REPRESENTATIVE } from '../cast'
import { HISTORY_DAYS, type Moment, type Stage } from '../stage'

async function followTwoCustomers(stage: Stage): Promise<void> {
  const representative = await stage.actor(SALES_REPRESENTATIVE)
  for (const { name } of [COMPANIES.makebelieve, COMPANIES.talltale]) {
    const { data } = await listCustomersToFollow(stage.context, representative, { search: name })
    await followCustomer(stage.context, representative, { customerId: data[0]!.id })
  }
}

/** A viewer at the seller keeps an eye on two customers. */
export const representative: Moment[] = [{ day: -HISTORY_DAYS, time: '08:15', play: followTwoCustomers }]
