package harness

import "time"

// Patience bounds every wait. It is only reached when something is broken.
const Patience = 2 * time.Minute

// Poll reports whether done became true within Patience.
func Poll(done func() bool) bool {
	for deadline := time.Now().Add(Patience); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			return false
		}
	}
	return true
}
