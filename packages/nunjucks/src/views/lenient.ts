import {
  constant,
  type Expression,
  formatPosition,
  literalText,
  NunjucksExpressions,
  positionOf,
  quote,
  type Span,
  textOf,
} from '#internal'
import { SYMBOL } from '../tags/tokens.js'

const CLOSER = /[)\]}]/y

/** Reads the typing mistakes that Nunjucks lets pass, as it does. Real views have them, and must go on rendering. */
export class LenientExpressions extends NunjucksExpressions {
  /** In `a.b?.c`, the key is `b?`. */
  override node<Node extends Expression>(expression: Node): Node {
    const key = expression.kind === 'member' && !expression.inBrackets ? expression.key : undefined
    const rest = key?.span.end === this.scanner.spanFrom(0).end ? this.scanner.matchAdjacent(SYMBOL) : undefined
    if (key === undefined || rest === undefined) return super.node(expression)
    const span = { ...key.span, end: key.span.end + rest.length }
    warnOfName(span)
    return super.node({ ...expression, key: constant(literalText(key) + rest, span) })
  }

  /** A name runs on to the next bracket, space or operator, so `a?.b` reads the variable `a?`, and `a;` the variable `a;`. */
  protected override named(name: string, start: number): Expression {
    const rest = this.scanner.matchAdjacent(SYMBOL)
    if (rest !== undefined) warnOfName(this.scanner.spanFrom(start))
    return super.named(name + (rest ?? ''), start)
  }

  /** The last kind of operand to be tried. Any word that is left by then, such as `1e3`, is a name. */
  protected override collection(): Expression | undefined {
    const start = this.scanner.next
    const name = this.scanner.match(SYMBOL)
    if (name === undefined) return super.collection()
    warnOfName(this.scanner.spanFrom(start))
    return super.named(name, start)
  }

  /** Any bracket closes a list or an object, as in `[{ a: 1 ]}`. */
  protected override series(close: string, item: (start: number) => void): void {
    if (close === ')') {
      super.series(close, item)
      return
    }
    const { scanner, inSeries } = this
    this.inSeries = true
    this.nested(() => {
      while (!scanner.match(CLOSER)) {
        item(scanner.next)
        if (!scanner.take(',') && !scanner.seesMatch(CLOSER)) scanner.fail(`"," or "${close}"`)
      }
    })
    this.inSeries = inSeries
  }
}

function warnOfName(span: Span): void {
  const written = textOf(span)
  const fix = written.endsWith('?') ? '; write a plain ".", since any part of a path may be missing' : ''
  const message = `${formatPosition(positionOf(span))}: Nunjucks reads ${quote(written)} as one name${fix}`
  process.emitWarning(message, { type: 'StranaWarning', code: 'STRANA_ODD_NAME' })
}
