package lexicon

var dutch = Language{
	Names: []Name{
		{Password, "*wachtwoord, paswoord"},
	},
	Cues: []CueWords{{phoneNoun, "telefoon"}, {cardNoun, "kaartnummer"}},
}
