import readline from 'node:readline';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { printable } from '../report/terminal.js';
import { Interrupted } from './interruption.js';
import type { Output } from './output.js';

const CONTROL_C = '\x03';
const CONTROL_D = '\x04';

/** Asks on standard error. Each method gives undefined at the end of the input. */
export interface Prompt {
  key(question: string): Promise<string | undefined>;
  line(question: string): Promise<string | undefined>;
  /** Gives the terminal back. */
  close(): void;
}

/** One answer on each line, for a pipe. */
class LinePrompt implements Prompt {
  private readonly reader = readline.createInterface({ input: process.stdin, crlfDelay: Infinity });
  private readonly lines = this.reader[Symbol.asyncIterator]();

  constructor(private readonly output: Output) {}

  key(question: string): Promise<string | undefined> {
    return this.line(question);
  }

  async line(question: string): Promise<string | undefined> {
    this.output.say(question);
    const next = await this.lines.next();
    const answer = next.done ? undefined : next.value.replace(/^\ufeff/, '').trim();
    this.output.say(`${printable(answer ?? '')}\n`);
    return answer;
  }

  close(): void {
    this.reader.close();
    process.stdin.destroy();
  }
}

/** One key press answers. The terminal stays raw until `close`, so keys typed ahead are neither echoed nor lost. */
class KeyPrompt implements Prompt {
  private readonly typed: string[] = [];
  private wake: (() => void) | undefined;
  private hasEnded = false;
  private isInterrupted = false;

  constructor(private readonly output: Output) {
    readline.emitKeypressEvents(process.stdin);
    process.stdin.setRawMode(true).on('keypress', this.onKey).on('end', this.onEnd).on('error', this.onEnd).resume();
  }

  async key(question: string): Promise<string | undefined> {
    this.output.say(question);
    let key = await this.next();
    // People used to git press Enter after the letter.
    while (key === '\r' || key === '\n') key = await this.next();
    this.output.say(`${printable(key ?? '')}\n`);
    return key;
  }

  async line(question: string): Promise<string | undefined> {
    this.output.say(question);
    const characters: string[] = [];
    for (;;) {
      const key = await this.next();
      if (key === undefined || key === '\r' || key === '\n' || key === '\x1b') {
        this.output.say('\n');
        return key === '\r' || key === '\n' ? characters.join('').trim() : undefined;
      }
      const erased = key === '\x15' ? characters.length : key === '\x7f' || key === '\b' ? 1 : 0;
      if (erased > 0) {
        this.output.say('\b \b'.repeat(characters.splice(-erased).length));
      } else if (key !== '\t' && printable(key) === key) {
        characters.push(key);
        this.output.say(key);
      }
    }
  }

  close(): void {
    process.stdin.off('keypress', this.onKey).off('end', this.onEnd).setRawMode(false).pause();
    if (this.isInterrupted) {
      this.output.say('\n');
      throw new Interrupted('SIGINT');
    }
  }

  private async next(): Promise<string | undefined> {
    while (this.typed.length === 0 && !this.hasEnded && !this.isInterrupted) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    if (this.isInterrupted) throw new Interrupted('SIGINT');
    // The terminal has gone away, which is no answer at all.
    if (this.hasEnded) throw new Interrupted('SIGHUP');
    const key = this.typed.shift();
    return key === CONTROL_D ? undefined : key;
  }

  private readonly onKey = (_text: string | undefined, { sequence = '' }: readline.Key): void => {
    if (sequence === CONTROL_C) this.isInterrupted = true;
    // Arrow and function keys come as longer escape sequences, whose letters are not answers.
    else if (sequence === '\x1b' || !sequence.startsWith('\x1b')) this.typed.push(sequence);
    this.wake?.();
  };

  private readonly onEnd = (): void => {
    this.hasEnded = true;
    this.wake?.();
  };
}

/** Lends a prompt to an action. Ctrl-C at any time in it ends the run before anything is written. */
export async function withPrompt<T>(output: Output, action: (prompt: Prompt) => Promise<T>): Promise<T> {
  const prompt = process.stdin.isTTY ? new KeyPrompt(output) : new LinePrompt(output);
  try {
    const result = await action(prompt);
    // A Ctrl-C typed during synchronous work is read only after the event loop has polled again.
    await nextTurn();
    await nextTurn();
    return result;
  } finally {
    prompt.close();
  }
}
