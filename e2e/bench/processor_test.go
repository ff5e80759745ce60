package bench

import (
	"fmt"
	"runtime"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/processor"
)

func BenchmarkProcessor(b *testing.B) {
	eachWorkload(b, func(b *testing.B, requests [][]byte) {
		b.Run("by=copy", func(b *testing.B) {
			target, start := make([]byte, 2*len(requests[0])), ownCPU(b)
			for i := 0; b.Loop(); i++ {
				copy(target, requests[i%len(requests)])
			}
			reportSpeed(b, requests, ownCPU(b)-start)
		})
		for _, c := range contenders {
			b.Run("by="+c.name, func(b *testing.B) { consume(b, c.start(b), requests) })
		}
	})
}

func eachWorkload(b *testing.B, run func(b *testing.B, requests [][]byte)) {
	for _, w := range Workloads {
		b.Run("workload="+w.Name, func(b *testing.B) {
			requests, err := w.requests()
			require.NoError(b, err)
			run(b, requests)
		})
	}
}

// ownCPU is this process's CPU time, which other work on the machine disturbs less than it does the clock.
func ownCPU(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func reportSpeed(b *testing.B, requests [][]byte, cpu time.Duration) {
	b.ReportMetric(float64(b.N)*float64(meanLength(requests))/1e6/cpu.Seconds(), "MB/cpu-s")
}

func BenchmarkGoroutines(b *testing.B) {
	requests, err := Workloads[0].requests()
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
	// The first request fills caches and pools.
	require.NoError(b, p.ConsumeTraces(b.Context(), decode(b, requests[len(requests)-1])))
	b.ReportAllocs()
	var cpu time.Duration
	for i := 0; b.Loop(); i++ {
		b.StopTimer()
		traces := decode(b, requests[i%len(requests)])
		b.StartTimer()
		start := ownCPU(b)
		err := p.ConsumeTraces(b.Context(), traces)
		cpu += ownCPU(b) - start
		require.NoError(b, err)
	}
	reportSpeed(b, requests, cpu)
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
