// Calls a function after a while, or as soon as the messages that are waiting have been handled.

/** A longer delay would overflow the timer. Waking early does no harm. */
const LONGEST_DELAY = 60_000;

export class Alarm {
  /** Browsers hold back a timer that another has set by 4 ms, but not a message. So every call goes through this. */
  private readonly channel = new MessageChannel();
  private timer?: ReturnType<typeof setTimeout>;
  private isRinging = false;

  constructor(wake: () => void) {
    this.channel.port1.onmessage = () => {
      this.isRinging = false;
      wake();
    };
  }

  /** Replaces the time that was set before. Infinity sets none. */
  set(milliseconds: number): void {
    clearTimeout(this.timer);
    if (milliseconds < 1) this.ring();
    else if (milliseconds < Infinity) this.timer = setTimeout(() => this.ring(), Math.min(milliseconds, LONGEST_DELAY));
  }

  private ring(): void {
    if (!this.isRinging) this.channel.port2.postMessage(null);
    this.isRinging = true;
  }
}
