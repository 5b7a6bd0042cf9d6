// Tells the host whether a run may depend on what the date is.
import { apply, ownKeys } from '../built-ins.ts';
import { clock } from '../dates.ts';
import { askHost } from '../host.ts';
import { intercept } from '../intercept.ts';

clock.onRead = () => {
  clock.onRead = undefined;
  askHost?.('reads', 'clock');
  // Measuring elapsed time needs none of these methods.
  for (const name of ownKeys(Date.prototype)) {
    if (!/^(get(?!Time)|to)/.test(String(name))) continue;
    intercept(Date.prototype, name, (method, self, args) => {
      askHost?.('reads', 'calendar');
      return apply(method, self, args);
    });
  }
};
