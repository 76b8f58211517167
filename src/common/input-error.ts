/** A fault in something the user supplied. Its message is one line that names the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(place: string, cause: string) {
    super(`${place}: ${cause}`.replace(/\s*[\r\n]+\s*/g, ' '));
  }
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** Says what went wrong in plain words, whatever was thrown. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return FILE_FAULTS[(error as { code?: string }).code ?? ''] ?? error.message;
}
