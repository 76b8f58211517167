import { CircleAlert, CircleCheck, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { messageOf } from '../service/api.js';
import { Button } from './button.js';

const SHOWN_MS = { good: 5000, danger: 15_000 };

const useToast = create<{ tone: 'good' | 'danger'; text: string } | null>(() => null);
let timer: number | undefined;

function dismiss(): void {
  useToast.setState(null, true);
}

export function tell(tone: 'good' | 'danger', text: string): void {
  useToast.setState({ tone, text }, true);
  clearTimeout(timer);
  timer = window.setTimeout(dismiss, SHOWN_MS[tone]);
}

/** Lets work run on, and says so if it fails: `failure` is such as "Not recorded". */
export function attempt(failure: string, work: Promise<unknown>): void {
  work.catch((error) => tell('danger', `${failure}: ${messageOf(error)}`));
}

export function Toast(): ReactElement {
  const toast = useToast();
  return (
    <div role="status">
      {toast && (
        <div className={`toast ${toast.tone}`}>
          {toast.tone === 'good' ? <CircleCheck /> : <CircleAlert />}
          <span>{toast.text}</span>
          <Button look="quiet" icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
