import { notFound } from 'next/navigation'
import { connection } from 'next/server'
import { downloadResponse } from '@/app/_lib/download'
import { makeSampleSpreadsheet } from '@/lib/demo/make-sample-spreadsheet'
import { isDemo } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'

export async function GET(): Promise<Response> {
  await connection()
  if (!isDemo()) notFound()
  return downloadResponse(await makeSampleSpreadsheet(webContext()))
}
