import { ArrowDown } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode, type UIEvent } from 'react';
import { Button } from '../ui/button.js';
import { useShortcut } from '../ui/shortcut.js';

const NEAR_END_PX = 24;

/** Scrolls to keep its newest content in sight, unless the reader has gone back to something older. */
export function Following({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const lastTop = useRef(0);
  const [following, setFollowing] = useState(true);

  useEffect(() => {
    const box = scroller.current;
    if (!following || !box?.firstElementChild) return;
    const toEnd = (): void => box.scrollTo({ top: box.scrollHeight });
    const resizes = new ResizeObserver(toEnd);
    resizes.observe(box);
    resizes.observe(box.firstElementChild);
    return () => resizes.disconnect();
  }, [following]);

  const onScroll = ({ currentTarget: box }: UIEvent<HTMLElement>): void => {
    if (box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_END_PX) setFollowing(true);
    else if (box.scrollTop < lastTop.current) setFollowing(false);
    lastTop.current = box.scrollTop;
  };
  const follow = (): void => setFollowing(true);
  useShortcut('L', follow);

  return (
    <div className="following" data-following={following}>
      <div
        ref={scroller}
        className="scroller"
        role="group"
        aria-label={label}
        tabIndex={0}
        onScroll={onScroll}
      >
        <div>{children}</div>
      </div>
      {!following && (
        <Button look="primary" icon={ArrowDown} shortcut="L" onClick={follow}>
          Jump to the latest
        </Button>
      )}
    </div>
  );
}
