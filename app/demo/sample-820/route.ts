import { notFound } from 'next/navigation'
import { connection } from 'next/server'
import { downloadResponse } from '@/app/_lib/download'
import { makeSample820 } from '@/lib/demo/make-sample-820'
import { isDemo } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'

export async function GET(): Promise<Response> {
  await connection()
  if (!isDemo()) notFound()
  const { name, text } = await makeSample820(webContext())
  return downloadResponse({ name, content: [text] })
}
