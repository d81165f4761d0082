import { inviteColleague } from '@/lib/identity/invite-colleague'
import { addOwnAccount } from '@/lib/partners/add-own-account'
import { adminOf, BANKS } from '../cast'
import type { Moment } from '../stage'

const SECOND_ACCOUNT = '1234560166'

/** A bakery opens an account at a second bank, which has yet to accept it, and a buyer invites a new clerk. */
export const newcomers: Moment[] = [
  {
    day: -1,
    time: '10:26',
    play: async (stage) =>
      addOwnAccount(stage.context, await stage.actor(adminOf('storybook')), {
        label: 'Wholesale receipts',
        routingNumber: BANKS.pretend.routingNumber,
        number: SECOND_ACCOUNT,
        numberAgain: SECOND_ACCOUNT,
      }),
  },
  {
    day: -1,
    time: '11:42',
    play: async (stage) =>
      inviteColleague(stage.context, await stage.actor(adminOf('makebelieve')), {
        email: 'new.clerk@makebelieve.example',
        role: 'clerk',
      }),
  },
]
