import { portalPost } from '@/app/_lib/portal-post'
import { requestBody } from '@/app/_lib/request-body'
import { LIMITS } from '@/lib/core/limits'
import { receiveUpload } from '@/lib/intake/receive-upload'

export const POST = portalPost(async ({ context, actor, request, query }) => {
  const content = requestBody(request, LIMITS.uploadBytes)
  const upload = await receiveUpload(context, actor, {
    name: query.name,
    kind: query.kind === 'invoices' ? 'invoices' : undefined,
    content,
    channel: 'portal',
    draft: true,
  })
  return upload.id
})
