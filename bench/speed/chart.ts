import { median } from '../rig/measure.ts'
import { type Cells, format, OURS, PEER } from './report.ts'

const ROW = 26

/** Requests per second as SVG: a group of bars for each line of the table, all on one scale. */
export function barChart(title: string, cells: Cells): string {
  const groups = Object.entries(cells).map(([heading, row]) => {
    return { heading, bars: [OURS, PEER].map((name) => ({ name, rate: median(row[name] ?? []) })) }
  })
  const scale = 400 / Math.max(...groups.flatMap(({ bars }) => bars.map(({ rate }) => rate)))
  const shapes: string[] = []
  let y = 40
  for (const { heading, bars } of groups) {
    shapes.push(`<text x="240" y="${y + 22}" font-weight="600">${heading}</text>`)
    y += ROW + 6
    for (const { name, rate } of bars) {
      const width = Math.round(rate * scale)
      shapes.push(
        `<text x="230" y="${y + 15}" text-anchor="end">${name}</text>`,
        `<rect x="240" y="${y}" width="${width}" height="20" rx="3" fill="${name === OURS ? '#3b4fd8' : '#aab2c5'}"/>`,
        `<text x="${248 + width}" y="${y + 15}">${format(rate)}</text>`,
      )
      y += ROW
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${y + 14}" font-family="system-ui, sans-serif" font-size="14" fill="#172033">
<title>${title}</title>
<rect width="100%" height="100%" rx="8" fill="white"/>
<text x="20" y="30" font-weight="600">${title}</text>
${shapes.join('\n')}
</svg>
`
}
