import type { TotpEnrollment, TotpStatus } from '@staykey/client/account';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { account } from '../auth.js';
import { ActionForm } from '../components/action-form.js';
import { CodeForm } from '../components/code-form.js';
import { Problem } from '../components/problem.js';
import { focusTitle, Title } from '../components/title.js';
import { useAction } from '../use-action.js';

type Step =
  ({ name: 'status' } & TotpStatus) | ({ name: 'scan' } & TotpEnrollment) | { name: 'save'; codes: string[] };

export function SecondFactor(): ReactElement {
  const [step, setStep] = useState<Step>();
  const { error, run } = useAction();
  const load = useCallback(
    () => run(async () => setStep({ name: 'status', ...(await account.totp.status()) })),
    [run],
  );
  useEffect(() => void load(), [load]);
  const showCodes = (codes: string[]): void => {
    setStep({ name: 'save', codes });
    focusTitle();
  };

  return (
    <div className="stack narrow">
      <Title text="Second factor">A code from your phone, asked for at every sign-in.</Title>
      <Problem error={error} retry={load} />
      {step?.name === 'status' && !step.enabled && (
        <Begin onBegun={(it) => setStep({ name: 'scan', ...it })} />
      )}
      {step?.name === 'status' && step.enabled && (
        <>
          <p role="status">It is on. Backup codes left: {step.backupCodesLeft}.</p>
          <CodeForm
            actions={{
              'Get new backup codes': (code) => account.totp.renewBackupCodes(code).then(showCodes),
              'Turn off': (code) => account.totp.disable(code).then(load).then(focusTitle),
            }}
          />
        </>
      )}
      {step?.name === 'scan' && (
        <>
          <img src={step.qr} alt="QR code for your authenticator app" width={220} height={220} />
          <p>
            Scan this, or type the key <code>{step.secret.replace(/.{4}(?!$)/g, '$& ')}</code>
          </p>
          <CodeForm actions={{ 'Turn on': (code) => account.totp.confirm(code).then(showCodes) }} />
        </>
      )}
      {step?.name === 'save' && (
        <div className="card stack">
          <p>Save these backup codes. Each works once, and they are not shown again.</p>
          <ul aria-label="Backup codes">
            {step.codes.map((code) => (
              <li key={code}>
                <code>{code}</code>
              </li>
            ))}
          </ul>
          <button type="button" className="primary" onClick={load}>
            I have saved them
          </button>
        </div>
      )}
    </div>
  );
}

function Begin({ onBegun }: { onBegun(enrollment: TotpEnrollment): void }): ReactElement {
  const submit = (fields: FormData): Promise<void> =>
    account.totp.enroll({ password: String(fields.get('password')) }).then(onBegun);
  return (
    <ActionForm action="Set up" onSubmit={submit}>
      <p role="status">It is off.</p>
      <label className="field">
        Password, if your account has one
        <input name="password" type="password" autoComplete="current-password" />
      </label>
    </ActionForm>
  );
}
