/** Runs inside the sandbox. QuickJS takes its time zone from the host, so this puts `Date` in UTC. */
export const GUEST_DATES = String.raw`
let epoch = 1700000000000;
let elapsed = 0;
let onClockRead;
const now = (Date.now = () => (onClockRead?.(), epoch + elapsed));
const { parse: parseZonedDate, UTC, prototype: dates } = Date;
const { getTime, toUTCString, setUTCFullYear, getTimezoneOffset: hostOffset } = dates;

for (const name of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']) {
  const inHostZone = dates[name];
  dates[name] = function () { return apply(inHostZone, new Date(+this + apply(hostOffset, this, []) * 60000), []); };
}
for (const unit of ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']) {
  dates['get' + unit] = dates['getUTC' + unit];
  dates['set' + unit] = dates['setUTC' + unit];
}
dates.getDay = dates.getUTCDay;
dates.getTimezoneOffset = function () { return isNaN(apply(getTime, this, [])) ? NaN : 0; };
dates.getYear = function () { return this.getUTCFullYear() - 1900; };
dates.setYear = function (year) { return apply(setUTCFullYear, this, [new Date(UTC(year)).getUTCFullYear()]); };

const dateFormat = (format) => function () {
  return apply(toUTCString, this, []).replace(/(\w+), (\d+) (\w+) (\S+) (\S+) GMT/, format);
};
const TIME_FORMAT = '$5 GMT+0000 (Coordinated Universal Time)';
dates.toString = dateFormat('$1 $3 $2 $4 ' + TIME_FORMAT);
dates.toDateString = dateFormat('$1 $3 $2 $4');
dates.toTimeString = dateFormat(TIME_FORMAT);

function parseDate(value) {
  const text = String(value);
  const iso = /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01])(T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{3})?)?)?)?)?(Z|[+-][01]\d:[0-5]\d)?$/.exec(text);
  if (iso && (iso[1] || !iso[2])) return parseZonedDate(iso[1] && !iso[2] ? text + 'Z' : text);
  unlike('a date that is not in ISO format');
  const hasZone = /\dZ|GMT|UT|[ECMP][SD]T|:[\d.]+ *[+-]\d/i.test(text);
  return parseZonedDate(hasZone ? text : text + (/\dT\d/.test(text) ? 'Z' : ' GMT'));
}

function timeOfArguments(args) {
  if (args.length !== 1) return args.length === 0 ? now() : apply(UTC, undefined, args);
  let value = args[0];
  if (Object(value) === value) value = value.valueOf();
  return typeof value === 'string' || Object(value) === value ? parseDate(value) : value;
}

Date.parse = parseDate;
globalThis.Date = dates.constructor = new Proxy(Date, {
  apply: () => new Date(now()).toString(),
  construct: (target, args, child) => construct(target, [timeOfArguments(args)], child),
});
`;
