// The manual's pages and their links.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The Markdown pages of the manual under `root`, which is this repository or an unpacked tarball. */
export function listPages(root = '.') {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`)
  return ['README.md', 'SECURITY.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...docs].filter((name) =>
    name.endsWith('.md'),
  )
}

/** Each link from a page to a file, as its `target` from `root` and any `anchor`. */
export function listLinks(page, root = '.') {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    target: path ? join(dirname(page), path) : page,
    anchor,
  }))
}

/** The anchors that GitHub gives a page's headings. A repeated heading gets a number. */
export function listAnchors(page) {
  const slugs = readFileSync(page, 'utf8')
    .match(/^#+ .*/gm)
    .map((line) =>
      line
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length
    return earlier === 0 ? slug : `${slug}-${earlier}`
  })
}
