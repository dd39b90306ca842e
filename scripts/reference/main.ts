// Writes docs/api from the packages' types and TSDoc. With --check, it fails if that folder is stale instead.
//
// This folder is a package of its own because TypeDoc 0.28 cannot use TypeScript 7, and so needs its own TypeScript 6.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Application, Converter, type TypeDocOptions } from 'typedoc'
import type { PluginOptions } from 'typedoc-plugin-markdown'
import { arrange, ENTRY_POINTS, importPathOf, noteAlias, noteExports, SUPPORTING_TYPES } from './arrange.ts'
import { CompactTheme } from './theme.ts'

const FOLDER = 'docs/api'
const NOTICE = '<!-- Do not edit this page. `npm run docs` generates it. -->\n\n'

const OPTIONS: TypeDocOptions & PluginOptions & { placeInternalsInOwningModule: boolean } = {
  entryPoints: ENTRY_POINTS.map(({ source }) => source),
  tsconfig: 'tsconfig.build.json',
  // `npm run typecheck` does that, with the project's own TypeScript.
  skipErrorChecking: true,
  plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
  placeInternalsInOwningModule: true,
  excludeExternals: true,
  disableSources: true,
  readme: 'none',
  logLevel: 'Warn',
  sort: ['alphabetical'],
  groupOrder: ['Functions', 'Classes', 'Variables', 'Types', SUPPORTING_TYPES, 'Properties', 'Methods', '*'],
  theme: 'compact',
  router: 'module',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  pageTitleTemplates: { module: ({ rawName }) => importPathOf(rawName) },
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: 'none',
  classPropertiesFormat: 'table',
  interfacePropertiesFormat: 'table',
  propertyMembersFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: {
    hideInherited: true,
    hideOverrides: true,
    hideSources: true,
    hideDefaults: true,
    hideModifiers: true,
  },
}

function readPages(folder: string): Map<string, string> {
  const names = existsSync(folder) ? readdirSync(folder) : []
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
}

/** Drops the rules between sections, the anchors of table rows, to which nothing links, and the bar that starts a union. */
function tidy(page: string): string {
  const text = page
    .replace(/^\*\*\*$|<a id="[^"]+"><\/a> /gm, '')
    .replace(/(?<= \| |=> |\\<)\\\| /g, '')
    .replace(/ +$/gm, '')
  return `${NOTICE}${text.replace(/\n{3,}/g, '\n\n').trim()}\n`
}

async function renderPages(): Promise<Map<string, string>> {
  const out = mkdtempSync(join(tmpdir(), 'dpop-guard-'))
  try {
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out })
    app.renderer.defineTheme('compact', CompactTheme)
    app.converter.on(Converter.EVENT_CREATE_DECLARATION, noteAlias)
    // The highest priority runs first, and the plugin that adds the supporting types has 1e9.
    app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => noteExports(project), 2e9)
    app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => arrange(project))
    const project = await app.convert()
    if (project) await app.generateOutputs(project)
    if (!project || app.logger.hasErrors()) throw new Error('TypeDoc failed, for the reasons above.')
    return new Map([...readPages(out)].map(([name, page]) => [name, tidy(page)]))
  } finally {
    rmSync(out, { recursive: true, force: true })
  }
}

const pages = await renderPages()
if (process.argv.includes('--check')) {
  const written = readPages(FOLDER)
  const names = new Set([...pages.keys(), ...written.keys()])
  const stale = [...names].filter((name) => pages.get(name) !== written.get(name))
  if (stale.length > 0) {
    console.error(`The API reference is stale (${stale.join(', ')} in ${FOLDER}). Run: npm run docs`)
    process.exitCode = 1
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER)
  for (const [name, page] of pages) writeFileSync(join(FOLDER, name), page)
}
