import { type ReactElement, useState } from 'react';
import { account } from '../auth.js';
import { ActionForm } from '../components/action-form.js';
import { Title } from '../components/title.js';

export function Password(): ReactElement {
  const [changed, setChanged] = useState(false);

  async function submit(fields: FormData, form: HTMLFormElement): Promise<void> {
    setChanged(false);
    await account.changePassword({
      currentPassword: String(fields.get('current')),
      newPassword: String(fields.get('new')),
    });
    form.reset();
    setChanged(true);
  }

  return (
    <div className="stack narrow">
      <Title text="Change your password">This device stays signed in. Every other one is signed out.</Title>
      {changed && (
        <p className="notice" role="status">
          Your password has been changed.
        </p>
      )}
      <ActionForm action="Change password" onSubmit={submit}>
        <label className="field">
          Current password
          <input name="current" type="password" autoComplete="current-password" required />
        </label>
        <label className="field">
          New password
          <input name="new" type="password" autoComplete="new-password" required />
        </label>
      </ActionForm>
    </div>
  );
}
