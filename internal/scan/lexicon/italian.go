package lexicon

var italian = Language{
	Names: []Name{
		{Password, "parola d'ordine, parola d'accesso"},
		{SecurityCode, "codice di sicurezza"},
	},
	Cues: []CueWords{{cardNoun, "carta"}},
}
