import type { LucideIcon } from 'lucide-react';
import { useId, type ReactElement, type ReactNode } from 'react';

interface PanelProps {
  title: string;
  className: string;
  /** Shown beside the title. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, className, tools, children }: PanelProps): ReactElement {
  const id = useId();
  return (
    <section className={`panel ${className}`} aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}

/** The part of a panel that scrolls, which the keyboard must be able to reach. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function Empty(props: { icon: LucideIcon; title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="empty">
      <props.icon />
      <strong>{props.title}</strong>
      <p>{props.children}</p>
    </div>
  );
}
