import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';

/** Keeps a part that fails to load or to draw from taking the factors and Save down with it. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Notice tone="error" text="This part could not be shown. Your work is unchanged.">
        <Button kind="link" label="Reload the page" onClick={() => window.location.reload()} />
      </Notice>
    );
  }
}
