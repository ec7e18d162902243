import { checked } from '../engine/check/apply.js';
import { faultNotices } from '../engine/check/notices.js';
import { fingerprintsOf } from '../report/fingerprints.js';
import { formatGithub } from '../report/github.js';
import { reportOf } from '../report/json.js';
import { type Outcome, outcomeOf } from '../report/outcome.js';
import { sarifOf } from '../report/sarif.js';
import { formatStatistics, statisticsOf } from '../report/statistics.js';
import { baselineSummary, checkSummary, counted } from '../report/summary.js';
import { printableJson } from '../report/terminal.js';
import { formatText } from '../report/text.js';
import { Baseline } from './baseline.js';
import { VERSION } from './build-info.js';
import { type Output, widthOf } from './output.js';
import { EXIT, reportGaps, type Invocation, withInvocation } from './invocation.js';
import type { Settings } from './settings.js';

type ReportMode = 'check' | 'statistics';

/** `everything` also has the findings that a baseline hides. */
function render({ values, output, notices, start }: Invocation, outcome: Outcome, everything: Outcome): string {
  const { format = 'text', statistics } = values;
  if (format === 'text') {
    return statistics
      ? formatStatistics(outcome.findings)
      : formatText(outcome, output.colors, widthOf(process.stdout));
  }
  if (format === 'sarif') {
    const fingerprints = fingerprintsOf(start, everything.findings);
    return printableJson(sarifOf(outcome, { version: VERSION, notices, fingerprints }));
  }
  // A program that reads only the report must also learn of the files that were passed over.
  const skipped = [...notices.map(({ file, reason }) => ({ file, line: 1, reason })), ...outcome.skipped];
  const whole = { ...outcome, skipped };
  if (format === 'github') return formatGithub(whole);
  return printableJson({ ...reportOf(whole), ...(statistics ? { statistics: statisticsOf(outcome.findings) } : {}) });
}

async function report(invocation: Invocation, mode: ReportMode, baseline: Baseline | undefined): Promise<number> {
  const { start, output, values } = invocation;
  const found = start.survey().fixes;
  // Only these formats hand out edits, and working them out is most of the cost.
  const hasEdits = (values.format === 'json' || values.format === 'sarif') && !values['update-baseline'];
  const fixes = hasEdits ? await checked(start, found) : found;
  const everything = outcomeOf(start, fixes, invocation.spellTrust);
  if (baseline && values['update-baseline']) {
    const count = baseline.update(invocation, everything.findings);
    reportGaps(invocation, faultNotices(start, fixes));
    output.inform([`Wrote ${counted(count, 'finding')} to ${baseline.name}.`]);
    return EXIT.done;
  }

  const comparison = baseline?.compare(invocation, everything.findings);
  const outcome = { ...everything, findings: comparison?.fresh ?? everything.findings };
  await output.print(render(invocation, outcome, everything));
  if (!output.isClosed) {
    if (values.statistics && (values.format === 'sarif' || values.format === 'github')) {
      output.say(formatStatistics(outcome.findings));
    }
    reportGaps(invocation, faultNotices(start, fixes));
    output.inform(checkSummary(outcome, baseline ? 'new finding' : 'finding'));
    if (baseline && comparison) {
      const known = everything.findings.length - outcome.findings.length;
      output.inform(baselineSummary(baseline.name, known, comparison.gone.length));
    }
  }
  return mode === 'check' && outcome.findings.length > 0 ? EXIT.findings : EXIT.done;
}

export function check(settings: Settings, output: Output, mode: ReportMode): Promise<number> {
  // It is read first, so that a damaged one does not cost a whole analysis.
  const baseline = settings.baselineFile === undefined ? undefined : new Baseline(settings.baselineFile, settings);
  return withInvocation(settings, output, (invocation) => report(invocation, mode, baseline));
}
