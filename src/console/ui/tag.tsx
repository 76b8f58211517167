import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'danger';

/** How a state is shown. The icon and the words carry it; the colour only helps. */
export interface Look {
  icon?: LucideIcon;
  tone?: Tone;
}

export function Tag({
  icon: Icon,
  tone = 'neutral',
  children,
}: Look & { children: ReactNode }): ReactElement {
  return (
    <span className={`tag ${tone}`}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}
