import { changesText } from '../edit/apply.js';
import type { Edit, Finding } from '../edit/fix.js';
import { RULES } from '../transforms/registry.js';
import { toReadable } from '../workspace/encoding.js';
import type { Notice } from '../workspace/errors.js';
import { onCharacters } from './json.js';
import type { Locate, Locator } from './locator.js';
import { fullMessage, type Outcome } from './outcome.js';

function artifact(file: string): object {
  return { uri: file.split('/').map(encodeURIComponent).join('/') };
}

/** SARIF reads braces as placeholders and square brackets as links, and Perl is full of both. */
function message(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\[([^\]]*)\]\(/g, '\\[$1\\](') };
}

function textRegion(locator: Locator, start: number, end: number): object {
  const from = locator.position(start);
  const to = locator.position(end);
  return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
}

function replacement(edit: Edit, locator: Locator): object {
  if (!locator.isUtf8) {
    const deletedRegion = { byteOffset: edit.start, byteLength: edit.end - edit.start };
    return { deletedRegion, insertedContent: { binary: Buffer.from(edit.text, 'latin1').toString('base64') } };
  }
  const { start, end, text } = onCharacters(edit, locator);
  return { deletedRegion: textRegion(locator, start, end), insertedContent: { text: toReadable(text) } };
}

function fixesOf(finding: Finding, locate: Locate): object[] {
  const edits = finding.edits.filter((edit) => changesText(locate(edit.file).file.text, edit));
  const artifactChanges = [...new Set(edits.map((edit) => edit.file))].map((file) => ({
    artifactLocation: artifact(file),
    // Last first: then no replacement moves another, whether a reader applies them at once or in turn.
    replacements: edits
      .filter((edit) => edit.file === file)
      .sort((a, b) => b.start - a.start)
      .map((edit) => replacement(edit, locate(file))),
  }));
  return edits.length > 0 ? [{ description: message(`Apply the ${finding.safety} fix`), artifactChanges }] : [];
}

function logOf(version: string, run: object): object {
  const rules = RULES.map(({ meta }) => ({
    id: meta.name,
    shortDescription: message(meta.summary),
    fullDescription: message(meta.why),
    help: message(`Run perlfix --explain ${meta.name} for an example and the limits.`),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'perlfix', version, rules } }, columnKind: 'unicodeCodePoints', ...run }],
  };
}

/** For a run that ended in an error. It has no `results`, because an empty list would say that all is well. */
export function failedSarif(version: string, error: string): object {
  const toolExecutionNotifications = [{ level: 'error', message: message(error) }];
  return logOf(version, { invocations: [{ executionSuccessful: false, toolExecutionNotifications }] });
}

export interface SarifRun {
  version: string;
  notices: readonly Notice[];
  fingerprints: ReadonlyMap<Finding, string>;
}

export function sarifOf({ findings, skipped, locate }: Outcome, { version, notices, fingerprints }: SarifRun): object {
  const results = findings.map((finding) => {
    const { rule, file, start, end, safety, reason } = finding;
    const fixes = fixesOf(finding, locate);
    return {
      ruleId: rule,
      ruleIndex: RULES.findIndex(({ meta }) => meta.name === rule),
      level: 'warning',
      message: message(fullMessage(finding)),
      locations: [
        { physicalLocation: { artifactLocation: artifact(file), region: textRegion(locate(file), start, end) } },
      ],
      partialFingerprints: { 'perlfix/v1': fingerprints.get(finding) },
      ...(fixes.length > 0 ? { fixes } : {}),
      properties: { safety, ...(reason ? { reason: reason.code } : {}) },
    };
  });
  const gaps: (Notice & { line?: number })[] = [...notices, ...skipped];
  const toolExecutionNotifications = gaps.map(({ file, line = 1, reason, failed }) => ({
    level: failed ? 'error' : 'warning',
    message: message(`Not analysed: ${reason}`),
    locations: [{ physicalLocation: { artifactLocation: artifact(file), region: { startLine: line } } }],
  }));
  const executionSuccessful = !notices.some(({ failed }) => failed);
  return logOf(version, { invocations: [{ executionSuccessful, toolExecutionNotifications }], results });
}
