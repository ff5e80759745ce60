package lexicon

var dutch = Language{
	Cues: []CueWords{{phoneNoun, "telefoon"}},
}
