/*
 * The manual's rules for scopes, slots and stacks, as a plain interpreter over the trees of fuzz-scopes.test.js. It does
 * not know how a call is written, so every way to write one must give what it gives.
 */

const scopeIn = (parent, variables = {}, more = {}) => ({ parent, variables, file: parent.file, ...more })

function fileIn(parent, variables, slots) {
  const scope = { parent, variables, turns: new Map(), slots }
  return Object.assign(scope, { file: scope })
}

function read(scope, name) {
  return scope && (name in scope.variables ? scope.variables[name] : read(scope.parent, name))
}

function assign(scope, name, value, isTotal) {
  const inFile = [scope]
  while (inFile.at(-1) !== scope.file) inFile.push(inFile.at(-1).parent)
  const outsideLoops = isTotal ? inFile.findLast(({ isPass }) => isPass)?.parent : undefined
  const home = inFile.find(({ variables }) => name in variables) ?? outsideLoops ?? scope
  home.variables[name] = value
}

export function expectedPage({ page, macros }, data) {
  const request = { variables: data }
  const stacks = { s: '', t: '' }
  const pushed = new Set()
  const run = (body, scope) => body.map((node) => NODES[node.kind](node, scope) ?? '').join('')
  const isFilled = (scope, name) => scope.file.slots?.[name].length > 0

  const NODES = {
    text: ({ text }) => text,
    print: ({ name }, scope) => read(scope, name),
    peek: ({ name }, scope) => read(scope, name),
    set: ({ name, from }, scope) => assign(scope, name, `${read(scope, from)}+`, name === from),
    capture: ({ name, text, from }, scope) => assign(scope, name, text + read(scope, from), name === from),
    if: ({ name, body }, scope) => (read(scope, name).length % 2 ? run(body, scope) : ''),
    for: ({ name, body }, scope) =>
      ['1', '22'].map((item) => run(body, scopeIn(scope, { [name]: item }, { isPass: true }))).join(''),
    with: ({ name, from, body }, scope) => run(body, scopeIn(scope, { [name]: read(scope, from) })),
    box: ({ body }, scope) => `(${run(body, scope)})`,
    include: ({ body }, scope) => run(body, fileIn(scope, {}, scope.file.slots)),
    cycle(node, { file: { turns } }) {
      turns.set(node, (turns.get(node) ?? -1) + 1)
      return 'xyz'[turns.get(node) % 3]
    },
    call({ index, from, second, body, named }, caller) {
      const a = read(caller, from)
      const variables = { a, b: second ? read(caller, second) : `${a}?` }
      return run(macros[index], fileIn(request, variables, { body, named, caller }))
    },
    slot: ({ name }, scope) =>
      isFilled(scope, name) ? run(scope.file.slots[name], scopeIn(scope.file.slots.caller)) : '',
    filled: ({ name }, scope) => (isFilled(scope, name) ? 'Y' : 'N'),
    push(node, scope) {
      if (node.once && pushed.has(node)) return
      pushed.add(node)
      const content = run(node.body, scopeIn(scope))
      stacks[node.name] += content
    },
    stack: ({ name }) => `§${name}`,
  }
  return run(page, fileIn(request, {})).replace(/§(.)/g, (_, name) => stacks[name])
}
