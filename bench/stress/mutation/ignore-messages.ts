// A Stryker plugin that leaves out mutants of message text, which cannot change a verdict.

/** The parts of a Babel path that are read here. */
interface Path {
  key: string | number | null
  listKey?: string | null
  node: Node
  parent: Node
}

interface Node {
  type: string
  name?: string
  value?: unknown
  key?: Node
  callee?: Node
  quasis?: { value: { raw: string } }[]
}

/** These make an error or a warning from text, and decide nothing. */
const MESSAGE_FUNCTIONS = /^(optionError|warn|(Range|Type)?Error)$/
/** These members of a refusal only describe it. */
const MESSAGE_MEMBERS = /^(expected|received|detail)$/
/** Two words, or a word and a gap for a value. No string that the protocol compares looks like this. */
const PROSE = /[a-z]{2} | [a-z]{2}/i

function isMessage({ key, listKey, node, parent }: Path): boolean {
  if (listKey === 'arguments' && MESSAGE_FUNCTIONS.test(parent.callee?.name ?? '')) return true
  if (key === 'value' && MESSAGE_MEMBERS.test(parent.key?.name ?? '')) return true
  if (node.type === 'StringLiteral') return PROSE.test(String(node.value))
  return node.quasis?.some(({ value }) => PROSE.test(value.raw)) ?? false
}

export const strykerPlugins = [
  {
    kind: 'Ignore',
    name: 'messages',
    value: { shouldIgnore: (path: Path) => (isMessage(path) ? 'Message text' : undefined) },
  },
]
