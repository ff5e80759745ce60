//go:build !(amd64 || arm64) || purego

package kernel

const hasWideVectors = false

// Name names the implementation that finds candidates on this machine.
func Name() string { return "go" }

func (s *Search) find(f *Filter, text string, start, length int) { s.findGo(f, text, start, length) }
