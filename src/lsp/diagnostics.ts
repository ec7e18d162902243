import { type Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver';
import type { Finding } from '../edit/fix.js';
import { fullMessage } from '../report/outcome.js';
import type { Snapshot } from './snapshot.js';

const SOURCE = 'perlfix';

/** A finding may span a whole sub, so only its first line is underlined. */
export function diagnosticOf(finding: Finding, snapshot: Snapshot): Diagnostic {
  const { file, start, end, rule, safety, cause } = finding;
  const diagnostic: Diagnostic = {
    range: snapshot.document(file).text.firstLine(start, end),
    severity: safety === 'manual' ? DiagnosticSeverity.Information : DiagnosticSeverity.Warning,
    source: SOURCE,
    code: rule,
    message: fullMessage(finding),
  };
  if (cause) {
    const { uri, text } = snapshot.document(cause.file);
    diagnostic.relatedInformation = [{ location: { uri, range: text.firstLine(cause.start) }, message: cause.text }];
  }
  return diagnostic;
}

/** Why there may be fewer findings than expected. Mere hints, since code is unfinished for as long as it is typed. */
function gapsIn(name: string, snapshot: Snapshot): Diagnostic[] {
  const source = snapshot.source(name);
  const gaps = snapshot.noticesAbout(name).map(({ reason }) => ({ start: 0, reason }));
  if (source?.role === 'target') {
    const skipped = source.unparsed ? [{ start: 0, reason: source.unparsed }] : source.scan.skipped;
    gaps.push(...skipped.map(({ start, reason }) => ({ start, reason: `not analysed: ${reason}` })));
  }
  return gaps.map(({ start, reason }) => ({
    range: snapshot.document(name).text.firstLine(start),
    severity: DiagnosticSeverity.Hint,
    source: SOURCE,
    code: 'not-analysed',
    message: reason,
  }));
}

export function diagnosticsOf(name: string, snapshot: Snapshot): Diagnostic[] {
  const findings = snapshot.analysis.findingsIn(name).toSorted((left, right) => left.start - right.start);
  return [...findings.map((finding) => diagnosticOf(finding, snapshot)), ...gapsIn(name, snapshot)];
}

/** An error in the configuration file, if the message begins with that file's name and maybe a line. */
export function configDiagnostic(message: string, name: string): Diagnostic | undefined {
  if (!message.startsWith(`${name}:`)) return undefined;
  const line = Number(/^(\d+):/.exec(message.slice(name.length + 1))?.[1] ?? 1) - 1;
  return { range: Range.create(line, 0, line + 1, 0), severity: DiagnosticSeverity.Error, source: SOURCE, message };
}
