import type { CallGraph, Link } from './call-graph.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Values } from './stand-ins.ts';

/** Functions that all lead to each other, each with the links that lead back to it. */
export type Cycle = Map<Node, Link[]>;

export function cyclesIn(graph: CallGraph, counts: (link: Link) => boolean = () => true): Cycle[] {
  const callsFrom = (node: Node): Link[] =>
    (graph.get(node) ?? []).filter(
      (link) => link.kind !== 'handed-on' && link.certainty !== 'namesake' && counts(link),
    );
  // A list of targets is a vertex too, or n calls to a name with n meanings would be n² edges.
  const components = componentsOf<Node | Values>(graph.keys(), (vertex) =>
    'type' in vertex ? callsFrom(vertex).map(({ targets }) => targets) : vertex,
  );
  return components
    .filter((component) => component.size > 1)
    .map((component) => {
      const nodes = [...component].filter((vertex) => 'type' in vertex);
      return new Map(
        nodes.map((node) => [node, callsFrom(node).filter((link) => component.has(link.targets))]),
      );
    });
}

/** Tarjan's strongly connected components, with its own stack since call chains can be long. */
function componentsOf<Vertex>(
  starts: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Set<Vertex>[] {
  const components: Set<Vertex>[] = [];
  const open: Vertex[] = [];
  /** A vertex's place in `open`, or infinity once its component is complete. */
  const places = new Map<Vertex, number>();
  const frames: { place: number; lowest: number; pending: Vertex[] }[] = [];

  function enter(vertex: Vertex): void {
    const place = open.push(vertex) - 1;
    places.set(vertex, place);
    frames.push({ place, lowest: place, pending: [...successorsOf(vertex)] });
  }

  for (const start of starts) {
    if (!places.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const next = frame.pending.pop();
      if (next !== undefined) {
        const place = places.get(next);
        if (place === undefined) enter(next);
        else frame.lowest = Math.min(frame.lowest, place);
        continue;
      }
      frames.pop();
      const caller = frames.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest < frame.place) continue;
      const component = new Set(open.splice(frame.place));
      for (const vertex of component) places.set(vertex, Infinity);
      components.push(component);
    }
  }
  return components;
}
