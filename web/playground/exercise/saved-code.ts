// The address stays the teacher's link, so that whoever passes it on passes on no solution.

const KEY = `alacarte-exercise${location.hash}`;

export function savedCode(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Gives false if the browser refuses. */
export function saveCode(code: string): boolean {
  try {
    localStorage.setItem(KEY, code);
    return true;
  } catch {
    return false;
  }
}
