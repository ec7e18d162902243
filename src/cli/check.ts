import { formatGithub } from '../report/github.js';
import { reportOf } from '../report/json.js';
import { type Outcome, outcomeOf } from '../report/outcome.js';
import { sarifOf } from '../report/sarif.js';
import { formatStatistics, statisticsOf } from '../report/statistics.js';
import { checkSummary } from '../report/summary.js';
import { printableJson } from '../report/terminal.js';
import { formatText } from '../report/text.js';
import { VERSION } from './build-info.js';
import { widthOf } from './output.js';
import { EXIT, reportGaps, type Invocation } from './invocation.js';

function render({ values, output, notices }: Invocation, outcome: Outcome): string {
  const { format = 'text', statistics } = values;
  if (format === 'text') {
    return statistics
      ? formatStatistics(outcome.findings)
      : formatText(outcome, output.colors, widthOf(process.stdout));
  }
  // A program that reads only the report must also learn of the files that were passed over.
  const skipped = [...notices.map(({ file, reason }) => ({ file, line: 1, reason })), ...outcome.skipped];
  const whole = { ...outcome, skipped };
  if (format === 'github') return formatGithub(whole);
  if (format === 'sarif') return printableJson(sarifOf(whole, VERSION));
  return printableJson({ ...reportOf(whole), ...(statistics ? { statistics: statisticsOf(outcome.findings) } : {}) });
}

export async function check(invocation: Invocation, mode: 'check' | 'statistics'): Promise<number> {
  const { start, output, values } = invocation;
  const outcome = outcomeOf(start, start.survey().fixes);
  await output.print(render(invocation, outcome));
  if (!output.isClosed) {
    if (values.statistics && (values.format === 'sarif' || values.format === 'github')) {
      output.say(formatStatistics(outcome.findings));
    }
    reportGaps(invocation);
    output.inform(checkSummary(outcome));
  }
  return mode === 'check' && outcome.findings.length > 0 ? EXIT.findings : EXIT.done;
}
