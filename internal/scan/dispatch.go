package scan

import (
	"math/bits"
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// collect leaves the text's findings in s.Found, resolved but not yet fitted to JSON.
func (s *Scanner) collect(text string, mode Mode) {
	s.Text, s.Mode, s.Found, s.Opaque, s.started = text, mode, s.Found[:0], s.Opaque[:0], false
	if mode.Field.Meaning != lexicon.Nothing && len(text) > int(mode.Field.From) {
		s.start()
		s.Offer(detect.Value{Range: chars.Range{Start: int(mode.Field.From), End: len(text)}, Meaning: mode.Field.Meaning, WasReleased: mode.Field.WasReleased})
	}
	if len(text) >= s.detectors.shortestText {
		for _, detector := range s.detectors.starts {
			s.start()
			s.call(detector, 0, 0)
		}
		s.visitChunks()
	}
	if s.started {
		if s.HasParts {
			s.decodeParts()
		}
		if len(s.Found) > 0 {
			s.resolve()
		}
	}
}

// start clears what the last text left. Most texts have no candidate, and are spared that.
func (s *Scanner) start() {
	if !s.started {
		s.started, s.runEnd = true, 0
		clear(s.resumes)
		s.Begin()
	}
}

func (s *Scanner) visitChunks() {
	d, search, text := s.detectors, s.search, s.Text
	for base := 0; base < len(text); base += kernel.ChunkSize {
		if base+kernel.ChunkSize <= s.mediaEnd() || !search.Chunk(s.Filter, text, base) {
			continue
		}
		s.start()
		// Runs come first, since they show where media is. Each kind of candidate has a loop of its own, which branches predict better.
		for _, at := range search.Runs() {
			if base+int(at) >= s.runEnd {
				s.visitRun(base+int(at), base+search.RunEnd(int(at), min(kernel.ChunkSize, len(text)-base)))
			}
		}
		if numbers := search.Numbers(); len(numbers) > 0 {
			s.visitShapes(base, numbers, d.numbers)
		}
		if names := search.Names(); len(names) > 0 {
			s.visitShapes(base, names, d.separators)
		}
		if len(search.Literals()) > 0 {
			s.visitLiterals(base)
		}
	}
}

func (s *Scanner) mediaEnd() int {
	if len(s.Opaque) == 0 {
		return 0
	}
	return s.Opaque[len(s.Opaque)-1].End
}

// inMedia looks at the last few files only: those before lie in earlier chunks.
func (s *Scanner) inMedia(at int) bool {
	for i := len(s.Opaque) - 1; i >= 0 && at < s.Opaque[i].End; i-- {
		if at >= s.Opaque[i].Start {
			return true
		}
	}
	return false
}

// visitRun takes a position in a run, and how far the run is known to go on.
func (s *Scanner) visitRun(at, known int) {
	text, run, d := s.Text, &s.Run, s.detectors
	run.Start, run.End = max(at+1-kernel.ShortestRun, s.runEnd), known
	if chars.Token.At(text, known) {
		run.End = chars.Token.LongEnd(text, known)
	}
	run.Word = run.Start
	if before := chars.ByteAt(text, run.Start-1); before == '\\' || before == '[' || before == ';' {
		run.Word = chars.PastColour(text, chars.PastEscape(text, run.Start))
	}
	sieve := &d.runSieve
	wanted := sieve.around[0][chars.ByteAt(text, run.Word-2)] & sieve.around[1][chars.ByteAt(text, run.Word-1)] &
		sieve.around[2][chars.ByteAt(text, run.Word)] & sieve.around[3][chars.ByteAt(text, run.Word+1)] &
		sieve.lengths[min(uint(run.End-run.Start), uint(len(sieve.lengths)-1))]
	if run.IsPlain = isPlain(text, run.Range); run.IsPlain {
		wanted &= sieve.plain
	}
	for ; wanted != 0; wanted &= wanted - 1 {
		detector := d.runs[bits.TrailingZeros32(uint32(wanted))]
		if from := max(run.Start, s.resumes[detector]); run.End-from >= kernel.ShortestRun && s.mediaEnd() < run.End {
			s.call(detector, from, run.End)
		}
	}
	s.runEnd = max(run.End, s.mediaEnd())
}

// isPlain reports whether a run is short, and has no capital or plus sign, nor a digit but in the id that ends a path.
func isPlain(text string, run chars.Range) bool {
	const longest, ones = 31, 0x0101010101010101
	if length := run.End - run.Start; length > longest || length < 16 {
		return false
	}
	end := run.End
	if slash := end - 8 + chars.EightAt(text, end-8).NonDigits().Last(); text[slash] == '/' {
		end = slash + 1
	}
	var others chars.Eight
	for _, at := range [...]int{run.Start, min(run.Start+8, end-8), max(run.Start, end-16), end - 8} {
		// Of a run's characters, small letters have bits 5 and 6 set. The second term is for -, / and _.
		e := chars.EightAt(text, at)
		others |= ^(e>>5&(e>>6) | e>>2&(e>>3)&e&(^e>>6|e>>4&(e>>1))) & ones
	}
	return others == 0
}

func (s *Scanner) visitShapes(base int, candidates []uint16, detectors []int) {
	for _, detector := range detectors {
		for _, at := range candidates {
			if at := base + int(at); at >= s.resumes[detector] && !s.inMedia(at) {
				s.call(detector, at, at)
			}
		}
	}
}

func (s *Scanner) visitLiterals(base int) {
	text, listeners := s.Text, s.detectors.listeners
	hits := s.search.AppendHits(s.hits[:0], s.Filter, text, base)
	if cap(hits) > cap(s.hits) {
		s.hits = hits
	}
	for _, hit := range hits {
		if l := &listeners[hit.Literal]; l.unless == nil || !l.unless.Holds(text, hit.Start) {
			s.visitListener(l, hit.Start)
		}
	}
}

func (s *Scanner) visitListener(l *listener, at int) {
	for _, detector := range l.detectors {
		if at >= s.resumes[detector] && !s.inMedia(at) {
			s.call(detector, at, at)
		}
	}
}

// call shows a detector the text up to its reach past a position, and more for as long as it reads to the end of that.
func (s *Scanner) call(index, at, reachFrom int) {
	detector, text := &s.detectors.detectors[index], s.Text
	for reach := detector.Reach; ; reach *= reachGrowth {
		end := min(len(text), reachFrom+reach)
		s.Enter(index, s.resumes[index])
		s.Text = s.Text[:end]
		detector.Confirm(&s.Cursor, at)
		// Only the length goes back, since writing a pointer is costly while garbage is being collected.
		s.Text = unsafe.String(unsafe.StringData(s.Text), len(text))
		if end == len(text) || max(s.Resume, s.Furthest) < end-reachMargin {
			s.resumes[index] = s.Resume
			return
		}
		if *s.budget -= min(reach*reachGrowth, len(text)-at); *s.budget < 0 {
			s.maskUnread(at, len(text))
			s.resumes[index] = len(text)
			return
		}
		s.Undo()
	}
}

func (s *Scanner) maskUnread(start, end int) {
	s.Add(Finding{Start: start, End: end, Label: detect.Label{Kind: s.AnySecret, PseudonymKind: s.AnySecret}})
}
