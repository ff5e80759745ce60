package report

// What bounds a report's memory and size, whatever the input. Totals and charts count everything.
const (
	// longestName is in bytes. A longer key or name is cut there, and ends in cutMark.
	longestName = 200
	cutMark     = "⋯"
	// mostServices is how many services are counted apart, and mostBars how many of them, or of detectors, a chart shows.
	mostServices = 1000
	mostBars     = 12
	// mostOthersNamed is how many more a chart names in text, since one rare key can matter most.
	mostOthersNamed = 40
	// mostKeysTracked unclassified keys outlive a pruning, which happens at twice that number.
	mostKeysTracked = 5000
	mostKeysShown   = 100
	// mostChangesShown is for one span or record.
	mostChangesShown = 12
)

// interest ranks a trace or a span. A higher one is still taken in when the page has no more room for a lower one,
// so that something new at the end of a large file is shown too.
type interest int

const (
	untouched interest = iota
	changed
	// novel has a verdict or a finding that the page does not yet show for its service.
	novel
	novelDenial
)

// room is indexed by interest. It holds the limits on the page's cards, on their HTML, and on the rows of one card.
var room = [...]struct{ cards, bytes, rows int }{
	untouched:   {40, 1 << 20, 60},
	changed:     {200, 1 << 20, 100},
	novel:       {400, 2 << 20, 120},
	novelDenial: {500, 3 << 20, 140},
}
