import { INTERNAL_FAULT } from '../../transforms/faults.js';
import type { Notice } from '../../workspace/errors.js';
import type { Draft, Fix } from '../draft.js';

export const isFault = ({ finding }: Fix): boolean => finding.reason?.code === INTERNAL_FAULT;

/** A warning for each of the findings that a fault in perlfix has cost. Lines are those of the files as read. */
export function faultNotices(draft: Draft, fixes: readonly Fix[]): Notice[] {
  return fixes.filter(isFault).map(({ origin, finding: { file, rule, reason } }) => {
    const line = draft.file(file).source.text.slice(0, origin).split('\n').length;
    return { file, reason: `line ${line}: ${rule} has no fix here, because of ${reason?.text}` };
  });
}
