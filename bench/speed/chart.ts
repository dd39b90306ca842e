import { median } from '../rig/measure.ts'
import { format, LIMIT_RATE, type Line, OURS, rowsOf, THEIR_RATE } from './report.ts'

const ROW = 26

interface Group {
  heading: string
  bars: { name: string; rate: number; colour: string }[]
}

function groupsOf(lines: Line[]): Group[] {
  const limits = rowsOf('limit', lines)
  return rowsOf('speed', lines).map(({ labels: [heading = '', peer = ''], values }) => {
    const bars = [
      { name: OURS, rate: median(values[OURS] ?? []), colour: '#3b4fd8' },
      { name: peer, rate: median(values[THEIR_RATE] ?? []), colour: '#8d97b0' },
    ]
    const limit = limits.find(({ labels }) => labels[0] === heading)?.values[LIMIT_RATE]
    if (limit)
      bars.unshift({ name: 'the limit: one signature check', rate: median(limit), colour: '#d9deea' })
    return { heading, bars }
  })
}

/** Requests per second as SVG: a group of bars for each row of the table, all on one scale. */
export function barChart(title: string, lines: Line[]): string {
  const groups = groupsOf(lines)
  const scale = 400 / Math.max(...groups.flatMap(({ bars }) => bars.map(({ rate }) => rate)))
  const shapes: string[] = []
  let y = 40
  for (const { heading, bars } of groups) {
    shapes.push(`<text x="240" y="${y + 22}" font-weight="600">${heading}</text>`)
    y += ROW + 6
    for (const { name, rate, colour } of bars) {
      const width = Math.round(rate * scale)
      shapes.push(
        `<text x="230" y="${y + 15}" text-anchor="end">${name}</text>`,
        `<rect x="240" y="${y}" width="${width}" height="20" rx="3" fill="${colour}"/>`,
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
