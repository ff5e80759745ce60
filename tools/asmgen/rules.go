package main

const (
	shortestRun    = 17
	shortestNumber = 7

	separators = ":=>(|"
)

// Each group of ASCII characters has a bit, which two look-ups find at once: a group must hold every mix of its nibbles.
const (
	spacingBit = iota + 1
	jointBit
	underscoreBit
	keySignBit
	digitBit
	lateLetterBit
	earlyLetterBit
)

var groups = map[int]string{
	earlyLetterBit: "abcdefghijklmnoABCDEFGHIJKLMNO",
	lateLetterBit:  "pqrstuvwxyzPQRSTUVWXYZ",
	digitBit:       "0123456789",
	keySignBit:     "+-/",
	underscoreBit:  "_",
	jointBit:       " ()+-.",
	spacingBit:     " ,",
}

// byteRules turn a block of text into the planes of the classes, the literals and the frames. A mark takes each byte's top bit.
func byteRules() *program {
	p := &program{}
	text := p.text(0)
	high := text.highNibbles()

	// Bytes outside ASCII count as letters, and as what can join a number's digits.
	group := text.lookUpASCII(p.table(groupLowTable)).and(high.lookUp(p.table(groupHighTable)))
	group.reaches(letterFloorTable).or(text).mark(letterPlane)
	group.reaches(tokenFloorTable).mark(tokenPlane)
	group.hasBit(digitBit).mark(digitPlane)
	group.hasBit(jointBit).or(text).mark(jointPlane)
	group.hasBit(spacingBit).mark(spacingPlane)
	text.isIn(separatorTable).mark(separatorPlane)

	// Literals share the buckets. A bucket's bit is set once a nibble fits none of its members.
	var probes [banks]*value
	test := func(nibbles *value, table int) {
		for bank := range probes {
			probes[bank] = nibbles.lookUp(p.table(table + bank*bankTables)).orIfAny(probes[bank])
		}
	}
	for i := range probeLength {
		if i > 0 {
			text = p.text(i)
		}
		if i < wholeBytes {
			if i > 0 {
				high = text.highNibbles()
			}
			test(high, probeHighTable+i)
		}
		test(text.lowNibbles(), probeLowTable+i)
	}
	both := probes[0].and(probes[1])
	both.markOthers(framePlane)
	both.or(p.table(topBitTable)).equals(p.table(onesTable)).markOthers(literalPlane)
	return p
}

func (v *value) orIfAny(w *value) *value {
	if w == nil {
		return v
	}
	return v.or(w)
}

// isIn needs characters whose low nibbles differ.
func (v *value) isIn(table int) *value { return v.lookUpASCII(v.program.table(table)).equals(v) }

// shapeRules turn the class planes into the planes of runs, numbers and names. They only look backwards.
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
	digit, joint, spacing := p.plane(digitPlane), p.plane(jointPlane), p.plane(spacingPlane)
	comma := spacing.andNot(joint)
	joint = joint.andNot(spacing.and(spacing.later(1)))
	number := digit
	for range shortestNumber - 1 {
		// The sum carries each bit across the joints that follow it.
		number = number.later(1).add(joint).and(digit)
	}
	number.firsts().store(numberPlane)

	// A name is marked at the first separator after it, past anything but letters. A word's first position
	// counts as a name's end too, since one may lie before it.
	letter, separator, all := p.plane(letterPlane), p.plane(separatorPlane), p.ones()
	gap := all.andNot(letter).andNot(separator)
	afterName := letter.andNot(p.plane(framePlane).later(frameLength - 1)).or(all.firsts()).later(1)
	afterName = afterName.or(afterName.and(gap).add(gap))
	// A comma counts before a letter, as in a heading of CSV, and that letter is marked.
	afterName.and(separator.or(comma.later(1).and(letter))).store(namePlane)
	return p
}

// firsts keeps the first position of each stretch.
func (v *value) firsts() *value { return v.andNot(v.later(1)) }
