const FLAG = /\b([Pp])ass `?--(stack-safe|unsafe|assume \w+)`?/g;

/** The library's advice names the command's flags. Here those are checkboxes. */
export function forThePage(message: string): string {
  return message.replace(FLAG, (_, initial: string, flag: string) => {
    const label = flag.charAt(0).toUpperCase() + flag.slice(1);
    return `${initial === 'P' ? 'Tick' : 'tick'} “${label}”`;
  });
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
