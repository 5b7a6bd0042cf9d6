let shop = {
  name: 'Corner Books',
  discount: 10,
  isOpen: function (hour) {
    return hour >= 9 && hour < 18;
  },
};

function cost(item) {
  return item.price * item.amount;
}

function total(items) {
  let sum = 0;
  for (let item of items) {
    sum = sum + cost(item);
  }
  return sum - (sum * shop.discount) / 100;
}

function isExpensive(item) {
  if (cost(item) > 100) {
    return true;
  } else {
    return false;
  }
}

function dearest(items) {
  if (items.length === 0) {
    throw new Error('The basket is empty');
  }
  let best = items[0];
  for (let item of items) {
    if (cost(item) > cost(best)) {
      best = item;
    }
  }
  return best;
}

function countDown(days) {
  return days === 0 ? 'today' : countDown(days - 1);
}

function receipt(items) {
  let names = items.map((item) => item.name);
  console.log(shop.name + ': ' + names.join(', '));
  console.log(total(items));
}
