package harness

import (
	"os"
	"path/filepath"
	"sync"
)

// Path returns the absolute form of a path from the repository's root.
func Path(name string) string { return filepath.Join(root(), name) }

// root searches upward from the working folder, since -trimpath hides where the sources are.
var root = sync.OnceValue(func() string {
	dir, err := os.Getwd()
	if err != nil {
		panic(err)
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "e2e", "go.mod")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			panic("run this inside the repository")
		}
		dir = filepath.Dir(dir)
	}
})
