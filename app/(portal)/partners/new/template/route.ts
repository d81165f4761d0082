import { downloadResponse } from '@/app/_lib/download'
import { PARTNER_FILE_TEMPLATE } from '@/lib/partners/invitations/read-partner-file'

export function GET(): Response {
  return downloadResponse({ name: 'partners-to-invite.csv', content: [PARTNER_FILE_TEMPLATE] })
}
