function reverse (items) {
	let i = 0
	let j = items.length - 1
	function loop(i, j) {
		if (i < j) {
			console.log(`swap
  ${i}`)
			;[items[i], items[j]] = [items[j], items[i]]
			i++
			j--
			return loop(i, j)
		}
		return
	}
	loop(i, j)
	;[items].forEach(console.log)
}

reverse([1, 2, 3, 4])
