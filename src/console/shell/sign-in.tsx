import type { ReactElement } from 'react';
import { LostLink } from '../alarms/notices.js';
import { signIn, useSession } from '../service/session.js';
import { Field, Form } from '../ui/form.js';

export function SignInForm({ onDone }: { onDone?: () => void }): ReactElement {
  const method = useSession((session) => session?.signIn);
  return (
    <Form
      submitLabel={method === 'open' ? 'Use this name' : 'Sign in'}
      onSubmit={(field) => signIn({ name: field('name'), password: field('password') })}
      onDone={onDone}
    >
      <Field autoFocus data-autofocus required label="Name" name="name" autoComplete="username" />
      {method !== 'open' && (
        <Field
          required
          label={method === 'token' ? 'Access token' : 'Password'}
          name="password"
          type="password"
          autoComplete="current-password"
        />
      )}
      <p className="small muted">Each thing that you do is logged with your name.</p>
    </Form>
  );
}

/** Also shown when a session ends in mid-shift, which is as loud as any other lost connection. */
export function SignInPage(): ReactElement {
  const reached = useSession((session) => session !== null);
  return (
    <div className="shell">
      <LostLink keyed />
      <main className="sign-in panel">
        <h1>
          <img src="icon.svg" alt="" /> Readback
        </h1>
        {reached ? <SignInForm /> : <p className="muted">Waiting for the service to answer…</p>}
      </main>
      <footer className="small muted">
        An aid to dispatchers. It is not a certified life-safety system.
      </footer>
    </div>
  );
}
