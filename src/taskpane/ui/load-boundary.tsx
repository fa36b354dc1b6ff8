import { Spinner } from "@fluentui/react-components";
import { Component, Suspense, type ReactNode } from "react";
import { messageOf } from "../../core/errors";
import { Notice } from "./notice";

interface State {
  error?: string;
}

/** Waits for a part that loads on demand, and keeps its failure from blanking the whole pane. */
export class LoadBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { error: messageOf(thrown) };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error !== undefined) {
      return <Notice intent="error">This view could not be shown ({error}). Reload the pane to try again.</Notice>;
    }
    return <Suspense fallback={<Spinner size="tiny" label="Loading…" />}>{this.props.children}</Suspense>;
  }
}
