import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface BannerProps {
  tone: 'warning' | 'danger';
  /** Filled with its colour, for something that nobody has dealt with yet. */
  loud: boolean;
  icon: LucideIcon;
  title: string;
  text: ReactNode;
  /** Kept out of what a screen reader announces, because it may tick. */
  aside?: ReactNode;
  /** Its buttons. */
  children?: ReactNode;
}

export function Banner({ tone, loud, icon: Icon, title, text, aside, children }: BannerProps): ReactElement {
  return (
    <div className={`banner ${tone} ${loud ? 'loud' : ''}`} role="group" aria-label={title} tabIndex={-1}>
      <Icon />
      <p role="alert">
        <strong>{title}</strong> {text}
      </p>
      {aside && <p className="aside">{aside}</p>}
      <div className="row">{children}</div>
    </div>
  );
}
