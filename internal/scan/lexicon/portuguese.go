package lexicon

var portuguese = Language{
	Cues: []CueWords{{phoneNoun, "telefone celular"}},
}
