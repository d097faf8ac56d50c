import type { ReactElement } from 'react';
import { ActionForm } from './action-form.js';

interface Props {
  action: string;
  password: 'current-password' | 'new-password';
  onSubmit(credentials: { email: string; password: string; remember: boolean }): Promise<unknown>;
}

export function CredentialsForm({ action, password, onSubmit }: Props): ReactElement {
  const submit = (fields: FormData): Promise<unknown> =>
    onSubmit({
      email: String(fields.get('email')),
      password: String(fields.get('password')),
      remember: fields.has('remember'),
    });
  return (
    <ActionForm action={action} onSubmit={submit}>
      <label className="field">
        Email
        <input name="email" type="email" autoComplete="username" required />
      </label>
      <label className="field">
        Password
        <input name="password" type="password" autoComplete={password} required />
      </label>
      <label className="check">
        <input name="remember" type="checkbox" defaultChecked />
        Stay signed in on this device
      </label>
    </ActionForm>
  );
}
