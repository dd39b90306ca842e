// Reads the TSDoc comments in the packages' source.
import { readdirSync, readFileSync } from 'node:fs'

const COMMENT = String.raw`/\*\*(?:(?!\*/).)*\*/`

export function listSources(folder) {
  const root = `packages/${folder}/src`
  return readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${root}/${name}`)
}

/** The code under each `@example` tag of a comment. It is undefined for a tag that has no ```ts fence. */
function examplesIn(comment) {
  const [, ...sections] = comment.replace(/^[ \t]*\*(?!\/) ?/gm, '').split(/(?<=\s)@example\b/)
  return sections.flatMap((section) => {
    const fences = [...section.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code)
    return fences.length > 0 ? fences : [undefined]
  })
}

/** Every example in a source file. */
export function listExamples(file) {
  const comments = readFileSync(file, 'utf8').match(new RegExp(COMMENT, 'gs')) ?? []
  return comments.flatMap(examplesIn)
}

/** The examples of the function, class or constant that a package declares and exports under this name. */
export function examplesOfExport(folder, name) {
  // Line comments and decorators may stand between the TSDoc and the declaration.
  const declaration = new RegExp(
    String.raw`(${COMMENT})\n(?:(?://|@)[^\n]*\n)*export (?:async |abstract )?(?:function|class|const) ${name}\b`,
    'gs',
  )
  return listSources(folder)
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(declaration)])
    .flatMap(([, comment]) => examplesIn(comment))
}
