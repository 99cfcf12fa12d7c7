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
  const pushes = []
  const pushed = new Set()
  const run = (body, scope) => body.map((node) => NODES[node.kind](node, scope) ?? '').join('')
  const runSlot = ({ file: { slots } }, name) => (slots ? run(slots[name], scopeIn(slots.caller)) : '')
  /** What a condition has rendered of a blank slot is kept for the next print of it. */
  const testedIn = (scope) => scope.file.slots?.tested ?? new Map()
  const add = ({ node, content }) => {
    if (node.once && pushes.some((earlier) => earlier.node === node)) return
    pushes.push({ node, content })
  }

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
      return run(macros[index], fileIn(request, variables, { body, named, caller, tested: new Map() }))
    },
    slot({ name }, scope) {
      const kept = testedIn(scope).get(name)
      if (!testedIn(scope).delete(name)) return runSlot(scope, name)
      for (const push of kept) {
        add(push)
        pushed.add(push.node)
      }
    },
    filled({ name }, scope) {
      if (testedIn(scope).has(name)) return 'N'
      const mark = pushes.length
      const content = runSlot(scope, name)
      if (content !== '') return `Y${content}`
      const taken = pushes.splice(mark)
      for (const { node } of taken) pushed.delete(node)
      testedIn(scope).set(name, taken)
      return 'N'
    },
    push(node, scope) {
      if (node.once && pushed.has(node)) return
      pushed.add(node)
      const content = run(node.body, scopeIn(scope))
      add({ node, content })
    },
    stack: ({ name }) => `§${name}`,
  }
  const stack = (name) => pushes.map(({ node, content }) => (node.name === name ? content : '')).join('')
  return run(page, fileIn(request, {})).replace(/§(.)/g, (_, name) => stack(name))
}
