import { issueSetupLink } from '@/lib/identity/issue-setup-link'
import type { ProcessConfig } from '@/lib/runtime/config'
import { withContext } from '@/lib/runtime/open-installation'

/** Prints the address, and the set-up link while there is no operator. */
export async function announce(config: ProcessConfig): Promise<void> {
  const setupPath = await withContext(config, issueSetupLink)
  console.log(`\nRemitbox is running at ${config.publicUrl}`)
  if (setupPath)
    console.log(
      `\nOpen this link to create the operator. It works once.\n\n  ${config.publicUrl}${setupPath}\n`,
    )
}
