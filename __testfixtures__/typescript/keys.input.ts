interface Point {
  x: number;
  y: number;
}

export function total(point: Point): number {
  let sum = 0;
  let key: keyof Point;
  for (key in point) sum += point[key];
  return sum;
}

export function lastKey<T extends object>(object: T): keyof T | undefined {
  let last: keyof T | undefined;
  let key: keyof T;
  for (key in object) last = key;
  return last;
}

export function joined(object: Record<string, number>): string {
  let text = '';
  let key: string;
  for (key in object) text += key;
  return text;
}

console.log(total({ x: 1, y: 2 }), lastKey({ a: 1, b: 2 }), joined({ a: 1, b: 2 }));
