package main

const (
	digits  = "0123456789"
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

	shortestRun    = 17
	shortestNumber = 7

	// signs are rare enough to be candidates for a literal wherever they stand, which spares the probes' buckets.
	signs = "@%&~\x1b"
)

// classes holds the ASCII characters of each class. No other byte is in any.
// Each class costs time, so the comma and the signs are told by a mix of classes that no other byte has.
var classes = [classCount]string{
	tokenPlane:     letters + digits + "-_+/",
	digitPlane:     digits,
	breaksPlane:    asciiExcept(digits + " -.()+"),
	spacePlane:     " ," + signs,
	gapPlane:       asciiExcept(letters),
	separatorPlane: ":=>(|,",
}

func asciiExcept(excluded string) string {
	var isExcluded [128]bool
	for _, c := range []byte(excluded) {
		isExcluded[c] = true
	}
	var members []byte
	for c := range byte(128) {
		if !isExcluded[c] {
			members = append(members, c)
		}
	}
	return string(members)
}

// byteRules turn a block of text into the class planes and the probe plane.
func byteRules() *program {
	p := &program{}
	text := p.text(0)
	high := text.highNibbles()

	// A byte's low nibble picks a row of a class, and its high nibble a bit in that row.
	bit := high.lookUp(p.table(bitOfHighTable))
	for class := range classCount {
		text.lookUpASCII(p.table(class)).and(bit).equals(bit).markSet(plane(class))
	}

	// Each of eight buckets has a bit, which stays set while both nibbles of each byte fit one of its literals.
	var buckets *value
	for i := range probeLength {
		if i > 0 {
			text = p.text(i)
			high = text.highNibbles()
		}
		fits := text.lowNibbles().lookUp(p.table(probeLowTable + i)).and(high.lookUp(p.table(probeHighTable + i)))
		if i > 0 {
			fits = fits.and(buckets)
		}
		buckets = fits
	}
	buckets.markNonZero(probePlane)
	return p
}

// shapeRules turn the class planes into the planes of runs, numbers, names and literals. They only look backwards.
func shapeRules() *program {
	p := &program{}

	// A run is marked at its 17th character.
	run := p.plane(tokenPlane)
	for length := 1; length < shortestRun; {
		step := min(length, shortestRun-length)
		run, length = run.and(run.later(step)), length+step
	}
	run.firsts().store(runPlane)

	// A number is marked at its seventh digit, and at each group after that. Two spaces end it, as between columns.
	digit, space, breaks := p.plane(digitPlane), p.plane(spacePlane), p.plane(breaksPlane)
	joint := breaks.or(digit).or(space.and(space.later(1))).not()
	number := digit
	for range shortestNumber - 1 {
		// The sum carries each bit across the joints that follow it.
		number = number.later(1).add(joint).and(digit)
	}
	number.firsts().store(numberPlane)

	// Of separators in a row the first counts. A comma, the one separator that is a space too, counts only before a letter, as in a heading of CSV. That letter is marked.
	separator := p.plane(separatorPlane)
	separator.andNot(space).firsts().or(separator.and(space).later(1).andNot(p.plane(gapPlane))).store(namePlane)

	// The opening bracket, the one separator that can stand in a number, counts as a sign too.
	space.and(breaks).andNot(separator).or(separator.andNot(breaks)).or(p.plane(probePlane)).store(literalPlane)
	return p
}

// firsts keeps the first position of each stretch.
func (v *value) firsts() *value { return v.andNot(v.later(1)) }
