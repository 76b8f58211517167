import { RotateCcw, TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Banner } from '../alarms/banner.js';
import { Button } from '../ui/button.js';

/** Keeps a fault in one part of the page from blanking the rest, and the alarms with it. */
export class CrashGuard extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <Banner
        loud
        tone="danger"
        icon={TriangleAlert}
        title="Display fault"
        text="Part of this screen could not be drawn."
      >
        <Button icon={RotateCcw} onClick={() => location.reload()}>
          Reload
        </Button>
      </Banner>
    );
  }
}
