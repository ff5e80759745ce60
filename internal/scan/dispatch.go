package scan

import (
	"math/bits"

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
		s.Offer(detect.Value{Range: chars.Range{Start: int(mode.Field.From), End: len(text)}, Meaning: mode.Field.Meaning})
	}
	if len(text) >= s.detectors.shortestText {
		for _, detector := range s.detectors.starts {
			s.start()
			s.call(detector, 0, 0)
		}
		s.visitChunks()
	}
	if s.started {
		s.decodeParts()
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
	d, search, text := s.detectors, &s.search, s.Text
	for base := 0; base < len(text); base += kernel.ChunkSize {
		if base+kernel.ChunkSize <= s.mediaEnd() || !search.Chunk(s.Filter, text, base) {
			continue
		}
		s.start()
		// Runs come first, since they show where media is. Each kind of candidate has a loop of its own, which branches predict better.
		for _, at := range search.Runs {
			if at := base + int(at); at >= s.runEnd {
				s.visitRun(at)
			}
		}
		s.visitShapes(base, search.Numbers, d.numbers)
		s.visitShapes(base, search.Names, d.separators)
		for _, at := range search.Literals {
			for groups := s.Filter.GroupsAt(text, base+int(at)); groups != 0; groups &= groups - 1 {
				s.visitLiterals(s.Filter.Group(bits.TrailingZeros64(groups)), base+int(at))
			}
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

func (s *Scanner) visitRun(at int) {
	const longestPlain = 31
	const plain = chars.Lower | chars.Underscore | chars.Hyphen | chars.Slash
	text, run := s.Text, &s.Run
	run.Start, run.End = chars.Token.Start(text, at+1-kernel.ShortestRun, s.runEnd), chars.Token.LongEnd(text, at)
	run.Start = max(run.Start, s.runEnd)
	run.Word = chars.PastColour(text, chars.PastEscape(text, run.Start))
	run.IsPlain = run.End-run.Start <= longestPlain && plain.LongEnd(text, run.Start) == run.End
	detectors := s.detectors.runs
	if run.IsPlain {
		detectors = s.detectors.plainRuns
	}
	for _, detector := range detectors {
		if from := max(run.Start, s.resumes[detector]); run.End-from >= kernel.ShortestRun && s.mediaEnd() < run.End {
			s.call(detector, from, run.End)
		}
	}
	s.runEnd = max(run.End, s.mediaEnd())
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

func (s *Scanner) visitLiterals(probes []kernel.Probe, candidate int) {
	for i := range probes {
		if at := probes[i].Start(s.Text, candidate); at >= 0 {
			if detector := s.detectors.literals[probes[i].Index]; at >= s.resumes[detector] && !s.inMedia(at) {
				s.call(detector, at, at)
			}
		}
	}
}

// call shows a detector the text up to its reach past a position, and more for as long as it reads to the end of that.
func (s *Scanner) call(index, at, reachFrom int) {
	detector, text := &s.detectors.detectors[index], s.Text
	if index < len(s.parts) {
		s.Enter(index, s.resumes[index])
		s.Parts = s.parts[index]
		detector.Confirm(&s.Cursor, at)
		s.parts[index], s.resumes[index] = s.Parts, s.Resume
		return
	}
	for reach := detector.Reach; ; reach *= reachGrowth {
		end := min(len(text), reachFrom+reach)
		s.Enter(index, s.resumes[index])
		s.Text = text[:end]
		detector.Confirm(&s.Cursor, at)
		s.Text = text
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
	s.Add(Finding{Start: start, End: end, Kind: s.AnySecret, PseudonymKind: s.AnySecret})
}
