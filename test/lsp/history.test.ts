import fs from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../src/index.js';
import { loop, Sandbox } from '../cli/harness.js';
import { Editor } from './editor.js';
import { CALLER, EVALUATING_LABEL, NOSY_LABEL, QUIET_LABEL, TOTAL, USES_TOTAL } from './programs.js';

const TEXTS: Record<string, string[]> = {
  'main.pl': [CALLER, `\n${CALLER}`, CALLER + USES_TOTAL(), CALLER.replace('use Label;', '')],
  'lib/Label.pm': [QUIET_LABEL, NOSY_LABEL, EVALUATING_LABEL, NOSY_LABEL.slice(0, 40)],
  'total.pl': [TOTAL, loop('tree') + TOTAL, '1;\n'],
  'bin/other.pl': [USES_TOTAL(), `${USES_TOTAL()}my $ref = \\&total;\n`, CALLER],
};
const step = fc.record({
  action: fc.constantFrom('type', 'type', 'save', 'close', 'write', 'delete'),
  name: fc.constantFrom(...Object.keys(TEXTS)),
  choice: fc.nat(),
});

it('reports after any history what a fresh check of the same texts does', async () => {
  const box = new Sandbox({ 'perlfix.toml': 'closed-world = true' });
  const editor = await Editor.start(box);
  const buffers = new Map<string, string>();
  const levels = new Set<string>();
  const numRuns = Number(process.env.PERLFIX_LSP_STEPS ?? 80);
  for (const { action, name, choice } of fc.sample(step, { seed: 1, numRuns, unbiased: true })) {
    const text = TEXTS[name]![choice % TEXTS[name]!.length]!;
    if (action === 'type') buffers.set(name, text);
    if (action === 'type') editor.send(name, text);
    if (action === 'save' && buffers.has(name)) box.write({ [name]: buffers.get(name)! });
    if (action === 'close' && buffers.delete(name)) editor.close(name);
    if (action === 'write') box.write({ [name]: text });
    if (action === 'delete') fs.rmSync(box.path(name), { force: true });
    await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });

    const { 'perlfix.toml': _config, ...onDisk } = box.tree();
    const { findings } = await check({ ...onDisk, ...Object.fromEntries(buffers) }, { closedWorld: true });
    for (const { safety } of findings) levels.add(safety);
    for (const open of buffers.keys()) {
      const expected = findings
        .filter(({ file }) => file === open)
        .map(({ rule, line, reason }) => `${line} ${rule} ${reason?.text ?? 'Has a safe fix.'}`);
      const shown = (await editor.type(open))
        .filter(({ code }) => code !== 'not-analysed')
        .map(({ code, range, message }) => `${range.start.line + 1} ${code} ${message.replace(/^.*\n(.*?\): )?/, '')}`);
      expect(shown.sort(), `${open} after ${action} ${name}`).toEqual(expected.sort());
    }
  }
  expect([...levels]).toEqual(expect.arrayContaining(['safe', 'unsafe']));
  expect(editor.messages).toEqual([]);
});
