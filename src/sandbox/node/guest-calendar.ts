/** Runs inside the sandbox. Tells the host whether a run may depend on what the date is. */
export const GUEST_CALENDAR = String.raw`
onClockRead = () => {
  onClockRead = undefined;
  askHost('reads', 'clock');
  // Measuring elapsed time needs none of these methods.
  for (const name of ownKeys(dates)) {
    if (!/^(get(?!Time)|to)/.test(String(name))) continue;
    intercept(dates, name, (method, self, args) => (askHost('reads', 'calendar'), apply(method, self, args)));
  }
};
`;
