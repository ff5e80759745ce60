package lexicon

var french = Language{
	Cues: []CueWords{{phoneNoun, "éphone portable"}},
}
