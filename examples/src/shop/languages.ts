import { readFileSync } from 'node:fs'
import { createInstance } from 'i18next'
import { handle, LanguageDetector } from 'i18next-http-middleware'

export type Translate = (key: string, values?: Record<string, string | number>) => string

declare global {
  namespace Express {
    interface Request {
      resolvedLanguage: string
    }
  }
}

declare module 'fastify' {
  interface FastifyRequest {
    resolvedLanguage: string
  }
}

const load = (code: string) => ({
  translation: JSON.parse(readFileSync(new URL(`../../locales/${code}.json`, import.meta.url), 'utf8')),
})

const i18next = createInstance().use(LanguageDetector)
await i18next.init({
  resources: { en: load('en'), de: load('de') },
  supportedLngs: ['en', 'de'],
  fallbackLng: 'en',
  detection: {
    order: ['querystring', 'cookie', 'header'],
    caches: ['cookie'],
    // With its region, "de-AT" would lose to an "en" later in the header.
    convertDetectedLanguage: (code: string) => code.slice(0, 2),
  },
  // The English text is its own key, so en.json holds only plurals.
  keySeparator: false,
  nsSeparator: false,
  // Strana escapes what t() gives, for the place where it is printed.
  interpolation: { escapeValue: false },
  showSupportNotice: false,
})

/** Middleware for either framework. It gives the request `t` and `resolvedLanguage`, which is always "en" or "de". */
export const detectLanguage = handle(i18next) as (request: object, response: object, next: () => void) => void

/** The request headers that choose a language, for `Vary`. */
export const LANGUAGE_HEADERS = 'Accept-Language, Cookie'
