import type { Untyped } from '../api/base.js'
import { leftOutOf } from '../api/left-out.js'

/*
 * The nodes that a custom tag is given and builds. They only hold what it puts in them: `translation.ts` gives them meaning.
 */

export class Node {
  [field: string]: Untyped

  constructor(lineno?: number, colno?: number, ...values: unknown[]) {
    Object.assign(this, { lineno, colno })
    for (const [index, field] of this.fields.entries()) this[field] = values[index] ?? null
  }

  get typename(): string {
    return 'Node'
  }

  get fields(): readonly string[] {
    return []
  }

  findAll(Class: typeof Node): Node[] {
    const inside = this.fields.flatMap((field) => this[field]).filter((value) => value instanceof Node)
    return inside.flatMap((node) => [...(node instanceof Class ? [node] : []), ...node.findAll(Class)])
  }
}

class NodeList extends Node {
  constructor(lineno?: number, colno?: number, children?: Node[]) {
    super(lineno, colno, children ?? [])
  }

  override get typename(): string {
    return 'NodeList'
  }

  override get fields(): readonly string[] {
    return ['children']
  }

  addChild(node: Node): void {
    this.children.push(node)
  }
}

class CallExtension extends Node {
  constructor(extension: Untyped, method: string, args?: Node | null, bodies?: (Node | null)[]) {
    super(undefined, undefined, extension.__name || extension, method, args || new NodeList(), bodies || [])
    this.autoescape = extension.autoescape
  }

  override get typename(): string {
    return 'CallExtension'
  }

  override get fields(): readonly string[] {
    return ['extName', 'prop', 'args', 'contentArgs']
  }
}

class CallExtensionAsync extends CallExtension {
  override get typename(): string {
    return 'CallExtensionAsync'
  }
}

function subclass(Parent: typeof Node, typename: string, fields?: readonly string[]): typeof Node {
  return class extends Parent {
    override get typename(): string {
      return typename
    }

    override get fields(): readonly string[] {
      return fields ?? super.fields
    }
  }
}

const list = (typename: string) => subclass(NodeList as typeof Node, typename)
const Value = subclass(Node, 'Value', ['value'])
const Literal = subclass(Value, 'Literal')
const Dict = list('Dict')
const FunCall = subclass(Node, 'FunCall', ['name', 'args'])

const OTHERS = `Root IfAsync InlineIf For AsyncEach AsyncAll Macro Caller Import FromImport FilterAsync Block Super Extends
  Capture Switch Case BinOp In Is Or And Not Add Concat Sub Mul Div FloorDiv Mod Pow Neg Pos Compare CompareOperand printNodes`

export const nodes = {
  ...leftOutOf('nodes', OTHERS.split(/\s+/), 'return a CallExtension from the tag, and do the work in its method'),
  Node,
  NodeList,
  Value,
  Literal,
  Symbol: subclass(Value, 'Symbol'),
  TemplateData: subclass(Literal, 'TemplateData'),
  Group: list('Group'),
  Array: list('Array'),
  Output: list('Output'),
  Dict,
  KeywordArgs: subclass(Dict, 'KeywordArgs'),
  Pair: subclass(Node, 'Pair', ['key', 'value']),
  LookupVal: subclass(Node, 'LookupVal', ['target', 'val']),
  FunCall,
  Filter: subclass(FunCall, 'Filter'),
  If: subclass(Node, 'If', ['cond', 'body', 'else_']),
  Set: subclass(Node, 'Set', ['targets', 'value']),
  Include: subclass(Node, 'Include', ['template', 'ignoreMissing']),
  CallExtension,
  CallExtensionAsync,
}
