import type { Context } from '@/lib/context'
import { hasOperator } from './has-operator'
import { issueLink } from './one-time-links'

/** The path of the page that creates the operator, or nothing once there is one. */
export async function issueSetupLink(context: Context): Promise<string | undefined> {
  return (await hasOperator(context)) ? undefined : issueLink(context, 'setup')
}
