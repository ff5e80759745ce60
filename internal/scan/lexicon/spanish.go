package lexicon

var spanish = Language{
	Names: []Name{
		{Password, "contraseña, contrasenya, clave de acceso"},
		{Secret, "clave secreta, clave de api, clave api"},
		{LikelySecret, "clave"},
		{SecurityCode, "código de seguridad"},
	},
	Cues: []CueWords{{phoneNoun, "telefono éfono movil"}, {cardNoun, "tarjeta"}},
}
