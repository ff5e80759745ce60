package scan

import (
	"cmp"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	gotoken "go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// The counted scanner is built from today's sources with a counter in every block, so no detector can forget to count.
// Go's coverage counters would miss what package strings reads in assembly.
const stepsPackage = "github.com/otel-guardrail/guardrailprocessor/internal/scan/testdata/counted/steps"

var (
	// chargedByReach have stand-ins in package steps, and chargedWhole read all of their first argument.
	chargedByReach = strings.Fields(`Index IndexByte IndexRune IndexAny LastIndex LastIndexByte LastIndexAny
		Contains ContainsRune ContainsAny Cut Trim TrimLeft TrimRight TrimSpace`)
	chargedWhole = strings.Fields("Count Fields Split ToLower ToUpper Replace ReplaceAll Clone")
)

func withCounters(t *testing.T, path string) string {
	source, err := os.ReadFile(path)
	require.NoError(t, err)
	file, err := parser.ParseFile(gotoken.NewFileSet(), path, source, parser.SkipObjectResolution)
	require.NoError(t, err)

	type edit struct {
		start, end gotoken.Pos
		text       string
	}
	edits := []edit{{file.Name.End(), file.Name.End(), fmt.Sprintf("; import _steps %q", stepsPackage)}}
	insert := func(at gotoken.Pos, text string) { edits = append(edits, edit{at, at, text}) }
	count := func(opener gotoken.Pos, body []ast.Stmt) {
		insert(opener+1, fmt.Sprintf("_steps.Count += %d;", max(1, len(body))))
	}
	ending := "\nvar _ = _steps.Whole\n"
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.BlockStmt:
			if !slices.ContainsFunc(node.List, func(s ast.Stmt) bool { _, isCase := s.(*ast.CaseClause); return isCase }) {
				count(node.Lbrace, node.List)
			}
		case *ast.CaseClause:
			count(node.Colon, node.Body)
		case *ast.CallExpr:
			name, inStrings := strings.CutPrefix(string(source[node.Pos()-1:node.Fun.End()-1]), "strings.")
			if inStrings && slices.Contains(chargedByReach, name) {
				edits = append(edits, edit{node.Pos(), node.Fun.End(), "_steps." + name})
				ending += "var _ = strings." + name + "\n"
			} else if inStrings && slices.Contains(chargedWhole, name) {
				insert(node.Lparen+1, "_steps.Whole(")
				insert(node.Args[0].End(), ")")
			}
		}
		return true
	})
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	var out strings.Builder
	done := 0
	for _, e := range edits {
		out.WriteString(string(source[done:e.start-1]) + e.text)
		done = int(e.end - 1)
	}
	return out.String() + string(source[done:]) + ending
}

// buildCounted leaves the kernel out, which runs other code on each processor, and a fixed amount for each byte.
func buildCounted(t *testing.T) (binary string) {
	dir, overlay := t.TempDir(), struct{ Replace map[string]string }{map[string]string{}}
	add := func(path, source string) {
		overlay.Replace[path] = filepath.Join(dir, fmt.Sprint(len(overlay.Replace), ".go"))
		require.NoError(t, os.WriteFile(overlay.Replace[path], []byte(withCounters(t, source)), 0o600))
	}
	require.NoError(t, filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if path == "kernel" || path == "testdata" {
			return fs.SkipDir
		}
		if strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
			add(path, path)
		}
		return err
	}))
	add("faulty.go", "testdata/counted/faulty.go.txt")
	list, err := json.Marshal(overlay)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "overlay.json"), list, 0o600))

	if binary = filepath.Join(dir, "counted"); runtime.GOOS == "windows" {
		binary += ".exe"
	}
	output, err := exec.Command("go", "build", "-overlay", filepath.Join(dir, "overlay.json"), "-o", binary, "./testdata/counted").CombinedOutput()
	require.NoError(t, err, "%s", output)
	return binary
}

// repetition stands for the text Head, Unit repeated up to Size, Tail.
type repetition struct {
	Head, Unit, Tail string
	Size             int
}

// counter gives the statements that a scan of each text runs, per byte.
type counter func([]repetition) []float64

func startCounter(t *testing.T, binary string, enable ...string) counter {
	cmd := exec.Command(binary, enable...)
	cmd.Stderr = os.Stderr
	in, err := cmd.StdinPipe()
	require.NoError(t, err)
	out, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	t.Cleanup(func() {
		require.NoError(t, in.Close())
		require.NoError(t, cmd.Wait())
	})
	requests, answers := gob.NewEncoder(in), gob.NewDecoder(out)
	return func(texts []repetition) (perByte []float64) {
		require.NoError(t, requests.Encode(texts))
		require.NoError(t, answers.Decode(&perByte))
		return perByte
	}
}
