import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { describeError } from '../../common/input-error.js';

export interface FfmpegRun {
  child: ChildProcessWithoutNullStreams;
  /** Never rejects: null after a clean end, or else the cause in one line. */
  ended: Promise<string | null>;
}

const MAX_LOG_LENGTH = 2000;

/** Runs ffmpeg until it ends or the signal aborts. */
export function runFfmpeg(program: string, args: string[], signal: AbortSignal): FfmpegRun {
  const child = spawn(program, ['-hide_banner', '-nostdin', '-loglevel', 'error', ...args], {
    signal,
    // It ignores gentler signals while it waits on a dead connection.
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-MAX_LOG_LENGTH)));
  // A broken pipe means that it has ended, which `ended` explains better.
  child.stdin.on('error', () => undefined);
  const ended = new Promise<string | null>((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      if (error.name === 'AbortError') return;
      const missing = `${program} was not found; install ffmpeg (apt install ffmpeg) or give its path as \`ffmpeg\``;
      resolve(error.code === 'ENOENT' ? missing : `${program}: ${describeError(error)}`);
    });
    child.on('close', (code) => resolve(code === 0 ? null : causeIn(log)));
  });
  return { child, ended };
}

function causeIn(log: string): string {
  const lines = log.trim().split('\n');
  // After a sound driver's own words comes only a summary that names no cause.
  const line =
    lines.findLast((text) => /^\[(alsa|pulse|dshow|avfoundation)/i.test(text)) ?? lines.at(-1) ?? '';
  // Memory addresses would make each failure look new, and a URL may hold a password.
  return (
    line
      .replace(/^\[[^\]]*\] /, '')
      .replace(/\w+:\/\/\S+:? ?/g, '')
      .trim() || 'ffmpeg stopped'
  );
}
