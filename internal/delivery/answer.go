package delivery

import (
	"fmt"
	"net/http"
	"strconv"
	"time"
)

// longestPause caps a SIEM's Retry-After, so that an event is tried at least once a minute.
const longestPause = 30 * time.Second

// fate is what an answer means for the events that it is about.
type fate int

const (
	// delayed events are sent again: the trouble can pass.
	delayed fate = iota
	taken
	// refused means that at least one of the events will never be taken as it is.
	refused
	// itemised means that the answer has an item for each event.
	itemised
)

// answer is what came of one request.
type answer struct {
	fate fate
	// status is 0 if no answer came, and err then says why.
	status int
	err    error
	header http.Header
	body   []byte

	// message is the SIEM's reason. It may quote the event, so it is kept with it and never logged.
	message string
	// rejected is the count in an OTLP partial success.
	rejected int64
	items    []answer
}

func fateOf(status int) fate {
	switch {
	case status >= http.StatusOK && status < http.StatusMultipleChoices:
		return taken
	case status == http.StatusBadRequest, status == http.StatusRequestEntityTooLarge, status == http.StatusUnprocessableEntity:
		return refused
	default:
		return delayed
	}
}

// mayBlameOneEvent holds for what a firewall's rule, or a parser's fault, answers to one event's text.
func (a answer) mayBlameOneEvent() bool {
	return a.status == http.StatusForbidden || a.status == http.StatusInternalServerError
}

// repeatsElsewhere holds for the redirects that a client follows with the same body. After any
// other it would GET a page, such as a proxy's login form, and take its 200 for the SIEM's.
func (a answer) repeatsElsewhere() bool {
	return (a.status == http.StatusTemporaryRedirect || a.status == http.StatusPermanentRedirect) && a.header.Get("Location") != ""
}

// pause returns how long the SIEM asks to be left alone, or 0.
func (a answer) pause() time.Duration {
	asked := a.header.Get("Retry-After")
	if seconds, err := strconv.ParseUint(asked, 10, 32); err == nil {
		return min(time.Duration(seconds)*time.Second, longestPause)
	}
	if date, err := http.ParseTime(asked); err == nil {
		return min(max(time.Until(date), 0), longestPause)
	}
	return 0
}

func (a answer) cause() error {
	if a.err != nil {
		return a.err
	}
	return fmt.Errorf("the SIEM answered %d %s", a.status, http.StatusText(a.status))
}
