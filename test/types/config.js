/** An app whose config is TypeScript, and imports more of it in each way that projects do. `type` is its package's. */
export function appWithTypeScriptConfig(type) {
  const here = type === 'module' ? "fileURLToPath(new URL('.', import.meta.url))" : '__dirname'
  return {
    'package.json': JSON.stringify({ private: true, type }),
    'tsconfig.json':
      '{ "compilerOptions": { "module": "preserve", "types": [], "paths": { "@/*": ["./src/*"] } }, "files": [] }',
    'src/strana.config.ts': `import path from 'node:path'
      import { fileURLToPath } from 'node:url'
      import type { EngineOptions } from 'strana'
      import { library } from './library.js'
      export default { libraries: [library], root: path.join(${here}, '../shared') } satisfies EngineOptions`,
    'src/library.ts': `import { Library } from 'strana'
      import { Mark, Shouter } from '@/text'
      export const library = new Library()
        .registerModifier('shout', (text: string) => new Shouter(Mark.Loud).say(text))
        .basicAction({ name: 'year' }, () => '2026')`,
    'src/text/index.ts': `export enum Mark { Loud = '!' }
      export class Shouter {
        constructor(private readonly mark: Mark) {}
        say(text: string): string { return text + this.mark }
      }`,
    'shared/footer.ptm': '{> year <}',
    'views/page.ptm': '{> props <}{= "hi">>shout =} {> include "footer" <}',
  }
}
