import { portalPost } from '@/app/_lib/portal-post'
import { requestBody } from '@/app/_lib/request-body'
import { LIMITS } from '@/lib/core/limits'
import { dropFile } from '@/lib/inspection/stored/drop-file'

export const POST = portalPost(({ context, actor, request, query }) =>
  dropFile(context, actor, { name: query.name, content: requestBody(request, LIMITS.uploadBytes) }),
)
