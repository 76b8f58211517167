// Node's type library has no WebAssembly; this is the part that is used.
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(
    module: object,
    imports: object,
  ): Promise<{ exports: { memory: { buffer: ArrayBuffer }; _start(): void } }>;
};

const FOLDER_DESCRIPTOR = 3;
const FILE_DESCRIPTOR = 4;
const DIRECTORY_TYPE = 3;
const OPEN_TO_CREATE = 1;
const [OK, BAD_DESCRIPTOR, NO_SUCH_FILE, CANNOT_SEEK] = [0, 8, 44, 70];

export function compileCommand(bytes: Uint8Array): Promise<object> {
  return WebAssembly.compile(bytes);
}

/**
 * Runs a WASI program and returns the one file that it writes. That file lives in memory, where `node:wasi`
 * would need a real folder: the assistant must still speak when the disk is full.
 */
export async function runCommand(module: object, args: readonly string[]): Promise<Buffer> {
  const words = args.map((arg) => Buffer.from(`${arg}\0`));
  const written: Buffer[] = [];
  const memory = (): Buffer => Buffer.from(exports.memory.buffer);
  const put = (address: number, ...values: number[]): number => {
    values.forEach((value, index) => memory().writeUInt32LE(value, address + 4 * index));
    return OK;
  };
  const system = {
    args_sizes_get: (countAt: number, sizeAt: number) =>
      put(countAt, words.length) | put(sizeAt, Buffer.concat(words).length),
    args_get(listAt: number, textAt: number) {
      words.forEach((word, index) => {
        put(listAt + 4 * index, textAt);
        textAt += word.copy(memory(), textAt);
      });
      return OK;
    },
    // A stopped clock, so that the same words always give the same sound.
    clock_time_get: (_clock: number, _precision: bigint, at: number) => put(at, 0, 0),
    fd_prestat_get: (fd: number, at: number) => (fd === FOLDER_DESCRIPTOR ? put(at, 0, 1) : BAD_DESCRIPTOR),
    fd_prestat_dir_name: (_fd: number, at: number) => memory().write('.', at) && OK,
    fd_fdstat_get: (_fd: number, at: number) =>
      put(at, DIRECTORY_TYPE, 0, ...new Array<number>(4).fill(2 ** 32 - 1)),
    path_open: (...values: number[]) =>
      values[4]! & OPEN_TO_CREATE ? put(values[8]!, FILE_DESCRIPTOR) : NO_SUCH_FILE,
    fd_write(fd: number, listAt: number, count: number, totalAt: number) {
      let total = 0;
      for (let at = listAt; at < listAt + 8 * count; at += 8) {
        const [start, length] = [memory().readUInt32LE(at), memory().readUInt32LE(at + 4)];
        if (fd === FILE_DESCRIPTOR) written.push(Buffer.from(memory().subarray(start, start + length)));
        total += length;
      }
      return put(totalAt, total);
    },
    fd_read: () => BAD_DESCRIPTOR,
    fd_seek: () => CANNOT_SEEK,
    fd_close: () => OK,
    fd_fdstat_set_flags: () => OK,
    proc_exit(code: number) {
      throw new Error(`${args[0]} stopped with code ${code}`);
    },
  };
  const { exports } = await WebAssembly.instantiate(module, { wasi_snapshot_preview1: system });
  exports._start();
  return Buffer.concat(written);
}
