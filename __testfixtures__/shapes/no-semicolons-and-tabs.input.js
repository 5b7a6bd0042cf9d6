function reverse (items) {
	let i = 0
	let j = items.length - 1
	while (i < j) {
		console.log(`swap
  ${i}`)
		;[items[i], items[j]] = [items[j], items[i]]
		i++
		j--
	}
	;[items].forEach(console.log)
}

reverse([1, 2, 3, 4])
