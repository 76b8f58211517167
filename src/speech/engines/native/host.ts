import { describeError } from '../../../common/input-error.js';

export type Reply<Answer> = { answer: Answer } | { fault: string };

/** The child's side of a `NativeProcess`. The first message holds the settings; each later one is a request. */
export function hostEngine<Settings, Request>(
  open: (settings: Settings) => (request: Request) => unknown,
): void {
  let handle: ((request: Request) => unknown) | undefined;
  const answerTo = (message: unknown): unknown => {
    if (handle) return handle(message as Request);
    handle = open(message as Settings);
    return null;
  };
  process.on('message', (message) => {
    let reply: Reply<unknown>;
    try {
      reply = { answer: answerTo(message) };
    } catch (error) {
      reply = { fault: describeError(error) };
    }
    process.send?.(reply);
  });
  // Ctrl-C and systemd signal the whole group, while the parent still has transmissions to finish.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit());
}
