/** What an Express response and a Fastify reply have in common. */
export interface HasHeaders {
  getHeader(name: string): unknown
}

const ENFORCED = 'content-security-policy'
const POLICY_HEADERS = [ENFORCED, 'content-security-policy-report-only']
/** Of these, the first that a policy has governs `<script>` elements. */
const SCRIPT_DIRECTIVES = ['script-src-elem', 'script-src', 'default-src']
const NONCE = /^'nonce-([\w+/-]+={0,2})'$/i
const UNSAFE_INLINE = /^'unsafe-inline'$/i
/** Beside one of these, a browser ignores `'unsafe-inline'`. */
const STRICTER = /^'(?:nonce-|sha\d+-|strict-dynamic')/i

/**
 * The nonce that a script needs under a response's Content Security Policy, if the policy has one. It holds only the
 * characters of Base64, so it can be written in an attribute as it is.
 */
export function scriptNonceOf(response: HasHeaders): string | undefined {
  const allowed = POLICY_HEADERS.flatMap((name) => scriptSources(response, name))
    .map(noncesIn)
    .filter((nonces) => nonces.length > 0)
  // A script must pass every policy.
  return allowed[0]?.find((nonce) => allowed.every((nonces) => nonces.includes(nonce))) ?? allowed[0]?.[0]
}

/** Whether the response's policy lets an inline script with this nonce run. */
export function allowsInlineScript(response: HasHeaders, nonce: string | undefined): boolean {
  return scriptSources(response, ENFORCED).every((sources) => {
    if (nonce !== undefined && noncesIn(sources).includes(nonce)) return true
    return sources.some((source) => UNSAFE_INLINE.test(source)) && !sources.some((source) => STRICTER.test(source))
  })
}

/** For each policy in a header that governs scripts, the sources that it allows. */
function scriptSources(response: HasHeaders, header: string): string[][] {
  // A header may be sent twice, or hold several policies with commas between them.
  const policies = String(response.getHeader(header) ?? '').split(',')
  return policies.flatMap((policy) => {
    const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/))
    const named = (wanted: string) => directives.find(([name]) => name?.toLowerCase() === wanted)
    const directive = SCRIPT_DIRECTIVES.map(named).find((one) => one !== undefined)
    return directive ? [directive.slice(1)] : []
  })
}

function noncesIn(sources: readonly string[]): string[] {
  return sources.flatMap((source) => NONCE.exec(source)?.[1] ?? [])
}
