import type { Cause, Edit, Finding } from '../edit/fix.js';
import { isUtf8Text, toReadable } from '../workspace/encoding.js';
import type { Locator } from './locator.js';
import { countBySafety, type Outcome } from './outcome.js';
import type { Report, ReportEdit, ReportFinding } from './schema.js';

/** The same edit, widened so that it cuts no character in two. */
export function onCharacters(edit: Edit, locator: Locator): Edit {
  const { text } = locator.file;
  const start = locator.boundary(edit.start, -1);
  const end = locator.boundary(edit.end, 1);
  return { file: edit.file, start, end, text: text.slice(start, edit.start) + edit.text + text.slice(edit.end, end) };
}

function reportEdit(edit: Edit, locator: Locator): ReportEdit {
  const { encoding } = locator.file;
  if (encoding !== 'bytes') {
    const { file, start, end, text } = onCharacters(edit, locator);
    return { file, start: locator.onDisk(start), end: locator.onDisk(end), text: toReadable(text), encoding };
  }
  const { file, start, end, text } = edit;
  if (!/[\x80-\xff]/.test(text)) return { file, start, end, text };
  return isUtf8Text(text)
    ? { file, start, end, text: toReadable(text) }
    : { file, start, end, text, encoding: 'latin1' };
}

export function reportOf({ findings, skipped, files, locate, spellTrust }: Outcome): Report {
  const reportCause = ({ file, start, code, text, trust }: Cause): ReportFinding['cause'] => {
    const { line } = locate(file).position(start);
    return { file, line, code, text, trust: spellTrust(trust) };
  };
  const reportFinding = ({ rule, safety, file, start, end, message, reason, cause, edits }: Finding): ReportFinding => {
    const { line, column } = locate(file).position(start);
    const { line: endLine, column: endColumn } = locate(file).position(end);
    const reported = edits.map((edit) => reportEdit(edit, locate(edit.file)));
    const why = {
      reason: reason && { code: reason.code, text: reason.text },
      ...(cause && { cause: reportCause(cause) }),
    };
    return { rule, safety, file, line, column, endLine, endColumn, message, ...why, edits: reported };
  };
  return { version: 1, findings: findings.map(reportFinding), skipped, summary: { files, ...countBySafety(findings) } };
}
