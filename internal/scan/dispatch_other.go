//go:build !amd64 || purego

package scan

// Kernel names the implementation that finds candidates on this machine.
func Kernel() string { return "go" }

func classify(t *classTable, chunk string, out *bitmaps) { classifyGo(t, chunk, out) }

func findHits(b *bitmaps, words int, h *hits) uint64 { return findHitsGo(b, words, h) }
