import type { Run } from './perl.js';

/** A fix may move code to another line and give a variable another name. Addresses differ in every run. */
const withoutPlaces = (text: string): string =>
  text.replace(/ at (\(eval \d+\)|\S+) line \d+(, <\S*> (line|chunk) \d+)?|(?<=\()0x[\da-f]+(?=\))/g, '');

/** How often perl said each thing. */
export function messagesOf(stderr: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of withoutPlaces(stderr).split('\n')) {
    const message = line
      .replace(/(?<=uninitialized value) .*?(?= in \D)/, '')
      .replace(/(?<=^"my" variable )\S+|(?<=[Ff]ilehandle|dirhandle) [$\w:]+/, '');
    if (message) counts.set(message, (counts.get(message) ?? 0) + 1);
  }
  return counts;
}

export function newMessages(before: string, after: string): string[] {
  const old = messagesOf(before);
  return [...messagesOf(after)]
    .filter(([message, count]) => count > (old.get(message) ?? 0))
    .map(([message]) => message);
}

export function differenceOf(before: Run, after: Run): string | undefined {
  const [added] = newMessages(before.stderr, after.stderr);
  if (before.status !== after.status)
    return `the exit status was ${before.status} and is ${after.status}: ${added ?? ''}`;
  const [old, now] = [before, after].map(({ stdout }) => withoutPlaces(stdout).split('\n')) as [string[], string[]];
  const line = [...old, undefined].findIndex((text, index) => text !== now[index]);
  if (line >= 0)
    return `line ${line + 1} of the output was ${JSON.stringify(old[line])} and is ${JSON.stringify(now[line])}`;
  return added && `there is a new warning: ${added}`;
}
