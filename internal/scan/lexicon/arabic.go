package lexicon

var arabic = Language{
	Names: []Name{
		{Password, "كلمة المرور, كلمة مرور, كلمة السر, كلمة سر, الرقم السري, رمز المرور"},
	},
	Cues: []CueWords{{phoneNoun, "هاتف جوال"}, {cardNoun, "بطاقة"}},
}
