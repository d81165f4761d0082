import type { NextConfig } from 'next'

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  // Otherwise Next writes notes for coding agents into the checkout, and asks the registry about upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm test` checks types. Checking them again would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  serverExternalPackages: ['@node-rs/argon2', 'pdfkit', 'pino', 'postgres'],
}

export default config
