import type { Site } from '../../errors/errors.js'
import type { Source, Span } from '../../errors/source.js'
import type { Authored } from '../../runtime/arguments.js'
import type { BuiltinName } from '../../runtime/builtin-call.js'
import type { EntitiesName } from '../../runtime/escape/entities.js'
import type { Visibility } from '../../runtime/program.js'

export type BinaryOperator = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'is' | '+' | '-' | '*' | '/' | '%'
export type JavaScriptOperator = Exclude<BinaryOperator, 'in' | 'is'> | '===' | '!==' | '**'
export type Constant = string | number | boolean | null | undefined

/**
 * How a function is called. Under `nunjucks` it is handed markup that has a string's methods, its keywords are marked,
 * and its `this` reads the template's variables.
 */
type Convention = 'strana' | 'nunjucks'

/** Which values an operator takes for true. An empty list is false for `strana`, and true for `javascript`. */
export type Truth = 'strana' | 'javascript'

/** What differs between the prints of two syntaxes. */
export interface PrintRules {
  /** Whether a value becomes text as in JavaScript, which shows in dates, and a missing one is no error by default. */
  readonly asJavaScript: boolean
  /** Whether what `safe` has marked is written as it is in a script, a style, a URL and a tag too. */
  readonly trustsSafeEverywhere: boolean
  /** Whether a string literal is written as HTML text in any place, and not escaped as a value. */
  readonly literalsAreText: boolean
  /** Whether a boolean attribute whose whole value is the print is left out for `false` and nothing. */
  readonly omitsBooleanAttributes: boolean
  /** What it writes for HTML's special characters under the compatible profile. */
  readonly entities: EntitiesName
  /** Whether printing `undefined` or `null` is an error. */
  readonly needsValue: boolean
}

export const STRANA_PRINTS: PrintRules = {
  asJavaScript: false,
  trustsSafeEverywhere: false,
  literalsAreText: false,
  omitsBooleanAttributes: true,
  entities: 'html',
  needsValue: false,
}
export const NUNJUCKS_PRINTS: PrintRules = {
  asJavaScript: true,
  trustsSafeEverywhere: true,
  literalsAreText: true,
  omitsBooleanAttributes: false,
  entities: 'nunjucks',
  needsValue: false,
}

export type Expression = { readonly span: Span } & (
  | { readonly kind: 'literal'; readonly value: Constant }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'object'; readonly entries: readonly NamedValue[] }
  | Variable
  | {
      readonly kind: 'member'
      readonly owner: Expression
      readonly key: Expression
      readonly inBrackets: boolean
      /** See `Variable`. */
      readonly isPlainRead: boolean
    }
  | ({
      readonly kind: 'call'
      readonly callee: Expression
      /** The built-in to call, unless the callee turns out to be a function or a macro. */
      readonly builtin: BuiltinName | undefined
      readonly convention: Convention
    } & Arguments)
  | {
      readonly kind: 'modifier'
      readonly input: Expression
      readonly name: string
      readonly nameSpan: Span
      /** The built-in to apply, unless a library has a modifier of this name. There may be none such. */
      readonly builtin: BuiltinName
      readonly args: readonly Expression[]
      readonly convention: Convention
    }
  | { readonly kind: 'negate'; readonly operand: Expression }
  | { readonly kind: 'not'; readonly operand: Expression; readonly truth: Truth }
  | {
      readonly kind: 'and' | 'or' | 'coalesce'
      readonly left: Expression
      readonly right: Expression
      readonly truth: Truth
    }
  | {
      readonly kind: 'binary'
      readonly operator: BinaryOperator
      readonly left: Expression
      readonly right: Expression
    }
  | {
      readonly kind: 'javascriptBinary'
      readonly operator: JavaScriptOperator
      readonly left: Expression
      readonly right: Expression
    }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  /** Gives the next of `values` each time it is evaluated. The tags of one named cycle share this node. */
  | { readonly kind: 'cycle'; readonly values: readonly Expression[] }
  /** The value passed for a declared prop, or else its `fallback`. A prop with no fallback is required. */
  | { readonly kind: 'prop'; readonly variable: Variable; readonly fallback: Expression | undefined }
  /** `...value`, as an item of a list or a call, or as the value of a `NamedValue` whose name is then ignored. */
  | { readonly kind: 'spread'; readonly value: Expression }
  /** Made by linking: a named argument that may become an attribute, and which of its values the template spells out. */
  | { readonly kind: 'passed'; readonly value: Expression; readonly authored: Authored }
  /** Made by linking: a path that may be missing. It then gives `fallback`, or with none counts as left out. */
  | { readonly kind: 'omissible'; readonly value: Expression; readonly fallback: Expression | undefined }
  /** Made by linking: the object in `...rest`. */
  | { readonly kind: 'rest'; readonly entries: readonly NamedValue[] }
  /** Made by linking: the `...rest` of a file that is not copied in. It takes the arguments that are not `declared`. */
  | { readonly kind: 'undeclared'; readonly declared: readonly string[] }
)

export interface Variable {
  readonly kind: 'variable'
  readonly name: string
  /** Whether it reads as JavaScript does: it calls no function that it finds, and may find nothing. */
  readonly isPlainRead: boolean
  readonly span: Span
}

/** A name that a tag defines. */
export interface WrittenName {
  readonly name: string
  readonly nameSpan: Span
}

/** `name=value` in a tag or a call, or an entry of an object. */
export interface NamedValue {
  readonly name: string
  readonly nameSpan: Span
  readonly value: Expression
}

export interface Arguments {
  readonly args: readonly Expression[]
  readonly kwargs: readonly NamedValue[]
}

/** A macro's parameter, or a file's prop. */
export interface Parameter {
  readonly name: string
  readonly nameSpan: Span
  /** Its type, in TypeScript's syntax. */
  readonly type: Span | undefined
  /** Without one, the argument must be given. */
  readonly fallback: Expression | undefined
  /** Whether it is `...rest`, which comes last and takes the named arguments that are not declared. */
  readonly isRest: boolean
}

/** A variable that an import makes: one of the file's exports, or with no `exported` all of them. */
export interface ImportTarget {
  readonly name: string
  readonly nameSpan: Span
  readonly exported: string | undefined
  /** Where `exported` is written. For a whole file it is `nameSpan`. */
  readonly span: Span
}

/**
 * Where a `set` writes. A `local` one makes its variable in its own scope. The others update the nearest that this file
 * made, and failing that make one: in their own scope or, for a running `total`, outside the loops around it.
 */
export type Reach = 'local' | 'nearest' | 'total'

export type Body = readonly Statement[]

export interface ParsedFile {
  readonly source: Source
  readonly body: Body
}

/** What a component or a macro is given to show. The unnamed slot is under the empty name. */
export type Slots = ReadonlyMap<string, Body>

/** The parameters of each slot that has some. */
export type SlotParameters = ReadonlyMap<string, readonly Parameter[]>

export interface PushOptions {
  readonly once: boolean
  /** With `once`, pushes with equal keys count as the same. With no key, those of one tag do. */
  readonly key: Expression | undefined
  readonly first: boolean
}

export type Statement = { readonly span: Span } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'print'; readonly value: Expression; readonly rules: PrintRules }
  | {
      readonly kind: 'if'
      readonly branches: readonly { readonly test: Expression; readonly body: Body }[]
      readonly otherwise: Body
    }
  | {
      readonly kind: 'for'
      readonly targets: readonly string[]
      readonly targetSpans: readonly Span[]
      readonly source: Expression
      readonly reversed: boolean
      /** Whether a variable that one pass makes is still there in the next. */
      readonly sharesScope: boolean
      readonly body: Body
      readonly empty: Body
    }
  | { readonly kind: 'do'; readonly count: Expression; readonly body: Body }
  | { readonly kind: 'break' | 'continue' | 'flush' }
  | { readonly kind: 'with'; readonly bindings: readonly NamedValue[]; readonly body: Body }
  /** One that the compiler makes has no `nameSpan`. */
  | {
      readonly kind: 'set'
      readonly name: string
      readonly nameSpan?: Span
      readonly value: Expression
      readonly reach: Reach
    }
  /** Renders `body` into a local variable, as markup or as a plain string. */
  | { readonly kind: 'capture'; readonly name: string; readonly asString: boolean; readonly body: Body }
  | { readonly kind: 'autoescape'; readonly on: boolean; readonly body: Body }
  | {
      readonly kind: 'include'
      readonly name: Expression
      readonly bindings: readonly NamedValue[]
      readonly only: boolean
      /** With no such file: `refuse` to compile the page, `fail` if the tag runs, or `skip` it. */
      readonly ifMissing: 'refuse' | 'fail' | 'skip'
    }
  | {
      readonly kind: 'component'
      readonly name: Expression
      readonly bindings: readonly NamedValue[]
      readonly slots: Slots
      readonly parameters: SlotParameters
    }
  | {
      readonly kind: 'macro'
      readonly name: string
      readonly nameSpan: Span
      readonly parameters: readonly Parameter[]
      /** Whether arguments that it has no parameter for are dropped. Otherwise they are an error. */
      readonly isLenient: boolean
      /** The variable that holds the body of a `call`. */
      readonly outlet: 'slot' | 'caller'
      /** The outer variables that it can read, beside the request's data. `undefined` stands for all of them. */
      readonly sees: ReadonlySet<string> | undefined
      readonly body: Body
    }
  /** Calls a macro with content. */
  | {
      readonly kind: 'call'
      readonly call: ExpressionOf<'call'>
      /** What its syntax calls the unnamed slot. A `caller` is there even if it is blank. */
      readonly outlet: 'slot' | 'caller'
      readonly slots: Slots
      readonly parameters: SlotParameters
    }
  | {
      readonly kind: 'import'
      readonly name: Expression
      readonly targets: readonly ImportTarget[]
      readonly sees: Visibility
    }
  /** These two are for the type checker. `clause` is what follows the word `import`. */
  | { readonly kind: 'props'; readonly props: readonly Parameter[] }
  | { readonly kind: 'importType'; readonly clause: Span }
  /** Ends a file: the variables that importing it gives. */
  | { readonly kind: 'export'; readonly names: readonly string[] }
  | ({ readonly kind: 'push'; readonly name: Expression; readonly body: Body } & PushOptions)
  | { readonly kind: 'stack'; readonly name: Expression }
  /** The `fallback` shows while a deferred body is not ready, or in place of a tried one that fails. */
  | { readonly kind: 'defer' | 'try'; readonly body: Body; readonly fallback: Body }
  /** The `key` starts with the cache's name. */
  | { readonly kind: 'cache'; readonly key: readonly Expression[]; readonly ttl: Expression; readonly body: Body }
  /** If it `isOptional`, the name may be `NO_PARENT`, and the file then renders without one. */
  | { readonly kind: 'extends'; readonly name: Expression; readonly isOptional: boolean }
  /** `superName` is the variable that `block.super` stands for inside it. */
  | {
      readonly kind: 'block'
      readonly name: string
      readonly nameSpan: Span
      readonly superName: string
      readonly body: Body
    }
  | {
      readonly kind: 'action'
      readonly name: string
      /** An expression that gives the list of positional arguments. */
      readonly args: Expression
      readonly kwargs: readonly NamedValue[]
      readonly needsContext: boolean
      readonly body: Body | undefined
      readonly target: string | undefined
      readonly targetSpan?: Span | undefined
    }
  /** Statements that act as one. Inheritance sets `origin` to say through which tags their file was reached. */
  | { readonly kind: 'group'; readonly body: Body; readonly origin: { readonly via: Site | undefined } | undefined }
  /** Made by inheritance: a variable that renders `body` when it is read. */
  | { readonly kind: 'lazy'; readonly name: string; readonly body: Body }
)

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind }
export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind }

export function variable(name: string, span: Span): ExpressionOf<'variable'> {
  return { kind: 'variable', name, isPlainRead: false, span }
}

export function plainVariable(name: string, span: Span): ExpressionOf<'variable'> {
  return { kind: 'variable', name, isPlainRead: true, span }
}

export function constant(value: Constant, span: Span): ExpressionOf<'literal'> {
  return { kind: 'literal', value, span }
}

export function setLocal(name: string, value: Expression, span: Span): Statement {
  return { kind: 'set', name, value, reach: 'local', span }
}

export function group(body: Body, span: Span): Statement {
  return { kind: 'group', body, origin: undefined, span }
}

/** A name for a variable of the compiler's own. Its space keeps templates from writing it, and the span makes it unique. */
export function hiddenName(purpose: string, { source, start }: Span): string {
  return `${purpose} ${source.name}:${start}`
}

export function isHiddenName(name: string): boolean {
  return name.includes(' ')
}

export function literalText(expression: Expression): string | undefined {
  return expression.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined
}

export function isSpread(item: Expression): item is ExpressionOf<'spread'> {
  return item.kind === 'spread'
}

/** Whether the template spells a value out. Any other may come from a request. */
export function isSpeltOut(value: Expression): boolean {
  return value.kind === 'literal' || (value.kind === 'choice' && isSpeltOut(value.yes) && isSpeltOut(value.no))
}
