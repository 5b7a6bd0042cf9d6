function reverse (items) {
	function reverseFrom(i, j) {
		if (i < j) {
			console.log(`swap
  ${i}`)
			;[items[i], items[j]] = [items[j], items[i]]
			return reverseFrom(i + 1, j - 1)
		}
	}
	reverseFrom(0, items.length - 1)
	;[items].forEach(console.log)
}

reverse([1, 2, 3, 4])
