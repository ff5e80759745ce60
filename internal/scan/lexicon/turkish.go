package lexicon

var turkish = Language{
	Names: []Name{
		{Password, "şifre, şifresi, parola, parolası"},
	},
}
