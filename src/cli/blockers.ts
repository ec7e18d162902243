import { findBlockers } from '../engine/blockers.js';
import { blockersJson, blockersSummary, formatBlockers } from '../report/blockers.js';
import { locatorsFor } from '../report/locator.js';
import { printableJson } from '../report/terminal.js';
import { relativePath } from '../workspace/paths.js';
import { EXIT, type Invocation, reportGaps } from './invocation.js';
import { widthOf } from './output.js';

export async function blockers(invocation: Invocation): Promise<number> {
  const { start, output, values, scope, configFile, spellTrust } = invocation;
  const found = findBlockers(start, (done, total) => output.progress.bar('Weighing blockers', done, total));
  const list = { blockers: found, locate: locatorsFor(start), spellTrust };
  await output.print(
    values.format === 'json'
      ? printableJson(blockersJson(list))
      : formatBlockers(list, output.colors, widthOf(process.stdout)),
  );
  if (!output.isClosed) {
    reportGaps(invocation);
    output.inform(blockersSummary(list, relativePath(scope.cwd, configFile)));
  }
  return EXIT.done;
}
