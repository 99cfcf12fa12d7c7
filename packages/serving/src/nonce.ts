/** What an Express response and a Fastify reply have in common. */
interface HasHeaders {
  getHeader(name: string): unknown
}

const POLICY_HEADERS = ['content-security-policy', 'content-security-policy-report-only']
/** Of these, the first that a policy has governs `<script>` elements. */
const SCRIPT_DIRECTIVES = ['script-src-elem', 'script-src', 'default-src']
const NONCE = /^'nonce-([\w+/-]+={0,2})'$/i

/**
 * The nonce that a script needs under a response's Content Security Policy, if the policy has one. It holds only the
 * characters of Base64, so it can be written in an attribute as it is.
 */
export function scriptNonceOf(response: HasHeaders): string | undefined {
  // A header may be sent twice, or hold several policies with commas between them.
  const policies = POLICY_HEADERS.flatMap((name) => String(response.getHeader(name) ?? '').split(','))
  const allowed = policies.map(noncesIn).filter((nonces) => nonces.length > 0)
  // A script must pass every policy.
  return allowed[0]?.find((nonce) => allowed.every((nonces) => nonces.includes(nonce))) ?? allowed[0]?.[0]
}

function noncesIn(policy: string): string[] {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/))
  const named = (wanted: string) => directives.find(([name]) => name?.toLowerCase() === wanted)
  const sources = SCRIPT_DIRECTIVES.map(named).find((directive) => directive !== undefined) ?? []
  return sources.flatMap((source) => NONCE.exec(source)?.[1] ?? [])
}
