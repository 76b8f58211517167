import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'plain' | 'primary' | 'danger' | 'quiet';
  /** The key that does the same, such as `P` or `Alt+S`. */
  shortcut?: string | false;
  /** The name of a button that shows only its icon. */
  label?: string;
}

export function Button(props: ButtonProps): ReactElement {
  const { icon: Icon, look = 'plain', shortcut, label, children, className = '', ...rest } = props;
  return (
    <button
      type="button"
      className={`button ${look} ${children ? '' : 'icon-only'} ${className}`}
      aria-label={label}
      aria-keyshortcuts={shortcut || undefined}
      title={label}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
      {shortcut && children && <kbd aria-hidden>{shortcut}</kbd>}
    </button>
  );
}
