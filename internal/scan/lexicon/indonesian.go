package lexicon

var indonesian = Language{
	Names: []Name{
		{Password, "kata sandi, kata laluan"},
	},
}
