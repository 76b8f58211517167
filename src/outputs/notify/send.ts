import { createHmac } from 'node:crypto';
import type { AlarmEvent } from '../../incident/events.js';
import { sendRequest } from './request.js';
import type { NotifyTarget } from './settings.js';

export interface Message {
  /** The same on every attempt, so that a receiver can tell a retry from news. */
  id: string;
  event: AlarmEvent;
}

const JSON_BODY = { 'content-type': 'application/json', 'user-agent': 'readback' };

export function send(target: NotifyTarget, message: Message, stop: AbortSignal): Promise<void> {
  return target.type === 'webhook'
    ? sendWebhook(target, message, stop)
    : sendNtfy(target, message.event, stop);
}

/** Signed as Standard Webhooks describes, so that its libraries can verify it. */
function sendWebhook(
  { url, secret }: NotifyTarget<'webhook'>,
  message: Message,
  stop: AbortSignal,
): Promise<void> {
  const body = JSON.stringify(message.event);
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = secret.startsWith('whsec_') ? Buffer.from(secret.slice('whsec_'.length), 'base64') : secret;
  const signature = createHmac('sha256', key).update(`${message.id}.${timestamp}.${body}`).digest('base64');
  const headers = {
    ...JSON_BODY,
    'webhook-id': message.id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
  return sendRequest(url, { method: 'POST', headers, body }, stop);
}

/** As JSON to the server's root, which keeps heard words out of the headers. */
function sendNtfy({ url, token }: NotifyTarget<'ntfy'>, alarm: AlarmEvent, stop: AbortSignal): Promise<void> {
  const address = new URL(url);
  address.pathname = address.pathname.replace(/\/$/, '');
  const unanswered = alarm.state === 'raised' || alarm.state === 'overdue';
  const title = [
    alarm.drill && 'DRILL:',
    alarm.kind.replaceAll('-', ' ').toUpperCase(),
    alarm.state !== 'raised' && alarm.state,
    alarm.unit && `- ${alarm.unit}`,
  ];
  const body = JSON.stringify({
    topic: address.pathname.split('/').at(-1),
    title: title.filter(Boolean).join(' '),
    // ntfy turns a message of more than 4096 bytes into an attachment.
    message: `${alarm.summary.slice(0, 1000)}\nChannel: ${alarm.channel}`,
    priority: unanswered && !alarm.drill ? 5 : 3,
    tags: [unanswered ? 'rotating_light' : 'white_check_mark'],
  });
  const headers = { ...JSON_BODY, ...(token && { authorization: `Bearer ${token}` }) };
  return sendRequest(new URL(`.${address.search}`, address), { method: 'POST', headers, body }, stop);
}
