import { createHash } from 'node:crypto'
import NextAuth, { CredentialsSignin, type NextAuthConfig } from 'next-auth'
import type { Provider } from 'next-auth/providers'
import Credentials from 'next-auth/providers/credentials'
import type { Context } from '@/lib/context'
import { signInAsPersona } from '@/lib/demo/sign-in-as-persona'
import { signInWithPassword } from '@/lib/identity/sign-in-with-password'
import { SIGN_IN_SECONDS } from '@/lib/identity/sign-ins'
import { isDemo } from '@/lib/runtime/config'
import { logFault } from '@/lib/runtime/log'
import { webContext } from '@/lib/runtime/web-context'

type SignInUseCase = (context: Context, input: unknown, userAgent?: string) => Promise<string | undefined>

/** What next-auth calls the user's id is here the id of a sign-in. */
function provider(id: string, signIn: SignInUseCase): Provider {
  return Credentials({
    id,
    async authorize(input, request) {
      const signInId = await signIn(webContext(), input, request.headers.get('user-agent') ?? undefined)
      return signInId ? { id: signInId } : null
    },
  })
}

/** Browsers share cookies between the ports of a host, so each installation names its own. */
function cookieName(use: string): string {
  const installation = createHash('sha256').update(`cookie name ${process.env.AUTH_SECRET}`).digest('hex')
  return `remitbox-${installation.slice(0, 8)}.${use}`
}

function configure(): NextAuthConfig {
  return {
    providers: [
      provider('password', signInWithPassword),
      ...(isDemo() ? [provider('demo', signInAsPersona)] : []),
    ],
    // No address is ever built from the Host header: every redirect is to a path.
    trustHost: true,
    session: { strategy: 'jwt', maxAge: SIGN_IN_SECONDS },
    cookies: { sessionToken: { name: cookieName('sign-in') }, callbackUrl: { name: cookieName('callback') } },
    callbacks: {
      jwt: ({ token, user }) => ({ sub: user?.id ?? token.sub }),
      session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
    },
    logger: {
      error(error) {
        if (!(error instanceof CredentialsSignin)) logFault(error)
      },
    },
  }
}

// Its HTTP routes are not mounted. Server actions are the only way in, and Next.js checks their origin.
const nextAuth = NextAuth(configure)

export async function readSignInCookie(): Promise<string | undefined> {
  return (await nextAuth.auth())?.user?.id
}

/** Sets the cookie, and says whether the provider accepted the credentials. */
export async function signInWith(
  providerId: 'password' | 'demo',
  credentials: Record<string, unknown>,
): Promise<boolean> {
  try {
    await nextAuth.signIn(providerId, { ...credentials, redirect: false, redirectTo: '/' })
    return true
  } catch (error) {
    if (error instanceof CredentialsSignin) return false
    throw error
  }
}

export async function clearSignInCookie(): Promise<void> {
  await nextAuth.signOut({ redirect: false, redirectTo: '/' })
}
