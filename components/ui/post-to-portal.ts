import type { ActionResult } from './action-result'
import { hrefWith, type Query } from './href'

interface Post {
  /** The organization that the page was drawn for. Another tab may have changed it since. */
  organizationId: string
  query: Query
  body: Blob | string
  onProgress?: (fraction: number) => void
  signal?: AbortSignal
}

/** Calls a `portalPost` route. Undefined means that no answer came, so the outcome is unknown. */
export function postToPortal<Value>(
  path: string,
  { organizationId, query, body, onProgress, signal }: Post,
): Promise<ActionResult<Value> | undefined> {
  return new Promise((resolve) => {
    // `fetch` cannot report how much of a body has been sent.
    const request = new XMLHttpRequest()
    request.open('POST', hrefWith(path, { ...query, organization: organizationId }))
    request.setRequestHeader(
      'Content-Type',
      typeof body === 'string' ? 'application/json' : 'application/octet-stream',
    )
    request.responseType = 'json'
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 1)
    request.onloadend = () =>
      resolve((request.status === 200 && (request.response as ActionResult<Value> | null)) || undefined)
    signal?.addEventListener('abort', () => request.abort())
    request.send(body)
  })
}
