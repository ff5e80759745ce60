package main

// Sizes that the generated code and the kernel package share.
const (
	// blockSize is how many bytes of text are classified in one step.
	blockSize = 32
	// probeLength bytes of a literal are tested: the first wholeBytes by both nibbles, and the rest, at less than half the cost, by the low one.
	probeLength = 5
	wholeBytes  = 3
	// A bank is eight buckets. Its last holds frameLength bytes of the frames' names, except in the first bank of AVX-512.
	banks       = 2
	frameLength = 5
	// AVX-512 takes wider blocks, and tests wideProbeLength whole bytes of a literal.
	wideBlockSize   = 64
	wideProbeLength = 6
	// The shape rules read a plane in overlapping words of 64 positions, of which lookBack were in the word before.
	lookBack = 16
	wordStep = 64 - lookBack
	// chunkSize is a multiple of 64 positions, and of eight wordSteps.
	chunkSize = 3840
	// planeLead holds the end of the chunk before. The rest leaves room to read and write whole vectors.
	planeLead  = 16
	planeBytes = planeLead + chunkSize/8 + 48
	// A table has sixteen entries, twice.
	tableBytes = 32
)

// plane is a bitmap with one bit for each byte of a chunk. The first planes are the classes.
type plane int

var planeNames = []string{"letter", "token", "digit", "joint", "spacing", "separator", "literal", "run", "number", "name", "frame"}

const (
	letterPlane plane = iota
	tokenPlane
	digitPlane
	jointPlane
	spacingPlane
	separatorPlane
	literalPlane
	runPlane
	numberPlane
	namePlane
	// framePlane marks the last frameLength bytes of a name that is known not to matter.
	framePlane

	classCount = int(literalPlane)
)

func (p plane) offset() int { return int(p)*planeBytes + planeLead }

// The tables. Those of the probes are the filter's own, and each bank has a set.
const (
	separatorTable = iota
	letterFloorTable
	tokenFloorTable
	topBitTable
	onesTable
	groupLowTable
	groupHighTable
	probeLowTable
	probeHighTable = probeLowTable + probeLength
	bankTables     = probeLength + wholeBytes
	tableCount     = probeLowTable + banks*bankTables
)
