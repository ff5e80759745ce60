// Command counted tells how many statements the scanner runs on repeated fragments. linear_test.go builds it.
package main

import (
	"encoding/gob"
	"log"
	"os"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/testdata/counted/steps"
)

// request stands for the text Head, Unit repeated up to Size, Tail.
type request struct {
	Head, Unit, Tail string
	Size             int
}

// The arguments are the detectors to enable.
func main() {
	detectors, err := scan.Compile(scan.Options{Enable: os.Args[1:]})
	if err != nil {
		log.Fatal(err)
	}
	scanner, mode := detectors.NewScanner(), scan.Mode{MaxImage: 32000}
	var requests []request
	for in, out := gob.NewDecoder(os.Stdin), gob.NewEncoder(os.Stdout); in.Decode(&requests) == nil; requests = nil {
		var perByte []float64
		for _, r := range requests {
			text := r.Head + strings.Repeat(r.Unit, r.Size/len(r.Unit)+1) + r.Tail
			steps.Count = 0
			scanner.Find(text, mode)
			scanner.FindLearnt(text, mode)
			scanner.Forget()
			perByte = append(perByte, float64(steps.Count)/float64(len(text)))
		}
		if err := out.Encode(perByte); err != nil {
			log.Fatal(err)
		}
	}
}
