package lexicon

var nordic = Language{
	Names: []Name{
		{Password, "lösenord, passord, adgangskode, kodeord, salasana"},
	},
}
