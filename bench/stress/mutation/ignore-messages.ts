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
  properties?: Node[]
  quasis?: { value: { raw: string } }[]
}

/** These make an error or a warning from text, and decide nothing. */
const MESSAGE_FUNCTIONS = /^(optionError|warn|(Range|Type)?Error)$/
/** These take the name of an option or callback, for their messages. */
const NAMING_FUNCTIONS = /^(invokeCallback|validate(Boolean|Count|Function|Policy|Scopes|String))$/
/** These members of a refusal only describe it. */
const MESSAGE_MEMBERS = /^(expected|received|detail)$/
/** Two words, or a word and a gap for a value. No string that the protocol compares looks like this. */
const PROSE = /[a-z]{2} | [a-z]{2}/i

const isMessageMember = ({ key }: Node): boolean => MESSAGE_MEMBERS.test(key?.name ?? '')

function isMessage({ key, listKey, node, parent }: Path): boolean {
  const callee = (listKey === 'arguments' && parent.callee?.name) || ''
  if (MESSAGE_FUNCTIONS.test(callee)) return true
  if (key === 'value' && isMessageMember(parent)) return true
  if (callee === 'Refusal' && node.properties?.every(isMessageMember)) return true
  if (node.type === 'StringLiteral') return NAMING_FUNCTIONS.test(callee) || PROSE.test(String(node.value))
  return node.quasis?.some(({ value }) => PROSE.test(value.raw)) ?? false
}

export const strykerPlugins = [
  {
    kind: 'Ignore',
    name: 'messages',
    value: { shouldIgnore: (path: Path) => (isMessage(path) ? 'Message text' : undefined) },
  },
]
