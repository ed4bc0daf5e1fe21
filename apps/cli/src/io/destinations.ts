/** The places that one run writes to. */
import { OptionError } from '@inv/core-types';
import { accessSync, constants, openSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bgzip } from './bgzip';
import { ClosedPipe } from './errors';
import { inspectInput } from './input';
import { PendingFile } from './pending-file';
import { clearProgress } from './progress';
import { writeAll, writingTo } from './sink';

const BUFFERED_CHARACTERS = 1 << 16;

type Write = (text: string) => void;

export class Destinations {
  private readonly files: PendingFile[] = [];
  private readonly targets = new Set<string>();
  private readonly flushes: (() => void)[] = [];
  private readonly compressors: ((bytes: Uint8Array) => void)[] = [];

  constructor(private readonly inputs: readonly string[]) {}

  standardOutput(): Write {
    let open = true;
    return this.buffered((bytes) => {
      clearProgress();
      open &&= writingTo('Standard output', () => writeAll(1, bytes));
      if (!open && this.targets.size === 0) throw new ClosedPipe();
    });
  }

  /** A name that ends in `.gz` is compressed. */
  file(path: string): Write {
    const write = writingTo(path, () => this.open(path));
    if (!/\.gz$/i.test(path)) return this.buffered(write);
    const compress = (bytes: Uint8Array): void => {
      write(bgzip(bytes));
    };
    this.compressors.push(compress);
    return this.buffered(compress);
  }

  /** Passes on what has been written so far. */
  flush(): void {
    for (const flush of this.flushes) flush();
  }

  /** Makes the files appear. A run that ends without this call leaves none. */
  finish(): void {
    this.flush();
    for (const compress of this.compressors) compress(new Uint8Array(0));
    PendingFile.publish(this.files);
  }

  private open(path: string): (bytes: Uint8Array) => void {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      // A named pipe or a device has to be written to, not replaced.
      const descriptor = openSync(path, 'w');
      this.targets.add(path);
      return (bytes) => writingTo(path, () => writeAll(descriptor, bytes));
    }
    if (existing) this.checkReplaceable(path, existing);
    const target = existing ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
    if (this.targets.has(target)) throw new OptionError(`${path} is given as an output twice.`);
    this.targets.add(target);
    const file = new PendingFile(path, target);
    this.files.push(file);
    return (bytes) => {
      file.write(bytes);
    };
  }

  private checkReplaceable(path: string, { dev, ino }: Stats): void {
    if (this.inputs.map(inspectInput).some((input) => input?.dev === dev && input.ino === ino)) {
      throw new OptionError(`${path} is also an input. Choose another name for the output.`);
    }
    accessSync(path, constants.W_OK);
  }

  private buffered(writeBytes: (bytes: Uint8Array) => void): Write {
    let buffer = '';
    const flush = (): void => {
      if (buffer !== '') writeBytes(Buffer.from(buffer));
      buffer = '';
    };
    this.flushes.push(flush);
    return (text) => {
      buffer += text;
      if (buffer.length >= BUFFERED_CHARACTERS) flush();
    };
  }
}
