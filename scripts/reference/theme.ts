// Shortens typedoc-plugin-markdown's pages: each member is its declaration, links to the types in it, and its TSDoc.
import {
  type DeclarationReflection,
  makeRecursiveVisitor,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc'
import { type MarkdownPageEvent, MarkdownTheme, MarkdownThemeContext } from 'typedoc-plugin-markdown'
import { ENTRY_POINTS, importPathOf, isExported, textOfAlias } from './arrange.ts'

const INTRODUCTION = `# API reference

Each page gives the exports of one import path, with their signatures, options and defaults. All durations are in seconds.`

const INDEX_NOTES = `In every framework, \`dpop()\` takes the options of [\`VerifierOptions\`](dpop-guard.md#verifieroptions), and also
[\`errors\`](dpop-guard.md#adapteroptions). Four of those options are groups, with tables of their own:
[\`token\`](dpop-guard.md#tokenoptions), [\`proof\`](dpop-guard.md#proofoptions), [\`nonce\`](dpop-guard.md#nonceoptions) and
[\`introspection\`](dpop-guard.md#introspectionoptions). [Error codes](../reasons.md) explains each \`Reason\`.`

type Declared = DeclarationReflection | SignatureReflection

export class CompactTheme extends MarkdownTheme {
  override render(page: MarkdownPageEvent): string {
    if (page.model !== page.project) return super.render(page)
    return renderIndex(this.getRenderContext(page as MarkdownPageEvent<Reflection>), page.project)
  }

  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = new MarkdownThemeContext(this, page, this.application.options)
    const { partials } = context
    const { body, declarationTitle, member, memberWithGroups, signatureTitle } = partials

    partials.signatureTitle = (model, options) =>
      signatureTitle(model, options) + renderTypeLinks(context, model)
    partials.declarationTitle = (model) => declarationTitle(model) + renderTypeLinks(context, model)
    partials.member = (model, options) => {
      const text = textOfAlias(model)
      if (!text) return member(model, options)
      const comment = model.comment
        ? partials.comment(model.comment, { headingLevel: options.headingLevel + 1 })
        : ''
      return `${codeBlock(text)}${renderTypeLinks(context, model)}\n\n${comment}`
    }
    partials.memberWithGroups = (model, options) =>
      renderHead(context, model) + memberWithGroups(model, options)
    partials.body = (model, options) => {
      if (!model.kindOf(ReflectionKind.Module)) return body(model, options)
      model.groups = model.groups?.filter(({ title }) => title !== 'References')
      return renderReExports(context, model as DeclarationReflection) + body(model, options)
    }
    // The declaration already says all of these.
    partials.signatureReturns = () => ''
    partials.hierarchy = () => ''
    partials.inheritance = () => ''
    return context
  }
}

function byName(a: Reflection, b: Reflection): number {
  return a.name.localeCompare(b.name, 'en')
}

function codeBlock(code: string): string {
  return ['```ts', code, '```'].join('\n')
}

function link(context: MarkdownThemeContext, member: Reflection): string {
  const target = member.isReference() ? member.getTargetReflectionDeep() : member
  return `[\`${member.name}\`](${context.urlTo(target)})`
}

function renderIndex(context: MarkdownThemeContext, project: ProjectReflection): string {
  const rows = ENTRY_POINTS.map(({ page }) => {
    const { children = [] } = project.getChildByName([page]) as DeclarationReflection
    const own = children.filter((member) => isExported(member) && !member.isReference()).sort(byName)
    const isType = (member: Reflection) => member.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias)
    const cells = [own.filter((member) => !isType(member)), own.filter(isType)].map((members) =>
      members.map((member) => link(context, member)).join(', '),
    )
    return `| [\`${importPathOf(page)}\`](${page}.md) | ${cells.join(' | ')} |`
  })
  const table = ['| Import from | Values | Types |', '|---|---|---|', ...rows].join('\n')
  return [INTRODUCTION, table, INDEX_NOTES].join('\n\n')
}

function renderReExports(context: MarkdownThemeContext, page: DeclarationReflection): string {
  const links = page.getChildrenByKind(ReflectionKind.Reference).sort(byName)
  if (links.length === 0) return ''
  return `Besides what follows, this entry point re-exports ${links.map((member) => link(context, member)).join(', ')}.\n\n`
}

/** The first line of an interface or class, which has its type parameters and what it extends. */
function renderHead(context: MarkdownThemeContext, model: DeclarationReflection): string {
  if (!model.kindOf(ReflectionKind.ClassOrInterface)) return ''
  const parameters = model.typeParameters?.map(({ name, type, default: fallback }) =>
    [name, type && `extends ${type}`, fallback && `= ${fallback}`].filter(Boolean).join(' '),
  )
  const words = [
    model.flags.isAbstract && 'abstract',
    model.kindOf(ReflectionKind.Class) ? 'class' : 'interface',
    parameters ? `${model.name}<${parameters.join(', ')}>` : model.name,
    model.extendedTypes?.length && `extends ${model.extendedTypes.join(', ')}`,
  ]
  return `${codeBlock(words.filter(Boolean).join(' '))}${renderTypeLinks(context, model)}\n\n`
}

/** A code block cannot hold links, so they follow it. */
function renderTypeLinks(context: MarkdownThemeContext, model: Declared): string {
  const found = new Set<Reflection>()
  const visitor = makeRecursiveVisitor({
    reference({ reflection }) {
      if (reflection?.parent?.kindOf(ReflectionKind.Module)) found.add(reflection)
    },
    reflection({ declaration }) {
      for (const inner of [...(declaration.children ?? []), ...(declaration.signatures ?? [])]) search(inner)
    },
  })
  function search(declared: Declared): void {
    const uses = declared.isSignature()
      ? (declared.parameters ?? []).map(({ type }) => type)
      : [
          ...(declared.extendedTypes ?? []),
          ...(declared.kindOf(ReflectionKind.TypeAlias)
            ? (declared.children ?? []).map(({ type }) => type)
            : []),
        ]
    const bounds = (declared.typeParameters ?? []).flatMap((parameter) => [parameter.type, parameter.default])
    for (const type of [...uses, declared.type, ...bounds]) type?.visit(visitor)
  }
  search(model)
  found.delete(model)
  return found.size > 0 ? `\n\nTypes: ${[...found].map((type) => link(context, type)).join(', ')}` : ''
}
