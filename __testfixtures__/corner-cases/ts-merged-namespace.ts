let items: number[] = [1];
namespace Shop { export let items = new Set([7]); }
namespace Shop { export function show() { for (const item of items) console.log(item); } }
Shop.show();
