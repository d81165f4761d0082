/** Whether a POST came from one of our own pages. Behind a proxy, only the public address matches. */
export function isSameOrigin(headers: Headers, publicUrl: string): boolean {
  const origin = headers.get('origin')
  if (!origin || !URL.canParse(origin)) return false
  return origin === publicUrl || new URL(origin).host === headers.get('host')
}
