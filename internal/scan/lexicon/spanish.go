package lexicon

var spanish = Language{
	Cues: []CueWords{{phoneNoun, "telefono éfono movil"}},
}
