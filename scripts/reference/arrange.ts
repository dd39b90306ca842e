// Arranges what TypeDoc has read as a user sees it: one page for each import path, whatever the source's layout.
import {
  Comment,
  CommentTag,
  type Context,
  type DeclarationReflection,
  makeRecursiveVisitor,
  type ProjectReflection,
  ReferenceType,
  type Reflection,
  ReflectionKind,
  type SomeType,
  TypeScript,
} from 'typedoc'
import { readManifest } from '../packages.ts'

const ROOT = 'dpop-guard'
export const SUPPORTING_TYPES = 'Supporting types (not exported)'

/** The root package's entry points. `page` names the page of each, and `source` is its file. */
export const ENTRY_POINTS = Object.entries(readManifest('.').exports ?? {}).flatMap(([subpath, target]) => {
  if (typeof target === 'string') return []
  const source = target.import.replace(/^\.\/dist\/(\w+)\/(\w+)\.js$/, 'packages/$1/src/$2.ts')
  return [{ page: subpath === '.' ? ROOT : subpath.slice(2), source }]
})

export function importPathOf(page: string): string {
  return page === ROOT ? ROOT : `${ROOT}/${page}`
}

/** The members that each entry point exports, as opposed to the types that their signatures refer to. */
const exported = new WeakSet<DeclarationReflection>()

export function isExported(member: DeclarationReflection): boolean {
  return exported.has(member)
}

/** Call this before typedoc-plugin-missing-exports adds the supporting types. */
export function noteExports(project: ProjectReflection): void {
  for (const page of project.children ?? []) for (const member of page.children ?? []) exported.add(member)
}

const aliases = new WeakMap<Reflection, string>()

/** A type alias as its source has it, which reads better than TypeDoc's own form. It is undefined for anything else. */
export function textOfAlias(member: Reflection): string | undefined {
  return aliases.get(member)
}

export function noteAlias(context: Context, member: DeclarationReflection): void {
  const declaration = context
    .getSymbolFromReflection(member)
    ?.declarations?.find(TypeScript.isTypeAliasDeclaration)
  if (declaration && member.kindOf(ReflectionKind.TypeAlias))
    aliases.set(member, declaration.getText().replace(/^export /, ''))
}

export function arrange(project: ProjectReflection): void {
  const pages = ENTRY_POINTS.map(({ page, source }) => {
    const module = project.children?.find((child) => fileOf(child).endsWith(source))
    if (!module) throw new Error(`TypeDoc did not read ${source}.`)
    module.name = page
    return module
  })
  const root = pages.find(({ name }) => name === ROOT) as DeclarationReflection
  nameReasons(project, root.getChildByName(['Reason']) as DeclarationReflection)
  removePrivateBases(project)
  listOptionsOnce(project)

  for (const page of pages) {
    for (const member of [...(page.children ?? [])]) {
      if (!isExported(member)) {
        setGroup(member, SUPPORTING_TYPES)
        if (isShared(member, page)) move(member, page, root)
      } else if (member.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias)) {
        setGroup(member, 'Types')
      }
    }
  }
}

/** TypeDoc spells out all the reasons at each use, and shows `Reason` as the keys of a private table. This reverses both. */
function nameReasons(project: ProjectReflection, reason: DeclarationReflection): void {
  for (const use of Object.values(project.reflections)) {
    if (use.name === 'ERRORS' || use.name === 'ErrorDefinition') project.removeReflection(use)
    if (use === reason || !(use.isDeclaration() || use.isParameter())) continue
    if (use.type?.type !== 'union' || !use.type.toString().includes('"proof_replayed"')) continue
    aliases.set(reason, ['type Reason =', ...use.type.types].join('\n  | '))
    use.type = ReferenceType.createResolvedReference(reason.name, reason, project)
  }
}

/** An interface's table has its inherited members too, so a base that nothing else names would only repeat them. */
function removePrivateBases(project: ProjectReflection): void {
  const named = new Set<Reflection | undefined>()
  const visitor = makeRecursiveVisitor({ reference: ({ reflection }) => void named.add(reflection) })
  for (const use of Object.values(project.reflections)) {
    if (use.isTypeParameter()) use.default?.visit(visitor)
    if (use.isDeclaration() || use.isSignature() || use.isParameter() || use.isTypeParameter())
      use.type?.visit(visitor)
  }
  const all = project.getReflectionsByKind(ReflectionKind.ClassOrInterface) as DeclarationReflection[]
  const bases = new Set<Reflection | undefined>(
    all.filter((member) => !isExported(member) && !named.has(member)),
  )
  const isShown = (type: SomeType) => !(type.type === 'reference' && bases.has(type.reflection))
  for (const member of all) {
    member.extendedTypes = member.extendedTypes?.filter(isShown)
    member.implementedTypes = member.implementedTypes?.filter(isShown)
  }
  for (const member of all) if (bases.has(member)) project.removeReflection(member)
}

/** Three interfaces share most of their options. Only `VerifierOptions` keeps those rows, and the others refer to it. */
function listOptionsOnce(project: ProjectReflection): void {
  const interfaces = project.getReflectionsByKind(ReflectionKind.Interface) as DeclarationReflection[]
  const all = interfaces.find(({ name }) => name === 'VerifierOptions')
  if (!all?.children) throw new Error('TypeDoc did not read VerifierOptions.')

  for (const member of interfaces) {
    if (member.name !== 'AdapterOptions' && member.name !== 'ProofVerifierOptions') continue
    const shared = (member.children ?? []).filter(({ name }) => all.getChildByName([name]))
    const names = shared.map(({ name }) => `\`${name}\``).join(', ')
    const hasAll = shared.length === all.children.length
    member.comment ??= new Comment()
    member.comment.summary.push(
      { kind: 'text', text: `\n\nIt has ${hasAll ? 'all the' : 'these'} options of ` },
      { kind: 'inline-tag', tag: '@link', text: all.name, target: all },
      { kind: 'text', text: hasAll ? ', and also those below.' : `: ${names}.` },
    )
    for (const option of shared) project.removeReflection(option)
  }
}

function fileOf(reflection: DeclarationReflection): string {
  return reflection.project.getSymbolIdFromReflection(reflection)?.fileName ?? ''
}

/** Whether an adapter's page has a type of the verifier's. The plugin gives it to the last page that uses it. */
function isShared(member: DeclarationReflection, page: DeclarationReflection): boolean {
  const inVerifier = (reflection: DeclarationReflection) => fileOf(reflection).includes('packages/verifier/')
  return inVerifier(member) && !inVerifier(page)
}

function move(member: DeclarationReflection, from: DeclarationReflection, to: DeclarationReflection): void {
  from.removeChild(member)
  member.parent = to
  to.addChild(member)
}

function setGroup(member: DeclarationReflection, title: string): void {
  member.comment ??= new Comment()
  member.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: title }]))
}
