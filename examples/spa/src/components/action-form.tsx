import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import { useAction } from '../use-action.js';
import { Problem } from './problem.js';

interface Props {
  /** The text on the button. */
  action: string;
  onSubmit(fields: FormData, form: HTMLFormElement): Promise<unknown>;
  children: ReactNode;
}

/** Fields and one button. It sends one submission at a time, and shows why one failed. */
export function ActionForm({ action, onSubmit, children }: Props): ReactElement {
  const { busy, error, run } = useAction();
  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    void run(() => onSubmit(new FormData(form), form));
  }
  return (
    <form className="card stack" onSubmit={submit}>
      {children}
      <Problem error={error} />
      <button type="submit" className="primary" aria-disabled={busy}>
        {action}
      </button>
    </form>
  );
}
