package scan

const (
	// shortestFinding is the length of a@b.co, or of pwd=12.
	shortestFinding = 6

	// deepestLayer is how many layers of JSON inside JSON, or of URL encoding, are seen through.
	deepestLayer = 8

	// escapeMargin is the least text that is decoded on each side of an escape,
	// so that a name or a nearby word on another line is still seen.
	escapeMargin = 256

	// longestPlaceholder bounds what can be dismissed as no secret. A longer value
	// of a secret field is always masked, and so never read twice.
	longestPlaceholder = 256

	// shortestBlob is the length from which bare base64 counts as media, and is not searched.
	shortestBlob = 512

	// cueReach is how far a nearby word can be from a number or a key.
	cueReach = 64

	// mostMatches bounds the memory that a user's pattern takes. From that match on, all of the text is masked.
	mostMatches = 100_000

	// mostKeptFindings and mostKeptBytes bound the buffers that a Scanner holds between texts.
	mostKeptFindings = 4096
	mostKeptBytes    = 256 << 10
)
