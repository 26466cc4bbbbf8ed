import { checkArgument } from '@registry/bytes'
import type { CheckResult, Report } from './run.js'

const MARKS = { passed: 'pass', failed: 'FAIL', skipped: 'skip' } as const

/** What could steer a terminal, or may not appear in XML. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu

/** A report for a terminal: a line for each check, the evidence of each failure, and a verdict. */
export function formatReport(report: Report): string {
  checkArgument('report.results', report?.results, 'array')
  const width = Math.max(...report.results.map(({ id }) => id.length))
  const lines = report.results.flatMap((result) => [
    `${MARKS[result.status]}  ${result.level.padEnd(6)}  ${result.id.padEnd(width)}  ${result.title}`,
    ...detailsOf(result).map((line) => `        ${line}`),
  ])
  const { passed, failed, skipped } = countsOf(report)
  const verdict = report.ok
    ? 'Conforms'
    : passed + failed === 0
      ? 'Nothing was exercised'
      : 'Does not conform'
  const summary = `${verdict}: ${passed} passed, ${failed} failed, ${skipped} not exercised`
  return [`${report.protocol} at ${report.baseUrl}`, '', ...lines, '', summary, ''].join('\n')
}

/** A report as JUnit XML. A failure has its level as its type. */
export function formatJUnit(report: Report): string {
  checkArgument('report.results', report?.results, 'array')
  const cases = report.results.map((result) => {
    const { id, level, title, status } = result
    const details = detailsOf(result).map(escapeXml)
    const outcome = {
      passed: '',
      failed: `<failure type="${level}" message="${details.join('; ')}">${details.join('\n')}</failure>`,
      skipped: `<skipped message="${details.join('')}"/>`,
    }[status]
    return `<testcase classname="${report.protocol}" name="${escapeXml(`${id} (${level}): ${title}`)}">${outcome}</testcase>`
  })
  const { failed, skipped } = countsOf(report)
  // Readers of JUnit know no verdict but that of the cases.
  const errors = Number(!report.ok && failed === 0)
  if (errors)
    cases.push('<testcase name="run"><error message="The checks could not be exercised"/></testcase>')
  const name = escapeXml(`${report.protocol} at ${report.baseUrl}`)
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuite name="${name}" tests="${cases.length}" failures="${failed}" errors="${errors}" skipped="${skipped}">`,
    ...cases.map((line) => `  ${line}`),
    '</testsuite>',
    '',
  ].join('\n')
}

function detailsOf({ evidence, needs }: CheckResult): string[] {
  const lines = evidence
    ? [evidence.request, `expected ${evidence.expected}`, `got ${evidence.actual}`]
    : needs
      ? [`needs ${needs}`]
      : []
  return lines.map((line) =>
    line.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
  )
}

function countsOf({ results }: Report): Record<CheckResult['status'], number> {
  const counts = { passed: 0, failed: 0, skipped: 0 }
  for (const { status } of results) counts[status]++
  return counts
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
}
