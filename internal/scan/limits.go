package scan

// Time stays linear whatever a detector does. It is shown only a bounded stretch past its candidate. Longer stretches,
// and all that is decoded, are paid for from a budget, and what the budget cannot pay for is masked unread.
const (
	// mostRereads times the text's length, and leastBudget, make up the budget.
	mostRereads = 48
	leastBudget = 1 << 20

	// reachGrowth is how much longer each stretch is than the one before.
	reachGrowth = 8
	// reachMargin is how near to the end of a stretch a finding must come to count as cut off by it.
	reachMargin = 64

	// mostKeptBytes bounds the buffers that a Scanner holds between texts.
	mostKeptBytes = 256 << 10
)
