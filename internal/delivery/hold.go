package delivery

import (
	"net/http"
	"slices"
	"time"

	"github.com/cenkalti/backoff/v7"
)

// hold keeps a bulk request until its events are settled, pausing by itself. The OpenSearch exporter cannot be left
// to try again: it deletes a batch when the request fails, and of several failed items it retries only the first.
func (t *Transport) hold(r route, body []byte) (*http.Response, error) {
	events, err := r.unpack(body)
	if err != nil {
		return nil, err
	}
	answerAll := func(status int) (*http.Response, error) {
		return respond(r.model, http.StatusOK, http.Header{"Content-Type": {contentJSON}}, bulkAnswer(len(events), status)), nil
	}
	ctx, j := r.model.Context(), &job{parts: [][]event{events}}
	pauses := backoff.ExponentialBackOff{InitialInterval: time.Second, RandomizationFactor: 0.5, Multiplier: 1.5, MaxInterval: longestPause / 2}
	for !t.gaveBack.Load() {
		if t.attempt(ctx, r, j); j.done() {
			return answerAll(http.StatusCreated)
		}
		t.Observer.Delayed(ctx, j.delay.status, j.delay.cause())
		select {
		case <-time.After(max(pauses.NextBackOff(), j.delay.pause())):
		case <-t.Stopping:
			// The exporter now waits to retry, is shut down, and leaves the whole batch in its queue. Should
			// it retry the one item first, that must fail too, or the queue would take the batch for sent.
			t.gaveBack.Store(true)
		case <-ctx.Done():
			// The exporter was given a timeout, and is about to delete the batch.
			for _, e := range slices.Concat(j.parts...) {
				j.letters = append(j.letters, newLetter(r.model, e, answer{status: j.delay.status, message: "the exporter's timeout passed"}))
			}
			j.parts = nil
			if t.keepLetters(ctx, j); !j.done() {
				return nil, j.delay.cause()
			}
			return answerAll(http.StatusCreated)
		}
	}
	return answerAll(http.StatusServiceUnavailable)
}
