// QuickJS takes its time zone from the host, so this puts `Date` in UTC, on a simulated clock.
import {
  apply,
  construct,
  getTime,
  getTimezoneOffset,
  parseZonedDate,
  setUTCFullYear,
  toUTCString,
  UTC,
  type Method,
} from './built-ins.ts';
import { isObject } from './coercions.ts';
import { unlike } from './host.ts';

interface Clock {
  epoch: number;
  elapsed: number;
  onRead: (() => void) | undefined;
}

export const clock: Clock = { epoch: 1700000000000, elapsed: 0, onRead: undefined };
const now = (Date.now = () => (clock.onRead?.(), clock.epoch + clock.elapsed));
const dates = Date.prototype as object as Record<string, unknown>;

for (const name of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']) {
  const inHostZone = dates[name] as Method;
  dates[name] = function (this: Date) {
    return apply(inHostZone, new Date(+this + apply(getTimezoneOffset, this, []) * 60000), []);
  };
}
for (const unit of ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']) {
  dates['get' + unit] = dates['getUTC' + unit];
  dates['set' + unit] = dates['setUTC' + unit];
}
dates.getDay = dates.getUTCDay;
dates.getTimezoneOffset = function (this: Date) {
  return isNaN(apply(getTime, this, [])) ? NaN : 0;
};
dates.getYear = function (this: Date) {
  return this.getUTCFullYear() - 1900;
};
dates.setYear = function (this: Date, year: number) {
  return apply(setUTCFullYear, this, [new Date(UTC(year)).getUTCFullYear()]);
};

const dateFormat = (format: string) =>
  function (this: Date) {
    return apply(toUTCString, this, []).replace(/(\w+), (\d+) (\w+) (\S+) (\S+) GMT/, format);
  };
const TIME_FORMAT = '$5 GMT+0000 (Coordinated Universal Time)';
Date.prototype.toString = dateFormat('$1 $3 $2 $4 ' + TIME_FORMAT);
dates.toDateString = dateFormat('$1 $3 $2 $4');
dates.toTimeString = dateFormat(TIME_FORMAT);

function parseDate(value: unknown): number {
  const text = String(value);
  const iso =
    /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01])(T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{3})?)?)?)?)?(Z|[+-][01]\d:[0-5]\d)?$/.exec(
      text,
    );
  if (iso && (iso[1] || !iso[2])) return parseZonedDate(iso[1] && !iso[2] ? text + 'Z' : text);
  unlike('a date that is not in ISO format');
  const hasZone = /\dZ|GMT|UT|[ECMP][SD]T|:[\d.]+ *[+-]\d/i.test(text);
  return parseZonedDate(hasZone ? text : text + (/\dT\d/.test(text) ? 'Z' : ' GMT'));
}

function timeOfArguments(args: unknown[]): unknown {
  if (args.length !== 1) return args.length === 0 ? now() : apply(UTC, undefined, args);
  const value = isObject(args[0]) ? args[0].valueOf() : args[0];
  return typeof value === 'string' || isObject(value) ? parseDate(value) : value;
}

Date.parse = parseDate;
globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
  apply: () => new Date(now()).toString(),
  construct: (target, args, child) => construct(target, [timeOfArguments(args)], child) as Date,
});
