/**
 * Files that appear whole or not at all.
 *
 * Alignment is synchronous, so a signal handler that removed half-written files would also keep Ctrl-C waiting.
 * Instead the bytes gather in a file that has no name, which the system drops however the process ends.
 * Only `publish` makes names, and it holds signals off while it does.
 */
import { closeSync, fchmodSync, openSync, readSync, renameSync, rmSync, statSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAll, writingTo } from './sink';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const COPY_BYTES = 1 << 20;

let drafts = 0;

export class PendingFile {
  private readonly draft: string;
  private readonly spool: number;

  /** `name` is for messages; `target` is the same path with its links resolved. */
  constructor(
    private readonly name: string,
    private readonly target: string,
  ) {
    this.draft = join(dirname(target), `.inv-${process.pid}-${Date.now().toString(36)}-${drafts++}.tmp`);
    this.spool = writingTo(name, () => {
      const descriptor = openSync(this.draft, 'wx+');
      unlinkSync(this.draft);
      return descriptor;
    });
  }

  write(bytes: Uint8Array): void {
    writingTo(this.name, () => writeAll(this.spool, bytes));
  }

  /** Puts the files in place. None is replaced until all are on the disk. */
  static publish(files: readonly PendingFile[]): void {
    if (files.length === 0) return;
    const holdOff = (): void => undefined;
    for (const signal of SIGNALS) process.on(signal, holdOff);
    try {
      for (const file of files) file.writeDraft();
      for (const { name, draft, target } of files) {
        writingTo(name, () => {
          renameSync(draft, target);
        });
      }
    } finally {
      for (const { draft } of files) rmSync(draft, { force: true });
      for (const signal of SIGNALS) process.off(signal, holdOff);
    }
  }

  private writeDraft(): void {
    writingTo(this.name, () => {
      const descriptor = openSync(this.draft, 'wx');
      const replaced = statSync(this.target, { throwIfNoEntry: false });
      if (replaced) fchmodSync(descriptor, replaced.mode);
      const buffer = Buffer.allocUnsafe(COPY_BYTES);
      for (
        let position = 0, size;
        (size = readSync(this.spool, buffer, 0, COPY_BYTES, position)) > 0;
        position += size
      ) {
        writeAll(descriptor, buffer.subarray(0, size));
      }
      closeSync(descriptor);
      closeSync(this.spool);
    });
  }
}
