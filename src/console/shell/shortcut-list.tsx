import type { ReactElement } from 'react';
import { Dialog } from '../ui/dialog.js';

const SHORTCUTS: Record<string, Record<string, string>> = {
  Alarms: {
    'Alt+S': 'Silence the gravest alarm',
    'Alt+P': 'Play a possible mayday',
    'Alt+Y': 'Yes, it is a mayday',
    'Alt+N': 'No, it is not',
    'Alt+M': 'Show or leave the mayday screen',
  },
  'Mayday screen': {
    P: 'Play the call',
    'Alt+A': 'Record that command answered',
    'Alt+R': 'Send the proposed echo',
    '1 2': 'Choose between maydays',
    Esc: 'Back to the desk, once silent',
  },
  'Radio log': {
    'K J': 'Line above, line below',
    P: 'Play the line',
    C: 'Correct the line',
    L: 'Jump to the latest',
    '[ ]': 'Previous and next channel',
  },
  Desk: {
    'E X': 'Send or discard the proposed echo',
    T: 'Hold to talk',
    U: 'Upload a recording',
    'D I /': 'Desk, incidents, search',
    '?': 'This list',
  },
};

export function ShortcutList({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div className="shortcuts">
        {Object.entries(SHORTCUTS).map(([group, shortcuts]) => (
          <div key={group}>
            <h3 className="caption">{group}</h3>
            <ul>
              {Object.entries(shortcuts).map(([keys, meaning]) => (
                <li key={keys}>
                  <span>{meaning}</span>
                  {keys.split(' ').map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <p className="small muted">
        Keys with Alt (Option on a Mac) work even while you are typing. The others wait until you leave the
        field.
      </p>
    </Dialog>
  );
}
