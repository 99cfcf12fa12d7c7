import { compile } from '../compiler/compile.js'
import { parse } from '../compiler/syntax/parser.js'
import type { Compiler } from './catalog.js'
import { recompile } from './compat/recompile.js'

/** Nothing that `strana/runtime` imports may lead here. */
export const COMPILER: Compiler = { parse, compile, recompile }
