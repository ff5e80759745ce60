package scan

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// triggers say which detectors each candidate goes to, by their positions in the list.
type triggers struct {
	runs, numbers, separators, starts []int
	runSieve                          runSieve
	// listeners has one for each of the filter's literals.
	listeners []listener
}

// listener is the detectors that share a literal and its dismissal.
type listener struct {
	literal   kernel.Literal
	unless    *detect.Dismissal
	detectors []int
}

// runSet has a bit for each detector of runs.
type runSet uint32

const mostRunDetectors = 32

// runSieve spares a detector the runs that their length, or a byte around their start, rules out.
type runSieve struct {
	// around is for the two bytes before a run's first word, and the first two of it.
	around  [4][256]runSet
	lengths [65]runSet
	plain   runSet
}

func (r *runSieve) add(detector runSet, trigger detect.Trigger) {
	if trigger.Shape&detect.PlainRun != 0 {
		r.plain |= detector
	}
	for length := min(trigger.Shortest, len(r.lengths)-1); length < len(r.lengths); length++ {
		r.lengths[length] |= detector
	}
	for i := range 2 {
		admit(&r.around[1-i], detector, trigger.After, func(after string) int { return len(after) - 1 - i })
		admit(&r.around[2+i], detector, trigger.Starts, func(string) int { return i })
	}
}

// admit lets through the byte that each choice has at its place, and any byte if one is too short or there are none.
func admit(table *[256]runSet, detector runSet, choices []string, place func(choice string) int) {
	for c := range table {
		fits := func(choice string) bool {
			return uint(place(choice)) >= uint(len(choice)) || choice[place(choice)] == byte(c)
		}
		if choices == nil || slices.ContainsFunc(choices, fits) {
			table[c] |= detector
		}
	}
}

func (d *Detectors) wireTriggers() error {
	byShape := map[detect.Shape]*[]int{detect.Run: &d.runs, detect.Number: &d.numbers, detect.Separator: &d.separators, detect.Start: &d.starts}
	for i := range d.detectors {
		detector := &d.detectors[i]
		detector.Reach = cmp.Or(detector.Reach, detect.UsualReach) + reachMargin
		trigger := detector.Trigger
		if trigger.Shape == 0 && trigger.Literals == nil && trigger.Meanings == nil {
			return fmt.Errorf("detector %d has no trigger", i)
		}
		if trigger.Shape&detect.Run != 0 {
			if len(d.runs) == mostRunDetectors {
				return errors.New("too many detectors of runs: widen runSet")
			}
			d.runSieve.add(1<<len(d.runs), trigger)
		}
		for shape, list := range byShape {
			if trigger.Shape&shape != 0 {
				*list = append(*list, i)
			}
		}
		for _, meaning := range trigger.Meanings {
			d.settings.Judges[meaning] = detector.Confirm
		}
	}
	return nil
}

// listenersOf takes the detectors from a position on.
func listenersOf(detectors []detect.Detector, first int) (listeners []listener) {
	for i := first; i < len(detectors); i++ {
		trigger := detectors[i].Trigger
		for _, literal := range trigger.Literals {
			at := slices.IndexFunc(listeners, func(l listener) bool { return l.unless == trigger.Unless && slices.Equal(l.literal, literal) })
			if at < 0 {
				at, listeners = len(listeners), append(listeners, listener{literal: literal, unless: trigger.Unless})
			}
			listeners[at].detectors = append(listeners[at].detectors, i)
		}
	}
	return listeners
}

func soughtBy(listeners []listener) (literals []kernel.Sought) {
	for _, l := range listeners {
		literals = append(literals, kernel.Sought{Literal: l.literal, IsWord: l.unless != nil})
	}
	return literals
}
