import { useEffect, useState } from 'react';
import { ask, messageOf } from './api.js';

interface Answer<Reply> {
  url?: string;
  reply?: Reply;
  problem?: string;
}

/** The reply to a GET, asked again whenever `version` changes. It is empty until the reply comes. */
export function useReply<Reply>(url: string | null, version?: unknown): Answer<Reply> {
  const [answer, setAnswer] = useState<Answer<Reply>>({});
  useEffect(() => {
    if (url === null) return;
    let wanted = true;
    ask<Reply>('GET', url).then(
      (reply) => wanted && setAnswer({ url, reply }),
      (error) => wanted && setAnswer({ url, problem: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [url, version]);
  return answer.url === url ? answer : {};
}
