package main

// Sizes that the generated code and the kernel package share.
const (
	// blockSize is how many bytes of text are classified in one step.
	blockSize = 32
	// probeLength is how many bytes of a literal are tested.
	probeLength = 4
	// The shape rules read a plane in overlapping words of 64 positions, of which lookBack were in the word before.
	lookBack = 16
	wordStep = 64 - lookBack
	// chunkSize is a multiple of 64 positions, and of four wordSteps.
	chunkSize = 3840
	// planeLead holds the end of the chunk before. The rest leaves room to read and write whole vectors.
	planeLead  = 8
	planeBytes = planeLead + chunkSize/8 + 56
	tableBytes = 16
)

// plane is a bitmap with one bit for each byte of a chunk. The first planes are the classes.
type plane int

var planeNames = []string{"token", "digit", "breaks", "space", "gap", "separator", "probe", "run", "number", "name", "literal"}

const (
	tokenPlane plane = iota
	digitPlane
	breaksPlane
	spacePlane
	gapPlane
	separatorPlane
	probePlane
	runPlane
	numberPlane
	namePlane
	literalPlane

	classCount = int(probePlane)
)

func (p plane) offset() int { return int(p)*planeBytes + planeLead }

// The look-up tables, after one for each class.
const (
	bitOfHighTable = classCount
	probeLowTable  = bitOfHighTable + 1
	probeHighTable = probeLowTable + probeLength
	tableCount     = probeHighTable + probeLength
)
