import { CircleAlert } from 'lucide-react';
import { useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../service/api.js';
import { Button } from './button.js';

/** Gives the text of a form's field, by name. */
export type Fields = (name: string) => string;

export function fieldsOf(form: HTMLFormElement): Fields {
  const data = new FormData(form);
  return (name) => {
    const value = data.get(name);
    return typeof value === 'string' ? value : '';
  };
}

interface FormProps {
  submitLabel: string;
  onSubmit: (field: Fields) => Promise<unknown>;
  /** Called after a submission has succeeded, and by Cancel. */
  onDone?: () => void;
  children: ReactNode;
}

/** A form that shows why it was refused, and keeps what was typed. */
export function Form({ submitLabel, onSubmit, onDone, children }: FormProps): ReactElement {
  const [problem, setProblem] = useState<string | null>(null);
  const [busy, setBusy] = useState(false);
  return (
    <form
      className="form"
      aria-busy={busy}
      onSubmit={(event) => {
        event.preventDefault();
        if (busy) return;
        setBusy(true);
        onSubmit(fieldsOf(event.currentTarget))
          .then(onDone, (error) => setProblem(messageOf(error)))
          .finally(() => setBusy(false));
      }}
    >
      {children}
      <Problem>{problem}</Problem>
      <footer>
        {onDone && <Button onClick={onDone}>Cancel</Button>}
        <Button look="primary" type="submit">
          {submitLabel}
        </Button>
      </footer>
    </form>
  );
}

export function Field({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactElement {
  return (
    <label>
      {label}
      <input autoComplete="off" {...input} />
    </label>
  );
}

export function Problem({ children }: { children?: string | null }): ReactElement | null {
  if (!children) return null;
  return (
    <p className="callout danger problem" role="alert">
      <CircleAlert />
      {children}
    </p>
  );
}
