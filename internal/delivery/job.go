package delivery

import (
	"context"
	"fmt"
)

// job is what is left to do of one request. It outlives an attempt, so that the next does not start over.
type job struct {
	// parts are the groups of events that are still to send, each in one request.
	parts [][]event
	// letters are the events that were refused for good, until they are on disk.
	letters []letter
	// taken counts the events that the SIEM has accepted.
	taken int
	// delay is the latest answer that put a part off.
	delay answer
}

// attempt sends the parts until none is left or the SIEM is in trouble.
func (j *job) attempt(ctx context.Context, r route) {
	var later [][]event
	for before := j.taken; len(j.parts) > 0; {
		part := j.parts[0]
		j.parts = j.parts[1:]
		a := r.send(ctx, part)
		left := j.settle(r, part, a)
		if len(left) == 0 {
			continue
		}
		// If the SIEM has just taken other parts, it is up, and the trouble lies in this one.
		up := j.taken > before && a.mayBlameOneEvent()
		if up && len(left) > 1 {
			j.parts = append(halves(left), j.parts...)
			continue
		}
		if later = append(later, regroup(left, a)...); !up {
			break
		}
	}
	j.parts = append(j.parts, later...)
}

// regroup returns the parts in which to try events again. In an outage the halving costs nothing.
func regroup(events []event, a answer) [][]event {
	if len(events) > 1 && a.mayBlameOneEvent() {
		return halves(events)
	}
	return [][]event{events}
}

func halves(events []event) [][]event {
	half := len(events) / 2
	return [][]event{events[:half], events[half:]}
}

// settle acts on the answer to a part, and returns the events that have to wait.
func (j *job) settle(r route, part []event, a answer) (left []event) {
	switch {
	case a.fate == taken:
		j.taken += len(part)
	case a.fate == itemised && len(a.items) == len(part):
		for i, item := range a.items {
			left = append(left, j.settle(r, part[i:i+1], item)...)
		}
	case a.fate == itemised:
		j.delay = answer{status: a.status, err: fmt.Errorf("the SIEM answered for %d of %d events", len(a.items), len(part))}
		return part
	case a.fate == refused && (len(part) == 1 || a.rejected == int64(len(part))):
		for _, e := range part {
			j.letters = append(j.letters, newLetter(r.model, e, a))
		}
	case a.fate == refused:
		// Neither a 400 nor a partial success names the event. Halving finds it in a few requests.
		j.parts = append(halves(part), j.parts...)
	default:
		j.delay = a
		return part
	}
	return left
}

func (j *job) done() bool { return len(j.parts) == 0 && len(j.letters) == 0 }
