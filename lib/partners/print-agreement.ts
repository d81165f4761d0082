import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { writePdf } from '@/lib/formats/pdf/write-pdf'
import type { Actor } from '@/lib/identity/actor'
import { loadPdfFonts } from '@/lib/runtime/load-pdf-fonts'
import { agreementText } from './agreement-text'
import { getAgreement } from './get-agreement'

/** Any version that both sides accepted, since a bank can ask for proof of an authorization long after it ends. */
export async function printAgreement(
  context: Context,
  actor: Actor,
  id: string,
  versionNumber: number,
): Promise<{ name: string; bytes: Buffer }> {
  const agreement = await getAgreement(context, actor, id)
  const version = agreement.versions.find(
    (each) => each.version === versionNumber && each.status === 'accepted',
  )
  if (!version) throw notFound('accepted version')
  return {
    name: `agreement-${agreement.id}-v${version.version}.pdf`,
    bytes: await writePdf(agreementText(agreement, version, context.clock.now()), await loadPdfFonts()),
  }
}
