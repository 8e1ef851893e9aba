import { messageOf } from '../../model/errors';

interface Notice {
  text: string;
  kind: 'info' | 'error';
  action?: { title: string; run(): unknown };
}

/** The one short message that the page shows at a time. */
class Notices {
  current = $state.raw<Notice>();
  private timer?: ReturnType<typeof setTimeout>;

  show(text: string, kind: Notice['kind'] = 'info', action?: Notice['action']): void {
    this.current = { text, kind, action };
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => (this.current = undefined),
      (action ? 10_000 : 2500) + 55 * text.length,
    );
  }

  /** Takes down an error once the user has moved on. */
  clear(): void {
    if (this.current?.kind === 'error') this.current = undefined;
  }

  fail = (error: unknown): void => this.show(messageOf(error), 'error');
}

export const notices = new Notices();
