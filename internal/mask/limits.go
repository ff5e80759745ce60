package mask

const (
	// deepestLevel is how far maps and arrays can nest. Protobuf decoding fails
	// at 32 maps, and a persistent queue then discards the whole batch.
	deepestLevel = 24

	// deepestJSON is how far JSON is followed to hide or shorten its parts. What lies deeper goes whole.
	deepestJSON = 64

	// deepestLayer is the same for JSON inside the strings of JSON.
	deepestLayer = 4

	// mostEdits bounds the memory that hiding or shortening takes. JSON that needs more is hidden whole.
	mostEdits = 100_000

	// longestRemembered bounds the clean values that are kept for each key.
	longestRemembered = 128

	// largestOrderedMap is the largest map that keeps its order when a key is
	// masked. pdata can only insert in order at a cost that grows with the map.
	largestOrderedMap = 256
)
