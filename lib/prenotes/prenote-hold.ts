/** What a payment waits under until its Receiver's account has been tested. Only time clears it. */
export const PRENOTE_HOLD = {
  kind: 'prenote',
  ownerId: null,
  code: 'awaits_prenote',
  reason:
    "The agreement asks that the account be tested with a prenote first. Money can move from the third banking day after it settles, unless it is returned. The agreement's page shows how far it has come.",
} as const
