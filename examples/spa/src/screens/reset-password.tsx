import { type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import { account } from '../auth.js';
import { ActionForm } from '../components/action-form.js';
import { Title } from '../components/title.js';
import { Link } from '../router.js';
import { useLinkToken } from '../use-link-token.js';

export function ForgotPassword(): ReactElement {
  return (
    <div className="stack narrow">
      <Title text="Forgot your password?">We will mail you a link to choose a new one.</Title>
      <Step
        label="Email"
        input={{ type: 'email', autoComplete: 'username' }}
        action="Send the link"
        onSubmit={(email) => account.requestPasswordReset({ email })}
      >
        If that address has an account, a link is in <Link to="/inbox">the inbox</Link>.
      </Step>
    </div>
  );
}

export function ResetPassword(): ReactElement {
  const token = useLinkToken();
  if (!token) return <ForgotPassword />;
  return (
    <div className="stack narrow">
      <Title text="Choose a new password">This signs the account out on every device.</Title>
      <Step
        label="New password"
        input={{ type: 'password', autoComplete: 'new-password' }}
        action="Set password"
        onSubmit={(password) => account.resetPassword({ token, password })}
      >
        Your password has been changed. <Link to="/sign-in">Sign in</Link>
      </Step>
      <p className="muted">
        Link too old? <Link to="/forgot-password">Ask for a new one</Link>
      </p>
    </div>
  );
}

interface StepProps {
  label: string;
  input: ComponentProps<'input'>;
  action: string;
  onSubmit(value: string): Promise<void>;
  /** Takes the form's place once it has gone through. */
  children: ReactNode;
}

function Step({ label, input, action, onSubmit, children }: StepProps): ReactElement {
  const [done, setDone] = useState(false);
  const submit = (fields: FormData): Promise<void> =>
    onSubmit(String(fields.get('value'))).then(() => setDone(true));
  if (done) {
    return (
      <p className="notice" role="status">
        <span>{children}</span>
      </p>
    );
  }
  return (
    <ActionForm action={action} onSubmit={submit}>
      <label className="field">
        {label}
        <input name="value" required {...input} />
      </label>
    </ActionForm>
  );
}
