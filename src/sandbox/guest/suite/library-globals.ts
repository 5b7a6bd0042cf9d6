// Chai tells its plug-ins of new matchers through these. The sandbox has no plug-in to listen.

export const Event = Object;

export class EventTarget {
  dispatchEvent(): boolean {
    return true;
  }
}
