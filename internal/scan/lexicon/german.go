package lexicon

var german = Language{
	Names: []Name{
		{Password, "*passwort, *kennwort"},
		{Secret, "api schlüssel, *zugangsschlüssel"},
		{SecurityCode, "kartenprüfnummer, sicherheitscode"},
	},
	Cues: []CueWords{{phoneNoun, "telefon handy"}, {cardNoun, "kartennummer kreditkarte kreditkartennummer"}},
}
