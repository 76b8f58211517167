import { connect, type Socket } from 'node:net';

export interface RigAddress {
  host: string;
  port: number;
}

const REPLY_TIMEOUT_MS = 3000;
const MAX_REPLY_LENGTH = 1024;
const FAULTS: Record<string, string> = {
  '-1': 'bad parameter; is a push-to-talk method set with -P?',
  '-2': 'bad configuration',
  '-4': 'not implemented for this radio',
  '-5': 'the radio did not answer',
  '-6': 'input or output error',
  '-8': 'protocol error',
  '-9': 'refused by the radio',
  '-11': 'not available; is a push-to-talk method set with -P?',
  '-20': 'the radio is off',
};

/** A connection to Hamlib's daemon, made again whenever it was lost. Commands run one at a time. */
export class Rigctld {
  private socket?: Socket;
  private vfo = '';
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly address: RigAddress,
    private readonly onLost?: () => void,
  ) {}

  /** 0 unkeys; 1, 2 and 3 key with the usual, the microphone and the data input. */
  async setPtt(value: number): Promise<void> {
    const reply = await this.command('T', ` ${value}`);
    if (reply !== 'RPRT 0') throw new Error(`rigctld: ${FAULTS[reply.slice(5)] ?? `it answered "${reply}"`}`);
  }

  /** Undefined when the radio cannot tell. */
  isKeyed(): Promise<boolean | undefined> {
    return this.readFlag('t');
  }

  isSquelchOpen(): Promise<boolean | undefined> {
    return this.readFlag('\\get_dcd');
  }

  close(): void {
    const { socket } = this;
    this.socket = undefined;
    socket?.destroy();
  }

  private async readFlag(name: string): Promise<boolean | undefined> {
    const reply = await this.command(name);
    if (/^\d$/.test(reply)) return reply !== '0';
    if (['RPRT -1', 'RPRT -4', 'RPRT -11'].includes(reply)) return undefined;
    throw new Error(`rigctld: ${FAULTS[reply.slice(5)] ?? `it answered "${reply}"`}`);
  }

  private command(name: string, argument = ''): Promise<string> {
    const reply = this.queue.then(async () => {
      const socket = this.socket ?? (await this.open());
      return ask(socket, `${name}${this.vfo}${argument}`);
    });
    this.queue = reply.catch(() => this.close());
    return reply;
  }

  private async open(): Promise<Socket> {
    const socket = connect({ ...this.address, noDelay: true }).setEncoding('latin1');
    this.socket = socket;
    // Errors reach the caller through `ask`, or else show as a close.
    socket.on('error', () => undefined).resume();
    socket.on('close', () => {
      if (this.socket !== socket) return;
      this.socket = undefined;
      this.onLost?.();
    });
    // A daemon started with -o wants a VFO ahead of every argument.
    this.vfo = /^(CHKVFO )?1$/.test(await ask(socket, '\\chk_vfo')) ? ' currVFO' : '';
    return socket;
  }
}

function ask(socket: Socket, line: string): Promise<string> {
  return new Promise((resolve, reject) => {
    let reply = '';
    const stop = (): void => {
      clearTimeout(timer);
      socket.off('data', onData).off('error', onError).off('close', onClose);
    };
    const fail = (cause: string): void => {
      stop();
      reject(new Error(`rigctld: ${cause}`));
    };
    const onError = ({ code, message }: NodeJS.ErrnoException): void =>
      fail(code === 'ECONNREFUSED' ? 'nothing is listening there; is it running?' : message);
    const onClose = (): void => fail('the connection was lost');
    const onData = (text: string): void => {
      reply += text;
      if (reply.length > MAX_REPLY_LENGTH) return fail('something else answers on that port');
      if (!reply.includes('\n')) return;
      stop();
      resolve(reply.split('\n', 1)[0]!.trim());
    };
    const timer = setTimeout(() => fail('no answer'), REPLY_TIMEOUT_MS);
    socket.on('data', onData).on('error', onError).on('close', onClose).write(`${line}\n`);
  });
}
