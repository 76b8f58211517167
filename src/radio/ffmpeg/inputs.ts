import type { SourceSettings } from '../settings.js';

export interface FfmpegInput {
  name: string;
  args: string[];
}

export function streamInput(settings: SourceSettings<'stream'>): FfmpegInput {
  const url = new URL(settings.url);
  // Icecast's status page links to a playlist that holds only the mount point.
  url.pathname = url.pathname.replace(/\.(m3u|xspf)$/i, '');
  return {
    name: `stream ${url.host}${url.pathname}`,
    args: [
      ...['-protocol_whitelist', 'http,https,tcp,tls,crypto'],
      ...(url.protocol === 'https:' ? ['-tls_verify', '1'] : []),
      // By default it would study a slow stream for half a minute before passing any of it on.
      ...['-formatprobesize', '4096', '-probesize', '2048', '-analyzeduration', '1', '-i', url.href],
    ],
  };
}

const CAPTURE_DRIVERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'avfoundation', win32: 'dshow' };
const DEVICE_PREFIXES: Record<string, string> = { avfoundation: ':', dshow: 'audio=' };

export function soundCardInput(settings: SourceSettings<'sound-card'>): FfmpegInput {
  const { device, side, driver = CAPTURE_DRIVERS[process.platform] ?? 'alsa' } = settings;
  return {
    name: `sound card ${device}${side === 'both' ? '' : ` (${side})`}`,
    args: [
      ...['-f', driver, '-i', (DEVICE_PREFIXES[driver] ?? '') + device],
      ...(side === 'both' ? [] : ['-af', `pan=mono|c0=c${side === 'left' ? 0 : 1}`]),
    ],
  };
}
