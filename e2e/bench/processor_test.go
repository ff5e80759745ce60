package bench

import (
	"fmt"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/processor"
)

func BenchmarkProcessor(b *testing.B) {
	for _, w := range workloads {
		requests, err := w.requests()
		require.NoError(b, err)
		b.Run("workload="+w.name+"/by=copy", func(b *testing.B) {
			target := make([]byte, 2*len(requests[0]))
			b.SetBytes(meanLength(requests))
			for i := 0; b.Loop(); i++ {
				copy(target, requests[i%len(requests)])
			}
		})
		for _, c := range contenders {
			b.Run("workload="+w.name+"/by="+c.name, func(b *testing.B) { consume(b, c.start(b), requests) })
		}
	}
}

func BenchmarkGoroutines(b *testing.B) {
	requests, err := workloads[0].requests()
	require.NoError(b, err)
	// A long burst, or waking the second core would be much of what is measured.
	requests = slices.Repeat(requests, 10)
	for _, count := range []int{1, 2} {
		b.Run(fmt.Sprint("workload=chat/by=", count), func(b *testing.B) {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(count))
			consumeTogether(b, guardrail.start(b), requests, count)
		})
	}
}

func consumeTogether(b *testing.B, p processor.Traces, requests [][]byte, goroutines int) {
	b.SetBytes(meanLength(requests) * int64(goroutines*len(requests)))
	for b.Loop() {
		b.StopTimer()
		batches := make([][]ptrace.Traces, goroutines)
		for i := range batches {
			for _, request := range requests {
				batches[i] = append(batches[i], decode(b, request))
			}
		}
		runtime.GC()
		b.StartTimer()
		var group sync.WaitGroup
		for _, own := range batches {
			group.Go(func() {
				for _, traces := range own {
					if err := p.ConsumeTraces(b.Context(), traces); err != nil {
						b.Error(err)
					}
				}
			})
		}
		group.Wait()
	}
}

// consume times the processor alone, on freshly decoded requests, since it changes them.
func consume(b *testing.B, p processor.Traces, requests [][]byte) {
	b.SetBytes(meanLength(requests))
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		b.StopTimer()
		traces := decode(b, requests[i%len(requests)])
		b.StartTimer()
		require.NoError(b, p.ConsumeTraces(b.Context(), traces))
	}
}

func decode(b *testing.B, request []byte) ptrace.Traces {
	traces, err := (&ptrace.ProtoUnmarshaler{}).UnmarshalTraces(request)
	require.NoError(b, err)
	return traces
}

func meanLength(requests [][]byte) (total int64) {
	for _, request := range requests {
		total += int64(len(request))
	}
	return total / int64(len(requests))
}
