import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { formatGithub } from '../../src/report/github.js';
import { reportOf } from '../../src/report/json.js';
import { outcomeOf } from '../../src/report/outcome.js';
import { createColors } from '../../src/report/terminal.js';
import { formatText } from '../../src/report/text.js';
import { fixedLoop, loop, RISKY, Sandbox } from '../cli/harness.js';
import { draftOf } from '../engine/drafts.js';

const utf8 = (text: string) => Buffer.from(text).toString('latin1');

async function outcome(files: Record<string, string>) {
  const draft = await draftOf(files, ['foreach-topic']);
  return outcomeOf(draft, draft.survey().fixes);
}

describe('SARIF', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  const sarif = async (files: Record<string, string>) =>
    JSON.parse(
      Buffer.from((await new Sandbox(files).run(['--check', '--format', 'sarif'])).stdout, 'latin1').toString(),
    );

  it('is valid against the 2.1.0 schema', async () => {
    const log = await sarif({ 'ü #1.pl': RISKY, 'latin1.pl': `# \xe9\n${loop('file')}`, 'broken.pl': 'my $x = = ;' });
    expect(ajv.validate(schema, log), ajv.errorsText()).toBe(true);
    expect(log.runs[0].results.filter((result: { fixes?: object }) => result.fixes).length).toBeGreaterThanOrEqual(2);
    expect(log.runs[0].invocations[0].executionSuccessful).toBe(true);
    expect(log.runs[0].invocations[0].toolExecutionNotifications).toHaveLength(1);

    log.runs[0].results[0].level = 'grave';
    expect(ajv.validate(schema, log)).toBe(false);
  });

  it('has fingerprints that tell look-alikes apart and survive moved lines', async () => {
    const prints = async (text: string) =>
      (await sarif({ 'a.pl': text })).runs[0].results.map(
        (result: { partialFingerprints: object }) => Object.values(result.partialFingerprints)[0],
      );
    const twice = loop('file') + loop('file').replace('my ', '');
    const before = await prints(twice);
    expect(new Set(before).size).toBe(2);
    expect((await prints(`# new\n${loop('name')}${twice.replace(/^(?=.)/gm, '  ')}`)).slice(1)).toEqual(before);
  });

  it.each([
    ['a file cannot be read', {}, ['a.pl', 'missing.pl'], 1],
    ['the configuration is wrong', { 'perlfix.toml': 'nonsense = 1' }, [], undefined],
  ])('says that the run failed when %s', async (_, files, paths, results) => {
    const box = new Sandbox({ 'a.pl': loop('file'), ...files });
    const { status, stdout } = await box.run(['--format', 'sarif', ...paths]);
    const log = JSON.parse(stdout);
    expect(status).toBe(2);
    expect(ajv.validate(schema, log), ajv.errorsText()).toBe(true);
    expect(log.runs[0].results?.length).toBe(results);
    expect(log.runs[0].invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
    ]);
  });

  it('has fixes that give the fixed text', async () => {
    const dress = (text: string) => text.replace('"file', '"🙂 é');
    const log = await sarif({ 'a.pl': utf8(dress(loop('file'))) });
    const characters = [...dress(loop('file'))];
    const lineStarts = [0, ...characters.flatMap((character, index) => (character === '\n' ? [index + 1] : []))];
    for (const { deletedRegion: region, insertedContent } of log.runs[0].results[0].fixes[0].artifactChanges[0]
      .replacements) {
      const start = lineStarts[region.startLine - 1] + region.startColumn - 1;
      const end = lineStarts[region.endLine - 1] + region.endColumn - 1;
      characters.splice(start, end - start, ...insertedContent.text);
    }
    expect(characters.join('')).toBe(dress(fixedLoop('file')));
  });
});

it('keeps a path from breaking out of a GitHub annotation', async () => {
  const text = formatGithub(await outcome({ 'a,b::c%\n::error::.pl': loop('file') }));
  expect(text).toMatch(
    /^::warning file=a%2Cb%3A%3Ac%25%0A%3A%3Aerror%3A%3A\.pl,line=2,.*title=perlfix foreach-topic::.+\n$/,
  );
});

it('counts columns in characters, without the byte-order mark', async () => {
  const program = "my @files = ('é🙂'); for (@files) {\n    print $_;\n}\n";
  const { findings } = reportOf(await outcome({ 'a.pl': utf8(`\ufeff${program}`) }));
  expect(findings).toMatchObject([{ line: 1, column: 21 }]);
});

it('shows only the part of a very long line that holds the finding', async () => {
  const padding = '$x = 1; '.repeat(500);
  const text = formatText(
    await outcome({ 'a.pl': `${padding}for (@files) { chomp; print $_ } ${padding}\n` }),
    createColors(false),
    80,
  );
  const [, code, carets] = text.split('\n');
  expect(code.length).toBeLessThan(200);
  expect(carets.indexOf('^')).toBe(code.indexOf('for'));
});
